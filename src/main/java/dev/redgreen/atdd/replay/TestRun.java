package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Choice;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;

/**
 * What one of a cycle's tests did at one commit.
 *
 * @param commit the full id
 * @param message the failure's or the compiler's text; empty if there is none
 */
public record TestRun(String commit, Stage stage, TestId test, Outcome outcome, String message) {
    static TestRun of(JudgedCommit at, Stage stage, TestRef test, TestResult result) {
        return new TestRun(at.commit().id(), stage, test.id(), result.outcome(), result.message());
    }

    /** What was asked of the test. A commit that holds both test and code has a run of each kind. */
    public enum Stage implements Choice {
        /** To fail: at the red, or without the commit's production change. */
        RED,
        /** To pass, as the red wrote it, on the commit's code. */
        GREEN
    }
}
