package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.production.NewMember;
import java.util.List;
import java.util.stream.Stream;

/** New public API is a new promise, and a refactor makes none. */
final class RefactorAddsApi implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<NewMember> api = commit.joinedContent().production().newApi();
        if (!commit.is(Phase.REFACTOR) || api.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(Findings.at(
                api.get(0).excerpt(),
                Findings.of(
                        Rule.REFACTOR_ADDS_API,
                        commit,
                        "This refactor adds the public "
                                + Findings.some(
                                        api.stream().map(NewMember::name).toList())
                                + ", which it did not move, extract or rename.",
                        Findings.revertAnd(commit, "add the API in a cycle of its own"))));
    }
}
