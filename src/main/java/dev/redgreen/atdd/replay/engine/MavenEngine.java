package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.replay.build.Recording;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.process.ChildProcess;
import dev.redgreen.atdd.replay.process.Scratch;
import dev.redgreen.atdd.replay.process.WatchEnding;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.CommandLineConfigurationException;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenCommandLineBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Runs Maven on a checkout, no further than its tests. maven-invoker makes the command, but does not start it: it gives
 * no hold on the process, so it could not stop what a test leaves running.
 */
record MavenEngine(Scratch scratch, Checkout checkout, OuterBuild outer, Timeouts timeouts) {
    /** Every test runs and is reported in full. The plugin's own goals stand aside. */
    private static final Map<String, String> SETTINGS = Map.of(
            "atdd.replaying", "true",
            "maven.test.failure.ignore", "true",
            "maven.test.redirectTestOutputToFile", "false",
            "failIfNoTests", "false",
            "trimStackTrace", "false",
            "maven.build.cache.enabled", "false",
            "style.color", "never");

    /** What publishes, needs a git directory, or judges style: a commit's tests are the only question here. */
    private static final List<String> SKIPPED = List.of(
            "maven.install.skip",
            "maven.deploy.skip",
            "invoker.skip",
            "gpg.skip",
            "maven.javadoc.skip",
            "maven.source.skip",
            "maven.gitcommitid.skip",
            "maven.buildNumber.skip",
            "jacoco.skip",
            "enforcer.skip",
            "checkstyle.skip",
            "pmd.skip",
            "spotbugs.skip",
            "spotless.check.skip",
            "spotless.apply.skip",
            "spring-javaformat.skip",
            "rat.skip");

    private static final String EXTENSIONS = "maven.ext.class.path";

    /** Named as text, since it needs Maven's own classes. */
    private static final String RECORDER = "<component-set><components><component>"
            + "<role>org.apache.maven.execution.MojoExecutionListener</role><role-hint>atdd</role-hint>"
            + "<implementation>dev.redgreen.atdd.maven.recorder.BuildRecorder</implementation>"
            + "</component></components></component-set>";

    /** @param only the top-level classes to run, or none for all */
    RunResults run(Export export, Set<String> only) throws IOException {
        return run(export, only, Map.of());
    }

    /** Also has the build write down what it does. */
    RunResults record(Export export, Set<String> only, Recording recording) throws IOException {
        Path extension = recording.folder().resolve("extension");
        Files.writeString(
                Files.createDirectories(extension.resolve("META-INF/plexus")).resolve("components.xml"), RECORDER);
        String classPath = Stream.of(outer.properties().get(EXTENSIONS), extension, WorkerPool.pluginClasses())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return run(
                export,
                only,
                Map.of(
                        EXTENSIONS,
                        classPath,
                        Recording.FOLDER_PROPERTY,
                        recording.folder().toString(),
                        Recording.ROOT_PROPERTY,
                        checkout.root().toString()));
    }

    private RunResults run(Export export, Set<String> only, Map<String, String> more) throws IOException {
        checkout.hold(export);
        if (export.paths().stream().noneMatch(this::configuresTheProject)) {
            // Maven looks for this folder upwards, and would obey one that anybody had put among the temporary files.
            Files.createDirectories(checkout.project().resolve(".mvn"));
        }
        String poms = pomTexts(export);
        MavenReports reports = new MavenReports(checkout, export);
        Map<String, String> settings = new HashMap<>(more);
        settings.putAll(reports.listenerFor(poms));
        List<String> command = command(request(only, settings).addArg(lastPhase(export, poms)));
        MavenLog log = new MavenLog(timeouts, only);
        WatchEnding ending;
        boolean succeeded;
        try (ChildProcess maven = scratch.start(command, checkout.project(), environment())) {
            ending = maven.watch(log);
            succeeded = ending == WatchEnding.EXITED && maven.succeeded();
        }
        return log.run(ending, succeeded, reports.read());
    }

    /** Whether it lies in a {@code .mvn} folder of the project, or of a directory above it. */
    private boolean configuresTheProject(String path) {
        int folder = ("/" + path).indexOf("/.mvn/");
        return folder >= 0 && checkout.projectPrefix().startsWith(path.substring(0, folder));
    }

    /** A build that compiles and leaves its tests to another JVM is over before the optimising compiler pays. */
    private static Map<String, String> environment() {
        return Map.of(
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1 "
                        + OuterBuild.withoutDropped(Objects.toString(System.getenv("MAVEN_OPTS"), "")));
    }

    private InvocationRequest request(Set<String> only, Map<String, String> more) throws IOException {
        Properties properties = new Properties();
        SKIPPED.forEach(name -> properties.setProperty(name, "true"));
        properties.putAll(outer.properties());
        properties.putAll(SETTINGS);
        properties.putAll(more);
        if (!only.isEmpty()) {
            String excludes = excludeAllBut(only).toString();
            properties.putIfAbsent("surefire.excludesFile", excludes);
            properties.putIfAbsent("failsafe.excludesFile", excludes);
        }
        return new DefaultInvocationRequest()
                .setMavenHome(outer.mavenHome().toFile())
                // Left to itself, the invoker prefers a file called mvn in the project.
                .setMavenExecutable(outer.mavenHome()
                        .toAbsolutePath()
                        .resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd")
                        .toFile())
                .setBaseDirectory(checkout.project().toFile())
                .setLocalRepositoryDirectory(outer.localRepository().toFile())
                .setUserSettingsFile(file(outer.userSettings()))
                .setGlobalSettingsFile(file(outer.globalSettings()))
                .setToolchainsFile(file(outer.toolchains()))
                .setOffline(outer.offline())
                .setProfiles(outer.profiles())
                .setProperties(properties)
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setReactorFailureBehavior(InvocationRequest.ReactorFailureBehavior.FailAtEnd);
    }

    /** Modules may need each other's jars. The phases from {@code verify} on, with their gates, are never reached. */
    private String lastPhase(Export export, String poms) {
        if (outer.failsafe() || poms.contains("maven-failsafe-plugin")) {
            return "post-integration-test";
        }
        return projectPoms(export).size() > 1 ? "package" : "test";
    }

    private String pomTexts(Export export) throws IOException {
        StringBuilder texts = new StringBuilder();
        for (String pom : projectPoms(export)) {
            texts.append(export.text(pom));
        }
        return texts.toString();
    }

    private List<String> projectPoms(Export export) {
        return export.poms().stream()
                .filter(pom -> pom.startsWith(checkout.projectPrefix()))
                .toList();
    }

    /** Unlike {@code -Dtest}, an exclusion only narrows: each class stays with the plugin and the filters that it had. */
    private Path excludeAllBut(Set<String> classes) throws IOException {
        String kept = classes.stream().sorted().collect(Collectors.joining("|"));
        // Surefire allows no "!" here. A kept name is swallowed for good instead, which leaves nothing to match.
        String others = "%regex[((" + kept + ")([$].*)?([.]class)?$)?+.+]";
        return Files.write(checkout.root().resolveSibling("excludes.txt"), List.of(others, "**/*$*"));
    }

    private static List<String> command(InvocationRequest request) {
        try {
            MavenCommandLineBuilder builder = new MavenCommandLineBuilder();
            String[] arguments = builder.build(request).getArguments();
            return Stream.concat(Stream.of(builder.getMavenExecutable().getPath()), Stream.of(arguments))
                    .toList();
        } catch (CommandLineConfigurationException e) {
            throw new CannotRunException(
                    "Replay cannot start Maven: " + e.getMessage() + ". Run it from a full Maven installation.", e);
        }
    }

    private static @Nullable File file(@Nullable Path path) {
        return path != null && Files.isRegularFile(path) ? path.toFile() : null;
    }
}
