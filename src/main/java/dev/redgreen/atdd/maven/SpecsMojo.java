package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals that read specs share: where the specs are, and which scenarios count. */
abstract class SpecsMojo extends AtddMojo {
    /**
     * Spec files or directories. The default is those of specs, spec, docs/specs, src/test/specs, .specs, .kiro/specs,
     * openspec/specs, spx and .specweave/increments that exist.
     */
    @Parameter(property = "atdd.specs")
    @Nullable
    List<String> specs;

    /** Globs of files that are not specs. They replace the default: READMEs, templates and archives. */
    @Parameter(property = "atdd.excludes")
    @Nullable
    List<String> excludes;

    /** Globs of further files that are not specs, beside the excludes or their default. */
    @Parameter(property = "atdd.additionalExcludes")
    @Nullable
    List<String> additionalExcludes;

    /** A Cucumber tag expression that selects scenarios. */
    @Parameter(property = "atdd.tags")
    @Nullable
    String tags;

    /**
     * The kind of tests: stubs, steps, cucumber or ezspec. With cucumber, the feature files in the test resources are
     * specs too.
     */
    @Parameter(property = "atdd.style", defaultValue = "stubs")
    String style;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    @Nullable
    MojoExecution execution;

    @Inject
    Provider<LifecycleExecutor> lifecycle;

    @Inject
    Provider<BuildPluginManager> plugins;

    /** Whether the command line names this goal, and no phase runs it. */
    final boolean isCalledByName() {
        return execution != null && execution.getSource() == MojoExecution.Source.CLI;
    }

    /** Runs this goal there, and says why it failed, if it did. The goal finds the request with {@link OtherModules#requestTo}. */
    final Optional<String> runInOtherModule(MavenProject module, Object request) {
        Optional<Exception> failure = new OtherModules(
                        session, lifecycle.get(), plugins.get(), Objects.requireNonNull(execution))
                .runIn(module, request);
        failure.ifPresent(getLog()::debug);
        return failure.map(e -> String.valueOf(e.getMessage()));
    }

    final Style style() {
        return Choices.parse(Style.class, "atdd.style", style);
    }

    final ProjectSpecs readSpecs() throws IOException {
        return ProjectSpecs.read(baseDirectory(), specLocations(), tags == null ? "" : tags);
    }

    final SpecLocations specLocations() {
        return SpecLocations.of(listed(specs).stream().map(this::relative).toList(), listed(excludes), featureRoots())
                .alsoExcluding(listed(additionalExcludes));
    }

    private List<String> featureRoots() {
        if (style() != Style.CUCUMBER) {
            return List.of();
        }
        return hasPom()
                ? project.getTestResources().stream()
                        .map(Resource::getDirectory)
                        .map(this::relative)
                        .toList()
                : List.of("src/test/resources");
    }

    private String relative(String path) {
        Path base = baseDirectory();
        return base.relativize(base.resolve(path.replace('\\', '/')).normalize())
                .toString();
    }
}
