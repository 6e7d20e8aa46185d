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
record AsWritten(ReplayedHistory story, Observer observer, JudgedCommit red) {
    /** A test that a later red took back has no result. */
    Map<TestRef, TestResult> on(JudgedCommit green, List<TestRef> tests) {
        List<JudgedCommit> way = CommitGraph.id(green).equals(CommitGraph.id(red))
                ? List.of()
                : story.graph().between(red, green);
        Freeze freeze = new Freeze(story, tests, CommitGraph.id(green), way, later -> corrects(later, tests));
        List<TestRef> standing =
                tests.stream().filter(test -> !isWithdrawn(test, freeze, way)).toList();
        if (standing.isEmpty()) {
            return Map.of();
        }
        Map<TestRef, TestResult> results = run(freeze.tree(), standing, freeze::idOf);
        if (freeze.tree().edits().isEmpty() || (compiled(results) && !freeze.followsRewording())) {
            return results;
        }
        Map<TestRef, TestResult> nearest =
                compiled(results) ? results : run(freeze.ownFilesOnly(), standing, freeze::idOf);
        if ((!compiled(nearest) || freeze.followsRewording()) && story.acceptedTestChangesOf(way)) {
            nearest = asCommitted(green, standing);
        }
        return earned(green, nearest, results);
    }

    /** The tests as that commit has them, whatever happened to them on the way. */
    Map<TestRef, TestResult> asCommitted(JudgedCommit commit, List<TestRef> tests) {
        List<JudgedCommit> way = story.graph().between(red, commit);
        return run(Tree.of(CommitGraph.id(commit)), tests, test -> CommitGraph.renamed(test.id(), way));
    }

    /** A pass with the green's own test changes counts only if it also needs the green's code. */
    private Map<TestRef, TestResult> earned(
            JudgedCommit green, Map<TestRef, TestResult> adapted, Map<TestRef, TestResult> verbatim) {
        if (adapted.values().stream().noneMatch(result -> result.is(Outcome.PASSED))) {
            return adapted;
        }
        List<JudgedCommit> way = story.graph().between(red, green);
        Map<TestRef, TestResult> without = run(
                story.trees().withoutProduction(green.commit()),
                List.copyOf(adapted.keySet()),
                test -> CommitGraph.renamed(test.id(), way));
        return without.values().stream().allMatch(result -> result.is(Outcome.PASSED)) ? verbatim : adapted;
    }

    /** Once code has been written for a test, only a red that still fails may rewrite it: else it bends to that code. */
    private boolean corrects(JudgedCommit later, List<TestRef> tests) {
        return story.graph().between(red, later).stream().noneMatch(CommitGraph::changesCode)
                || asCommitted(later, tests).values().stream().anyMatch(result -> !result.is(Outcome.PASSED));
    }

    private boolean isWithdrawn(TestRef test, Freeze freeze, List<JudgedCommit> way) {
        String method = freeze.idOf(test).method();
        return test.path().endsWith(".java")
                && !method.isEmpty()
                && way.stream().anyMatch(commit -> commit.phase() == Phase.RED)
                && freeze.idOf(test).equals(test.id())
                && declares(Tree.of(CommitGraph.id(red)), test)
                && !declares(freeze.tree(), test);
    }

    private boolean declares(Tree tree, TestRef test) {
        return story.trees().scan(tree, test.path()).stream()
                .flatMap(file -> file.members().stream())
                .anyMatch(member -> member.name().equals(test.id().method()));
    }

    private Map<TestRef, TestResult> run(Tree tree, List<TestRef> tests, Function<TestRef, TestId> idOf) {
        UnaryOperator<TestRef> current = test -> new TestRef(idOf.apply(test), test.path(), test.line(), test.parked());
        List<TestRef> now = tests.stream().map(current).toList();
        Map<TestRef, TestResult> found = observer.testsOnGreen(story.trees().unparked(tree, now), now);
        Map<TestRef, TestResult> results = new LinkedHashMap<>();
        tests.forEach(test -> results.put(test, Objects.requireNonNull(found.get(current.apply(test)))));
        return results;
    }

    private static boolean compiled(Map<TestRef, TestResult> results) {
        return results.values().stream().noneMatch(result -> result.is(Outcome.NOT_COMPILED));
    }
}
