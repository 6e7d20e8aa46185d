package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;

/** The {@code combined} preset lets an expected value change in the same commit as the code. */
record CombinedCommit(Timeline timeline) implements Doubt {
    @Override
    public String id() {
        return "combined-commit";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        boolean combined = timeline.policy().preset() == Preset.COMBINED
                && found.is(ProblemKind.EXPECTATION_CHANGED)
                && !found.commit().is(Phase.RED)
                && found.commit().content().production().matters()
                && found.ownRed().filter(PhasedCommit::declared).isEmpty();
        return combined
                ? Optional.of("Make sure that the new value is what the software should do, and not just what it does.")
                : Optional.empty();
    }

    @Override
    public boolean appliesInsideACycle() {
        return true;
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        return timeline.policy().preset() == Preset.COMBINED && finding.rule() == Rule.SPEC_CHANGED
                ? Optional.of(
                        "Make sure that the scenario says what the software should do, and not just what it does.")
                : Optional.empty();
    }
}
