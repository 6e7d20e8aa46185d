package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.maven.recorder.GoalRun.Unrepeatable;
import dev.redgreen.atdd.maven.recorder.GoalRun.Watch;
import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.Obstacle;
import dev.redgreen.atdd.replay.build.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;

/** Notes each goal of the build that matters to its tests. It never fails the build. */
public final class BuildRecorder implements MojoExecutionListener {
    /** Plugins that only check or measure. */
    private static final Pattern CHECKER = Pattern.compile("maven-(enforcer|checkstyle|pmd)-plugin"
            + "|(jacoco|spotless|spotbugs|atdd|spring-javaformat|git-commit-id)-maven-plugin");

    private final List<BuildStep> steps = new ArrayList<>();
    private final Map<MojoExecution, Watch> running = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    @Override
    public synchronized void beforeMojoExecution(MojoExecutionEvent event) {
        // A goal that forks the lifecycle runs the early goals again.
        if (seen.add(event.getProject().getId() + " " + event.getExecution())) {
            note(event, () -> {
                running.put(event.getExecution(), watch(goalOf(event)));
                return List.of();
            });
        }
    }

    @Override
    public synchronized void afterMojoExecutionSuccess(MojoExecutionEvent event) {
        note(event, Objects.requireNonNullElse(running.remove(event.getExecution()), List::of));
    }

    @Override
    public void afterExecutionFailure(MojoExecutionEvent event) {
        // The recording of a build that failed is not used.
    }

    /** Maven 4 calls {@code process-resources} {@code after:resources}, and so on. */
    static boolean comesBeforeTests(String phase) {
        return phase.matches("(.*[:-])?(validate|initialize|sources|resources|compile|classes)");
    }

    private static Watch watch(GoalRun goal) throws ReflectiveOperationException, IOException {
        MojoExecution execution = goal.event().getExecution();
        boolean early = comesBeforeTests(String.valueOf(execution.getLifecyclePhase()));
        return switch (goal.plugin() + ":" + execution.getGoal()) {
            case "maven-compiler-plugin:compile", "maven-compiler-plugin:testCompile" -> new CompilerWatch(goal);
            case "maven-surefire-plugin:test", "maven-failsafe-plugin:integration-test" -> new SurefireWatch(goal);
            case "atdd-maven-plugin:generate" -> () -> SpecSettings.of(goal);
            default -> early && !CHECKER.matcher(goal.plugin()).matches() ? new FileWatch(goal) : List::of;
        };
    }

    private void note(MojoExecutionEvent event, Watch work) {
        MojoExecution execution = event.getExecution();
        boolean runsTests = execution.getArtifactId().matches("maven-(surefire|failsafe)-plugin");
        List<BuildStep> found;
        try {
            found = work.finish();
        } catch (Unrepeatable e) {
            found = List.of(new Obstacle(String.valueOf(e.getMessage()), runsTests));
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
            found = List.of(new Obstacle(
                    "runs " + execution.getArtifactId() + " " + execution.getVersion()
                            + ", whose settings could not be read (" + e + ")",
                    runsTests));
        }
        if (steps.addAll(found)) {
            Recording recording = goalOf(event).recording();
            try {
                recording.write(steps);
            } catch (IOException e) {
                // A file that is cut short cannot be read, and then Maven runs the commit.
                steps.add(new Obstacle("could not be recorded (" + e + ")", true));
            }
        }
    }

    private static GoalRun goalOf(MojoExecutionEvent event) {
        Properties given = event.getSession().getUserProperties();
        return new GoalRun(
                event,
                Path.of(given.getProperty(Recording.ROOT_PROPERTY)),
                new Recording(Path.of(given.getProperty(Recording.FOLDER_PROPERTY))));
    }
}
