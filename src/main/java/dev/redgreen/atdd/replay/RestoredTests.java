package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A later commit's code under the tests as a red wrote them. It undoes what was done to the test side on the way,
 * except by reds, and leaves alone what merges brought in from elsewhere.
 */
final class RestoredTests {
    private final ReplayedHistory replayed;
    private final List<TestRef> tests;
    private final Predicate<JudgedCommit> corrects;
    private final Set<String> paths;
    private final List<JudgedCommit> keptReds = new ArrayList<>();
    private Tree tree;
    private boolean followsRewording;

    /**
     * @param way the commits after the red, the last being the one whose code is tested
     * @param corrects whether a red on the way, which rewrites some of the tests, has the right to
     */
    RestoredTests(
            ReplayedHistory replayed,
            List<TestRef> tests,
            String end,
            List<JudgedCommit> way,
            Predicate<JudgedCommit> corrects) {
        this.replayed = replayed;
        this.tests = tests;
        this.corrects = corrects;
        this.paths = tests.stream().map(TestRef::path).collect(Collectors.toSet());
        this.tree = Tree.of(end);
        way.forEach(this::pass);
    }

    Tree tree() {
        return tree;
    }

    /** As {@link #tree()}, but all other tests and helpers are the commit's own, and so match its code. */
    Tree ownFilesOnly() {
        Map<String, Tree.Edit> edits = new HashMap<>(tree.edits());
        edits.keySet().retainAll(paths);
        return new Tree(tree.commit(), edits);
    }

    /** Whether a test that quoted some production text was changed along with that text. */
    boolean followsRewording() {
        return followsRewording;
    }

    /** The test's id in {@link #tree()}. */
    TestId idOf(TestRef test) {
        return CommitOrder.renamed(test.id(), keptReds);
    }

    private void pass(JudgedCommit commit) {
        List<FileChange> changes =
                replayed.changes(commit).stream().filter(this::isOnTestSide).toList();
        boolean rewrites = commit.tests().stream()
                .anyMatch(written -> tests.stream().anyMatch(test -> idOf(test).equals(written.id())));
        if (commit.phase() == Phase.RED && (!rewrites || corrects.test(commit))) {
            keptReds.add(commit);
            if (rewrites) {
                keepChanges(changes);
            }
            return;
        }
        for (FileChange change : changes) {
            undo(change);
            FileVersion before = change.before();
            if (before != null && before.path().endsWith(".java")) {
                tree = replayed.trees()
                        .renaming(tree, before.path(), new FollowedRenames(replayed, commit).followedBy(change));
                followsRewording |=
                        quotes(before.path(), commit.edits().rewordings().keySet());
            }
        }
    }

    private boolean isOnTestSide(FileChange change) {
        return Stream.of(change.before(), change.after())
                .filter(Objects::nonNull)
                .map(FileVersion::path)
                .anyMatch(path -> {
                    Role role = replayed.settings().layout().roleOf(path);
                    return role == Role.TEST || role == Role.TEST_RESOURCE || paths.contains(path);
                });
    }

    private void keepChanges(List<FileChange> changes) {
        Map<String, Tree.Edit> edits = new HashMap<>(tree.edits());
        changes.forEach(change -> edits.remove(change.path()));
        tree = new Tree(tree.commit(), edits);
    }

    /** New test code goes, since it could stand in for production code. A new fixture stays, as the red may name it. */
    private void undo(FileChange change) {
        Map<String, Tree.Edit> edits = new HashMap<>(tree.edits());
        FileVersion before = change.before();
        FileVersion after = change.after();
        if (before != null) {
            edits.putIfAbsent(before.path(), new Tree.Restored(before));
        }
        if (after != null && replayed.settings().layout().roleOf(after.path()) == Role.TEST) {
            edits.putIfAbsent(after.path(), new Tree.Removed());
        }
        tree = new Tree(tree.commit(), edits);
    }

    private boolean quotes(String path, Set<String> texts) {
        return !texts.isEmpty()
                && replayed.trees().scan(tree, path).stream()
                        .flatMap(file -> file.tokens(0, file.text().length()).stream())
                        .filter(token -> token.isString() && token.text().length() > 2)
                        .map(token -> token.text().substring(1, token.text().length() - 1))
                        .anyMatch(quoted ->
                                texts.stream().anyMatch(text -> text.contains(quoted) || quoted.contains(text)));
    }
}
