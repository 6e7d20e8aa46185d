package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.production.Edit;
import java.util.List;
import java.util.stream.Stream;

/** A scenario that changes with the code may have been changed to fit it. */
final class SpecChanged implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<Edit> logic = commit.joinedContent().production().logic();
        if (logic.isEmpty()) {
            return Stream.empty();
        }
        return commit.joinedContent().brokenScenarios().stream()
                .map(broken -> Findings.at(
                        broken.excerpt(),
                        Findings.of(
                                Rule.SPEC_CHANGED,
                                commit,
                                "This commit " + broken.what() + " and also " + Findings.edits(logic) + ".",
                                Findings.revertAnd(
                                        commit, "change the spec in a commit of its own, before the code"))));
    }
}
