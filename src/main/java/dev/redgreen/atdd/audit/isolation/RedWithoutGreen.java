package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.stream.Stream;

/** A red that is merged alone leaves a failing or parked test behind. */
final class RedWithoutGreen implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit step, Timeline timeline) {
        if (!step.claims(ClaimedPhase.RED) || !step.greens().isEmpty()) {
            return Stream.empty();
        }
        String trailer = step.task() == null ? "" : ", with the trailer \"Task: " + step.task() + "-green\"";
        return Stream.of(Findings.at(
                step.tests(),
                Findings.of(
                        Rule.RED_WITHOUT_GREEN,
                        step,
                        "This red is still open at the end of the range.",
                        "Commit the code that makes its tests pass"
                                + (step.isParked() ? " and takes their @Disabled or @ExpectedToFail off" : "") + trailer
                                + ".")));
    }
}
