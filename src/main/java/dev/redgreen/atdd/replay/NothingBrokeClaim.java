package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Every test that passed before a green or a refactor still does.
 *
 * @param asked the tests of the reds that the commit answers, which its cycle judges
 */
record NothingBrokeClaim(ReplayedHistory replayed, JudgedCommit commit, Set<TestId> asked) implements TestableClaim {
    /** The last run in which the tests compiled, and the commits since. */
    private record Baseline(RunResults run, List<JudgedCommit> way) {}

    @Override
    public ClaimResult judge(ClaimRunner runner) {
        RunResults after = runner.suite(Tree.of(CommitOrder.id(commit)));
        if (after.rest().is(Outcome.MISSING)
                && after.tests().values().stream().noneMatch(result -> isBad(result) || result.is(Outcome.NOT_BUILT))) {
            return ClaimResult.of();
        }
        Baseline before = baseline(runner, after);
        Map<TestId, TestResult> broken = new LinkedHashMap<>();
        Map<TestId, TestResult> doubtful = new LinkedHashMap<>();
        before.run().tests().forEach((old, was) -> {
            TestId test = CommitOrder.renamed(old, before.way());
            TestResult now = after.of(test);
            if ((isBad(now) || (now.is(Outcome.NOT_BUILT) && after.isComplete()))
                    && (was.is(Outcome.PASSED) || was.is(Outcome.FLAKY))
                    && !wasRewritten(test, before)) {
                TestResult told = was.is(Outcome.FLAKY) ? was : now;
                (told.outcome().isFailure() ? broken : doubtful).put(test, told);
            }
        });
        if (!broken.isEmpty()) {
            Map.Entry<TestId, TestResult> first = broken.entrySet().iterator().next();
            Finding finding = ReplayFindings.broke(commit, first.getKey(), first.getValue(), broken.size() - 1);
            return ClaimResult.of(isMended(broken.keySet(), runner) ? finding.weighing(Weight.MOOT) : finding);
        }
        return doubtful.entrySet().stream()
                .map(flaky -> ReplayFindings.inconclusive(
                                commit, ReplayFindings.describe(flaky.getKey(), flaky.getValue()), flaky.getValue())
                        .about(flaky.getKey().toString()))
                .findFirst()
                .or(() -> unfinished("its tests", after))
                .or(() -> unfinished("the tests of the commit before it", before.run()))
                .map(ClaimResult::of)
                .orElseGet(ClaimResult::of);
    }

    private static boolean isBad(TestResult result) {
        return result.outcome().isFailure() || result.is(Outcome.FLAKY);
    }

    /** Goes back past commits that do not compile, which show no passing test; but not if this one does not compile either. */
    private Baseline baseline(ClaimRunner runner, RunResults after) {
        List<JudgedCommit> way = new ArrayList<>(List.of(commit));
        while (true) {
            String parent = way.get(0).commit().parents().get(0);
            RunResults run = runner.suite(Tree.of(parent));
            Optional<JudgedCommit> judged = replayed.graph()
                    .commit(parent)
                    .filter(known -> !known.commit().isRoot());
            if (!run.rest().is(Outcome.NOT_COMPILED) || after.rest().is(Outcome.NOT_COMPILED) || judged.isEmpty()) {
                return new Baseline(run, way);
            }
            way.add(0, judged.get());
        }
    }

    private boolean wasRewritten(TestId test, Baseline before) {
        return asked.contains(test)
                || before.way().subList(0, before.way().size() - 1).stream()
                        .flatMap(skipped -> skipped.tests().stream())
                        .anyMatch(written -> written.id().equals(test));
    }

    /** The range may end in a red that does not compile, so its last change of code is asked too. */
    private boolean isMended(Set<TestId> tests, ClaimRunner runner) {
        List<JudgedCommit> later = replayed.graph().after(commit);
        return Stream.concat(
                        later.stream().reduce((earlier, next) -> next).stream(),
                        later.stream().filter(CommitOrder::changesCode).reduce((earlier, next) -> next).stream())
                .anyMatch(end -> {
                    RunResults run = runner.suite(Tree.of(CommitOrder.id(end)));
                    List<JudgedCommit> way = replayed.graph().between(commit, end);
                    return tests.stream()
                            .allMatch(test ->
                                    run.of(CommitOrder.renamed(test, way)).is(Outcome.PASSED));
                });
    }

    private Optional<Finding> unfinished(String what, RunResults run) {
        return run.isComplete()
                ? Optional.empty()
                : Optional.of(
                        ReplayFindings.inconclusive(commit, ReplayFindings.describe(what, run.rest()), run.rest()));
    }
}
