package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.maven.recorder.GoalRun.Unrepeatable;
import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.JUnitJar;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.engine.MavenReports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;

/** Reads from Surefire or Failsafe which tests it ran, and in what kind of JVM. */
record SurefireWatch(GoalRun goal) implements GoalRun.Watch {
    /** Parameters that change the JDK, the class path or the choice of tests in a way that is not recorded. */
    private static final List<String> NOT_FOLLOWED = List.of(
            "jvm",
            "toolchain",
            "test",
            "suiteXmlFiles",
            "dependenciesToScan",
            "classpathDependencyExcludes",
            "classpathDependencyScopeExclude",
            "additionalClasspathDependencies");

    private static final Pattern LATE_PROPERTY = Pattern.compile("@\\{([^}]+)}");

    @Override
    public List<BuildStep> finish() throws ReflectiveOperationException {
        Object mojo = goal.mojo();
        for (String skip : List.of("skip", "skipTests", "skipExec", "skipITs")) {
            if (Reflection.isTrue(mojo, skip)) {
                return List.of();
            }
        }
        for (String parameter : NOT_FOLLOWED) {
            if (!Reflection.texts(mojo, parameter).isEmpty()) {
                throw new Unrepeatable("sets " + parameter + " for " + goal.plugin());
            }
        }
        Map<Boolean, List<String>> classPath = classPath().stream()
                .collect(Collectors.partitioningBy(entry -> goal.isInside(entry) && !entry.endsWith(".jar")));
        return List.of(new TestExecution(
                goal.module(),
                goal.folder(Reflection.call(mojo, "getTestClassesDirectory")),
                selection(),
                classPath.getOrDefault(true, List.of()).stream()
                        .map(goal::folder)
                        .toList(),
                classPath.getOrDefault(false, List.of()),
                junit(),
                goal.folder(forFirstFork(Reflection.text(mojo, "workingDirectory"))),
                (Reflection.isTrue(mojo, "enableAssertions") ? "-ea " : "") + argLine(),
                texts(Reflection.call(mojo, "getEnvironmentVariables")),
                texts(Reflection.call(mojo, "setupProperties")),
                Reflection.text(mojo, "groups"),
                Reflection.text(mojo, "excludedGroups"),
                texts(Reflection.value(mojo, "properties").orElse(Map.of()))
                        .getOrDefault("configurationParameters", ""),
                !Reflection.isTrue(mojo, "reuseForks")));
    }

    /** Replay narrows a run by a file of exclusions outside the checkout. That is no part of the build. */
    private String selection() throws ReflectiveOperationException {
        Object mojo = goal.mojo();
        if (!goal.isInside(Reflection.text(mojo, "excludesFile"))) {
            for (String name : List.of("excludesFile", "includedExcludedTests")) {
                Reflection.field(mojo, name)
                        .orElseThrow(() -> new NoSuchFieldException(name))
                        .set(mojo, null);
            }
        }
        return Reflection.call(Reflection.call(mojo, "getIncludedAndExcludedTests"), "getPluginParameterTest")
                .toString();
    }

    private List<String> classPath() throws ReflectiveOperationException {
        try {
            List<String> entries = new ArrayList<>(goal.project().getTestClasspathElements());
            entries.add(0, Reflection.text(goal.mojo(), "testClassesDirectory"));
            List<String> added = Reflection.texts(goal.mojo(), "additionalClasspathElements");
            // What replay adds for its own listener lies beside the checkout.
            if (added.stream()
                    .noneMatch(goal.root().resolveSibling(MavenReports.LISTENER).toString()::equals)) {
                added.forEach(entry -> entries.add(goal.resolve(entry).toString()));
            }
            return goal.withSiblingFolders(entries).stream().distinct().toList();
        } catch (DependencyResolutionRequiredException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<JUnitJar> junit() {
        return goal.project().getArtifacts().stream()
                .filter(jar -> jar.getGroupId().matches("junit|org\\.(junit\\..*|opentest4j|apiguardian)"))
                .filter(jar -> jar.getFile() != null)
                .map(jar -> new JUnitJar(
                        jar.getArtifactId(), jar.getBaseVersion(), jar.getFile().getPath()))
                .toList();
    }

    private String argLine() throws ReflectiveOperationException {
        Properties late = goal.project().getProperties();
        return forFirstFork(LATE_PROPERTY
                .matcher(Reflection.text(goal.mojo(), "argLine"))
                .replaceAll(found -> Matcher.quoteReplacement(late.getProperty(found.group(1), ""))));
    }

    private static Map<String, String> texts(Object map) {
        Map<String, String> texts = new TreeMap<>();
        ((Map<?, ?>) map)
                .forEach((name, value) -> texts.put(name.toString(), forFirstFork(Objects.toString(value, ""))));
        return texts;
    }

    private static String forFirstFork(String text) {
        return text.replaceAll("\\$\\{surefire\\.(fork|thread)Number}", "1");
    }
}
