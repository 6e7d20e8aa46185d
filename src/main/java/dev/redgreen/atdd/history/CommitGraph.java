package dev.redgreen.atdd.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;

/** Which commits lead to which. */
record CommitGraph(ObjectStore store) {
    /** Up to {@code limit} of the latest commits that a tip has and no base has, parents before children. */
    List<Commit> between(Collection<String> bases, Collection<String> tips, int limit) {
        return parentsFirst(store.walk(walk -> {
            walk.setRetainBody(true);
            mark(walk, bases, tips);
            List<Commit> commits = new ArrayList<>();
            for (RevCommit next = walk.next(); next != null && commits.size() < limit; next = walk.next()) {
                commits.add(commit(next));
                next.disposeBody();
            }
            return commits;
        }));
    }

    /** The ids of the commits that {@code tip} has and no base has. */
    Set<String> idsBetween(Collection<String> bases, String tip) {
        return store.walk(walk -> {
            mark(walk, bases, List.of(tip));
            Set<String> ids = new HashSet<>();
            for (RevCommit next = walk.next(); next != null; next = walk.next()) {
                ids.add(next.name());
            }
            return ids;
        });
    }

    /** Whether two commits have a common ancestor. */
    boolean areRelated(String one, String other) {
        return store.walk(walk -> {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            mark(walk, List.of(), List.of(one, other));
            return walk.next() != null;
        });
    }

    ObjectId tree(String commitId) {
        return store.walk(
                walk -> walk.parseCommit(ObjectId.fromString(commitId)).getTree());
    }

    /** The commits at which a shallow clone is cut off. They look like roots, but are none. */
    Set<String> shallow() {
        return store.read(reader ->
                reader.getShallowCommits().stream().map(ObjectId::name).collect(Collectors.toSet()));
    }

    private static void mark(RevWalk walk, Collection<String> bases, Collection<String> tips) throws IOException {
        for (String tip : tips) {
            walk.markStart(walk.parseCommit(ObjectId.fromString(tip)));
        }
        for (String base : bases) {
            walk.markUninteresting(walk.parseCommit(ObjectId.fromString(base)));
        }
    }

    private static Commit commit(RevCommit commit) {
        PersonIdent author = commit.getAuthorIdent();
        return new Commit(
                commit.name(),
                Arrays.stream(commit.getParents()).map(RevCommit::name).toList(),
                commit.getTree().name(),
                author == null ? "" : author.getEmailAddress().toLowerCase(Locale.ROOT),
                commit.getFullMessage());
    }

    /** Depth first and first parents first, so a branch stays in one piece and dates play no part. */
    private static List<Commit> parentsFirst(List<Commit> newestFirst) {
        Map<String, Commit> waiting = new HashMap<>();
        newestFirst.forEach(commit -> waiting.put(commit.id(), commit));
        List<Commit> ordered = new ArrayList<>();
        Deque<Commit> path = new ArrayDeque<>();
        for (Commit tip : newestFirst) {
            if (waiting.remove(tip.id()) != null) {
                path.push(tip);
            }
            while (!path.isEmpty()) {
                path.element().parents().stream()
                        .filter(waiting::containsKey)
                        .findFirst()
                        .map(waiting::remove)
                        .ifPresentOrElse(path::push, () -> ordered.add(path.pop()));
            }
        }
        return List.copyOf(ordered);
    }
}
