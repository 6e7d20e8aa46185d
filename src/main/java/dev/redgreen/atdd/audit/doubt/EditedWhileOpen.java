package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;

/** A commit between a red and its green changes the test's set-up. It may correct the test, or make it easier. */
final class EditedWhileOpen implements Doubt {
    @Override
    public String id() {
        return "edited-while-open";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        boolean edited = found.is(ProblemKind.SET_UP_CHANGED)
                || (found.is(ProblemKind.INPUT_CHANGED) && found.commit().is(Phase.RED));
        return edited && found.ownRed().isEmpty()
                ? Optional.of("Possibly fine: this may correct the test while its red is open.")
                : Optional.empty();
    }

    @Override
    public boolean appliesInsideACycle() {
        return true;
    }
}
