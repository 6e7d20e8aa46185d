package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the warm engine to what Maven gave on the same files, test by test. */
record Calibration(WarmEngine warm, BuildPlan plan, RunResults maven, Consumer<String> progress) {
    /**
     * Runs the tests twice, since what a library keeps shows only in a second run.
     *
     * @param only the top-level classes that Maven ran, or none for all
     * @param known takes the results, if all agree
     */
    DifferingClasses findDiffering(Set<String> only, Map<String, RunResults> known)
            throws IOException, NotWarmException {
        DifferingClasses differing = compare(only, known);
        long count = maven.tests().keySet().stream()
                .filter(test -> !differing.leftToMaven().contains(RunResults.topLevelClass(test)))
                .count();
        progress.accept("The warm engine agrees with Maven on " + count + (count == 1 ? " test." : " tests."));
        if (!differing.leftToMaven().isEmpty()) {
            progress.accept("Maven runs the classes that differ: " + String.join(", ", differing.leftToMaven()) + ".");
        }
        return differing;
    }

    private DifferingClasses compare(Set<String> only, Map<String, RunResults> known)
            throws IOException, NotWarmException {
        Map<String, RunResults> last = new HashMap<>();
        Set<String> differing = differing(only, DifferingClasses.NONE, new HashMap<>());
        differing.addAll(differing(only, DifferingClasses.NONE, last));
        if (differing.isEmpty()) {
            known.putAll(last);
            return DifferingClasses.NONE;
        }
        Set<String> ours = new HashSet<>();
        for (TestExecution tests : plan.testExecutions()) {
            ours.addAll(warm.classesOf(tests, List.of()));
        }
        for (String name : differing) {
            if (!ours.contains(name)) {
                throw NotWarmException.build("reports tests of " + name + ", which the warm engine does not find");
            }
        }
        Set<String> leftToMaven = differing(differing, new DifferingClasses(differing, Set.of()), new HashMap<>());
        differing.removeAll(leftToMaven);
        return new DifferingClasses(differing, leftToMaven);
    }

    /** The top-level classes in which some test has another outcome, or ran on one engine alone. */
    private Set<String> differing(Set<String> only, DifferingClasses apart, Map<String, RunResults> known)
            throws IOException, NotWarmException {
        RunResults run = warm.run(plan, only, apart, known);
        if (!run.rest().is(Outcome.MISSING)) {
            throw NotWarmException.build("ends under Maven, and not on the warm engine ("
                    + run.rest().message() + ")");
        }
        Map<TestId, Outcome> ours = outcomes(run);
        Map<TestId, Outcome> theirs = outcomes(maven);
        return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .filter(test -> ours.get(test) != theirs.get(test))
                .map(TestId::className)
                .filter(name -> only.isEmpty() || only.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** By top-level class, as Surefire may report a nested one by its display name; and with no skipped tests, which it may fold into their class. */
    private static Map<TestId, Outcome> outcomes(RunResults run) {
        Map<TestId, Outcome> outcomes = new HashMap<>();
        run.tests().forEach((test, result) -> {
            if (!result.is(Outcome.SKIPPED)) {
                outcomes.merge(
                        new TestId(RunResults.topLevelClass(test), test.method()),
                        result.outcome(),
                        BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        });
        return outcomes;
    }
}
