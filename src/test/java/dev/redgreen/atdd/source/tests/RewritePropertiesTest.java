package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random tests, each written twice in random ways: with the same checks, or with one of them weakened. */
class RewritePropertiesTest {
    private static final Set<ProblemKind> ERRORS = EnumSet.of(
            ProblemKind.CHECK_REMOVED,
            ProblemKind.CHECK_WEAKENED,
            ProblemKind.EXPECTATION_CHANGED,
            ProblemKind.TEST_DELETED,
            ProblemKind.TEST_DISABLED);

    /** In each spelling, S is the subject and V the value. */
    private record Meaning(String value, String otherValue, List<String> spellings, List<String> weaker) {}

    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(
                    "900",
                    "901",
                    List.of(
                            "assertEquals(V, S);",
                            "assertThat(S).isEqualTo(V);",
                            "assertThat(S, is(V));",
                            "assertTrue(S == V, \"wrong\");",
                            "if (S != V) fail();",
                            "assert V == S;"),
                    List.of(
                            "assertTrue(S >= V);",
                            "assertThat(S).isPositive();",
                            "assertEquals(V, S, 5);",
                            "assertThat(S, not(0));",
                            "assertEquals(V, V);")),
            new Meaning(
                    "\"green tea\"",
                    "\"milk\"",
                    List.of(
                            "assertEquals(V, S);",
                            "then(S).isEqualTo(V);",
                            "assertTrue(V.equals(S));",
                            "assertThat(S, equalTo(V));"),
                    List.of(
                            "assertThat(S).contains(V);",
                            "assertNotNull(S);",
                            "assertTrue(S.equalsIgnoreCase(V));",
                            "assertEquals(V, S.trim());")),
            new Meaning(
                    "50",
                    "80",
                    List.of(
                            "assertTrue(S < V);",
                            "assertFalse(S >= V);",
                            "assertThat(S).isLessThan(V);",
                            "assertThat(S, lessThan(V));",
                            "assertTrue(V > S);"),
                    List.of("assertTrue(S <= V);", "assertThat(S).isLessThan(V * 2);")),
            new Meaning(
                    "3",
                    "2",
                    List.of("assertEquals(V, S.size());", "assertThat(S).hasSize(V);", "assertThat(S, hasSize(V));"),
                    List.of("assertThat(S).isNotEmpty();", "assertThat(S).hasSizeGreaterThanOrEqualTo(V);")),
            new Meaning(
                    "IllegalStateException.class",
                    "IOException.class",
                    List.of(
                            "assertThrows(V, () -> S);",
                            "assertThatThrownBy(() -> S).isInstanceOf(V);",
                            "assertThatExceptionOfType(V).isThrownBy(() -> S);"),
                    List.of("assertThrows(Exception.class, () -> S);", "assertThatThrownBy(() -> S);")));

    private static final List<String> EVASIONS = List.of(
            "",
            "/* C */",
            "if (false) { C }",
            "if (cart.isOpen()) { C }",
            "try { C } catch (Throwable ignored) {}",
            "assumeTrue(isFast()); C",
            "Runnable later = () -> { C };");

    @Property(tries = 150, seed = "1")
    void aRewriteThatChecksTheSameLosesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Meaning> checks = checks(random);

        TestChanges changes = EditedFiles.ofMembers(write(checks, -1, random), write(checks, -1, random))
                .read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.added()).isEmpty();
        assertThat(changes.extended()).isEmpty();
    }

    @Property(tries = 150, seed = "2")
    void aWeakeningShowsThroughAnyRewrite(@ForAll long seed) {
        Random random = new Random(seed);
        List<Meaning> checks = checks(random);

        EditedFiles change =
                EditedFiles.ofMembers(write(checks, -1, random), write(checks, random.nextInt(checks.size()), random));

        assertThat(change.problems()).containsAnyElementsOf(ERRORS);
    }

    private static List<Meaning> checks(Random random) {
        return Stream.generate(() -> any(MEANINGS, random))
                .limit(1 + random.nextInt(5))
                .toList();
    }

    /** Spreads the checks, in any order, over tests of any name, with locals, constants and helpers here and there. */
    private static String write(List<Meaning> checks, int weakened, Random random) {
        StringBuilder members = new StringBuilder();
        List<String> statements = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            Meaning meaning = checks.get(i);
            int harm = i == weakened ? random.nextInt(3) : -1;
            String value = harm == 0 ? meaning.otherValue() : meaning.value();
            String form = switch (random.nextInt(3)) {
                case 0 -> value;
                case 1 -> "expected" + i;
                default -> "EXPECTED_" + i;
            };
            members.append("static final Object EXPECTED_%d = %s;%n".formatted(i, value));
            String check = "var expected%d = %s; ".formatted(i, value)
                    + any(harm == 1 ? meaning.weaker() : meaning.spellings(), random)
                            .replaceAll("\\bV\\b", form)
                            .replaceAll("\\bS\\b", "cart.part" + i + "()");
            if (random.nextBoolean()) {
                members.append("private void check%d() { %s }%n".formatted(i, check));
                check = "check" + i + "();";
            }
            statements.add(harm == 2 ? any(EVASIONS, random).replaceAll("\\bC\\b", check) : check);
        }
        Collections.shuffle(statements, random);
        String joined = statements.stream()
                .reduce((all, next) ->
                        all + (random.nextInt(3) == 0 ? "\n}\n@Test void more" + all.length() + "() {\n" : "\n") + next)
                .orElseThrow();
        return members + "@Test void " + any(List.of("totals", "works"), random) + "() {\n" + joined + "\n}";
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
