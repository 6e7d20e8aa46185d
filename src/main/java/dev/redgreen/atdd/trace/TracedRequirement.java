package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.finding.Choice;
import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.trace.workflow.Task;
import java.util.List;

/**
 * A requirement, and the scenarios and tasks that trace to it.
 *
 * @param unknown the ids in its row of a coverage matrix that name no scenario
 */
public record TracedRequirement(
        String path, Requirement requirement, List<TracedScenario> scenarios, List<Task> tasks, List<String> unknown) {
    /** How far a requirement is met. The ids are public and permanent. */
    public enum Coverage implements Choice {
        COVERED,
        PARTLY,
        UNCOVERED
    }

    /** A ticked task is progress, but only tests can cover a requirement. */
    public Coverage coverage() {
        long passed = scenarios.stream()
                .filter(scenario -> scenario.status() == Status.PASSED)
                .count();
        if (passed == 0) {
            return tasks.stream().anyMatch(Task::done) ? Coverage.PARTLY : Coverage.UNCOVERED;
        }
        boolean tasksDone = tasks.stream().allMatch(task -> task.done() || task.state() == Task.State.OPTIONAL);
        return passed == scenarios.size() && tasksDone && unknown.isEmpty() ? Coverage.COVERED : Coverage.PARTLY;
    }
}
