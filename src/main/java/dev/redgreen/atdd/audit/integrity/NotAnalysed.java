package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Optional;
import java.util.Set;

/** What the audit could not read, it says it could not read. */
final class NotAnalysed implements IntegrityRule {
    @Override
    public Rule rule() {
        return Rule.NOT_ANALYSED;
    }

    @Override
    public Set<ProblemKind> kinds() {
        return Set.of(ProblemKind.UNREADABLE);
    }

    @Override
    public Optional<String> cure(CommittedProblem found) {
        return Optional.of(
                found.problem().site().path().endsWith(".java")
                        ? "A weakened check here would go unseen. Mend the syntax, or split the test."
                        : "A weakened check here would go unseen, so have a person review the change. To accept that for good, set atdd.rule.not-analysed=off.");
    }
}
