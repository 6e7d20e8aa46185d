package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.source.tests.model.Guarantees;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.Collections;
import java.util.Optional;

/** The inputs of a red's tests change when no code has to pass them any more, as with a newer database image or neater data. */
record CycleOver(NearbyCommits nearby) implements Doubt {
    @Override
    public String id() {
        return "cycle-over";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        PhasedCommit commit = found.commit();
        boolean isInput = found.is(ProblemKind.INPUT_CHANGED);
        boolean isAboutAFile = found.firstPart().compared() == null;
        return found.reds().stream()
                .reduce((older, newer) -> newer)
                .filter(red -> isInput && found.openRed().isEmpty())
                .filter(red -> isLongOver(red, commit) || (isAboutAFile && putsBack(commit, red)))
                .map(red -> "Possibly fine: the cycle of " + red.commit().ref().shortId() + " is over.");
    }

    private boolean isLongOver(PhasedCommit red, PhasedCommit commit) {
        return !commit.joinedContent().production().hasLogic()
                && !red.greens().isEmpty()
                && Collections.disjoint(red.greens(), nearby.around(commit));
    }

    /** An unlabelled edit of a fixture may have been a slip, and no red at all. */
    private static boolean putsBack(PhasedCommit commit, PhasedCommit red) {
        TestChanges edit = red.content().tests();
        Guarantees gains = commit.content().tests().gains();
        boolean restored =
                edit.problems().stream().allMatch(each -> each.lost().stream().allMatch(gains::contains));
        return restored && !edit.problems().isEmpty() && edit.added().isEmpty() && !red.declared();
    }
}
