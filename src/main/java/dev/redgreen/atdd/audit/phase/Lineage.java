package dev.redgreen.atdd.audit.phase;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which commit descends from which. A straight run of commits is passed in one move. */
final class Lineage {
    /** For each step, the first of the unbroken run of ancestors that ends in it. */
    private final int[] runStart;

    private final List<PhasedCommit> steps;

    Lineage(List<PhasedCommit> steps) {
        this.steps = steps;
        this.runStart = new int[steps.size()];
        for (PhasedCommit step : steps) {
            boolean continues = step.parents.size() == 1 && step.parents.get(0).index == step.index - 1;
            runStart[step.index] = continues ? runStart[step.index - 1] : step.index;
        }
    }

    /** A commit counts as its own ancestor. */
    boolean isAncestor(PhasedCommit older, PhasedCommit newer) {
        Set<Integer> seen = new HashSet<>();
        Deque<PhasedCommit> waiting = new ArrayDeque<>(List.of(newer));
        while (!waiting.isEmpty()) {
            int index = waiting.pop().index;
            if (index >= older.index) {
                if (runStart[index] <= older.index) {
                    return true;
                }
                if (seen.add(runStart[index])) {
                    steps.get(runStart[index]).parents.forEach(waiting::push);
                }
            }
        }
        return false;
    }
}
