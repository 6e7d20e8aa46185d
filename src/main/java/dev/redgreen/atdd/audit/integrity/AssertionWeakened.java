package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A check that accepts more lets through the very code that it was written to stop. */
final class AssertionWeakened implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.CHECK_WEAKENED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(problem.finding(Rule.ASSERTION_WEAKENED, "Restore the check and change the code instead."));
    }
}
