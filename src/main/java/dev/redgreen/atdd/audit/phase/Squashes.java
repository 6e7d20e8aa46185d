package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the commits that a forge made by squashing a pull request, which was judged before it was merged. */
final class Squashes {
    private static final Pattern SUBJECT = Pattern.compile(
            "\\([#!]\\d+\\)$|^Merged PR \\d+:|^Merged in .*\\(pull request #\\d+\\)|^Pull request #\\d+:|^Squashed commit of the following:");
    private static final Pattern MERGE_REQUEST = Pattern.compile("(?m)^See merge request \\S*!\\d+");

    private Squashes() {}

    static void mark(List<PhasedCommit> steps, History history) {
        for (PhasedCommit step : steps) {
            Commit commit = step.commit();
            boolean mergeRequest = MERGE_REQUEST.matcher(commit.message()).find();
            if (commit.parents().size() == 1
                    && (mergeRequest || SUBJECT.matcher(commit.subject()).find())) {
                mark(step, history);
            } else if (mergeRequest && step.parents.size() == 2 && isAlone(step.parents.get(1), step)) {
                // GitLab puts a merge commit over its squash, and only the merge says where they came from.
                mark(step.parents.get(1), history);
            }
        }
    }

    private static void mark(PhasedCommit step, History history) {
        if (history.isIntegrated(step.commit())) {
            step.shownAs = Phase.SQUASH;
            step.label = Label.NONE;
        }
    }

    /** Whether a merge brings in this one commit alone: its parent is on the merge's first-parent line, or before the range. */
    private static boolean isAlone(PhasedCommit side, PhasedCommit merge) {
        if (side.commit().parents().size() != 1) {
            return false;
        }
        if (side.parents.isEmpty()) {
            return true;
        }
        PhasedCommit fork = side.parents.get(0);
        PhasedCommit line = merge.parents.get(0);
        while (line.index > fork.index && !line.parents.isEmpty()) {
            line = line.parents.get(0);
        }
        return line.equals(fork) || !fork.inRange();
    }
}
