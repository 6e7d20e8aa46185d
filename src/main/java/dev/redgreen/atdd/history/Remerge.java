package dev.redgreen.atdd.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevFlag;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * What a merge commit changed by itself. Its parents are merged again in memory, and the result is held against the
 * commit. A directory that only one side touched is settled by its id, so most merges read no file.
 */
final class Remerge {
    private final ObjectStore store;
    private final Set<String> conflicted = new HashSet<>();

    /**
     * One path in every tree. The zero id stands for no file.
     *
     * @param ids in the first parent, and then for each other parent in its merge base and in itself
     */
    private record Entry(String path, ObjectId result, List<ObjectId> ids) {
        /** The version that the ids alone decide on. */
        Optional<ObjectId> trivial() {
            Optional<ObjectId> merged = Optional.of(ids.get(0));
            for (int i = 1; i < ids.size() && merged.isPresent(); i += 2) {
                merged = Remerge.trivial(ids.get(i), merged.get(), ids.get(i + 1));
            }
            return merged;
        }

        /** Whether one side of two changed the file and the other has none at this path, as after a move. */
        boolean isEditedAndGone() {
            return ids.size() == 3
                    && trivial().isEmpty()
                    && TreeDiff.isAbsent(result)
                    && (TreeDiff.isAbsent(ids.get(0)) || TreeDiff.isAbsent(ids.get(2)));
        }

        boolean isAddedByOneSide() {
            return ids.size() == 3
                    && TreeDiff.isAbsent(ids.get(1))
                    && !TreeDiff.isAbsent(result)
                    && TreeDiff.isAbsent(ids.get(0)) != TreeDiff.isAbsent(ids.get(2));
        }

        /** This added file as the new place of one that the other side edited. */
        Entry movedFrom(Entry old) {
            return new Entry(
                    path,
                    result,
                    TreeDiff.isAbsent(ids.get(0))
                            ? List.of(old.ids.get(0), old.ids.get(1), ids.get(2))
                            : List.of(ids.get(0), old.ids.get(1), old.ids.get(2)));
        }
    }

    Remerge(ObjectStore store) {
        this.store = store;
    }

    List<FileChange> ownChanges(Commit merge) {
        List<FileChange> own = null;
        // After criss-cross merges there are several bases, and a change is the merge's own only by all of them.
        for (List<ObjectId> trees : store.walk(walk -> treesByBase(walk, merge))) {
            List<FileChange> changes = changes(store.read(reader -> unsettled(reader, trees)));
            if (own != null) {
                Set<String> paths = own.stream().map(FileChange::path).collect(Collectors.toSet());
                changes.removeIf(change -> !paths.contains(change.path()));
            }
            own = changes;
        }
        return Objects.requireNonNull(own);
    }

    /** The paths in which {@link #ownChanges} met a conflict. */
    Set<String> conflicted() {
        return conflicted;
    }

    /** For each choice of merge base: the merge's tree, and then the trees in the order of {@link Entry#ids}. */
    private static List<List<ObjectId>> treesByBase(RevWalk walk, Commit merge) throws IOException {
        RevCommit first = walk.parseCommit(ObjectId.fromString(merge.parents().get(0)));
        List<List<ObjectId>> choices = List.of(List.of(ObjectId.fromString(merge.tree()), first.getTree()));
        for (String parent : merge.parents().subList(1, merge.parents().size())) {
            RevCommit other = walk.parseCommit(ObjectId.fromString(parent));
            List<ObjectId> bases = baseTrees(walk, first, other);
            choices = choices.stream()
                    .flatMap(trees -> bases.stream()
                            .map(base -> Stream.concat(trees.stream(), Stream.of(base, other.getTree()))
                                    .toList()))
                    .limit(4)
                    .toList();
        }
        return choices;
    }

    private static List<ObjectId> baseTrees(RevWalk walk, RevCommit first, RevCommit other) throws IOException {
        Set<RevCommit> bases = forkPoints(walk, first, other);
        if (bases.size() != 1) {
            bases.clear();
            walk.reset();
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(List.of(first, other));
            for (RevCommit base = walk.next(); base != null; base = walk.next()) {
                bases.add(base);
            }
        }
        return bases.isEmpty()
                ? List.of(ObjectId.zeroId())
                : bases.stream().<ObjectId>map(RevCommit::getTree).toList();
    }

    /**
     * The commits of {@code first} from which those that {@code other} brings in grow. Every merge base is among them.
     * Finding them reads only what the merge brings in, whereas JGit's search for merge bases reads the whole of a
     * long-lived branch at each of its merges.
     */
    private static Set<RevCommit> forkPoints(RevWalk walk, RevCommit first, RevCommit other) throws IOException {
        walk.reset();
        walk.setRevFilter(RevFilter.ALL);
        walk.markStart(other);
        walk.markUninteresting(first);
        List<RevCommit> brought = new ArrayList<>();
        for (RevCommit next = walk.next(); next != null; next = walk.next()) {
            brought.add(next);
        }
        return brought.stream()
                .filter(commit -> !commit.has(RevFlag.UNINTERESTING))
                .flatMap(commit -> Stream.of(commit.getParents()))
                .filter(parent -> parent.has(RevFlag.UNINTERESTING))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The files whose merged version is not simply that of the one side that changed them. */
    private static List<Entry> unsettled(ObjectReader reader, List<ObjectId> trees) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (TreeWalk walk = TreeDiff.walk(reader, trees)) {
            while (walk.next()) {
                List<ObjectId> ids = IntStream.range(0, trees.size())
                        .mapToObj(i -> walk.isSubtree() ? walk.getObjectId(i) : TreeDiff.fileId(walk, i))
                        .toList();
                Entry entry = new Entry(walk.getPathString(), ids.get(0), ids.subList(1, ids.size()));
                if (entry.trivial().filter(entry.result()::equals).isPresent()) {
                    continue;
                }
                if (walk.isSubtree()) {
                    walk.enterSubtree();
                } else {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private List<FileChange> changes(List<Entry> entries) {
        List<Entry> gone = entries.stream().filter(Entry::isEditedAndGone).toList();
        List<FileChange> changes = new ArrayList<>();
        for (Entry entry : entries) {
            Entry followed = entry.isAddedByOneSide()
                    ? source(entry, gone).map(entry::movedFrom).orElse(entry)
                    : entry;
            TreeDiff.change(entry.path(), merged(followed), entry.result()).ifPresent(changes::add);
        }
        return changes;
    }

    /** The file that one side moved to this entry's path while the other edited it, by git's measure: half alike. */
    private Optional<Entry> source(Entry added, List<Entry> gone) {
        int side = TreeDiff.isAbsent(added.ids().get(0)) ? 2 : 0;
        return gone.stream()
                .filter(old -> TreeDiff.isAbsent(old.ids().get(side)))
                .map(old ->
                        Map.entry(old, likeness(old.ids().get(1), added.ids().get(side))))
                .filter(candidate -> candidate.getValue() >= 0.5)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double likeness(ObjectId one, ObjectId other) {
        return text(one)
                .flatMap(a -> text(other).map(b -> TextMerge.likeness(a, b)))
                .orElse(0.0);
    }

    private ObjectId merged(Entry entry) {
        List<ObjectId> ids = entry.ids();
        ObjectId merged = ids.get(0);
        for (int i = 1; i < ids.size(); i += 2) {
            ObjectId base = ids.get(i);
            ObjectId ours = merged;
            ObjectId theirs = ids.get(i + 1);
            merged = trivial(base, ours, theirs).orElseGet(() -> mergedContent(base, ours, theirs, entry));
        }
        return merged;
    }

    private ObjectId mergedContent(ObjectId base, ObjectId ours, ObjectId theirs, Entry entry) {
        ObjectId result = entry.result();
        Optional<byte[]> ourText = text(ours);
        Optional<byte[]> theirText = text(theirs);
        if (ourText.isEmpty() || theirText.isEmpty()) {
            conflicted.add(entry.path());
            // The whole file is the conflict, and either side is a fair choice.
            return result.equals(theirs) || (TreeDiff.isAbsent(ours) && !result.equals(ours)) ? theirs : ours;
        }
        byte[] resultText = text(result).orElse(new byte[0]);
        TextMerge merge = new TextMerge(text(base).orElse(new byte[0]), ourText.get(), theirText.get());
        if (merge.hasConflict()) {
            conflicted.add(entry.path());
        }
        byte[] merged = merge.nearest(resultText);
        return !TreeDiff.isAbsent(result) && Arrays.equals(merged, resultText) ? result : store.hold(merged);
    }

    private Optional<byte[]> text(ObjectId id) {
        return TreeDiff.isAbsent(id) ? Optional.empty() : store.bytes(id.name()).filter(bytes -> !Text.isBinary(bytes));
    }

    private static Optional<ObjectId> trivial(ObjectId base, ObjectId ours, ObjectId theirs) {
        if (ours.equals(theirs) || base.equals(theirs)) {
            return Optional.of(ours);
        }
        return base.equals(ours) ? Optional.of(theirs) : Optional.empty();
    }
}
