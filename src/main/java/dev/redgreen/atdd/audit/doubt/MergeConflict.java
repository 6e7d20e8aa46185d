package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** What a person wrote to settle a merge conflict may be no more than both sides did. */
final class MergeConflict implements Doubt {
    @Override
    public String id() {
        return "merge-conflict";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        String path = found.problem().site().path();
        return found.commit().resolvedAConflictIn(path)
                ? Optional.of("Possibly fine: this merge settles a conflict in " + path + ".")
                : Optional.empty();
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        boolean aboutUnaskedLogic = finding.rule() == Rule.MIXED_COMMIT
                || finding.rule() == Rule.SPEC_CHANGED
                || (finding.rule() == Rule.GREEN_WITHOUT_RED && commit.is(Phase.GREEN));
        return aboutUnaskedLogic
                        && commit.joinedContent().production().logic().stream()
                                .allMatch(edit -> commit.resolvedAConflictIn(
                                        edit.excerpt().path()))
                ? Optional.of("Possibly fine: this merge settles a conflict in " + finding.path() + ".")
                : Optional.empty();
    }
}
