package dev.redgreen.atdd.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.redgreen.atdd.history.TestRepository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A project under {@code it/}, for its hook scripts: {@code Project.of(binding.variables)}. The invoker plugin runs
 * one build; a story of several steps runs the others from here, with the same Maven, settings and local repository.
 */
public final class Project {
    /** What would make the plugin take the CI job of this build for that of the project under test. */
    private static final Pattern CI_VARIABLE =
            Pattern.compile("CI|(CI|GITHUB|GITLAB|JENKINS|CHANGE|SYSTEM|BUILD|BITBUCKET|GIT)_.*|TF_BUILD");

    private final Map<String, Object> variables;
    private final Path directory;
    private final TestRepository git;
    private final Map<String, String> environment = new HashMap<>();

    private Project(Map<String, Object> variables, Path directory) {
        this.variables = variables;
        this.directory = directory;
        this.git = TestRepository.at(directory);
    }

    public static Project of(Map<String, Object> variables) {
        return new Project(variables, Path.of(variable(variables, "basedir")));
    }

    /** The same build settings in a directory below this one. */
    public Project in(String path) {
        return new Project(variables, directory.resolve(path));
    }

    /** Makes the project a repository of its own, with nothing committed, so that it does not find this one's. */
    public TestRepository init() {
        TestRepository.in(directory).write(".git/info/exclude", "target/\n*.log\n*.groovy\ninvoker.properties\n");
        return git;
    }

    public TestRepository git() {
        return git;
    }

    public Project environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** A goal by its full coordinates, which is how it is named where no POM has the plugin. */
    public String goal(String name) {
        return "dev.redgreen:atdd-maven-plugin:" + variable(variables, "pluginVersion") + ":" + name;
    }

    public JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(directory.resolve(path).toFile());
    }

    public MavenRun mvn(String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(maven().stream(), Stream.of(arguments)).toList(), List.of(arguments), "");
    }

    /** Runs a shell command, such as a hook, in which {@code mvn} is this build's Maven. */
    public MavenRun sh(String command, String input) throws IOException, InterruptedException {
        Path launcher = Files.createDirectories(directory.resolve(".git/bin")).resolve("mvn");
        Files.writeString(launcher, "#!/bin/sh\nexec '" + String.join("' '", maven()) + "' \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        return run(List.of("sh", "-c", "PATH=\"$PWD/.git/bin:$PATH\"; " + command), List.of(command), input);
    }

    private List<String> maven() throws IOException {
        String launcher = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        Path repository = Path.of(variable(variables, "localRepositoryPath"));
        return List.of(
                Path.of(System.getProperty("invoker.mavenHome", variable(variables, "mavenHome")), "bin", launcher)
                        .toString(),
                "-B",
                "-ntp",
                "-s",
                settings(repository.resolveSibling("it")).toString(),
                "-Dmaven.repo.local=" + repository);
    }

    private MavenRun run(List<String> command, List<String> arguments, String input)
            throws IOException, InterruptedException {
        Path errors = Files.createTempFile("atdd-it", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectError(errors.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> CI_VARIABLE.matcher(name).matches());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("MAVEN_BASEDIR", directory.toString());
        builder.environment().putAll(environment);
        Process maven = builder.start();
        maven.getOutputStream().write(input.getBytes(UTF_8));
        maven.getOutputStream().close();
        String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
        MavenRun build =
                new MavenRun(arguments, maven.waitFor(), output, new String(Files.readAllBytes(errors), UTF_8));
        Files.delete(errors);
        return build;
    }

    /** The invoker plugin's merged settings, which keep the user's mirrors, or else its interpolated ones. */
    private static Path settings(Path clones) throws IOException {
        try (Stream<Path> files = Files.list(clones)) {
            return files.filter(file -> file.getFileName().toString().matches(".*settings.*\\.xml"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
    }

    private static String variable(Map<String, Object> variables, String name) {
        return Objects.requireNonNull(variables.get(name), name).toString();
    }
}
