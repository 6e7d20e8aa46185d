package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;

/** A second red changes what the first expects, before any green. That is how a wrong test is put right. */
final class RedCorrectsCycle implements Doubt {
    @Override
    public String id() {
        return "red-corrects-cycle";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        return found.openRed()
                .filter(red -> found.is(ProblemKind.EXPECTATION_CHANGED)
                        && found.commit().is(Phase.RED))
                .map(red -> "This red corrects its own cycle. Make sure that the first value was the wrong one.");
    }
}
