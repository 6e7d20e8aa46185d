package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** A test that cannot fail adds to the count and to nothing else. */
final class VacuousTest implements LapseRule {
    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.VACUOUS);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        return Optional.of(
                problem.finding(
                        Rule.VACUOUS_TEST,
                        "Check something that production code returns or does. If not throwing is the point, say so with assertDoesNotThrow."));
    }
}
