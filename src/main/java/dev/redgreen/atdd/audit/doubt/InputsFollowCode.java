package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;

/** A green changes the inputs of a test that is older than the range, as it must when the code takes other ones. */
final class InputsFollowCode implements Doubt {
    @Override
    public String id() {
        return "inputs-follow-code";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        boolean older = found.openRed().isEmpty() && found.reds().stream().noneMatch(PhasedCommit::inRange);
        return older && found.is(ProblemKind.INPUT_CHANGED)
                ? Optional.of("Possibly fine: the test is older than this range, and its code changes here.")
                : Optional.empty();
    }
}
