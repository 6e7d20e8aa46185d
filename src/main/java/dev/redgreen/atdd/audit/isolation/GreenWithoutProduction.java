package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.stream.Stream;

/** A green that changes only tests made them pass by itself: the fixture does the work. */
final class GreenWithoutProduction implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        CommitContent content = commit.joinedContent();
        if (!commit.claims(ClaimedPhase.GREEN)
                || commit.answers().isEmpty()
                || content.production().matters()
                || content.changesResourcesOrBuild()
                || (content.others().hasCode() && content.testPaths().isEmpty())) {
            return Stream.empty();
        }
        PhasedCommit red = commit.answers().get(commit.answers().size() - 1);
        Finding finding = Findings.of(
                Rule.GREEN_WITHOUT_PRODUCTION,
                commit,
                "This green closes the red " + red.commit().ref().shortId() + ", but changes "
                        + (content.changesTests() ? "only tests or fixtures." : "no production code."),
                Findings.revertAnd(commit, "make the test pass by changing production code"));
        List<TestRef> touched = content.tests().touched();
        return Stream.of(Findings.at(touched.isEmpty() ? red.tests() : touched, finding));
    }
}
