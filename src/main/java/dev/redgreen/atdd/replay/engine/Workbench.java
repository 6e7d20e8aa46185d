package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.outcome.RunResults;
import java.io.File;

/** A checkout, and both engines on it. For one thread at a time. */
record Workbench(Checkout checkout, WarmEngine warm, MavenEngine maven) {
    /** The results with no trace of this checkout's place. */
    RunResults checked(RunResults run) {
        String root = checkout.root().toString();
        return run.withMessages(
                message -> message.replace(root + File.separator, "").replace(root, "."));
    }
}
