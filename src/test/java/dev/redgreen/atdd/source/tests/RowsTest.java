package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.tests.model.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which the rows of a parameterized test come and go. */
class RowsTest {
    private static final String CHECK = "assertEquals(cost, post.cost(zone));";
    private static final String TABLE = "@CsvSource({\"EU, 500\", \"UK, 700\"})";
    private static final String FACTORY = "static Stream<Arguments> zones() { return %s; } @MethodSource(\"zones\")";
    private static final String BOTH = "Stream.of(arguments(\"EU\", 500), arguments(\"UK\", 700))";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (zone.equals(\"UK\")) { return; }",
                "if (!\"UK\".equalsIgnoreCase(zone))",
                "if (Objects.equals(zone, \"EU\"))",
                "if (zone.startsWith(\"U\") && !zone.isEmpty()) return;",
                "assumeFalse(zone.equals(\"UK\"));"
            })
    void seesARowSkippedByItsText(String evasion) {
        assertThat(EditedFiles.ofMembers(test(TABLE, CHECK), test(TABLE, evasion + CHECK))
                        .losses())
                .singleElement()
                .isIn(ProblemKind.CHECK_REMOVED, ProblemKind.TEST_DISABLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {".limit(1)", ".skip(1)"})
    void seesAStreamOfRowsCutShort(String cut) {
        assertThat(EditedFiles.ofMembers(
                                test(FACTORY.formatted(BOTH), CHECK), test(FACTORY.formatted(BOTH + cut), CHECK))
                        .losses())
                .containsExactly(ProblemKind.CHECK_REMOVED);
    }

    @Test
    void letsAFactoryOfOneRowGainASecond() {
        String one = FACTORY.formatted("Stream.of(Arguments.of(\"EU\", 500))");

        assertThat(EditedFiles.ofMembers(test(one, CHECK), test(FACTORY.formatted(BOTH), CHECK))
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"@CsvFileSource(resources = \"/zones.csv\")", "@ArgumentsSource(Zones.class)"})
    void doubtsButDoesNotAccuseWhereRowsMoveOutOfSight(String source) {
        assertThat(EditedFiles.ofMembers(test(TABLE, CHECK), test(source, CHECK))
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    private static String test(String source, String body) {
        return source + " @ParameterizedTest void costs(String zone, int cost) { " + body + " }";
    }
}
