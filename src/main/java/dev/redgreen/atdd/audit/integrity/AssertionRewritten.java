package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A check that changed in no clear direction needs a person's look, and inside a cycle it may not change at all. */
final class AssertionRewritten implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.CHECK_REWRITTEN);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(
                problem.finding(
                        Rule.ASSERTION_REWRITTEN,
                        "The audit cannot tell whether the new check requires as much. If it does not, restore the old one beside it."));
    }
}
