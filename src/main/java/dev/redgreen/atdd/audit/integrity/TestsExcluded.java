package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A test can be silenced with no change to its code: by the build's settings, or by slipping out of their reach. */
final class TestsExcluded implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.TESTS_EXCLUDED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(
                problem.finding(Rule.TESTS_EXCLUDED, "Undo this, so that the tests run and can fail the build."));
    }
}
