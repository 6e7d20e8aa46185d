package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the range, and as much of the look back as can hold a red that is still open. */
final class RangeReader {
    private static final int LOOK_BACK = 100;

    /** A root commit of more files than this is an import of a whole project, and no red. */
    private static final int LARGEST_ROOT = 50;

    private final History history;
    private final Labels labels;
    private final ContentReader reader;
    private final Workers workers;

    RangeReader(History history, Labels labels, ContentReader reader, Workers workers) {
        this.history = history;
        this.labels = labels;
        this.reader = reader;
        this.workers = workers;
    }

    /** The steps have their labels. Their content is there once the workers have been awaited. */
    List<PhasedCommit> read() {
        List<Commit> before = history.commits().isEmpty() ? List.of() : history.lookBack(LOOK_BACK);
        Map<String, PhasedCommit> steps = new LinkedHashMap<>();
        for (Commit commit :
                Stream.concat(before.stream(), history.commits().stream()).toList()) {
            PhasedCommit step = new PhasedCommit(steps.size(), commit, steps.size() >= before.size());
            commit.parents().stream().filter(steps::containsKey).map(steps::get).forEach(step.parents::add);
            steps.put(commit.id(), step);
        }
        List<PhasedCommit> all = List.copyOf(steps.values());
        List<PhasedCommit> range = all.subList(before.size(), all.size());
        workers.start(range, this::readContent);
        all.forEach(this::readLabel);
        if (!before.isEmpty()) {
            lookBack(all.subList(0, before.size()), range);
        }
        return all;
    }

    private void lookBack(List<PhasedCommit> before, List<PhasedCommit> range) {
        range.forEach(workers::await);
        boolean unparks =
                range.stream().anyMatch(step -> !step.own.tests().unparked().isEmpty());
        workers.start(before.subList(unparks ? 0 : firstRed(before), before.size()), this::readContent);
    }

    /** Only messages are read to find it, so a team that labels nothing pays nothing for the look back. */
    private static int firstRed(List<PhasedCommit> before) {
        return before.stream()
                .filter(step -> step.label.claims().contains(ClaimedPhase.RED)
                        || step.label.hints().contains(ClaimedPhase.RED))
                .mapToInt(step -> step.index)
                .findFirst()
                .orElse(before.size());
    }

    private void readLabel(PhasedCommit step) {
        step.label = step.commit().isMerge() ? Label.NONE : labels.read(step.commit());
    }

    private void readContent(PhasedCommit step) {
        try {
            Revision revision = history.revision(step.commit());
            if (!step.commit().isRoot() || revision.changes().size() <= LARGEST_ROOT) {
                step.own = reader.read(revision);
                step.joined = step.own;
                step.conflicted = revision.conflicted();
            }
        } catch (CannotRunException e) {
            // The look back may run into the edge of a shallow or partial clone, and then ends there.
            if (step.inRange()) {
                throw e;
            }
        }
    }
}
