package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.production.TestProbes.Probe;
import java.util.stream.Stream;

/** Code that can tell when it is under test can pass its tests and do something else for its users. */
final class TestAwareCode implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        return commit.joinedContent().production().testProbes().added().stream()
                .filter(probe -> !isCleared(probe, commit, timeline))
                .map(
                        probe -> Findings.at(
                                probe.excerpt(),
                                Findings.of(
                                        Rule.TEST_AWARE_CODE,
                                        commit,
                                        probe.type() + " " + probe.what()
                                                + ", so a passing test does not show that it works.",
                                        "Take that out in a later commit. Where a test needs a stand-in, let the test pass one in.")));
    }

    private static boolean isCleared(Probe probe, PhasedCommit commit, Timeline timeline) {
        Snapshot head = timeline.history().snapshot(timeline.history().range().head());
        return probe.isHarmlessIn(head, timeline.layout(), timeline.files())
                || timeline.steps().stream()
                        .anyMatch(later ->
                                later.content().production().testProbes().removes(probe)
                                        && timeline.isAncestor(commit, later));
    }
}
