package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A test that is skipped looks like one that passed, to anyone who reads only the build's result. */
final class TestDisabled implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.TEST_DISABLED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(problem.finding(Rule.TEST_DISABLED, "Let it run again, and mend what makes it fail."));
    }
}
