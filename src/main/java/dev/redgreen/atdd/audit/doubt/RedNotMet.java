package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;

/** A red may change an expected value, but no green has changed the code to meet this one. */
final class RedNotMet implements Doubt {
    @Override
    public String id() {
        return "red-not-met";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        PhasedCommit red = found.commit();
        if (!found.is(ProblemKind.EXPECTATION_CHANGED) || !red.is(Phase.RED)) {
            return Optional.empty();
        }
        if (red.isAnsweredByCode()) {
            return Optional.of(
                    "Its green changes no code that this test reaches, so the value may only follow what the code did already.");
        }
        if (!red.declared() || (red.isFixup() && red.greens().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                red.greens().isEmpty()
                        ? "No green has answered this red yet."
                        : "Its green changed no production code, so the value may only follow what the code did already.");
    }
}
