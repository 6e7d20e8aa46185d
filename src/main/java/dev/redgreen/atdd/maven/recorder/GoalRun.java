package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.Recording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.project.MavenProject;

/**
 * One goal on one module, as it is about to run.
 *
 * @param root the repository's, in the checkout that Maven builds
 */
record GoalRun(MojoExecutionEvent event, Path root, Recording recording) {
    /** What is left to note once the goal has run. */
    interface Watch {
        List<BuildStep> finish() throws ReflectiveOperationException, IOException;
    }

    /** Ends the watch over a goal that the warm engine cannot repeat. */
    static final class Unrepeatable extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** @param reason worded to follow "the build" */
        Unrepeatable(String reason) {
            super(reason);
        }
    }

    Object mojo() {
        return event.getMojo();
    }

    MavenProject project() {
        return event.getProject();
    }

    String plugin() {
        return event.getExecution().getArtifactId();
    }

    String module() {
        return folder("");
    }

    Path resolve(Object path) {
        return project().getBasedir().toPath().resolve(path.toString()).normalize();
    }

    /** A path from the repository's root, with forward slashes. */
    String relative(Path path) {
        if (!path.startsWith(root)) {
            throw new Unrepeatable("uses " + path + ", which is outside the repository");
        }
        return root.relativize(path).toString().replace(File.separatorChar, '/');
    }

    /** A folder as the steps name it. */
    String folder(Object path) {
        String relative = relative(resolve(path));
        return relative.isEmpty() ? "" : relative + "/";
    }

    /** A class path, with the jar of each sibling module replaced by the folder that it was made from. */
    List<String> withSiblingFolders(List<String> classPath) {
        Map<String, String> folders = new HashMap<>();
        for (MavenProject sibling : event.getSession().getProjects()) {
            Stream.concat(Stream.of(sibling.getArtifact()), project().getArtifacts().stream())
                    .filter(artifact -> artifact.getFile() != null && isOf(artifact, sibling))
                    .forEach(artifact -> folders.put(artifact.getFile().getPath(), folderOf(artifact, sibling)));
        }
        List<String> replaced = classPath.stream()
                .map(entry -> folders.getOrDefault(entry, entry))
                .toList();
        for (String entry : replaced) {
            if (isInside(entry) && relative(Path.of(entry)).matches("(.*/)?target/.*\\.jar")) {
                throw new Unrepeatable("needs " + relative(Path.of(entry)));
            }
        }
        return replaced;
    }

    boolean isInside(String path) {
        return path.startsWith(root + File.separator);
    }

    private static boolean isOf(Artifact artifact, MavenProject module) {
        return artifact.getGroupId().equals(module.getGroupId())
                && artifact.getArtifactId().equals(module.getArtifactId())
                && artifact.getBaseVersion().equals(module.getVersion());
    }

    private static String folderOf(Artifact artifact, MavenProject module) {
        if ("tests".equals(artifact.getClassifier())) {
            return module.getBuild().getTestOutputDirectory();
        }
        return artifact.hasClassifier()
                ? artifact.getFile().getPath()
                : module.getBuild().getOutputDirectory();
    }
}
