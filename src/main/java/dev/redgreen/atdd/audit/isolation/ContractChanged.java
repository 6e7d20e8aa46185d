package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.stream.Stream;

/** A marked scaffold and its markers are what was agreed, so the work that meets them may not change them. */
final class ContractChanged implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        if (!commit.is(Phase.RED) && !commit.is(Phase.GREEN)) {
            return Stream.empty();
        }
        return commit.joinedContent().brokenMarkers().stream()
                .map(broken -> Findings.at(
                        broken.excerpt(),
                        Findings.of(
                                Rule.CONTRACT_CHANGED,
                                commit,
                                "This " + commit.actsAs().id() + " " + broken.what() + ".",
                                Findings.revertAnd(commit, "change the contract in a scaffold commit of its own"))));
    }
}
