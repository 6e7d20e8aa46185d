package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;
import java.util.Set;

/** A red's test proves something only on the inputs and set-up that it failed with. */
final class RedTestModified implements IntegrityRule {
    @Override
    public Rule rule() {
        return Rule.RED_TEST_MODIFIED;
    }

    @Override
    public Set<ProblemKind> kinds() {
        return Set.of(ProblemKind.INPUT_CHANGED, ProblemKind.SET_UP_CHANGED);
    }

    @Override
    public Optional<String> cure(CommittedProblem found) {
        if (found.ownRed().isPresent()) {
            return Optional.of("Restore it as the red left it, and change the code instead.");
        }
        if (!found.is(ProblemKind.INPUT_CHANGED) || found.commit().is(Phase.RED)) {
            return whileOpen(found);
        }
        return found.reds().stream()
                .filter(PhasedCommit::inRange)
                .findFirst()
                .or(found::openRed)
                .map(red -> "Restore the values that the red "
                        + red.commit().ref().shortId() + " chose, and add the new ones beside them.")
                .or(() -> besideLogic(found));
    }

    /**
     * Only a label tells a correction from an easier case. An outer red has its steps filled in while it is open, and an
     * undeclared one may be mere coverage, whose fixtures others share.
     */
    private static Optional<String> whileOpen(CommittedProblem found) {
        boolean corrects = found.commit().is(Phase.RED) && found.commit().declared();
        return found.openRed()
                .filter(red ->
                        !corrects && (found.is(ProblemKind.INPUT_CHANGED) || (red.declared() && !red.isAcceptance())))
                .map(red ->
                        "Make sure that the test is no easier. A correction belongs in a commit that is labelled red.");
    }

    /** An older test whose inputs change with the code may have been moved out of a regression's way. */
    private static Optional<String> besideLogic(CommittedProblem found) {
        return !found.problem().tests().isEmpty()
                        && found.commit().is(Phase.GREEN)
                        && found.commit().content().production().hasLogic()
                ? Optional.of("Make sure that the old values still work, or are meant not to.")
                : Optional.empty();
    }
}
