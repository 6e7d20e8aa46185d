package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.production.Edit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** The commits of a range, and of the look back before it, each with its phase and its place in a cycle. */
public final class Timeline {
    private final History history;
    private final ContentReader reader;
    private final Policy policy;
    private final List<PhasedCommit> steps;
    private final Lineage lineage;
    private final Reach reach;

    private Timeline(History history, ContentReader reader, Policy policy, List<PhasedCommit> steps) {
        this.history = history;
        this.reader = reader;
        this.policy = policy;
        this.steps = steps;
        this.lineage = new Lineage(steps);
        this.reach = new Reach(history, reader.layout(), reader.files());
    }

    public static Timeline of(History history, Labels labels, ContentReader reader, Policy policy, Workers workers) {
        Timeline timeline =
                new Timeline(history, reader, policy, new RangeReader(history, labels, reader, workers).read());
        Reverts.cancel(timeline.steps, history, timeline.lineage);
        Fixups.join(timeline.steps, history, reader, timeline.lineage, workers);
        Squashes.mark(timeline.steps, history);
        Phases phases = new Phases(timeline.lineage, timeline.reach);
        for (PhasedCommit step : timeline.steps) {
            workers.await(step);
            phases.assign(step);
        }
        phases.finish();
        return timeline;
    }

    /** The commits that get findings: those of the range, oldest first, less each commit and its exact revert. */
    public List<PhasedCommit> steps() {
        return steps.stream().filter(step -> step.inRange() && !step.cancelled).toList();
    }

    /** Every commit that was read, oldest first. */
    public List<PhasedCommit> allSteps() {
        return Collections.unmodifiableList(steps);
    }

    public boolean isAncestor(PhasedCommit older, PhasedCommit newer) {
        return lineage.isAncestor(older, newer);
    }

    /** Whether a red's tests reach the production code that a later commit changes. */
    public boolean reaches(PhasedCommit red, PhasedCommit change) {
        return reach.coversAny(red, change);
    }

    /** The same for only some of its test files. */
    public boolean reaches(PhasedCommit red, List<String> testPaths, PhasedCommit change) {
        return reach.coversAny(red, testPaths, change);
    }

    /** The logic of a green that its reds do not reach, and that no type reference ties to the rest of the commit. */
    public List<Edit> unrelatedLogic(PhasedCommit green) {
        List<Edit> unrelated = new ArrayList<>(reach.beyond(green.answers(), green));
        green.answers().forEach(reach::forget);
        Deque<Edit> related = green.joinedContent().production().edits().stream()
                .filter(edit ->
                        unrelated.stream().noneMatch(other -> other.type().equals(edit.type())))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!related.isEmpty() && !unrelated.isEmpty()) {
            Edit next = related.poll();
            List<Edit> tied = unrelated.stream()
                    .filter(edit -> reach.names(green, edit.excerpt().path(), next.type())
                            || reach.names(green, next.excerpt().path(), edit.type()))
                    .toList();
            unrelated.removeAll(tied);
            related.addAll(tied);
        }
        return unrelated;
    }

    public History history() {
        return history;
    }

    public Layout layout() {
        return reader.layout();
    }

    public JavaFiles files() {
        return reader.files();
    }

    public Policy policy() {
        return policy;
    }
}
