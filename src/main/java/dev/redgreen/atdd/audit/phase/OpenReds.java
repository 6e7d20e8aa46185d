package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The reds that wait for a green at each commit. They follow ancestry, so a branch sees only its own. */
final class OpenReds {
    /** An undeclared test that no code has answered for this many commits was coverage, and licenses nothing. */
    private static final int UNDECLARED_LIFE = 50;

    private final Lineage lineage;
    private final Reach reach;
    private final Map<PhasedCommit, List<PhasedCommit>> after = new HashMap<>();
    private final Map<PhasedCommit, Integer> depth = new HashMap<>();
    private final Map<PhasedCommit, List<PhasedCommit>> closers = new HashMap<>();

    OpenReds(Lineage lineage, Reach reach) {
        this.lineage = lineage;
        this.reach = reach;
    }

    /** Moves on to a commit, whose parents have been seen, and returns the reds that are open just before it. */
    List<PhasedCommit> enter(PhasedCommit step) {
        int distance = step.parents.stream()
                        .mapToInt(parent -> depth.getOrDefault(parent, 0))
                        .max()
                        .orElse(0)
                + 1;
        depth.put(step, distance);
        List<PhasedCommit> open = new ArrayList<>();
        for (PhasedCommit red : step.parents.stream()
                .flatMap(parent -> after.getOrDefault(parent, List.of()).stream())
                .distinct()
                .toList()) {
            boolean closedOnOneSide = step.parents.size() > 1
                    && closers.getOrDefault(red, List.of()).stream().anyMatch(green -> lineage.isAncestor(green, step));
            boolean lapsed = !red.claims(ClaimedPhase.RED)
                    && !red.isParked()
                    && distance - depth.getOrDefault(red, 0) > UNDECLARED_LIFE;
            if (closedOnOneSide || lapsed) {
                reach.forget(red);
            } else {
                open.add(red);
                reach.follow(red, step);
            }
        }
        open.sort(PhasedCommit.OLDEST_FIRST);
        List<PhasedCommit> before = List.copyOf(open);
        after.put(step, before);
        return before;
    }

    void open(PhasedCommit red) {
        after.put(
                red,
                Stream.concat(after.getOrDefault(red, List.of()).stream(), Stream.of(red))
                        .toList());
    }

    void close(List<PhasedCommit> reds, PhasedCommit green) {
        after.put(
                green,
                after.getOrDefault(green, List.of()).stream()
                        .filter(red -> !reds.contains(red))
                        .toList());
        for (PhasedCommit red : reds) {
            closers.computeIfAbsent(red, unused -> new ArrayList<>()).add(green);
            reach.forget(red);
        }
    }
}
