package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.replay.engine.EngineSettings;
import dev.redgreen.atdd.source.Layout;
import java.nio.file.Path;

/**
 * What a replay needs beyond the audit.
 *
 * @param threads how many runs may go on at once
 * @param pluginVersion part of every cache key, since another version may read the same run differently
 */
public record ReplaySettings(
        Layout layout,
        Policy policy,
        FailOn failOn,
        EngineSettings engines,
        Shard shard,
        int threads,
        Path cacheDirectory,
        String pluginVersion) {

    /** All that is outside the files and can change the result of a run. */
    public String environment() {
        return String.join(
                " ",
                pluginVersion,
                engines.projectPrefix(),
                String.valueOf(engines.warm()),
                engines.outer().fingerprint());
    }
}
