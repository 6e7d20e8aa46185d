package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a commit stands among those before it.
 *
 * @param openReds the indexes of the commits that waited for a green just before it; never changed
 * @param mends the earlier commits that took something from the tests which it brings back
 */
record Placement(@Nullable ClaimedPhase claim, BitSet openReds, List<ReadCommit> mends, Part part) {
    /**
     * The part that a commit plays, as far as the commits before it tell.
     *
     * @param answers the reds that it is a green of
     * @param askedFor whether an earlier test asked for its production change
     * @param interrupts the open declared reds whose code it refactors
     */
    record Part(Phase phase, List<ReadCommit> answers, boolean askedFor, List<ReadCommit> interrupts) {
        Part(Phase phase, List<ReadCommit> answers, boolean askedFor) {
            this(phase, answers, askedFor, List.of());
        }

        Part(Phase phase) {
            this(phase, List.of(), false);
        }
    }

    /** The same commit as the green of one more red. */
    Placement answering(ReadCommit red) {
        List<ReadCommit> answers =
                Stream.concat(part.answers().stream(), Stream.of(red)).toList();
        return new Placement(claim, openReds, mends, new Part(Phase.GREEN, answers, part.askedFor()));
    }
}
