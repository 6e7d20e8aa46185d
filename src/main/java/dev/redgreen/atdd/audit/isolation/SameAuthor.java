package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.stream.Stream;

/** For teams in which one writes the test and another the code. */
final class SameAuthor implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        return commit.answers().stream()
                .filter(red -> red.commit().author().equals(commit.commit().author()))
                .limit(1)
                .map(red -> Findings.at(
                        red.tests(),
                        Findings.of(
                                Rule.SAME_AUTHOR,
                                commit,
                                "This green and its red " + red.commit().ref().shortId() + " are both by "
                                        + commit.commit().author() + ".",
                                Findings.revertAnd(commit, "have someone else write the green"))));
    }
}
