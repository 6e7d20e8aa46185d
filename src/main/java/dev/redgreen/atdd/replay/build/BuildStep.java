package dev.redgreen.atdd.replay.build;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One thing that Maven did in a build. A folder is named from the repository's root, with a closing slash. Options,
 * class paths and properties are as Maven gave them, and so name the checkout in which it ran.
 */
public sealed interface BuildStep extends Serializable {
    /**
     * A call of javac.
     *
     * @param generated where annotation processors write, if anywhere
     * @param needs the folders of the repository that its options name, such as the classes of sibling modules
     * @param options all but the source files; empty where there were none, so that Maven never called javac
     */
    record Compilation(
            String module,
            List<String> sources,
            String output,
            List<String> generated,
            List<String> needs,
            List<String> options)
            implements BuildStep {}

    /**
     * One folder of resources, copied.
     *
     * @param placeholders what a placeholder starts with; empty where the folder is not filtered
     */
    record ResourceCopy(
            String folder, String output, List<String> includes, List<String> excludes, List<String> placeholders)
            implements BuildStep {}

    /**
     * A run of Surefire or Failsafe.
     *
     * @param selection the classes to run, in the syntax of {@code -Dtest}
     * @param folders the part of the class path that the build fills, in order
     * @param libraries the rest of the class path, in order
     * @param configuration JUnit's configuration parameters, in the syntax of a properties file
     * @param jvmPerClass whether each class gets a JVM of its own
     */
    record TestExecution(
            String module,
            String testClasses,
            String selection,
            List<String> folders,
            List<String> libraries,
            List<JUnitJar> junit,
            String workingDirectory,
            String argLine,
            Map<String, String> environment,
            Map<String, String> properties,
            String groups,
            String excludedGroups,
            String configuration,
            boolean jvmPerClass)
            implements BuildStep {}

    /** A part of JUnit among a module's libraries. */
    record JUnitJar(String artifactId, String version, String file) implements Serializable {}

    /**
     * A goal that ran before the tests, and that only Maven can run. What it wrote is kept with the recording.
     *
     * @param inputs the files and folders that its parameters name, with no closing slash
     */
    record CodeGeneration(List<String> inputs) implements BuildStep {}

    /**
     * This plugin's goal {@code generate}, in a style whose tests are in no commit.
     *
     * @param output that of the compilation which takes the tests
     * @param settings the goal's parameters and what it reads of the POM, by name
     */
    record SpecGeneration(String module, String output, Map<String, List<String>> settings) implements BuildStep {}

    /**
     * Why the warm engine cannot take the build.
     *
     * @param reason worded to follow "the build"
     * @param stopsTests whether it could not even run the tests on classes that Maven had compiled
     */
    record Obstacle(String reason, boolean stopsTests) implements BuildStep {}
}
