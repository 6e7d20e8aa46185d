package dev.redgreen.atdd.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/** How two trees differ, by ids alone: no file is read. */
final class TreeDiff {
    private TreeDiff() {}

    /** The changed files, with no moves paired. The zero id stands for no tree. */
    static List<FileChange> between(ObjectStore store, ObjectId before, ObjectId after) {
        return store.read(reader -> {
            List<FileChange> changes = new ArrayList<>();
            try (TreeWalk walk = walk(reader, List.of(before, after))) {
                walk.setRecursive(true);
                while (walk.next()) {
                    change(walk.getPathString(), fileId(walk, 0), fileId(walk, 1))
                            .ifPresent(changes::add);
                }
            }
            return changes;
        });
    }

    /** A walk over the entries that are not the same in all the trees. */
    static TreeWalk walk(ObjectReader reader, List<ObjectId> trees) throws IOException {
        TreeWalk walk = new TreeWalk(reader);
        for (ObjectId tree : trees) {
            if (isAbsent(tree)) {
                walk.addTree(new EmptyTreeIterator());
            } else {
                walk.addTree(tree);
            }
        }
        walk.setFilter(TreeFilter.ANY_DIFF);
        return walk;
    }

    /** The id of the walk's entry in one of its trees, or the zero id where that is no regular file. */
    static ObjectId fileId(TreeWalk walk, int tree) {
        return Directory.isFile(walk.getRawMode(tree)) ? walk.getObjectId(tree) : ObjectId.zeroId();
    }

    static boolean isAbsent(ObjectId id) {
        return id.equals(ObjectId.zeroId());
    }

    static Optional<FileChange> change(String path, ObjectId before, ObjectId after) {
        return before.equals(after)
                ? Optional.empty()
                : Optional.of(new FileChange(version(path, before), version(path, after)));
    }

    /** Joins each deleted file with an added one of the same content, one of the same name first. In path order. */
    static List<FileChange> withMoves(List<FileChange> changes) {
        List<FileChange> paired = pair(pair(changes, file -> file.id() + file.name()), FileVersion::id);
        paired.sort(Comparator.comparing(FileChange::path));
        return paired;
    }

    private static List<FileChange> pair(List<FileChange> changes, Function<FileVersion, String> key) {
        Map<String, Deque<FileVersion>> deleted = new LinkedHashMap<>();
        for (FileChange change : changes) {
            if (change.after() == null && change.before() != null) {
                deleted.computeIfAbsent(key.apply(change.before()), k -> new ArrayDeque<>())
                        .add(change.before());
            }
        }
        List<FileChange> paired = new ArrayList<>();
        for (FileChange change : changes) {
            if (change.after() != null) {
                Deque<FileVersion> sources = change.before() == null ? deleted.get(key.apply(change.after())) : null;
                paired.add(sources == null ? change : new FileChange(sources.poll(), change.after()));
            }
        }
        deleted.values().stream().flatMap(Deque::stream).forEach(file -> paired.add(new FileChange(file, null)));
        return paired;
    }

    private static @Nullable FileVersion version(String path, ObjectId id) {
        return isAbsent(id) ? null : new FileVersion(path, id.name());
    }
}
