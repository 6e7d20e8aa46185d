package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.replay.build.Recording;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.SurefireReport;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.process.ChildProcess;
import dev.redgreen.atdd.replay.process.Scratch;
import dev.redgreen.atdd.replay.process.WatchEnding;
import dev.redgreen.atdd.source.TestId;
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
import java.util.regex.Pattern;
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

    private static final Pattern REPORT = Pattern.compile("(?i:report|result)[^/]*/TEST-[^/]*\\.xml$");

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
        MavenLog log = new MavenLog(timeouts, only);
        WatchEnding ending;
        boolean succeeded;
        try (ChildProcess maven =
                scratch.start(command(request(export, only, more)), checkout.project(), environment())) {
            ending = maven.watch(log);
            succeeded = ending == WatchEnding.EXITED && maven.succeeded();
        }
        return log.run(ending, succeeded, reports(export));
    }

    /** Whether it lies in a {@code .mvn} folder of the project, or of a directory above it. */
    private boolean configuresTheProject(String path) {
        int folder = ("/" + path).indexOf("/.mvn/");
        return folder >= 0 && checkout.projectPrefix().startsWith(path.substring(0, folder));
    }

    /** A build that compiles and leaves its tests to another JVM is over before the optimising compiler pays. */
    private static Map<String, String> environment() {
        return Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 " + Objects.toString(System.getenv("MAVEN_OPTS"), ""));
    }

    private InvocationRequest request(Export export, Set<String> only, Map<String, String> more) throws IOException {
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
                .setReactorFailureBehavior(InvocationRequest.ReactorFailureBehavior.FailAtEnd)
                .addArg(lastPhase(export));
    }

    /** Modules may need each other's jars. The phases from {@code verify} on, with their gates, are never reached. */
    private String lastPhase(Export export) throws IOException {
        List<String> poms = export.poms().stream()
                .filter(pom -> pom.startsWith(checkout.projectPrefix()))
                .toList();
        boolean failsafe = outer.failsafe();
        for (String pom : poms) {
            failsafe |= export.text(pom).contains("maven-failsafe-plugin");
        }
        return failsafe ? "post-integration-test" : poms.size() > 1 ? "package" : "test";
    }

    /** Unlike {@code -Dtest}, an exclusion only narrows: each class stays with the plugin and the filters that it had. */
    private Path excludeAllBut(Set<String> classes) throws IOException {
        String kept = classes.stream().sorted().collect(Collectors.joining("|"));
        // Surefire allows no "!" here. A kept name is swallowed for good instead, which leaves nothing to match.
        String others = "%regex[((" + kept + ")([$].*)?([.]class)?$)?+.+]";
        return Files.write(checkout.root().resolveSibling("excludes.txt"), List.of(others, "**/*$*"));
    }

    private Map<TestId, TestResult> reports(Export export) throws IOException {
        Map<TestId, TestResult> results = new HashMap<>();
        try (Stream<Path> files = Files.walk(checkout.project())) {
            for (Path file :
                    files.filter(path -> isReport(path, export)).sorted().toList()) {
                SurefireReport.read(file).forEach((test, result) -> results.merge(test, result, TestResult::worse));
            }
        }
        return results;
    }

    /** A fixture that looks like a report is committed, or copied among the classes. */
    private boolean isReport(Path file, Export export) {
        String path = relative(file);
        return REPORT.matcher(path).find() && !export.paths().contains(path) && !isAmongClasses(file, export);
    }

    /** Only the folders within its module count, since a module may be called anything. */
    private boolean isAmongClasses(Path file, Export export) {
        return Stream.iterate(file.getParent(), Path::getParent)
                .takeWhile(folder -> !export.paths().contains(relative(folder.resolve("pom.xml"))))
                .anyMatch(folder -> folder.toString().endsWith("classes"));
    }

    private String relative(Path file) {
        return checkout.root().relativize(file).toString().replace(File.separatorChar, '/');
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
