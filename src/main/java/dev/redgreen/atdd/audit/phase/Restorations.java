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

/** A commit that puts a bent test back makes it fail again, so it or a later commit may bring the code that the test asks for. */
final class Restorations {
    /** In commits. What comes back later than this does so by chance. */
    private static final int FARTHEST = 50;

    /** Undoing these makes no test fail. */
    private static final Set<ProblemKind> HARMLESS =
            Set.of(ProblemKind.VACUOUS, ProblemKind.FIX_DEFERRED, ProblemKind.UNREADABLE);

    private final Lineage lineage;
    private final Reach reach;
    private final Map<Guarantee, List<Bend>> byLoss = new HashMap<>();
    private final Set<TestId> ofClosedCycles = new HashSet<>();

    private record Bend(PhasedCommit step, TestProblem problem) {}

    Restorations(Lineage lineage, Reach reach) {
        this.lineage = lineage;
        this.reach = reach;
    }

    void note(PhasedCommit step) {
        for (PhasedCommit red : step.answers) {
            if (red.inRange()) {
                red.joined.expectations().forEach(test -> ofClosedCycles.add(test.id()));
            }
        }
        for (TestProblem problem : step.own.tests().problems()) {
            if (!problem.lost().isEmpty() && !problem.dormant() && !HARMLESS.contains(problem.kind())) {
                byLoss.computeIfAbsent(problem.lost().get(0), none -> new ArrayList<>(1))
                        .add(new Bend(step, problem));
            }
        }
    }

    /** The commits whose losses a step brings back. */
    List<PhasedCommit> mendedBy(PhasedCommit step) {
        return bends(step).stream().map(Bend::step).distinct().toList();
    }

    /** Whether it expects nothing but what it brings back, and that leads to its code. */
    boolean onlyRestores(PhasedCommit step) {
        Set<TestId> restored = new HashSet<>();
        bends(step).forEach(bend -> restored.addAll(bend.problem().tests()));
        step.mends.forEach(
                earlier -> restored.addAll(earlier.own.tests().renamed().keySet()));
        List<TestRef> tests = step.joined.expectations();
        return tests.isEmpty()
                || (tests.stream().map(TestRef::id).allMatch(restored::contains)
                        && reach.coversAny(
                                step,
                                tests.stream().map(TestRef::path).distinct().toList(),
                                step));
    }

    private List<Bend> bends(PhasedCommit step) {
        Guarantees gains = step.joined.tests().gains();
        return gains.stream()
                .map(byLoss::get)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(bend -> step.index - bend.step().index <= FARTHEST
                        && isAFault(bend.problem())
                        && !isARequest(bend, step)
                        && bend.problem().lost().stream().allMatch(gains::contains)
                        && lineage.isAncestor(bend.step(), step))
                .toList();
    }

    /** Inputs and set-up are frozen only in the tests that a red wrote. */
    private boolean isAFault(TestProblem problem) {
        return (problem.kind() != ProblemKind.INPUT_CHANGED && problem.kind() != ProblemKind.SET_UP_CHANGED)
                || problem.tests().stream().anyMatch(ofClosedCycles::contains);
    }

    /** To undo what a red asks for is no cure. An unlabelled new expectation may be a red, unless it overturns a cycle just done. */
    private boolean isARequest(Bend bend, PhasedCommit step) {
        PhasedCommit earlier = bend.step();
        return earlier.is(Phase.RED)
                || (earlier.joined.expectsMore()
                        && step.openReds.contains(earlier)
                        && !ofClosedCycles.containsAll(bend.problem().tests()));
    }
}
