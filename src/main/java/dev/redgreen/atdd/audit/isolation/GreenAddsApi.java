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

/** Where the API is agreed in a scaffold, a green fills it in and adds no more. */
final class GreenAddsApi implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<NewMember> api = commit.joinedContent().production().newApi();
        if (!commit.is(Phase.GREEN) || api.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(Findings.at(
                api.get(0).excerpt(),
                Findings.of(
                        Rule.GREEN_ADDS_API,
                        commit,
                        "This green adds the public "
                                + Findings.some(
                                        api.stream().map(NewMember::name).toList())
                                + ", which no scaffold declared.",
                        Findings.revertAnd(
                                commit, "commit the API as a scaffold first, or keep it out of public view"))));
    }
}
