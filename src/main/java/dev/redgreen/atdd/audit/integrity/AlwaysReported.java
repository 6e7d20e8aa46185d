package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;
import java.util.Set;

/** A rule that reports its kind of problem wherever the commit stands in a cycle. */
record AlwaysReported(Rule rule, ProblemKind kind, String advice) implements IntegrityRule {
    @Override
    public Set<ProblemKind> kinds() {
        return Set.of(kind);
    }

    @Override
    public Optional<String> cure(CommittedProblem found) {
        return Optional.of(advice);
    }
}
