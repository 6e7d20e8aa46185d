package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import java.util.Optional;

/** A green after its red's first has a failing test left to pass. Reading allows one green for each test; running knows. */
record FurtherGreenClaim(ReplayedHistory replayed, Cycle cycle, JudgedCommit commit) implements TestableClaim {
    @Override
    public ClaimResult judge(ClaimRunner runner) {
        Optional<JudgedCommit> parent =
                replayed.graph().commit(commit.commit().parents().get(0));
        if (parent.isEmpty() || !redsWereMet(parent.get(), runner) || mendsATest(parent.get(), runner)) {
            return ClaimResult.of();
        }
        return ClaimResult.of(ReplayFindings.redWasMet(commit, cycle.reds().get(0)));
    }

    private boolean redsWereMet(JudgedCommit parent, ClaimRunner runner) {
        return replayed.audit().cycles().stream()
                .filter(other -> other.greens().contains(commit))
                .flatMap(other -> other.reds().stream())
                .allMatch(red -> !replayed.testsOf(red).isEmpty()
                        && new OriginalTests(replayed, runner, red)
                                .asCommitted(parent, replayed.testsOf(red)).values().stream()
                                        .allMatch(result -> result.is(Outcome.PASSED)));
    }

    /** As when it repairs what the first green broke. */
    private boolean mendsATest(JudgedCommit parent, ClaimRunner runner) {
        RunResults before = runner.suite(Tree.of(CommitOrder.id(parent)));
        return runner.suite(Tree.of(CommitOrder.id(commit))).tests().entrySet().stream()
                .anyMatch(test -> test.getValue().is(Outcome.PASSED)
                        && before.of(test.getKey()).outcome().isFailure());
    }
}
