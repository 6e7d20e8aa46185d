package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import java.util.List;
import java.util.stream.Stream;

/** The isolation rules, as one. A change gets one finding, from the first rule in its family that has something to say. */
public final class IsolationRules implements AuditRule {
    private final List<List<AuditRule>> families;

    public IsolationRules(int maxRedTests) {
        this.families = List.of(
                List.of(
                        new SpecChanged(),
                        new MixedCommit(),
                        new GreenWithoutRed(),
                        new RefactorAddsApi(),
                        new GreenAddsApi(),
                        new DeclarationWithoutRed()),
                List.of(new TestAwareCode()),
                List.of(new ExpectedConstantChanged()),
                List.of(new ContractChanged(), new RedChangesProduction(), new RedWithoutTest()),
                List.of(new GreenWithoutProduction(), new GreenTouchesTests()),
                List.of(new RedWithoutGreen()),
                List.of(new RefactorBeforeGreen()),
                List.of(new SameAuthor()),
                List.of(new RedTooLarge(maxRedTests)));
    }

    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        if (commit.isFixup()) {
            return Stream.empty();
        }
        return families.stream().flatMap(family -> first(family, commit, timeline).stream());
    }

    private static List<Finding> first(List<AuditRule> family, PhasedCommit commit, Timeline timeline) {
        for (AuditRule rule : family) {
            List<Finding> found = rule.check(commit, timeline)
                    .filter(finding -> timeline.policy().enables(finding.rule()))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
