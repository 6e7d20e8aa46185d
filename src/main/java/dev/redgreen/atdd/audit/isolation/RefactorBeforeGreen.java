package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.stream.Stream;

/** While a test fails, nothing shows that a refactoring kept behaviour as it was. */
final class RefactorBeforeGreen implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        if (!commit.is(Phase.REFACTOR)) {
            return Stream.empty();
        }
        return commit.interrupts().stream()
                .filter(red -> !red.isAcceptance() || (commit.task() != null && red.task() != null))
                .filter(red -> red.greens().stream()
                        .noneMatch(green ->
                                !green.content().production().hasLogic() && timeline.isAncestor(green, commit)))
                .limit(1)
                .map(red -> Findings.at(
                        red.tests(),
                        Findings.of(
                                Rule.REFACTOR_BEFORE_GREEN,
                                commit,
                                "This refactor lands while the red "
                                        + red.commit().ref().shortId() + " is open.",
                                Findings.revertAnd(commit, "refactor after the green"))));
    }
}
