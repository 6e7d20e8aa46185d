package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guarantees;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A commit that restores a weakened test makes it fail again, so it or a later commit may bring the code that the test asks for. */
final class Restorations {
    /** In commits. What comes back later than this does so by chance. */
    private static final int FARTHEST = 50;

    /** Undoing these makes no test fail. */
    private static final Set<ProblemKind> HARMLESS =
            Set.of(ProblemKind.VACUOUS, ProblemKind.FIX_DEFERRED, ProblemKind.UNREADABLE);

    private final Ancestry ancestry;
    private final Reach reach;
    private final OpenReds open;
    private final Predicate<ReadCommit> isRed;
    private final Map<Guarantee, List<Loss>> byGuarantee = new HashMap<>();
    private final Set<TestId> ofClosedCycles = new HashSet<>();

    private record Loss(ReadCommit commit, TestProblem problem) {}

    Restorations(Ancestry ancestry, Reach reach, OpenReds open, Predicate<ReadCommit> isRed) {
        this.ancestry = ancestry;
        this.reach = reach;
        this.open = open;
        this.isRed = isRed;
    }

    /** Remembers what a commit took from the tests, and which reds it answered. */
    void note(ReadCommit commit, List<ReadCommit> answers) {
        answers.stream()
                .filter(red -> ancestry.inRange(red.commit()))
                .flatMap(red -> red.joined().expectations().stream())
                .forEach(test -> ofClosedCycles.add(test.id()));
        for (TestProblem problem : commit.own().tests().problems()) {
            if (!problem.lost().isEmpty() && !problem.dormant() && !HARMLESS.contains(problem.kind())) {
                List<Loss> losses = byGuarantee.computeIfAbsent(problem.lost().get(0), unused -> new ArrayList<>(1));
                losses.removeIf(loss -> !isNear(loss, commit));
                losses.add(new Loss(commit, problem));
            }
        }
    }

    /** The earlier commits whose losses it brings back. */
    List<ReadCommit> mendedBy(ReadCommit commit) {
        return restoredBy(commit).map(Loss::commit).distinct().toList();
    }

    /** Whether it expects nothing but what it brings back, and that leads to its code. */
    boolean onlyRestores(ReadCommit commit) {
        Set<TestId> restored = restoredBy(commit)
                .flatMap(loss -> Stream.concat(
                        loss.problem().tests().stream(), loss.commit().own().tests().renamed().keySet().stream()))
                .collect(Collectors.toSet());
        List<TestRef> tests = commit.joined().expectations();
        return tests.isEmpty()
                || (tests.stream().map(TestRef::id).allMatch(restored::contains)
                        && reach.reaches(commit, commit.testFiles(), commit));
    }

    private Stream<Loss> restoredBy(ReadCommit commit) {
        Guarantees gains = commit.joined().tests().gains();
        return gains.stream()
                .map(byGuarantee::get)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(loss -> isNear(loss, commit)
                        && isAFault(loss.problem())
                        && !isARequest(loss)
                        && loss.problem().lost().stream().allMatch(gains::contains)
                        && ancestry.isAncestor(loss.commit().commit(), commit.commit()));
    }

    private static boolean isNear(Loss loss, ReadCommit commit) {
        return commit.index() - loss.commit().index() <= FARTHEST;
    }

    /** Inputs and set-up are frozen only in the tests that a red wrote. */
    private boolean isAFault(TestProblem problem) {
        return (problem.kind() != ProblemKind.INPUT_CHANGED && problem.kind() != ProblemKind.SET_UP_CHANGED)
                || problem.tests().stream().anyMatch(ofClosedCycles::contains);
    }

    /** To undo what a red asks for is no cure. An unlabelled new expectation may be a red, unless it overturns a cycle just done. */
    private boolean isARequest(Loss loss) {
        ReadCommit earlier = loss.commit();
        return isRed.test(earlier)
                || (earlier.joined().expectsMore()
                        && open.contains(earlier)
                        && !ofClosedCycles.containsAll(loss.problem().tests()));
    }
}
