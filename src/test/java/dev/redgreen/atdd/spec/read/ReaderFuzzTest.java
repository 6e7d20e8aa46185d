package dev.redgreen.atdd.spec.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.export.FeatureWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded, so that a failure repeats. For a longer run: {@code -Datdd.fuzz.rounds=100000}. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("atdd.fuzz.rounds", 500);
    private static final Map<String, String> OPENINGS =
            Map.of("a.feature", "Feature: F\nScenario: S\n", "a.yaml", "scenarios:\n- when: a\n  then: ");
    private static final List<String> STARTS = List.of(
            "", "", "\n", "  ", "    ", "\t", "- ", "  - ", "1. ", "1.1 ", "- [x] ", "> ", "# ", "## ", "#### ", "; ",
            "| ", "  | ", "* ");
    private static final List<String> PIECES = List.of(
            "Given ",
            "When ",
            "Then ",
            "And ",
            "GIVEN ",
            "WHEN ",
            "THEN ",
            "IF ",
            "THE ",
            "SHALL ",
            "then ",
            "**Given** ",
            "**When**",
            "**Then**: ",
            "**And** ",
            "當",
            "**那麼**",
            "Quando ",
            "Então ",
            "Feature: ",
            "Rule: ",
            "Background:",
            "Scenario: ",
            "Examples:",
            "Acceptance Criteria",
            "Assertions",
            "Scenarios",
            "Coverage",
            "Requirement",
            "Open Questions",
            "Status",
            "AC-1",
            "TS-1",
            ": ",
            ", ",
            ". ",
            "**",
            "`",
            "```",
            "```gherkin",
            "\"\"\"",
            "~~",
            "|",
            "---",
            ";===",
            "@id:",
            "@a ",
            "([test](a))",
            "([review])",
            "<!--",
            "-->",
            "<b>",
            "\\",
            "a book",
            "<n>",
            "😀",
            "\u2028",
            "\u0085",
            "İ",
            "\0",
            "scenarios:",
            "given: ",
            "then: ",
            "examples: ",
            "[",
            "]",
            "{",
            "}",
            "&a ",
            "*a",
            "<<: ",
            "\"",
            " -> ",
            "?");

    @ParameterizedTest
    @ValueSource(strings = {"a.feature", "a.feature.md", "a.txt", "a.yaml", "a.md", "x/requirements.md"})
    void anyTextGivesASoundSpecOrFindings(String path) {
        Random random = new Random(path.hashCode());
        int specs = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = OPENINGS.getOrDefault(path, "") + text(random);
            assertThatCode(() -> check(path, text)).as(text).doesNotThrowAnyException();
            specs += Reading.of(path, text).file().spec().isPresent() ? 1 : 0;
        }
        assertThat(specs).as("texts that were read as a spec").isPositive();
    }

    private static void check(String path, String text) {
        SpecFile file = Reading.of(path, text).file();
        assertThat(file.findings()).allMatch(finding -> finding.line() >= 1);
        file.spec().ifPresent(spec -> {
            assertThat(spec.items())
                    .extracting(SpecItem::id)
                    .doesNotHaveDuplicates()
                    .noneMatch(String::isBlank);
            assertThat(spec.items())
                    .allMatch(item ->
                            item.line() >= 1 && item.line() <= text.lines().count() + 1);
            assertThat(Reading.of("again.feature", FeatureWriter.write(spec))
                            .spec()
                            .items())
                    .hasSameSizeAs(spec.items());
        });
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int line = random.nextInt(12); line >= 0; line--) {
            text.append(STARTS.get(random.nextInt(STARTS.size())));
            for (int piece = random.nextInt(3) * random.nextInt(3); piece >= 0; piece--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
