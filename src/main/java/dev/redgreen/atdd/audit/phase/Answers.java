package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which of the open reds a commit is a green of. */
final class Answers {
    private final Reach reach;

    Answers(Reach reach) {
        this.reach = reach;
    }

    /** The open reds that ask for a commit's production change. */
    List<PhasedCommit> askingFor(PhasedCommit step) {
        return among(
                step,
                red -> unparks(step, red)
                        || (!red.mends.isEmpty() && !red.joined.expectsMore())
                        || reach.coversAny(red, step));
    }

    /** The open reds that a declared green closes where it changes no production code. */
    List<PhasedCommit> claimedBy(PhasedCommit step) {
        if (step.joined.changesResourcesOrBuild()) {
            return among(step, red -> true);
        }
        // An outer red that inner cycles have served is not what "green: one more example" speaks of.
        return among(step, red -> (red.claims(ClaimedPhase.RED) && red.greens.isEmpty()) || touches(step, red));
    }

    /** Whether a commit also brings a test and logic of its own, to which none of its reds leads. */
    boolean smuggles(PhasedCommit step, List<PhasedCommit> reds) {
        if (!step.joined.expectsMore()
                || reds.stream()
                        .anyMatch(red ->
                                step.task() != null && Objects.equals(red.task(), step.task()) && hasRealTests(red))) {
            return false;
        }
        return reds.stream().noneMatch(Answers::hasRealTests)
                || step.joined.production().logic().stream()
                        .filter(edit -> step.joined.expectations().stream()
                                .anyMatch(test -> reach.names(step, test.path(), edit.type())))
                        .anyMatch(edit -> reds.stream().noneMatch(red -> reach.covers(red, step, List.of(edit))));
    }

    /**
     * Whether a red goes through HTTP, and the green does no more than the inner reds after it ask for. Then the
     * endpoint is still to come.
     */
    boolean isOuter(PhasedCommit red, PhasedCommit green, List<PhasedCommit> reds) {
        if (red.index == reds.get(reds.size() - 1).index || !reach.goesOverHttp(red, green)) {
            return false;
        }
        List<PhasedCommit> inner = reds.stream()
                .filter(later -> later.index > red.index && !reach.goesOverHttp(later, green))
                .toList();
        return !inner.isEmpty()
                && (red.claims(ClaimedPhase.RED) || inner.stream().noneMatch(later -> later.claims(ClaimedPhase.RED)))
                && reach.beyond(inner, green).isEmpty();
    }

    /** The reds that stay open although a green serves them: outer ones, and parked ones that it leaves parked. */
    static boolean staysOpen(PhasedCommit red, PhasedCommit green, List<PhasedCommit> reds) {
        if (red.isParked()) {
            return !unparks(green, red);
        }
        return red.isAcceptance() && reds.stream().anyMatch(inner -> inner.index > red.index && !inner.isAcceptance());
    }

    /** Those of its own task; failing that, those that fit, unless they belong to another task. */
    private static List<PhasedCommit> among(PhasedCommit step, Predicate<PhasedCommit> fits) {
        List<PhasedCommit> own = step.openReds.stream()
                .filter(red -> step.task() != null && Objects.equals(red.task(), step.task()))
                .toList();
        return own.isEmpty()
                ? step.openReds.stream()
                        .filter(red -> (step.task() == null || red.task() == null) && fits.test(red))
                        .toList()
                : own;
    }

    private static boolean hasRealTests(PhasedCommit red) {
        return !red.joined.tests().onlyStubs() || red.joined.expectsMore();
    }

    private static boolean unparks(PhasedCommit step, PhasedCommit red) {
        return shareATest(step.joined.tests().unparked(), red)
                || (red.isParked()
                        && step.joined.tests().unparked().stream()
                                .anyMatch(test -> red.joined.expectations().stream()
                                        .anyMatch(parked -> parked.path().equals(test.path())
                                                && step.joined.tests().renamed().containsKey(parked.id()))));
    }

    private static boolean touches(PhasedCommit step, PhasedCommit red) {
        return shareATest(step.joined.tests().touched(), red) || unparks(step, red);
    }

    private static boolean shareATest(List<TestRef> tests, PhasedCommit red) {
        Set<TestId> ids = red.joined.expectations().stream().map(TestRef::id).collect(Collectors.toSet());
        return tests.stream().map(TestRef::id).anyMatch(ids::contains);
    }
}
