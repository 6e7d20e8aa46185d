package dev.redgreen.atdd.init;

import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One project of the build, as Maven's effective model has it.
 *
 * @param ancestor the POM of its farthest ancestor within the build, or null where it inherits from none there
 * @param hasCode false for packaging {@code pom}
 * @param plugins the artifact ids of those that run in it
 * @param javaVersion the release that it is compiled for
 */
public record BuildModule(
        Path pom,
        @Nullable Path ancestor,
        boolean hasCode,
        Tooling tooling,
        List<String> plugins,
        int javaVersion,
        ProjectSpecs specs) {
    Path directory() {
        return Objects.requireNonNull(pom.getParent());
    }

    boolean hasSpecs() {
        return !specs.all().isEmpty() || !specs.unreadable().isEmpty();
    }

    /** The POM from which it is to inherit the plugin: that of its ancestor, or its own. */
    Path topPom() {
        return ancestor == null ? pom : ancestor;
    }
}
