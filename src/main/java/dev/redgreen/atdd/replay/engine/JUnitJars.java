package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.JUnitJar;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A module's libraries, completed as Surefire completes them, and split in two.
 *
 * @param platform JUnit's own jars, in the project's version, which the worker itself is linked to
 * @param others the rest, which only the tests see
 */
record JUnitJars(List<String> platform, List<String> others) {
    private static final String PLATFORM = "org.junit.platform";
    private static final Pattern CORE = Pattern.compile(
            "junit-platform-(commons|engine|launcher)|junit-jupiter-(api|engine|params)|opentest4j|apiguardian-api");

    /** JUnit 4 from 4.12 on runs under the vintage engine, which such a project does not bring itself. */
    private static final Pattern BRIDGEABLE = Pattern.compile("4\\.1[23].*");

    private static final List<Artifact> BRIDGE = List.of(
            new Artifact(PLATFORM, "junit-platform-commons", "1.14.5"),
            new Artifact(PLATFORM, "junit-platform-engine", "1.14.5"),
            new Artifact(PLATFORM, "junit-platform-launcher", "1.14.5"),
            new Artifact("org.junit.vintage", "junit-vintage-engine", "5.14.5"),
            new Artifact("org.opentest4j", "opentest4j", "1.3.0"));

    private record Artifact(String groupId, String artifactId, String version) {}

    static JUnitJars of(TestExecution tests, RunningMaven maven) throws NotWarmException {
        List<JUnitJar> junit = new ArrayList<>(tests.junit());
        for (Artifact needed : needed(tests)) {
            if (version(tests, needed.artifactId()).isEmpty()) {
                Path jar = maven.jar(needed.groupId(), needed.artifactId(), needed.version())
                        .orElseThrow(() -> NotWarmException.build("needs " + needed.artifactId() + " "
                                + needed.version() + ", which cannot be downloaded"));
                junit.add(new JUnitJar(needed.artifactId(), needed.version(), jar.toString()));
            }
        }
        List<String> platform = junit.stream()
                .filter(jar -> CORE.matcher(jar.artifactId()).matches())
                .map(JUnitJar::file)
                .toList();
        return new JUnitJars(
                platform,
                Stream.concat(tests.libraries().stream(), junit.stream().map(JUnitJar::file))
                        .filter(jar -> !platform.contains(jar))
                        .distinct()
                        .toList());
    }

    private static List<Artifact> needed(TestExecution tests) throws NotWarmException {
        Optional<String> platform = version(tests, "junit-platform-commons");
        if (platform.isEmpty()) {
            if (version(tests, "junit").filter(BRIDGEABLE.asMatchPredicate()).isEmpty()) {
                throw NotWarmException.build("has tests, and no JUnit 4.12 or later");
            }
            return BRIDGE;
        }
        List<Artifact> needed = new ArrayList<>();
        needed.add(new Artifact(PLATFORM, "junit-platform-engine", platform.get()));
        needed.add(new Artifact(PLATFORM, "junit-platform-launcher", platform.get()));
        version(tests, "junit-jupiter-api")
                .ifPresent(api -> needed.add(new Artifact("org.junit.jupiter", "junit-jupiter-engine", api)));
        return needed;
    }

    private static Optional<String> version(TestExecution tests, String artifactId) {
        return tests.junit().stream()
                .filter(jar -> jar.artifactId().equals(artifactId))
                .map(JUnitJar::version)
                .findFirst();
    }
}
