package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import java.io.File;

/** A checkout, and both engines on it. For one thread at a time. */
record Workbench(Checkout checkout, WorkerPool workers, WarmEngine warm, MavenEngine maven) {
    private static final long LEAST_FREE_BYTES = 1 << 20;

    /** A run as it is reported: with no trace of this checkout's place, and with no failure that a full disk may have caused. */
    RunResults checked(RunResults run) {
        File root = checkout.root().toFile();
        if ((run.hasFailure() || !run.rest().is(Outcome.MISSING))
                && root.exists()
                && root.getUsableSpace() < LEAST_FREE_BYTES) {
            return RunResults.notBuilt("The disk of java.io.tmpdir is full. Free it, or name another in MAVEN_OPTS.");
        }
        return run.withSharedFailures()
                .withMessages(
                        message -> message.replace(root + File.separator, "").replace(root.toString(), "."));
    }
}
