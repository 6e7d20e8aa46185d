package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** "Simplify the total" may well change no behaviour, though its content does not prove that. */
final class SoundsLikeRefactor implements Doubt {
    @Override
    public String id() {
        return "sounds-like-refactor";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        boolean applies = finding.rule() == Rule.GREEN_WITHOUT_RED
                && commit.is(Phase.GREEN)
                && !commit.wasAskedFor()
                && !commit.declared()
                && commit.hintsAt(ClaimedPhase.REFACTOR)
                && commit.joinedContent().production().uncalledLogic().isEmpty();
        return applies
                ? Optional.of("Possibly fine: \"" + commit.commit().subject() + "\" sounds like a refactor.")
                : Optional.empty();
    }
}
