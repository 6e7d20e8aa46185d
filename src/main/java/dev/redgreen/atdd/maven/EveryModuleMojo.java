package dev.redgreen.atdd.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * A goal that needs no POM. Called by name, Maven runs such a goal for the top project alone, so this runs it in each
 * other module of the build too, with that module's settings.
 */
abstract class EveryModuleMojo extends SpecsMojo {
    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    @Nullable
    MojoExecution execution;

    @Inject
    Provider<LifecycleExecutor> lifecycle;

    @Inject
    Provider<BuildPluginManager> plugins;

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
        return project.getContextValue(EveryModuleMojo.class.getName()) != null;
    }

    private List<MavenProject> otherModules() {
        return execution == null || execution.getSource() != MojoExecution.Source.CLI || !hasPom()
                ? List.of()
                : session.getProjects().stream()
                        .filter(module -> !module.equals(project))
                        .toList();
    }

    /** Why the goal failed there, if it did. */
    private Optional<String> runIn(MavenProject module) {
        MojoExecution own = Objects.requireNonNull(execution);
        String task = String.join(":", own.getGroupId(), own.getArtifactId(), own.getVersion(), own.getGoal()) + "@"
                + own.getExecutionId();
        console().info("Module " + module.getArtifactId() + ":");
        session.setCurrentProject(module);
        module.setContextValue(EveryModuleMojo.class.getName(), true);
        try {
            for (MojoExecution planned :
                    lifecycle.get().calculateExecutionPlan(session, task).getMojoExecutions()) {
                plugins.get().executeMojo(session, planned);
            }
            return Optional.empty();
        } catch (Exception e) { // Maven declares a dozen, with nothing in common.
            getLog().debug(e);
            return Optional.of(String.valueOf(e.getMessage()));
        } finally {
            module.setContextValue(EveryModuleMojo.class.getName(), null);
            session.setCurrentProject(project);
        }
    }
}
