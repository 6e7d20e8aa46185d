package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.replay.ReplaySettings;
import dev.redgreen.atdd.replay.engine.Engines;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.source.Role;
import java.util.function.Consumer;

/**
 * What all parts of {@code prove} work with.
 *
 * @param maxMutants how many to try on the range's code, and again for each doubt that is settled
 * @param progress takes a line now and then
 */
public record ProveContext(
        History history, ReplaySettings settings, int maxMutants, Engines engines, Consumer<String> progress) {
    Tree head() {
        return Tree.of(history.range().head());
    }

    Snapshot headFiles() {
        return history.snapshot(history.range().head());
    }

    boolean isProduction(String path) {
        return path.startsWith(settings.engines().projectPrefix())
                && settings.layout().roleOf(path) == Role.PRODUCTION;
    }
}
