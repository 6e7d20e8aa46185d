package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A commit with its phase.
 *
 * @param declared whether its message claims that phase
 * @param tests the tests that it adds, or whose expectations it changes
 * @param licensedBy for a green, the tests that asked for its production change
 * @param furtherGreen whether its logic is licensed only by reds that have had a green, and may have tests left to pass
 * @param renamedTests old to new ids of the tests that it renames or moves
 * @param changesProduction whether it changes production code other than mechanically
 * @param edits the production changes in it that tests may follow
 */
public record JudgedCommit(
        Commit commit,
        Phase phase,
        boolean declared,
        @Nullable String task,
        List<TestRef> tests,
        List<TestId> licensedBy,
        boolean furtherGreen,
        Map<TestId, TestId> renamedTests,
        boolean changesProduction,
        ProductionEdits edits) {
    /** The same commit, in the part that running its tests has shown it to play. */
    public JudgedCommit seenAs(Phase phase, List<TestId> licensedBy) {
        return new JudgedCommit(
                commit,
                phase,
                declared && phase == this.phase,
                task,
                tests,
                licensedBy,
                false,
                renamedTests,
                changesProduction,
                edits);
    }

    /** The name under which its {@code Feature} trailer groups its task with others. */
    public Optional<String> feature() {
        return commit.trailers("Feature").stream()
                .filter(name -> !name.isEmpty())
                .findFirst();
    }
}
