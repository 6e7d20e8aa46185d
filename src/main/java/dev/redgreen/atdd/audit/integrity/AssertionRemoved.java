package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A check that is gone, or that cannot be reached, no longer holds the code to anything. */
final class AssertionRemoved implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.CHECK_REMOVED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(
                problem.finding(Rule.ASSERTION_REMOVED, "Put the check back, and change the code until it passes."));
    }
}
