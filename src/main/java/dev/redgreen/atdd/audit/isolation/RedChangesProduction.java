package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.production.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A red that changes the code may have broken it so that its test would fail, or may already hold the answer. */
final class RedChangesProduction implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<Edit> edits = commit.joinedContent().production().edits().stream()
                .filter(Edit::goesBeyondScaffold)
                .sorted(Comparator.comparing(Edit::kind).reversed())
                .toList();
        if (!commit.claims(ClaimedPhase.RED) || edits.isEmpty()) {
            return Stream.empty();
        }
        Finding finding = Findings.of(
                Rule.RED_CHANGES_PRODUCTION,
                commit,
                "This red " + Findings.edits(edits)
                        + ". A red may add only scaffold: types and members that are empty, throw or return a default.",
                Findings.revertAnd(commit, "commit the test and the production change apart"));
        return Stream.of(Findings.at(edits.get(0).excerpt(), finding));
    }
}
