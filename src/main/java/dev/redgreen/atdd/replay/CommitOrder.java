package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.source.TestId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which of the judged commits follow from which. It knows the range, and the reds before it that are still open. */
final class CommitOrder {
    private static final Set<Phase> CHANGING_CODE = Set.of(Phase.GREEN, Phase.REFACTOR, Phase.MIXED, Phase.SQUASH);

    private final Map<String, JudgedCommit> commits = new LinkedHashMap<>();
    private final Set<String> range;

    CommitOrder(AuditResult audit) {
        range = audit.commits().stream().map(CommitOrder::id).collect(Collectors.toSet());
        audit.cycles().stream()
                .flatMap(cycle -> cycle.reds().stream())
                .filter(red -> !range.contains(id(red)))
                .forEach(red -> commits.put(id(red), red));
        audit.commits().forEach(commit -> commits.put(id(commit), commit));
    }

    static String id(JudgedCommit judged) {
        return judged.commit().id();
    }

    /** Whether it is a commit that must leave the tests passing. */
    static boolean changesCode(JudgedCommit judged) {
        return CHANGING_CODE.contains(judged.phase());
    }

    /** The id that a test has after these commits. */
    static TestId renamed(TestId test, List<JudgedCommit> commits) {
        TestId id = test;
        for (JudgedCommit commit : commits) {
            id = commit.renamedTests().getOrDefault(id, id);
        }
        return id;
    }

    boolean isInRange(String id) {
        return range.contains(id);
    }

    Optional<JudgedCommit> commit(String id) {
        return Optional.ofNullable(commits.get(id));
    }

    /** Its descendants, oldest first. From before the range, that is every commit that is known to come later. */
    List<JudgedCommit> after(JudgedCommit start) {
        Set<String> reached = new HashSet<>(Set.of(id(start)));
        boolean all = !isInRange(id(start));
        List<JudgedCommit> later = new ArrayList<>();
        commits.values().stream()
                .dropWhile(commit -> !id(commit).equals(id(start)))
                .skip(1)
                .forEachOrdered(commit -> {
                    if (all || commit.commit().parents().stream().anyMatch(reached::contains)) {
                        reached.add(id(commit));
                        later.add(commit);
                    }
                });
        return later;
    }

    /** The ids of the commits that have this one {@link #after} them, newest first. */
    Set<String> before(JudgedCommit end) {
        List<JudgedCommit> older = commits.values().stream()
                .takeWhile(commit -> !id(commit).equals(id(end)))
                .toList();
        Set<String> wanted = new HashSet<>(end.commit().parents());
        Set<String> earlier = new LinkedHashSet<>();
        for (int i = older.size() - 1; i >= 0; i--) {
            JudgedCommit commit = older.get(i);
            if (wanted.contains(id(commit)) || !isInRange(id(commit))) {
                wanted.addAll(commit.commit().parents());
                earlier.add(id(commit));
            }
        }
        return earlier;
    }

    /** The commits that lead from just after {@code start} up to and including {@code end}, oldest first. */
    List<JudgedCommit> between(JudgedCommit start, JudgedCommit end) {
        List<JudgedCommit> later = after(start);
        Set<String> wanted = new HashSet<>(Set.of(id(end)));
        Deque<JudgedCommit> path = new ArrayDeque<>();
        for (int i = later.size() - 1; i >= 0; i--) {
            JudgedCommit commit = later.get(i);
            if (wanted.contains(id(commit)) || !isInRange(id(commit))) {
                wanted.addAll(commit.commit().parents());
                path.push(commit);
            }
        }
        return List.copyOf(path);
    }
}
