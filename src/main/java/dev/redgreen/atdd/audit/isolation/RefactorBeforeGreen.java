package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Objects;
import java.util.stream.Stream;

/** While a test fails, nothing shows that a refactoring kept behaviour as it was. */
final class RefactorBeforeGreen implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit step, Timeline timeline) {
        if (!step.is(Phase.REFACTOR)) {
            return Stream.empty();
        }
        return step.openReds().stream()
                .filter(red -> red.claims(ClaimedPhase.RED) && !red.isParked() && isItsTask(step, red, timeline))
                .limit(1)
                .map(red -> Findings.at(
                        red.tests(),
                        Findings.of(
                                Rule.REFACTOR_BEFORE_GREEN,
                                step,
                                "This refactor lands while the red "
                                        + red.commit().ref().shortId() + " is open.",
                                Findings.revertAnd(step, "refactor after the green"))));
    }

    private static boolean isItsTask(PhasedCommit refactor, PhasedCommit red, Timeline timeline) {
        if (refactor.task() != null && red.task() != null) {
            return Objects.equals(refactor.task(), red.task());
        }
        return !red.isAcceptance() && timeline.reaches(red, refactor);
    }
}
