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
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        if (!commit.claims(ClaimedPhase.RED) || !commit.greens().isEmpty()) {
            return Stream.empty();
        }
        String trailer = commit.task() == null ? "" : ", with the trailer \"Task: " + commit.task() + "-green\"";
        return Stream.of(Findings.at(
                commit.tests(),
                Findings.of(
                        Rule.RED_WITHOUT_GREEN,
                        commit,
                        "This red is still open at the end of the range.",
                        "Commit the code that makes its tests pass"
                                + (commit.isParked() ? " and takes their @Disabled or @ExpectedToFail off" : "")
                                + trailer
                                + ".")));
    }
}
