package dev.redgreen.atdd.spec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecLintTest {
    @TempDir
    Path project;

    private TeamVocabulary vocabulary = new TeamVocabulary(List.of(), List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the LoanService is called            | the class "LoanService"
            she sends POST /loans/{id}           | the endpoint "POST /loans/{id}"
            the loan_items table has a row       | the table "loan_items table"
            a row is inserted into the loans table | the table "loans table"
            desk.lend() returns                  | the method "desk.lend()"
            src/Loan.java has changed            | the source file "src/Loan.java"
            """)
    void namesWhatAStepLeaks(String step, String leak) throws IOException {
        assertThat(lintSteps("Then " + step))
                .singleElement()
                .asString()
                .startsWith("spec-leakage:3")
                .contains(leak);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "her iPhone shows PayPal",
                "the results table lists 3 books",
                "she sees \"Main.java\"",
                "it responds quickly, within 2 seconds",
                "the answer is \"TBD\""
            })
    void leavesPlainStepsAlone(String step) throws IOException {
        assertThat(lintSteps("Then " + step)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the members table is empty                    | spec-leakage
            the database holds 1 row in the members table | spec-leakage
            the member_id column is set                   | spec-leakage
            UPDATE loans SET due runs                     | spec-leakage
            desk.lend(book) returns                       | spec-leakage
            the sign-in is secure and efficient           | spec-vague
            the search is robust                          | spec-vague
            """)
    void judgesACriterionAsItDoesAStep(String text, String rule) throws IOException {
        save("b.md", "## Acceptance Criteria\n\n- AC-1: " + text);

        assertThat(lintSteps("Then " + text)).hasSize(2).allMatch(finding -> finding.startsWith(rule + ":3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "the corner table is empty",
                "she sees that the orders table is empty",
                "she has a secure link",
                "her eBook(s) are listed"
            })
    void knowsEverydayWords(String step) throws IOException {
        assertThat(lintSteps("Then " + step)).isEmpty();
    }

    @Test
    void namesALeakOnceInASpec() throws IOException {
        assertThat(lintSteps("Given a LoanService\nThen the LoanService rests")).hasSize(1);
    }

    @Test
    void followsTheTeamsVocabulary() throws IOException {
        vocabulary = new TeamVocabulary(List.of("kafka*"), List.of("roomservice"));

        assertThat(lintSteps("Given RoomService\nThen KafkaTopic has it"))
                .singleElement()
                .asString()
                .startsWith("spec-leakage:4")
                .contains("KafkaTopic");
    }

    @Test
    void takesATermForAWholeWordInAnyScript() throws IOException {
        vocabulary = new TeamVocabulary(List.of("база", "cach", "缓存"), List.of());

        assertThat(lintSteps("Given базальт\nAnd le prix est caché\nAnd база пуста\nThen 清空缓存后显示"))
                .extracting(finding -> finding.split(" ", 2)[0])
                .containsExactly("spec-leakage:5", "spec-leakage:6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Then the search works correctly        | spec-vague:3
            Then the fine is TBD                   | spec-unresolved:3
            Then [NEEDS CLARIFICATION: how much?]  | spec-unresolved:3
            When she borrows                       | spec-shape:2 This scenario has no Then
            ''                                     | spec-shape:2 This scenario has no steps
            Then <fine>;Examples:                  | spec-shape:2 This outline's Examples have no rows
            'Then <fine>;Examples:;|fee|;|1|'      | spec-shape:3 <fine> has no column
            """)
    void findsStepsThatMakeNoUsefulTest(String lines, String finding) throws IOException {
        assertThat(lintSteps(lines.replace(';', '\n')))
                .singleElement()
                .asString()
                .startsWith(finding);
    }

    @Test
    void findsFarTooManySteps() throws IOException {
        assertThat(lintSteps("Then a\n".repeat(25))).isEmpty();
        assertThat(lintSteps("Then a\n".repeat(26))).singleElement().asString().contains("26 steps");
    }

    @Test
    void findsAnIdTagThatTwoFilesShare() throws IOException {
        save("a.feature", "Feature: A\n@id:7f\nScenario: A\nThen a");
        save("b.feature", "Feature: B\n@id:7f\nScenario: B\nThen b");
        save("c.md", "- AC-1: one\n- AC-1: again");

        assertThat(lint())
                .singleElement()
                .asString()
                .startsWith("duplicate-id:3")
                .contains("specs/a.feature:3");
    }

    @Test
    void findsDependenciesThatLeadNowhereOrInACircle() throws IOException {
        save(
                "a.feature",
                "Feature: A\n@id:a @depends-on:b\nScenario: A\nThen a\n@depends-on:a @depends-on:x\nScenario: C\nThen c");
        save("b.feature", "Feature: B\n@id:b @depends-on:a\nScenario: B\nThen b");

        assertThat(lint())
                .satisfiesExactly(
                        circle -> assertThat(circle).startsWith("broken-link:3").contains("a -> b -> a"),
                        nowhere -> assertThat(nowhere).startsWith("broken-link:6 No scenario has the id x"));
    }

    @Test
    void findsALinkToATestThatIsNotThere() throws IOException {
        save("AThere.java", "");
        save("a.md", "- Given a, then b ([test](AThere.java#b))\n- Given c, then d ([test](Gone.java))");

        assertThat(lint())
                .singleElement()
                .asString()
                .startsWith("broken-link:2")
                .contains("specs/Gone.java");
    }

    @Test
    void findsADraft() throws IOException {
        save("a.md", "**Status**: Draft\n\n- Given a, then b");
        save("b.md", "**Status**: Approved\n\n- Given a, then b");

        assertThat(lint()).singleElement().asString().startsWith("spec-not-approved");
    }

    private List<String> lintSteps(String steps) throws IOException {
        save("a.feature", "Feature: F\nScenario: S\n" + steps);
        return lint();
    }

    private List<String> lint() throws IOException {
        return SpecLint.check(ProjectSpecs.read(project, SpecLocations.DEFAULT, ""), project, vocabulary).stream()
                .map(finding -> finding.rule().id() + ":" + finding.line() + " " + finding.message())
                .toList();
    }

    private void save(String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(project.resolve("specs")).resolve(name), text);
    }
}
