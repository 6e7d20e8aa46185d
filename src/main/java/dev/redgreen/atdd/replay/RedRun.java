package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestRef;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What a red's tests did at the red.
 *
 * @param combined whether the commit holds the code too, so that they ran without it
 */
record RedRun(JudgedCommit red, boolean combined, Map<TestRef, TestResult> results, Grade grade) {
    /** From best to worst. */
    enum Grade {
        FAILED,
        WRONG_REASON,
        DOUBTFUL,
        DID_NOT_FAIL
    }

    static RedRun of(JudgedCommit red, boolean combined, ReplayedHistory replayed, ClaimRunner runner) {
        List<TestRef> tests = replayed.testsOf(red);
        Tree tree = combined ? replayed.trees().withoutProduction(red.commit()) : Tree.of(CommitOrder.id(red));
        Map<TestRef, TestResult> own = runner.tests(replayed.trees().unparked(tree, tests), tests);
        Map<TestRef, TestResult> bound = holdsOnlySteps(own) ? newlyFailing(red, tree, replayed, runner) : Map.of();
        Map<TestRef, TestResult> results = bound.isEmpty() ? own : bound;
        // Where test and code come together, nobody writes the scaffold that would let the test compile first.
        boolean needNotCompile = combined && replayed.settings().policy().preset() == Preset.COMBINED;
        Grade grade = results.entrySet().stream()
                .map(result -> grade(result.getKey(), result.getValue(), needNotCompile, runner))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new RedRun(red, combined, results, grade);
    }

    /** A class of steps has checks, but no runner knows it as a test. */
    private static boolean holdsOnlySteps(Map<TestRef, TestResult> results) {
        return results.entrySet().stream()
                .allMatch(result -> result.getKey().id().method().isEmpty()
                        && result.getValue().is(Outcome.MISSING));
    }

    /** A red that binds steps is tested by the earlier scenarios that fail with it, and did not fail before it. */
    private static Map<TestRef, TestResult> newlyFailing(
            JudgedCommit red, Tree tree, ReplayedHistory replayed, ClaimRunner runner) {
        List<TestRef> scenarios = replayed.scenariosBefore(red);
        if (scenarios.isEmpty()) {
            return Map.of();
        }
        Map<TestRef, TestResult> failing = new LinkedHashMap<>(runner.tests(tree, scenarios));
        failing.values().removeIf(result -> !result.is(Outcome.FAILED));
        for (String parent : red.commit().parents()) {
            runner.tests(Tree.of(parent), scenarios).forEach((scenario, before) -> {
                if (before.is(Outcome.FAILED)) {
                    failing.remove(scenario);
                }
            });
        }
        return failing;
    }

    /** Those that a green must make pass. One that never ran asked nothing of it. */
    List<TestRef> testsToPass() {
        Set<Outcome> idle = Set.of(Outcome.SKIPPED, Outcome.MISSING);
        return results.keySet().stream()
                .filter(test -> !idle.contains(outcomeOf(test)))
                .toList();
    }

    Outcome outcomeOf(TestRef test) {
        return Objects.requireNonNull(results.get(test)).outcome();
    }

    Optional<Finding> finding(ClaimRunner runner) {
        Map.Entry<TestRef, TestResult> shown = results.entrySet().stream()
                .min(Comparator.comparing(result -> grade(result.getKey(), result.getValue(), false, runner)))
                .orElseThrow();
        return switch (grade) {
            case FAILED -> Optional.empty();
            case WRONG_REASON -> Optional.of(ReplayFindings.wrongReason(red, shown.getKey(), shown.getValue()));
            case DOUBTFUL -> Optional.of(ReplayFindings.inconclusive(red, shown.getKey(), shown.getValue()));
            case DID_NOT_FAIL ->
                Optional.of(ReplayFindings.didNotFail(red, combined, shown.getKey(), shown.getValue()));
        };
    }

    private static Grade grade(TestRef test, TestResult result, boolean needNotCompile, ClaimRunner runner) {
        if (result.is(Outcome.FAILED) || (needNotCompile && result.is(Outcome.NOT_COMPILED))) {
            return Grade.FAILED;
        }
        if (result.outcome().isFailure()) {
            return Grade.WRONG_REASON;
        }
        return runner.isDoubtful(test, result) ? Grade.DOUBTFUL : Grade.DID_NOT_FAIL;
    }
}
