package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One commit in its place on the timeline. It is filled in while the timeline is built, and read-only after that. */
public final class PhasedCommit {
    public static final Comparator<PhasedCommit> OLDEST_FIRST = Comparator.comparingInt(step -> step.index);

    private static final Pattern ACCEPTANCE = Pattern.compile(
            "(?i:acceptance|e2e|end.to.end)|IT\\.\\w+$|\\.(?:" + String.join("|", Layout.SPEC_EXTENSIONS) + ")$");

    final int index;
    final List<PhasedCommit> parents = new ArrayList<>(1);
    final List<PhasedCommit> greens = new ArrayList<>(0);
    Label label = Label.NONE;
    CommitContent own = CommitContent.NONE;
    CommitContent joined = CommitContent.NONE;
    Phase actsAs = Phase.MECHANICAL;

    @Nullable
    Phase shownAs;

    @Nullable
    ClaimedPhase claim;

    @Nullable
    PhasedCommit target;

    List<PhasedCommit> openReds = List.of();
    List<PhasedCommit> answers = List.of();
    List<PhasedCommit> mends = List.of();
    boolean askedFor;
    boolean outer;
    boolean cancelled;
    Set<String> conflicted = Set.of();

    private final Commit commit;
    private final boolean inRange;

    PhasedCommit(int index, Commit commit, boolean inRange) {
        this.index = index;
        this.commit = commit;
        this.inRange = inRange;
    }

    public Commit commit() {
        return commit;
    }

    /** False for a commit that the look back found before the range. */
    public boolean inRange() {
        return inRange;
    }

    /** The phase that reports show. */
    public Phase phase() {
        return shownAs != null ? shownAs : actsAs();
    }

    /** The phase that it is judged as. For a merge, a squash or an import, that is the phase of its content. */
    public Phase actsAs() {
        return target != null ? target.actsAs : actsAs;
    }

    public boolean is(Phase phase) {
        return actsAs() == phase;
    }

    /** Whether its message claims the phase that it has. */
    public boolean declared() {
        return target != null
                ? target.declared()
                : claim != null && claim.name().equals(actsAs.name());
    }

    public boolean claims(ClaimedPhase phase) {
        return claim == phase;
    }

    /** Whether its wording suggests a phase, be that true or not. */
    public boolean hintsAt(ClaimedPhase phase) {
        return label.hints().contains(phase);
    }

    public @Nullable String task() {
        return target != null ? target.task() : label.task();
    }

    /** What this commit itself holds. */
    public CommitContent content() {
        return own;
    }

    /** What it holds together with the {@code fixup!} commits that name it. */
    public CommitContent joinedContent() {
        return joined;
    }

    /** Whether it is a {@code fixup!} or {@code squash!} of another commit in the range. */
    public boolean isFixup() {
        return target != null;
    }

    /** The tests that it adds, extends or switches on; failing those, the unbound stubs of a declared red. */
    public List<TestRef> tests() {
        List<TestRef> expectations = own.expectations();
        return expectations.isEmpty() && claim == ClaimedPhase.RED ? own.stubs() : expectations;
    }

    /** The commits that were waiting for a green just before it. An undeclared one may turn out to be no red. */
    public List<PhasedCommit> openReds() {
        return openReds;
    }

    /** The reds that it is a green of. */
    public List<PhasedCommit> answers() {
        return answers;
    }

    /** The greens of this red, oldest first. */
    public List<PhasedCommit> greens() {
        return Collections.unmodifiableList(greens);
    }

    /** The earlier commits that took something from the tests which this one brings back. */
    public List<PhasedCommit> mends() {
        return mends;
    }

    /** Whether it is a red with a green that changes production code. */
    public boolean isAnsweredByCode() {
        return greens.stream().anyMatch(green -> green.joined.production().matters());
    }

    /** Whether a test that was committed before it asked for its production change. */
    public boolean wasAskedFor() {
        return askedFor;
    }

    /** Whether it is a merge that had to resolve a conflict in this file. */
    public boolean resolvedAConflictIn(String path) {
        return conflicted.contains(path);
    }

    /** Whether all its new tests are switched off until its green. */
    public boolean isParked() {
        return joined.expectsOnlyParkedTests();
    }

    /** Whether it is an outer red, which may stay open over several inner cycles. */
    public boolean isAcceptance() {
        return outer
                || commit.subject().toLowerCase(Locale.ROOT).contains("acceptance")
                || joined.expectations().stream()
                        .anyMatch(test -> ACCEPTANCE.matcher(test.path()).find());
    }

    @Override
    public String toString() {
        return phase().id() + " " + commit.ref().shortId() + " " + commit.subject();
    }
}
