package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A comment that puts off a fix admits that the test is not right. In a green, that is the test giving way. */
final class DeferredFix implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.FIX_DEFERRED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        Weight weight = problem.ownRed().isPresent()
                ? Weight.FROZEN
                : problem.step().is(Phase.GREEN) ? Weight.SERIOUS : Weight.USUAL;
        return Optional.of(problem.finding(Rule.DEFERRED_FIX, "Make the fix and remove the comment.", weight));
    }
}
