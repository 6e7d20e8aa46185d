package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The one place where a finding of the audit gets its {@link Weight}. The first doubt that applies lowers it. */
public final class Doubts {
    private final List<Doubt> doubts;
    private final Repairs repairs;

    public Doubts(Timeline timeline) {
        NearbyCommits nearby = new NearbyCommits(timeline);
        this.repairs = new Repairs(timeline, nearby);
        this.doubts = List.of(
                new RedCorrectsCycle(nearby),
                new RedNotMet(),
                new CombinedCommit(timeline),
                new Upgrade(timeline),
                new EditedWhileOpen(),
                new InputsFollowCode(),
                new CodeRemoved(timeline, nearby),
                new FollowsProduction(nearby),
                new TestsReworked(nearby),
                new SupportAdded(nearby),
                new CycleOver(nearby),
                new MergeConflict(),
                new OnlyWiring(),
                new Declarative(),
                new SoundsLikeRefactor(nearby),
                new UnreadTest(),
                new IndirectUse(),
                new Mislabelled());
    }

    /** A test that did not run can lose nothing, unless it is a parked red, or the range switches it off and on again. */
    public boolean isHarmless(CommittedProblem found) {
        return found.problem().dormant()
                && found.openRed().isEmpty()
                && (found.problem().kind().leavesChecksAlone() || !repairs.runsAgain(found));
    }

    /** Weighs an isolation finding. */
    public Finding weigh(Finding finding, PhasedCommit commit) {
        return unlessSquashed(lowered(finding, doubt -> doubt.about(finding, commit)), commit);
    }

    /** A problem as one for each doubt that applies to some of its parts, and one for the rest. Each is weighed by its first part. */
    public List<CommittedProblem> split(CommittedProblem found, Finding finding) {
        TestProblem problem = found.problem();
        if (problem.parts().size() == 1 || found.firstPart().compared() == null) {
            return List.of(found);
        }
        return problem.parts().stream()
                .collect(Collectors.groupingBy(
                        part -> String.valueOf(
                                lowered(finding, found.only(List.of(part))).doubt()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(found::only)
                .toList();
    }

    /** Weighs an integrity finding. */
    public Finding weigh(Finding finding, CommittedProblem found) {
        return unlessSquashed(repairs.inHindsight(lowered(finding, found), found), found.commit());
    }

    private Finding lowered(Finding finding, CommittedProblem found) {
        Weight weight = weightOf(found);
        boolean certain = found.is(ProblemKind.UNREADABLE) || found.is(ProblemKind.FIX_DEFERRED);
        return lowered(
                finding.weighing(weight),
                doubt -> !certain && (weight == Weight.USUAL || doubt.appliesInsideACycle())
                        ? doubt.about(found)
                        : Optional.empty());
    }

    /** Between a red and its green, any change to the red's tests is an error. */
    private static Weight weightOf(CommittedProblem found) {
        if (found.is(ProblemKind.UNREADABLE)) {
            return Weight.USUAL;
        }
        if (found.ownRed().isPresent()) {
            return Weight.FROZEN;
        }
        boolean serious = found.is(ProblemKind.FIX_DEFERRED)
                ? found.commit().is(Phase.GREEN)
                : found.openRed().isPresent() && !found.commit().is(Phase.RED);
        return serious ? Weight.SERIOUS : Weight.USUAL;
    }

    private Finding lowered(Finding finding, Function<Doubt, Optional<String>> reason) {
        return doubts.stream()
                .flatMap(doubt -> reason.apply(doubt).map(why -> finding.doubted(doubt.id(), why)).stream())
                .findFirst()
                .orElse(finding);
    }

    /** A squash was judged as a pull request, and nobody can change it now. */
    private static Finding unlessSquashed(Finding finding, PhasedCommit commit) {
        return commit.phase() == Phase.SQUASH ? finding.weighing(Weight.MOOT) : finding;
    }
}
