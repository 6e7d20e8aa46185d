package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for a commit on whose code each of a red's tests passes: among its cycle's greens and then beyond, since an
 * acceptance test stays red over the inner cycles.
 */
final class GreenSearch {
    /** A test's result on a commit's code. */
    record Miss(JudgedCommit green, TestResult result) {}

    private final ReplayedHistory replayed;
    private final ClaimRunner runner;
    private final RedRun red;
    private final OriginalTests original;
    private final Map<TestRef, Miss> misses = new LinkedHashMap<>();
    private final List<TestRun> runs = new ArrayList<>();
    private final List<TestRef> pending;
    private JudgedCommit last;
    private boolean madeOnePass;

    /** @param greens the cycle's, at least one */
    GreenSearch(ReplayedHistory replayed, ClaimRunner runner, RedRun red, List<JudgedCommit> greens) {
        this.replayed = replayed;
        this.runner = runner;
        this.red = red;
        this.original = new OriginalTests(replayed, runner, red.red());
        this.pending = new ArrayList<>(red.testsToPass());
        this.last = greens.get(greens.size() - 1);
        greens.forEach(green -> attempt(green, true));
        if (!pending.isEmpty()) {
            lookFurther();
        }
    }

    RedRun red() {
        return red;
    }

    List<TestRun> runs() {
        return runs;
    }

    /** Whether some test that failed at the red has passed. */
    boolean madeOnePass() {
        return madeOnePass;
    }

    /** The tests that never passed, each with what it did on the cycle's last green, or with a doubt on an earlier. */
    Map<TestRef, Miss> misses() {
        return misses;
    }

    /** Whether nothing has passed yet, and all that is left is still parked. */
    boolean isStillParked() {
        return !madeOnePass && !misses.isEmpty() && misses.keySet().stream().allMatch(this::isStillParked);
    }

    /** Whether the red's marker is still on the test at the end. */
    boolean isStillParked(TestRef test) {
        return replayed.trees().isParkedAt(CommitOrder.id(last), test);
    }

    /** Whether the test fails at the end for all to see, and so was not bent. */
    boolean stillFails(TestRef test) {
        return original.asCommitted(last, List.of(test)).values().stream()
                .allMatch(result -> result.outcome().isFailure());
    }

    boolean isDoubtful(TestRef test, TestResult result) {
        boolean ranAtRed = red.outcomeOf(test) != Outcome.NOT_COMPILED && red.outcomeOf(test) != Outcome.NOT_BUILT;
        return runner.isDoubtful(test, result) && !(ranAtRed && result.is(Outcome.MISSING));
    }

    /** Trying every later commit would cost a run each. Their own suites show where the tests began to pass. */
    private void lookFurther() {
        List<JudgedCommit> later = replayed.graph().after(last).stream()
                .filter(CommitOrder::changesCode)
                .toList();
        OriginalTests quick = new OriginalTests(replayed, runner.unconfirmed(), red.red());
        Set<TestRef> seenPassing = new HashSet<>();
        for (int i = 0; i < later.size() && !pending.isEmpty(); i++) {
            last = later.get(i);
            List<TestRef> passing = quick.asCommitted(last, pending).entrySet().stream()
                    .filter(result -> result.getValue().is(Outcome.PASSED))
                    .map(Map.Entry::getKey)
                    .toList();
            if (seenPassing.addAll(passing) || i == later.size() - 1) {
                attempt(last, false);
            }
        }
    }

    private void attempt(JudgedCommit green, boolean ofTheCycle) {
        if (pending.isEmpty()) {
            return;
        }
        Map<TestRef, TestResult> results = original.on(green, List.copyOf(pending));
        pending.retainAll(results.keySet());
        results.forEach((test, result) -> {
            runs.add(TestRun.of(green, TestRun.Stage.GREEN, test, result));
            Miss earlier = misses.get(test);
            if (result.is(Outcome.PASSED) || isUnboundStub(test, result)) {
                madeOnePass |= result.is(Outcome.PASSED) && red.outcomeOf(test).isFailure();
                pending.remove(test);
            } else if (earlier == null || (ofTheCycle && !isDoubtful(test, earlier.result()))) {
                misses.put(test, new Miss(green, result));
            }
        });
        misses.keySet().retainAll(pending);
    }

    /** A stub that no red has bound asks nothing of a green. A red that did not compile may hold some too. */
    private boolean isUnboundStub(TestRef test, TestResult result) {
        return result.is(Outcome.UNBOUND)
                && Set.of(Outcome.UNBOUND, Outcome.NOT_COMPILED).contains(red.outcomeOf(test));
    }
}
