package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The one place where a finding of the audit gets its {@link Weight}. The first doubt that applies lowers it. */
public final class Doubts {
    private final List<Doubt> doubts;

    public Doubts(Timeline timeline) {
        this.doubts = List.of(
                new RedCorrectsCycle(),
                new RedNotMet(),
                new CombinedCommit(timeline),
                new Upgrade(timeline),
                new EditedWhileOpen(),
                new InputsFollowCode(),
                new CodeRemoved(timeline),
                new SignsInCommit(),
                new MergeConflict(),
                new OnlyWiring(),
                new Declarative(),
                new SoundsLikeRefactor(),
                new UnreadTest(),
                new IndirectUse(),
                new Mislabelled());
    }

    /** Weighs an isolation finding. */
    public Finding weigh(Finding finding, PhasedCommit commit) {
        return unlessSquashed(lowered(finding, doubt -> doubt.about(finding, commit)), commit);
    }

    /** Weighs an integrity finding. */
    public Finding weigh(Finding finding, CommittedProblem found) {
        Weight weight = weightOf(found);
        boolean certain = found.is(ProblemKind.UNREADABLE) || found.is(ProblemKind.FIX_DEFERRED);
        return unlessSquashed(
                lowered(
                        finding.weighing(weight),
                        doubt -> !certain && (weight == Weight.USUAL || doubt.appliesInsideACycle())
                                ? doubt.about(found)
                                : Optional.empty()),
                found.commit());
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
