package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** Deleting a test while its code stays is the shortest way to a green build. */
final class TestDeleted implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.TEST_DELETED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(problem.finding(
                Rule.TEST_DELETED, "Restore it. A test may go only together with the code that it tested."));
    }
}
