package dev.redgreen.atdd.maven;

import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Runs a goal in other modules of the build, each with its own settings. Maven runs one that needs no POM for the top project alone. */
record OtherModules(MavenSession session, LifecycleExecutor lifecycle, BuildPluginManager plugins, MojoExecution goal) {
    private static final String REQUEST = OtherModules.class.getName();

    /** What {@link #runIn} was given, while it runs a goal in this module. */
    static Optional<Object> requestTo(MavenProject module) {
        return Optional.ofNullable(module.getContextValue(REQUEST));
    }

    /** Why the goal failed there, if it did. */
    Optional<Exception> runIn(MavenProject module, Object request) {
        String task = String.join(":", goal.getGroupId(), goal.getArtifactId(), goal.getVersion(), goal.getGoal()) + "@"
                + goal.getExecutionId();
        MavenProject top = session.getCurrentProject();
        session.setCurrentProject(module);
        module.setContextValue(REQUEST, request);
        try {
            for (MojoExecution planned :
                    lifecycle.calculateExecutionPlan(session, task).getMojoExecutions()) {
                plugins.executeMojo(session, planned);
            }
            return Optional.empty();
        } catch (Exception e) { // Maven declares a dozen, with nothing in common.
            return Optional.of(e);
        } finally {
            module.setContextValue(REQUEST, null);
            session.setCurrentProject(top);
        }
    }
}
