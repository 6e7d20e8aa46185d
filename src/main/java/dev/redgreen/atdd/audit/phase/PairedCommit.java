package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.Licences.Licence;
import dev.redgreen.atdd.source.TestRef;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a commit stands among those before it.
 *
 * @param openReds the indexes of the commits that waited for a green just before it; never changed
 * @param mends the earlier commits that took something from the tests which it brings back
 */
record PairedCommit(@Nullable ClaimedPhase claim, BitSet openReds, List<ReadCommit> mends, Part part) {
    /**
     * The part that a commit plays, as far as the commits before it tell.
     *
     * @param answers the reds that it is a green of
     * @param askedFor whether an earlier test asked for its production change
     * @param licensedBy the tests that did
     * @param interrupts the open declared reds whose code it refactors
     */
    record Part(
            Phase phase,
            List<ReadCommit> answers,
            boolean askedFor,
            List<TestRef> licensedBy,
            List<ReadCommit> interrupts) {
        Part(Phase phase, List<ReadCommit> answers, Licence licence) {
            this(phase, answers, licence.granted(), licence.tests(), List.of());
        }

        Part(Phase phase) {
            this(phase, List.of(), Licence.NONE);
        }
    }

    PairedCommit playing(Part other) {
        return new PairedCommit(claim, openReds, mends, other);
    }
}
