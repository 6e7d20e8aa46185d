package dev.redgreen.atdd.replay.process;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.time.Duration;

/** Why the watch over a process ended. */
public enum WatchEnding {
    /** The watcher saw what it waited for. The process lives on. */
    DONE,
    EXITED,
    TIMED_OUT,
    FLOODED;

    /** What this makes of the test that was running. */
    public TestResult result(Duration patience) {
        return switch (this) {
            case DONE, EXITED -> new TestResult(Outcome.EXITED, "The JVM exited or crashed.");
            case TIMED_OUT ->
                new TestResult(
                        Outcome.TIMED_OUT, "It was stopped after " + patience.toSeconds() + " s (atdd.timeout).");
            case FLOODED ->
                new TestResult(
                        Outcome.FLOODED, "It was stopped after " + (ChildProcess.MOST_OUTPUT >> 20) + " MB of output.");
        };
    }
}
