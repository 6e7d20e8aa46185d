package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Edit;
import java.util.List;
import java.util.stream.Stream;

/** A test that arrives with its code was never seen to fail, and may have been written to fit. */
final class MixedCommit implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        if (!commit.is(Phase.MIXED)) {
            return Stream.empty();
        }
        List<TestRef> tests = commit.joinedContent().expectations();
        List<Edit> logic = commit.joinedContent().production().logic();
        String what = "This commit " + Findings.edits(logic) + " and also adds to what "
                + Findings.some(tests.stream().map(test -> test.id().toString()).toList())
                + " expects, so no commit shows the test failing.";
        Finding finding = Findings.of(
                Rule.MIXED_COMMIT,
                commit,
                what,
                Findings.revertAnd(commit, "commit the test first and the code second"));
        return Stream.of(Findings.at(logic.get(0).excerpt(), finding));
    }
}
