package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The commits of a range and of the look back before it, parents first, and which descends from which. */
final class Ancestry {
    /** How many commits before the range are searched for a red that is still open. */
    private static final int LOOK_BACK = 100;

    private final List<Commit> commits;
    private final int rangeStart;
    private final Map<String, Integer> indexById = new HashMap<>();

    /** For each commit, the first of the straight run that ends in it. A search passes such a run in one move. */
    private final int[] runStart;

    private final int[] depth;

    Ancestry(History history) {
        List<Commit> before = history.commits().isEmpty() ? List.of() : history.lookBack(LOOK_BACK);
        commits = Stream.concat(before.stream(), history.commits().stream()).toList();
        rangeStart = before.size();
        runStart = new int[commits.size()];
        depth = new int[commits.size()];
        for (int i = 0; i < commits.size(); i++) {
            List<Integer> parents =
                    parents(commits.get(i)).stream().map(this::index).toList();
            runStart[i] = parents.equals(List.of(i - 1)) ? runStart[i - 1] : i;
            depth[i] =
                    1 + parents.stream().mapToInt(parent -> depth[parent]).max().orElse(0);
            indexById.put(commits.get(i).id(), i);
        }
    }

    List<Commit> commits() {
        return commits;
    }

    List<Commit> lookBack() {
        return commits.subList(0, rangeStart);
    }

    List<Commit> range() {
        return commits.subList(rangeStart, commits.size());
    }

    boolean inRange(Commit commit) {
        return index(commit) >= rangeStart;
    }

    int index(Commit commit) {
        return Objects.requireNonNull(indexById.get(commit.id()));
    }

    Optional<Commit> find(String id) {
        return Optional.ofNullable(indexById.get(id)).map(commits::get);
    }

    /** Its parents, less those that lie before the look back. */
    List<Commit> parents(Commit commit) {
        return commit.parents().stream().flatMap(id -> find(id).stream()).toList();
    }

    /** How many commits an ancestor lies back. Commits on other branches do not count. */
    int distance(Commit older, Commit newer) {
        return depth[index(newer)] - depth[index(older)];
    }

    /** A commit counts as its own ancestor. */
    boolean isAncestor(Commit older, Commit newer) {
        int wanted = index(older);
        Set<Integer> seen = new HashSet<>();
        Deque<Commit> waiting = new ArrayDeque<>(List.of(newer));
        while (!waiting.isEmpty()) {
            int index = index(waiting.pop());
            if (index >= wanted && runStart[index] <= wanted) {
                return true;
            }
            if (index >= wanted && seen.add(runStart[index])) {
                parents(commits.get(runStart[index])).forEach(waiting::push);
            }
        }
        return false;
    }
}
