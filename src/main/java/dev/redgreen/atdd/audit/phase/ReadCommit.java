package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a commit says and holds, before it is paired with any other.
 *
 * @param index its place in the {@link Ancestry}, which is also its identity
 * @param own what the commit itself holds
 * @param joined what it holds together with its fixups
 * @param conflicted the files in which a merge had to settle a conflict
 * @param reappliesACycle whether it lands a cycle again that was reverted before the range
 * @param target the commit that it is a fixup of
 */
record ReadCommit(
        int index,
        Commit commit,
        Label label,
        CommitContent own,
        CommitContent joined,
        Set<String> conflicted,
        boolean reappliesACycle,
        @Nullable ReadCommit target) {
    private static final Pattern ACCEPTANCE = Pattern.compile(
            "(?i:acceptance|e2e|end.to.end)|IT\\.\\w+$|\\.(?:" + String.join("|", Layout.SPEC_EXTENSIONS) + ")$");

    @Nullable
    String task() {
        return target != null ? target.task() : label.task();
    }

    /** Whether its message, or that of its target, says that it is a red. */
    boolean isDeclaredRed() {
        return target != null ? target.isDeclaredRed() : Phases.claim(this, false) == ClaimedPhase.RED;
    }

    boolean isParked() {
        return joined.expectsOnlyParkedTests();
    }

    /** Whether its subject, or the path of one of its tests, says that it is an acceptance test. */
    boolean isNamedAcceptance() {
        return commit.subject().toLowerCase(Locale.ROOT).contains("acceptance")
                || joined.expectations().stream()
                        .anyMatch(test -> ACCEPTANCE.matcher(test.path()).find());
    }

    /** The files of the tests that expect something new; failing those, all the test files that it changes. */
    List<String> testFiles() {
        List<TestRef> tests = joined.expectations();
        return tests.isEmpty()
                ? joined.testPaths()
                : tests.stream().map(TestRef::path).distinct().toList();
    }

    /** Its production edits, less the mechanical ones. */
    List<Edit> noticeableEdits() {
        return joined.production().edits().stream()
                .filter(edit -> edit.kind() != Kind.MECHANICAL)
                .toList();
    }

    /** Its logic or, where it has none, all else that a test could notice. */
    List<Edit> weightiestEdits() {
        return joined.production().hasLogic() ? joined.production().logic() : noticeableEdits();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ReadCommit read && index == read.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
