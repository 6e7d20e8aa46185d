package dev.redgreen.atdd.history;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** A range of real commits. */
final class GitHistory implements History {
    /** How far back the original of a backport is looked for. */
    private static final int BACKPORT_DEPTH = 2000;

    private final ObjectStore store;
    private final CommitGraph graph;
    private final Range range;
    private final List<Commit> commits;
    private final Map<String, String> trees;
    private final List<String> integrated;
    private @Nullable Set<String> unintegrated;
    private @Nullable List<Commit> elsewhere;

    /** Takes the tips of the remote integration branches as {@code integrated}. */
    GitHistory(ObjectStore store, Range range, List<String> integrated) {
        this.store = store;
        this.graph = new CommitGraph(store);
        this.range = range;
        this.integrated = integrated;
        this.commits =
                graph.between(Stream.ofNullable(range.base()).toList(), List.of(range.head()), Integer.MAX_VALUE);
        this.trees = commits.stream().collect(Collectors.toMap(Commit::id, Commit::tree));
    }

    @Override
    public Range range() {
        return range;
    }

    @Override
    public List<Commit> commits() {
        return commits;
    }

    @Override
    public List<Commit> lookBack(int limit) {
        Set<String> shallow = graph.shallow();
        return graph.between(List.of(), commits.isEmpty() ? List.of(range.head()) : boundary(), limit).stream()
                .filter(commit -> !shallow.contains(commit.id()))
                .toList();
    }

    /** The commits outside the range that it grows from. */
    List<String> boundary() {
        Set<String> inside = commits.stream().map(Commit::id).collect(Collectors.toSet());
        return commits.stream()
                .flatMap(commit -> commit.parents().stream())
                .filter(parent -> !inside.contains(parent))
                .distinct()
                .toList();
    }

    @Override
    public Revision revision(Commit commit) {
        ObjectId tree = ObjectId.fromString(commit.tree());
        Snapshot after = store.snapshot(tree);
        if (commit.isMerge()) {
            Remerge remerge = new Remerge(store);
            List<FileChange> own = TreeDiff.withMoves(remerge.ownChanges(commit));
            return new Revision(commit, PatchedSnapshot.undoing(own, after), after, own, remerge.conflicted());
        }
        ObjectId parent =
                commit.isRoot() ? ObjectId.zeroId() : tree(commit.parents().get(0));
        List<FileChange> changes = TreeDiff.withMoves(TreeDiff.between(store, parent, tree));
        Snapshot before = commit.isRoot() ? PatchedSnapshot.undoing(changes, after) : store.snapshot(parent);
        return new Revision(commit, before, after, changes);
    }

    @Override
    public Snapshot snapshot(String commitId) {
        return store.snapshot(tree(commitId));
    }

    @Override
    public boolean isIntegrated(Commit commit) {
        return !integrated.isEmpty() && (!unintegrated().contains(commit.id()) || isBackport(commit));
    }

    /** The message only points to the original. It is the change that must be the same. */
    private boolean isBackport(Commit commit) {
        List<Commit> originals = elsewhere().stream()
                .filter(original -> commit.message().contains(original.id())
                        || commit.subject().contains(original.subject()))
                .toList();
        return !originals.isEmpty()
                && originals.stream()
                        .map(this::revision)
                        .map(PatchId::of)
                        .anyMatch(PatchId.of(revision(commit))::equals);
    }

    @Override
    public List<TreeEntry> entries(String commitId) {
        return store.read(reader -> {
            List<TreeEntry> entries = new ArrayList<>();
            try (TreeWalk walk = new TreeWalk(reader)) {
                walk.addTree(tree(commitId));
                walk.setRecursive(true);
                while (walk.next()) {
                    FileVersion file = new FileVersion(
                            walk.getPathString(), walk.getObjectId(0).name());
                    kind(walk.getRawMode(0)).ifPresent(kind -> entries.add(new TreeEntry(file, kind)));
                }
            }
            return entries;
        });
    }

    @Override
    public void copy(FileVersion file, OutputStream out) throws IOException {
        store.read(reader -> reader.open(ObjectId.fromString(file.id()))).copyTo(out);
    }

    private ObjectId tree(String commitId) {
        String known = trees.get(commitId);
        return known == null ? graph.tree(commitId) : ObjectId.fromString(known);
    }

    private static Optional<TreeEntry.Kind> kind(int mode) {
        if (Directory.isFile(mode)) {
            return Optional.of(FileMode.EXECUTABLE_FILE.equals(mode) ? TreeEntry.Kind.EXECUTABLE : TreeEntry.Kind.FILE);
        }
        return FileMode.SYMLINK.equals(mode) ? Optional.of(TreeEntry.Kind.LINK) : Optional.empty();
    }

    /** The latest commits that integration branches have and the head lacks. */
    private synchronized List<Commit> elsewhere() {
        if (elsewhere == null) {
            elsewhere = graph.between(List.of(range.head()), integrated, BACKPORT_DEPTH);
        }
        return elsewhere;
    }

    private synchronized Set<String> unintegrated() {
        if (unintegrated == null) {
            unintegrated = graph.idsBetween(integrated, range.head());
        }
        return unintegrated;
    }
}
