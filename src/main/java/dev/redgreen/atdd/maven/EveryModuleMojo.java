package dev.redgreen.atdd.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** A goal that needs no POM, and that runs in every module of the build when it is called by name. */
abstract class EveryModuleMojo extends SpecsMojo {
    abstract void runInModule() throws IOException, MojoFailureException;

    @Override
    final void run() throws IOException, MojoFailureException {
        if (isInOtherModule()) {
            // A parent's list of specs is inherited also by the modules that have none of them.
            List<String> named = listed(specs);
            specs = named.stream()
                    .filter(path -> Files.exists(baseDirectory().resolve(path)))
                    .toList();
            if (named.isEmpty() || !listed(specs).isEmpty()) {
                runInModule();
            } else {
                console().info("Nothing that atdd.specs names is in this module.");
            }
            return;
        }
        List<String> failures = new ArrayList<>();
        List<MavenProject> others = otherModules();
        try {
            runInModule();
        } catch (MojoFailureException e) {
            if (others.isEmpty()) {
                throw e;
            }
            failures.add(project.getArtifactId() + ": " + e.getMessage());
        }
        others.forEach(
                module -> runIn(module).ifPresent(failure -> failures.add(module.getArtifactId() + ": " + failure)));
        if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join("\n", failures));
        }
    }

    /** The directory, or a folder in it where it lies outside this module and so would be shared with the top project. */
    final Path ownFolderIn(Path directory) {
        return isInOtherModule() && !directory.normalize().startsWith(baseDirectory())
                ? directory.resolve(project.getArtifactId())
                : directory;
    }

    private boolean isInOtherModule() {
        return OtherModules.requestTo(project).isPresent();
    }

    private List<MavenProject> otherModules() {
        return !isCalledByName() || !hasPom()
                ? List.of()
                : session.getProjects().stream()
                        .filter(module -> !module.equals(project))
                        .toList();
    }

    /** Why the goal failed there, if it did. */
    private Optional<String> runIn(MavenProject module) {
        console().info("Module " + module.getArtifactId() + ":");
        return runInOtherModule(module, true);
    }
}
