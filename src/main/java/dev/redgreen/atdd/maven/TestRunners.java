package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.TestResults.Expectation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What a module's build says about Surefire and Failsafe: where they report, and whether they are to run at all. */
record TestRunners(MavenSession session, MavenProject project) {
    private static final List<String> RUNNERS = List.of("surefire", "failsafe");
    private static final List<String> SKIP_PROPERTIES = List.of("skipTests", "maven.test.skip", "maven.test.skip.exec");
    private static final List<String> SKIP_ELEMENTS = List.of("skipTests", "skip", "skipExec");

    /** The arguments that choose among the tests. */
    private static final List<String> FILTERS = List.of(
            "test",
            "it.test",
            "groups",
            "excludedGroups",
            "skipITs",
            "surefire.includes",
            "surefire.excludes",
            "surefire.includesFile",
            "surefire.excludesFile",
            "cucumber.filter.tags",
            "cucumber.filter.name",
            "cucumber.features");

    /** The results of a goal that is bound in a build. They may also be in {@code more} directories. */
    TestResults resultsOfThisBuild(List<String> more) throws IOException {
        return results(more, areSkipped() ? Expectation.SKIPPED : areChosen() ? Expectation.CHOSEN : Expectation.RUN);
    }

    /** The results of a goal that was called by name. */
    TestResults latestResults(List<String> more) throws IOException {
        return results(more, Expectation.LATEST);
    }

    /** The results that are newer than a change, whichever tests were run. */
    TestResults resultsSince(Instant change) throws IOException {
        return TestResults.read(reportDirectories(List.of()), change, Expectation.CHOSEN);
    }

    private TestResults results(List<String> more, Expectation expectation) throws IOException {
        return TestResults.read(reportDirectories(more), session.getStartTime().toInstant(), expectation);
    }

    private List<Path> reportDirectories(List<String> more) {
        Stream<String> usual =
                RUNNERS.stream().map(runner -> project.getBuild().getDirectory() + "/" + runner + "-reports");
        Stream<String> configured = RUNNERS.stream()
                .flatMap(this::executions)
                .flatMap(execution -> setting(execution, "reportsDirectory").stream());
        return Stream.of(usual, configured, more.stream())
                .flatMap(paths -> paths)
                .map(path -> project.getBasedir().toPath().resolve(path).normalize())
                .distinct()
                .toList();
    }

    /** Whether someone asked for a build with no tests. One that merely finds none is another matter. */
    private boolean areSkipped() {
        List<PluginExecution> executions =
                RUNNERS.stream().flatMap(this::executions).toList();
        return SKIP_PROPERTIES.stream().map(this::property).anyMatch(Boolean::parseBoolean)
                || (!executions.isEmpty() && executions.stream().allMatch(TestRunners::isSkipped));
    }

    /** Only an argument of this very run counts. A filter in the POM or in {@code .mvn} holds for every build, and leaves tests unrun for good. */
    private boolean areChosen() {
        return FILTERS.stream()
                .flatMap(name -> CommandLine.argument(session, name).stream())
                .anyMatch(value -> !value.equals("false"));
    }

    private static boolean isSkipped(PluginExecution execution) {
        return SKIP_ELEMENTS.stream()
                .flatMap(name -> setting(execution, name).stream())
                .anyMatch(Boolean::parseBoolean);
    }

    private String property(String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** Maven has already copied the plugin's own configuration into each. */
    private Stream<PluginExecution> executions(String runner) {
        return Stream.ofNullable(project.getPlugin("org.apache.maven.plugins:maven-" + runner + "-plugin"))
                .map(Plugin::getExecutions)
                .flatMap(List::stream);
    }

    private static Optional<String> setting(PluginExecution execution, String name) {
        return execution.getConfiguration() instanceof Xpp3Dom configuration
                ? Optional.ofNullable(configuration.getChild(name))
                        .map(Xpp3Dom::getValue)
                        .map(String::strip)
                : Optional.empty();
    }
}
