package dev.redgreen.atdd.spec.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What looks like a step is read or reported, and what renders the same is the same. */
class UntidySpecsTest {
    private static final String ROUND = "given a member / when she borrows / then she has 1 loan";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "•\t",
                "·    ",
                "o\t",
                "\uF0B7\t",
                "•",
                "– ",
                "▪ ",
                "➢\t",
                "\u200E",
                "> ",
                "1)\t",
                "a.\t",
                "(1) ",
                "Step 1: ",
                "☐ ",
                "- [x] ",
                "-",
                "✅ "
            })
    void readsStepsAfterAnyBullet(String bullet) {
        String text =
                "Scenario: Borrows\n#Given a member\n#When she borrows\n#Then she has 1 loan\n".replace("#", bullet);

        for (String path : List.of("a.md", "a.txt")) {
            assertThat(Reading.of(path, text).items()).containsExactly(ROUND);
            assertThat(Reading.of(path, text).names()).containsExactly("Borrows");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "**Given**&nbsp;a&#32;member\\\n**When**&nbsp;she borrows  \n**Then** she has 1&nbsp;loan",
                "Given a member<br>When she borrows<br/>Then she has 1 loan",
                "<p><strong>Given</strong> a member<br/><b>When </b>she <span style='x'>borrows</span><br/><b>Then</b> she has 1 loan</p>",
                "<ul><li>Given a member</li><li>When she borrows</li><li>Then she has 1 loan</li></ul>",
                "<table><tr><th>Given</th><th>When</th><th>Then</th></tr>\n<tr><td>a member</td><td>she borrows</td><td>she has 1 loan</td></tr>",
                "h2. Scenario: Borrows\n* *Given* a member\n* *When* she borrows\n* *Then* she has 1 loan",
                "{code:gherkin}\nGiven a member\nWhen she borrows\nThen she has 1 loan\n{code}",
                "||Given||When||Then||\n|a member|she borrows|she has 1 loan|",
                "Given\tWhen\tThen\na member\tshe borrows\tshe has 1 loan",
                "Given | When | Then\n--- | --- | ---\na member | she borrows | she has 1 loan",
                "| Given | a member |\n|-|-|\n| When | she borrows |\n| Then | she has 1 loan |",
                "- Given a member\n- When she borrows\n- Then: she has 1 loan",
                "- Given a member\n- **When** she borrows\n- THEN she has 1 loan",
                "- _Given_ a *member*\n- __When__ _she\n  borrows_\n- ***Then*** she has __1__ loan",
                "### [x] Scenario: Borrows ✅\n- ✅ Given a member\n- When she borrows ✔️\n- Then she has 1 loan. ✅\n✅ Done"
            })
    void readsPastedAndFormattedMarkdownAsItRenders(String text) {
        assertThat(Reading.of("a.md", text).items()).containsExactly(ROUND);
        assertThat(Reading.of("a.md", text).findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "it shows \"&lt;b&gt; *x* ✅\"",
                "it shows `_id_<br>A`",
                "2*3*4 and *.txt or *.md",
                "snake_case_name is __init__.py",
                "COUNT(*) is COUNT(*)",
                "<a> plus <b> is 3",
                "the badge shows ✅",
                "it reads list[x]"
            })
    void leavesValuesAsTyped(String step) {
        assertThat(Reading.of("a.md", "## Scenario: S\n- Then " + step).items()).containsExactly("then " + step);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.feature    | Feature: F~Scenario: S ✅~Given a~Then the fee is 5 ✅
            a.feature.md | # Scenario: S~* Given a~* [x] Then the fee is 5 :white_check_mark:
            a.txt        | GIVEN a.~THEN the fee is 5. ✓
            a.yaml       | given: a~then: "the fee is 5 ✅"
            """)
    void aTickIsNoPartOfAStepInAnyFormat(String path, String text) {
        assertThat(read(path, text).items()).containsExactly("given a / then the fee is 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md         | ```gherkin~场景: 买茶~假如有茶~当我买茶~那么我付钱~```
            a.md         | - 假如有茶~- 当我买茶~- 那么我付钱
            a.md         | 1. 假如有茶，当我买茶，那么我付钱
            a.md         | ```~シナリオ: お茶~前提有茶~もし我买茶~ならば我付钱~```
            a.txt        | 假如有茶~当我买茶~那么我付钱
            a.feature.md | ## 场景: 买茶~* 假如有茶~* 当我买茶~* 那么我付钱
            """)
    void readsKeywordsThatHaveNoSpaceAfterThem(String path, String text) {
        assertThat(read(path, text).items()).containsExactly("given 有茶 / when 我买茶 / then 我付钱");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Given a member, when she borrows, then she has 1 loan.",
                ";===~; Borrows~;===~GIVEN a member, WHEN she borrows, THEN she has 1 loan.",
                "**Given** a member~**When** she borrows~**Then** she has 1 loan",
                "Given\tWhen\tThen~a member\tshe borrows\tshe has 1 loan",
                "Feature: F~Background:~Given a member~@smoke~Scenario: S~When she borrows~Then she has 1 loan",
                "Background:~Given a member~Scenario: S~When she borrows~Then she has 1 loan"
            })
    void readsOtherShapesSavedAsText(String text) {
        assertThat(read("a.txt", text).items()).containsExactly(ROUND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md      | - Given a~<<<<<<< HEAD~- Then b~=======~- Then c~>>>>>>> x | spec-syntax:2 This is the marker of a merge conflict
            a.feature | Feature: F~Scenario: S~>>>>>>> x~Then a                   | spec-syntax:3 This is the marker of a merge conflict
            a.yaml    | given: a~<<<<<<< HEAD~then: b                             | spec-syntax:2 This is the marker of a merge conflict
            a.md      | - Given a~- Then it shows:~```diff~<<<<<<< HEAD~```       | spec-shape:4 This is the marker of a merge conflict
            a.md      | # A~```json~{}~## Scenario: S~- Then a                    | spec-shape:2 This block is never closed
            a.md      | ```gherkin~Given a~Then b~```gherkin~Given c~Then d~```   | spec-shape:1 This block is never closed
            a.md      | # A~<!-- note~~- Given a, then b                          | spec-shape:2 This block is never closed
            a.md      | # Given a~# When b~# Then c                               | spec-shape:1 This looks like part of a scenario
            a.md      | Intro~~When she borrows~Then she has it                   | spec-shape:3 This looks like part of a scenario
            a.txt     | Given a~When b                                            | spec-shape:1 This looks like part of a scenario
            a.feature | Feature: F~Scenario: S~• Given a~• Then b                 | spec-shape:3 This looks like part of a scenario
            a.feature | # language: zh-CN~功能: F~场景：S~假如有茶~那么我付钱        | spec-shape:3 This looks like part of a scenario
            """)
    void reportsWhatItCannotRead(String path, String text, String finding) {
        assertThat(read(path, text).finding()).startsWith(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design.md      | The acceptance criteria for this feature relate to:~- Styling
            x/tasks.md     | ### Task 1~**Acceptance Criteria**:~- [x] The branch exists
            loans.tasks.md | ## Acceptance Criteria~- [x] The branch exists
            design.md      | 当前系统很慢。~~那么我们怎么办？
            notes.md       | Write each as Given, When and Then, or Given/When/Then.
            specs/._a.md   | - Given a, then b
            """)
    void findsNoSpecIn(String path, String text) {
        assertThat(read(path, text).items()).isEmpty();
        assertThat(read(path, text).findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The acceptance criteria are:",
                "Acceptance criteria for loans:",
                "The following acceptance criteria apply:"
            })
    void aSentenceMayAnnounceCriteria(String label) {
        assertThat(read("a.md", label + "~- It lends").items()).containsExactly("prose: It lends");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md      | - Given a~- Then it prints:~```~✓ built~tested ✓~```
            a.txt     | GIVEN a~THEN it prints:~  ✓ built~  tested ✓
            a.feature | Feature: F~Scenario: S~Then it prints:~```~✓ built~tested ✓~```
            """)
    void aTickInABlockUnderAStepIsAValue(String path, String text) {
        assertThat(read(path, text).scenario().content()).endsWith("✓ built\ntested ✓");
    }

    @Test
    void anEmptyBoxInAHeadingIsNoPartOfTheTitle() {
        assertThat(read("a.md", "### [ ] Scenario: Lends~- Then a").names()).containsExactly("Lends");
    }

    @Test
    void keepsADottedIdWhole() {
        Reading reading = read("a.md", "## Acceptance Criteria~- **AC-4.2** a~- [AC-4.3] b~- AC-4.4.1 \"c\"~- AC-5. d");

        assertThat(reading.ids()).containsExactly("AC-4.2", "AC-4.3", "AC-4.4.1", "AC-5");
        assertThat(reading.items()).containsExactly("prose: a", "prose: b", "prose: \"c\"", "prose: d");
    }

    @Test
    void readsPlainMarkdownThatIsNamedAsAFeature() {
        String text = "# Loans~## Acceptance Criteria~- [ ] It lends~## Scenario: S~- **Then** a";

        assertThat(read("a.feature.md", text).items()).containsExactly("prose: It lends", "then a");
    }

    @Test
    void marksWhereItCutsATitle() {
        Reading reading = read("a.md", "- Given a, when " + "she asks again ".repeat(9) + ", then she may");

        assertThat(reading.names().get(0)).endsWith("she ...");
    }

    private static Reading read(String path, String lines) {
        return Reading.of(path, lines.replace('~', '\n'));
    }
}
