package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.stream.Stream;

/** For teams that take one small step at a time. */
record RedTooLarge(int maxTests) implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<TestRef> added = commit.joinedContent().tests().added();
        if (!commit.is(Phase.RED) || added.size() <= maxTests) {
            return Stream.empty();
        }
        return Stream.of(Findings.at(
                added,
                Findings.of(
                        Rule.RED_TOO_LARGE,
                        commit,
                        "This red adds " + added.size() + " tests, and atdd.maxRedTests allows " + maxTests + ".",
                        Findings.revertAnd(commit, "add the tests over several cycles"))));
    }
}
