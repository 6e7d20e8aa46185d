package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.generate.Formatters;
import dev.redgreen.atdd.generate.Generation;
import dev.redgreen.atdd.generate.Generator;
import dev.redgreen.atdd.generate.Stamp;
import dev.redgreen.atdd.generate.WrittenFile;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.report.PlainText;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Writes a failing test for each new scenario, and updates the others. What people wrote in them stays. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class GenerateMojo extends GeneratedTestsMojo {
    /** Shows the change as a diff, and writes nothing. */
    @Parameter(property = "atdd.dryRun", defaultValue = "false")
    boolean dryRun;

    /** Turns bound tests back into stubs too, after saving a copy of each file beside it. */
    @Parameter(property = "atdd.force", defaultValue = "false")
    boolean force;

    /** The ids of the scenarios whose bound tests now match their changed spec. Write path#id where an id repeats. */
    @Parameter(property = "atdd.accept")
    @Nullable
    List<String> accept;

    /** Replay runs committed tests as they are, but those under the build directory are in no commit. */
    @Override
    boolean runsInsideReplay() {
        return style().derivesTests();
    }

    @Override
    void run() throws IOException, MojoFailureException {
        if ("pom".equals(project.getPackaging())) {
            console().info("Skipped, as a project with packaging pom runs no tests.");
            return;
        }
        TestLayout layout = testLayout();
        if (layout.style().derivesTests()) {
            project.addTestCompileSourceRoot(layout.derivedRoot().toString());
        }
        Request request =
                new Request(listed(accept), force, dryRun, layout.style() == Style.CUCUMBER ? cucumberTags() : "");
        Path stampFile =
                Path.of(project.getBuild().getDirectory(), "maven-status", "atdd-maven-plugin", "generate.txt");
        Stamp stamp = Stamp.take(stampFile, layout, specLocations(), tags == null ? "" : tags);
        Optional<String> lack = layout.style()
                .lackIn(project.getArtifacts().stream()
                        .map(Artifact::getArtifactId)
                        .collect(Collectors.toSet()));
        Optional<List<String>> unchanged =
                request.equals(Request.USUAL) && lack.isEmpty() ? stamp.summary() : Optional.empty();
        if (unchanged.isPresent()) {
            conclude(judgeWithWaiverFile(List.of()), unchanged.get());
            return;
        }
        ProjectSpecs specs = readSpecs();
        Generation generation = Generator.generate(specs, layout, request);
        if (request.cucumberTags().isEmpty()) {
            stamp.record(generation);
        }
        if (!dryRun && generation.files().stream().anyMatch(file -> isForPeople(file, layout))) {
            Formatters.advice(boundPlugins()).forEach(console()::warn);
        }
        if (!generation.inventory().tests().isEmpty()) {
            lack.ifPresent(console()::warn);
        }
        List<String> summary = generation.summary();
        if (!generation.errors().isEmpty()) {
            summary.forEach(line -> console().info(PlainText.line(line)));
            throw new CannotRunException(String.join("\n", generation.errors()));
        }
        conclude(findings(specs, generation), summary);
    }

    private String cucumberTags() {
        String key = "cucumber.filter.tags";
        return session.getUserProperties()
                .getProperty(key, session.getSystemProperties().getProperty(key, ""))
                .strip();
    }

    private List<String> boundPlugins() {
        return project.getBuildPlugins().stream()
                .filter(plugin -> !plugin.getExecutions().isEmpty())
                .map(Plugin::getArtifactId)
                .toList();
    }

    private static boolean isForPeople(WrittenFile file, TestLayout layout) {
        return file.action() != WrittenFile.Action.DELETED
                && !layout.directory().resolve(file.path()).startsWith(layout.derivedRoot());
    }

    /** Stale tests and orphans fail the build in trace. Failing here would keep people from running what they mend. */
    private List<Finding> findings(ProjectSpecs specs, Generation generation) throws IOException {
        Level ceiling = failOn() == FailOn.WARNING ? Level.NOTE : Level.WARNING;
        Stream<Finding> reminders = judge(generation.findings()).stream()
                .map(finding -> finding.withLevel(finding.level().atMost(ceiling)));
        return Stream.concat(judgeWithWaiverFile(specs.syntaxErrors()).stream(), reminders)
                .toList();
    }
}
