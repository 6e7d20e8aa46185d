package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.TestRef;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One commit in its place on the timeline. It is immutable, and there is one instance for each commit. */
public final class PhasedCommit {
    public static final Comparator<PhasedCommit> OLDEST_FIRST = Comparator.comparingInt(commit -> commit.read.index());

    private final Timeline timeline;
    private final ReadCommit read;
    private final PairedCommit placement;
    private final List<ReadCommit> greens;
    private final boolean squash;
    private final boolean outer;

    PhasedCommit(
            Timeline timeline,
            ReadCommit read,
            PairedCommit placement,
            List<ReadCommit> greens,
            boolean squash,
            boolean outer) {
        this.timeline = timeline;
        this.read = read;
        this.placement = placement;
        this.greens = List.copyOf(greens);
        this.squash = squash;
        this.outer = outer;
    }

    public Commit commit() {
        return read.commit();
    }

    /** False for a commit that the look back found before the range. */
    public boolean inRange() {
        return timeline.ancestry().inRange(commit());
    }

    /** The phase that reports show. */
    public Phase phase() {
        if (commit().isRoot() || commit().isMerge()) {
            return commit().isRoot() ? Phase.IMPORT : Phase.MERGE;
        }
        return squash ? Phase.SQUASH : actsAs();
    }

    /** The phase that it is judged as. For a merge, a squash or an import, that is the phase of its content. */
    public Phase actsAs() {
        PhasedCommit whole = targetOrSelf();
        return whole.greens.isEmpty() ? whole.placement.part().phase() : Phase.RED;
    }

    public boolean is(Phase phase) {
        return actsAs() == phase;
    }

    /** Whether its message claims the phase that it has. */
    public boolean declared() {
        ClaimedPhase claim = targetOrSelf().placement.claim();
        return claim != null && claim.name().equals(actsAs().name());
    }

    public boolean claims(ClaimedPhase phase) {
        return placement.claim() == phase;
    }

    /** Whether its wording suggests a phase, be that true or not. */
    public boolean hintsAt(ClaimedPhase phase) {
        return read.label().hints().contains(phase);
    }

    public @Nullable String task() {
        return read.task();
    }

    /** What this commit itself holds. */
    public CommitContent content() {
        return read.own();
    }

    /** What it holds together with the {@code fixup!} commits that name it. */
    public CommitContent joinedContent() {
        return read.joined();
    }

    /** Whether it is a {@code fixup!} or {@code squash!} of another commit in the range. */
    public boolean isFixup() {
        return read.target() != null;
    }

    /** The tests that it adds, extends or switches on; failing those, the unbound stubs of a declared red. */
    public List<TestRef> tests() {
        List<TestRef> expectations = content().expectations();
        return expectations.isEmpty() && claims(ClaimedPhase.RED) ? content().stubs() : expectations;
    }

    /** The commits that were waiting for a green just before it. An undeclared one may turn out to be no red. */
    public List<PhasedCommit> openReds() {
        return placement.openReds().stream().mapToObj(timeline.allSteps()::get).toList();
    }

    /** Whether a commit is among the {@link #openReds}, which is quicker to ask than to list them. */
    public boolean isOpen(PhasedCommit red) {
        return placement.openReds().get(red.read.index());
    }

    /** The reds that it is a green of. */
    public List<PhasedCommit> answers() {
        return phased(placement.part().answers());
    }

    /** The greens of this red, oldest first. */
    public List<PhasedCommit> greens() {
        return phased(greens);
    }

    /** The earlier commits that took something from the tests which this one brings back. */
    public List<PhasedCommit> mends() {
        return phased(placement.mends());
    }

    /** For a refactor, the open declared reds of its task, or whose tests reach its code. */
    public List<PhasedCommit> interrupts() {
        return phased(placement.part().interrupts());
    }

    /** Whether it is a red with a green that changes production code. */
    public boolean isAnsweredByCode() {
        return greens.stream().anyMatch(green -> green.joined().production().matters());
    }

    /** Whether a test that was committed before it asked for its production change. */
    public boolean wasAskedFor() {
        return placement.part().askedFor();
    }

    /** Whether it is a green, and all its reds are in a language that the audit does not read. */
    public boolean answersOnlyUnreadTests() {
        List<ReadCommit> reds = placement.part().answers();
        return !reds.isEmpty()
                && licensedBy().isEmpty()
                && reds.stream().allMatch(red -> red.joined().hasOnlyUnreadTests());
    }

    /** The tests that asked for its production change. */
    public List<TestRef> licensedBy() {
        return placement.part().licensedBy();
    }

    /** Whether it is a merge that had to resolve a conflict in this file. */
    public boolean resolvedAConflictIn(String path) {
        return read.conflicted().contains(path);
    }

    /** Whether all its new tests are switched off until its green. */
    public boolean isParked() {
        return read.isParked();
    }

    /** Whether it is an outer red, which may stay open over several inner cycles. */
    public boolean isAcceptance() {
        return outer || read.isNamedAcceptance();
    }

    ReadCommit read() {
        return read;
    }

    private PhasedCommit targetOrSelf() {
        ReadCommit target = read.target();
        return target == null ? this : timeline.allSteps().get(target.index());
    }

    private List<PhasedCommit> phased(List<ReadCommit> commits) {
        return commits.stream()
                .map(commit -> timeline.allSteps().get(commit.index()))
                .toList();
    }

    @Override
    public String toString() {
        return phase().id() + " " + commit().ref().shortId() + " " + commit().subject();
    }
}
