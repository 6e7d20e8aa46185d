package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;
import java.util.Set;

/** One test-integrity rule. Each kind of problem belongs to one rule, so one change gives one finding. */
interface IntegrityRule {
    Rule rule();

    Set<ProblemKind> kinds();

    /** What to do about the problem. Nothing where it is allowed at this point of its cycle. */
    Optional<String> cure(CommittedProblem found);
}
