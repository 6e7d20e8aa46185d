package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the commits of the range that cancel: each commit and its exact revert. */
final class Reverts {
    private static final Pattern NAMED = Pattern.compile("This reverts commit ([0-9a-f]{40})");
    private static final Pattern WORDED = Pattern.compile("(?i)\\b(?:revert|undo|back(?:ed)? out|roll(?:ed)? ?back)");

    /** How many commits back a revert that does not name its commit is matched by content. */
    private static final int FARTHEST_UNNAMED = 20;

    private final Ancestry ancestry;
    private final History history;
    private final Set<Commit> cancelled = new HashSet<>();

    private Reverts(Ancestry ancestry, History history) {
        this.ancestry = ancestry;
        this.history = history;
    }

    /** The latest revert is taken first, so that after a revert of a revert the first commit stands. */
    static Set<Commit> cancelled(Ancestry ancestry, History history) {
        Reverts reverts = new Reverts(ancestry, history);
        List<Commit> range = ancestry.range();
        for (int i = range.size() - 1; i >= 0; i--) {
            reverts.cancelled.addAll(reverts.cancelledWith(range.get(i)));
        }
        return Set.copyOf(reverts.cancelled);
    }

    /** Whether a commit exactly takes back a revert that lies before the range. */
    static boolean reapplies(Commit commit, Ancestry ancestry, History history) {
        return ancestry.lookBack().stream()
                .filter(revert ->
                        revert.parents().size() == 1 && isWorded(revert) && ancestry.isAncestor(revert, commit))
                .anyMatch(revert -> undoes(history.revision(commit), history.revision(revert)));
    }

    private List<Commit> cancelledWith(Commit revert) {
        if (!canCancel(revert)) {
            return List.of();
        }
        return candidates(revert)
                .filter(commit -> canCancel(commit) && ancestry.isAncestor(commit, revert))
                .filter(commit -> undoes(history.revision(revert), history.revision(commit)))
                .findFirst()
                .map(commit -> List.of(commit, revert))
                .orElseGet(() -> isWorded(revert) ? undoneRun(revert) : List.of());
    }

    private boolean canCancel(Commit commit) {
        return ancestry.inRange(commit) && commit.parents().size() == 1 && !cancelled.contains(commit);
    }

    /** The revert and the commits just before it, where it brings back the very tree that they started from. */
    private List<Commit> undoneRun(Commit revert) {
        List<Commit> run = new ArrayList<>();
        Commit commit = revert;
        while (canCancel(commit) && !ancestry.parents(commit).isEmpty() && run.size() <= FARTHEST_UNNAMED) {
            run.add(commit);
            commit = ancestry.parents(commit).get(0);
            if (commit.tree().equals(revert.tree())) {
                return run.size() > 1 ? run : List.of();
            }
        }
        return List.of();
    }

    private Stream<Commit> candidates(Commit revert) {
        Matcher message = NAMED.matcher(revert.message());
        Optional<Commit> named = message.find() ? ancestry.find(message.group(1)) : Optional.empty();
        if (named.isPresent() || !isWorded(revert)) {
            return named.stream();
        }
        // A rebase gives the reverted commit a new id, which the message no longer names.
        int index = ancestry.index(revert);
        return IntStream.rangeClosed(1, Math.min(FARTHEST_UNNAMED, index))
                .mapToObj(back -> ancestry.commits().get(index - back));
    }

    private static boolean undoes(Revision revert, Revision original) {
        if (revert.changes().isEmpty() || !paths(revert).equals(paths(original))) {
            return false;
        }
        return paths(revert).stream().allMatch(path -> {
            boolean restored = revert.after()
                            .file(path)
                            .equals(original.before().file(path))
                    && revert.before().file(path).equals(original.after().file(path));
            return restored || linesCancel(path, revert, original);
        });
    }

    /** Other commits may have changed the file in between; the lines that the two put in and take out must match. */
    private static boolean linesCancel(String path, Revision revert, Revision original) {
        Map<String, Integer> balance = new HashMap<>();
        for (Revision revision : List.of(original, revert)) {
            lines(revision.after(), path).forEach(line -> balance.merge(line, 1, Integer::sum));
            lines(revision.before(), path).forEach(line -> balance.merge(line, -1, Integer::sum));
        }
        return balance.values().stream().allMatch(count -> count == 0);
    }

    private static Stream<String> lines(Snapshot snapshot, String path) {
        return snapshot.file(path).stream()
                .flatMap(file -> snapshot.text(file).orElse(file.id()).lines());
    }

    private static Set<String> paths(Revision revision) {
        return revision.changes().stream()
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .filter(Objects::nonNull)
                .map(FileVersion::path)
                .collect(Collectors.toSet());
    }

    private static boolean isWorded(Commit revert) {
        return WORDED.matcher(revert.subject()).find();
    }
}
