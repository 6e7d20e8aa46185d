package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.Role;
import java.util.stream.Stream;

/** A red with no test would license a green that nothing checks. */
final class RedWithoutTest implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        CommitContent content = commit.joinedContent();
        if (commit.claims(ClaimedPhase.RED) && content.hasOnlyUnreadTests()) {
            return Stream.of(Finding.of(
                            Rule.NOT_ANALYSED, "The tests of this red are in a language that the audit does not read.")
                    .at(content.others().tests().get(0), 0)
                    .weighing(Weight.MOOT));
        }
        if (!commit.claims(ClaimedPhase.RED)
                || mayFail(content)
                || !commit.mends().isEmpty()
                || content.tests().onlyStubs()) {
            return Stream.empty();
        }
        return Stream.of(Findings.of(
                Rule.RED_WITHOUT_TEST,
                commit,
                "This commit is labelled red, but "
                        + (content.changesTests() ? "its tests require nothing new." : "adds or changes no test."),
                "Commit the missing test with \"git commit --fixup "
                        + commit.commit().ref().shortId() + "\"."));
    }

    /** A test that is only renamed or tidied passes as it did, unless it now calls scaffold. */
    private static boolean mayFail(CommitContent content) {
        return !content.expectations().isEmpty()
                || !content.tests().problems().isEmpty()
                || content.roles().contains(Role.TEST_RESOURCE)
                || (content.changesTests() && content.production().matters());
    }
}
