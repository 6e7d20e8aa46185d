package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Runs a red's tests on a later commit's code, as nearly in the red's own words as will compile. */
record OriginalTests(ReplayedHistory replayed, ClaimRunner runner, JudgedCommit red) {
    /** A test that a later red took back has no result. */
    Map<TestRef, TestResult> on(JudgedCommit green, List<TestRef> tests) {
        List<JudgedCommit> way = CommitOrder.id(green).equals(CommitOrder.id(red))
                ? List.of()
                : replayed.graph().between(red, green);
        RestoredTests restored =
                new RestoredTests(replayed, tests, CommitOrder.id(green), way, later -> corrects(later, tests));
        List<TestRef> standing =
                tests.stream().filter(test -> !isWithdrawn(test, restored, way)).toList();
        if (standing.isEmpty()) {
            return Map.of();
        }
        Map<TestRef, TestResult> results = run(restored.tree(), standing, restored::idOf);
        if (restored.tree().edits().isEmpty() || (compiled(results) && !restored.followsRewording())) {
            return results;
        }
        Map<TestRef, TestResult> nearest =
                compiled(results) ? results : run(restored.ownFilesOnly(), standing, restored::idOf);
        if ((!compiled(nearest) || restored.followsRewording()) && replayed.acceptedTestChangesOf(way)) {
            nearest = asCommitted(green, standing);
        }
        return ifItNeedsTheCode(green, nearest, results);
    }

    /** The tests as that commit has them, whatever happened to them on the way. */
    Map<TestRef, TestResult> asCommitted(JudgedCommit commit, List<TestRef> tests) {
        List<JudgedCommit> way = replayed.graph().between(red, commit);
        return run(Tree.of(CommitOrder.id(commit)), tests, test -> CommitOrder.renamed(test.id(), way));
    }

    /** A pass with the green's own test changes counts only if it also needs the green's code. */
    private Map<TestRef, TestResult> ifItNeedsTheCode(
            JudgedCommit green, Map<TestRef, TestResult> adapted, Map<TestRef, TestResult> verbatim) {
        if (adapted.values().stream().noneMatch(result -> result.is(Outcome.PASSED))) {
            return adapted;
        }
        List<JudgedCommit> way = replayed.graph().between(red, green);
        Map<TestRef, TestResult> without = run(
                replayed.trees().withoutProduction(green.commit()),
                List.copyOf(adapted.keySet()),
                test -> CommitOrder.renamed(test.id(), way));
        return without.values().stream().allMatch(result -> result.is(Outcome.PASSED)) ? verbatim : adapted;
    }

    /** Once code has been written for a test, only a red that still fails may rewrite it: else it bends to that code. */
    private boolean corrects(JudgedCommit later, List<TestRef> tests) {
        return replayed.graph().between(red, later).stream().noneMatch(CommitOrder::changesCode)
                || asCommitted(later, tests).values().stream().anyMatch(result -> !result.is(Outcome.PASSED));
    }

    private boolean isWithdrawn(TestRef test, RestoredTests restored, List<JudgedCommit> way) {
        String method = restored.idOf(test).method();
        return test.path().endsWith(".java")
                && !method.isEmpty()
                && way.stream().anyMatch(commit -> commit.phase() == Phase.RED)
                && restored.idOf(test).equals(test.id())
                && declares(Tree.of(CommitOrder.id(red)), test)
                && !declares(restored.tree(), test);
    }

    private boolean declares(Tree tree, TestRef test) {
        return replayed.trees().scan(tree, test.path()).stream()
                .flatMap(file -> file.members().stream())
                .anyMatch(member -> member.name().equals(test.id().method()));
    }

    private Map<TestRef, TestResult> run(Tree tree, List<TestRef> tests, Function<TestRef, TestId> idOf) {
        UnaryOperator<TestRef> current = test -> new TestRef(idOf.apply(test), test.path(), test.line(), test.parked());
        List<TestRef> now = tests.stream().map(current).toList();
        Map<TestRef, TestResult> found = runner.testsOnGreen(replayed.trees().unparked(tree, now), now);
        Map<TestRef, TestResult> results = new LinkedHashMap<>();
        tests.forEach(test -> results.put(test, Objects.requireNonNull(found.get(current.apply(test)))));
        return results;
    }

    private static boolean compiled(Map<TestRef, TestResult> results) {
        return results.values().stream().noneMatch(result -> result.is(Outcome.NOT_COMPILED));
    }
}
