package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.NewMember;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Behaviour that no test asked for has no test that ever failed without it. */
final class GreenWithoutRed implements AuditRule {
    private static final String CURE = "commit a failing test before the code";

    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        boolean testedInPlace = timeline.policy().preset() == Preset.COMBINED
                && !commit.joinedContent().tests().touched().isEmpty();
        if (commit.is(Phase.REFACTOR)) {
            return uncalledLogic(commit);
        }
        if (!commit.is(Phase.GREEN) || !commit.joinedContent().production().hasLogic() || testedInPlace) {
            return Stream.empty();
        }
        return commit.wasAskedFor() && !commit.answersOnlyUnreadTests()
                ? unrelated(commit, timeline)
                : Stream.of(unasked(commit));
    }

    /** Logic that rides along with what a red did ask for. */
    private static Stream<Finding> unrelated(PhasedCommit commit, Timeline timeline) {
        boolean ridesAlong = commit.answers().stream().anyMatch(red -> red.claims(ClaimedPhase.RED))
                && commit.joinedContent().production().logic().size() > 1;
        boolean unparks = !commit.content().tests().unparked().isEmpty();
        List<Edit> unrelated =
                commit.task() == null && (ridesAlong || unparks) ? timeline.unrelatedLogic(commit) : List.of();
        return unrelated.stream()
                .limit(1)
                .map(first -> Findings.at(
                        first.excerpt(),
                        Findings.of(
                                Rule.GREEN_WITHOUT_RED,
                                commit,
                                "This green also " + Findings.edits(unrelated)
                                        + ", which the tests of its red do not reach.",
                                Findings.revertAnd(commit, "give that change a cycle of its own"))));
    }

    private static Finding unasked(PhasedCommit commit) {
        List<Edit> logic = commit.joinedContent().production().logic();
        Optional<PhasedCommit> last = commit.openReds().stream()
                .filter(red -> !red.isParked() || red.claims(ClaimedPhase.RED))
                .reduce((older, newer) -> newer);
        String cure = last.filter(PhasedCommit::isParked)
                        .map(red -> "If those tests ask for this code, switch them on in a later commit. ")
                        .orElse("")
                + Findings.revertAnd(commit, CURE)
                + (commit.declared() && commit.task() == null && last.isPresent()
                        ? " If the tests do reach it, give the red and the green one Task trailer."
                        : " If it changes no behaviour, commit it again as \"refactor: ...\".");
        Finding finding = Findings.of(
                Rule.GREEN_WITHOUT_RED,
                commit,
                "This commit " + Findings.edits(logic) + ", and " + whyNoRed(commit, last) + ".",
                cure);
        return Findings.at(logic.get(0).excerpt(), finding);
    }

    private static String whyNoRed(PhasedCommit commit, Optional<PhasedCommit> lastRed) {
        if (commit.answersOnlyUnreadTests()) {
            return "no test that the audit can read asks for that";
        }
        return lastRed.map(red -> red.isParked()
                        ? "the tests of " + red.commit().ref().shortId() + " are still switched off or pending"
                        : "no bound test of " + red.commit().ref().shortId() + " reaches that code")
                .orElse(
                        commit.task() == null
                                ? "no red before it asks for that"
                                : "no red of the task " + commit.task() + " reaches that code");
    }

    private static Stream<Finding> uncalledLogic(PhasedCommit commit) {
        List<NewMember> uncalled = commit.joinedContent().production().uncalledLogic();
        return uncalled.stream()
                .limit(1)
                .map(first -> Findings.at(
                        first.excerpt(),
                        Findings.of(
                                Rule.GREEN_WITHOUT_RED,
                                commit,
                                "This refactor adds "
                                        + Findings.some(uncalled.stream()
                                                .map(NewMember::name)
                                                .toList())
                                        + ", logic that nothing existing calls. That is new behaviour.",
                                Findings.revertAnd(commit, CURE))));
    }
}
