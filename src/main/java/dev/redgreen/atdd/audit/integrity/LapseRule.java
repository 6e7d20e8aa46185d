package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.Optional;
import java.util.Set;

/** One test-integrity rule. Each kind of lapse belongs to one rule, so one change gives one finding. */
interface LapseRule {
    Set<TestProblem.Kind> kinds();

    /** Nothing where the lapse is allowed at this point of its cycle. */
    Optional<Finding> judge(Case problem);
}
