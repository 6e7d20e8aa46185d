package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A red's test proves something only on the inputs and set-up that it failed with. */
final class RedTestModified implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.INPUT_CHANGED, TestProblem.Kind.SET_UP_CHANGED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        PhasedCommit step = problem.step();
        if (problem.ownRed().isPresent()) {
            return Optional.of(problem.finding(
                    Rule.RED_TEST_MODIFIED, "Restore it as the red left it, and change the code instead."));
        }
        if (problem.problem().kind() != TestProblem.Kind.INPUT_CHANGED || step.is(Phase.RED)) {
            return whileOpen(problem);
        }
        return problem.reds().stream()
                .filter(PhasedCommit::inRange)
                .findFirst()
                .or(problem::openRed)
                .map(red -> problem.finding(
                        Rule.RED_TEST_MODIFIED,
                        "Restore the values that the red " + red.commit().ref().shortId()
                                + " chose, and add the new ones beside them."))
                .or(() -> besideLogic(problem));
    }

    /**
     * Only a label tells a correction from an easier case. An outer red has its steps filled in while it is open, and an
     * undeclared one may be mere coverage, whose fixtures others share.
     */
    private static Optional<Finding> whileOpen(Case problem) {
        boolean corrects = problem.step().is(Phase.RED) && problem.step().declared();
        return problem.openRed()
                .filter(red -> !corrects
                        && (problem.problem().kind() == TestProblem.Kind.INPUT_CHANGED
                                || (red.declared() && !red.isAcceptance())))
                .map(
                        red -> doubt(
                                problem,
                                "Make sure that the test is no easier. A correction belongs in a commit that is labelled red."));
    }

    /** An older test whose inputs change with the code may have been moved out of a regression's way. */
    private static Optional<Finding> besideLogic(Case problem) {
        return !problem.problem().tests().isEmpty()
                        && problem.step().is(Phase.GREEN)
                        && problem.step().content().production().hasLogic()
                ? Optional.of(doubt(problem, "Make sure that the old values still work, or are meant not to."))
                : Optional.empty();
    }

    private static Finding doubt(Case problem, String advice) {
        return problem.finding(Rule.RED_TEST_MODIFIED, advice, Weight.DOUBTFUL);
    }
}
