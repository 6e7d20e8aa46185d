package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cancels each commit of the range against its exact revert. */
final class Reverts {
    private static final Pattern NAMED = Pattern.compile("This reverts commit ([0-9a-f]{40})");
    private static final Pattern WORDED = Pattern.compile("(?i)\\b(?:revert|undo|back(?:ed)? out|roll(?:ed)? ?back)");

    /** How far back a revert that does not name its commit is matched by content. */
    private static final int UNNAMED_REACH = 20;

    private Reverts() {}

    /** The latest revert is taken first, so that after a revert of a revert the first commit stands. */
    static void cancel(List<PhasedCommit> steps, History history, Lineage lineage) {
        Map<String, PhasedCommit> byId =
                steps.stream().collect(Collectors.toMap(step -> step.commit().id(), step -> step));
        for (int i = steps.size() - 1; i >= 0 && steps.get(i).inRange(); i--) {
            PhasedCommit revert = steps.get(i);
            if (!revert.cancelled
                    && revert.commit().parents().size() == 1
                    && (isWorded(revert)
                            || NAMED.matcher(revert.commit().message()).find())) {
                Revision undoing = history.revision(revert.commit());
                candidates(revert, steps, byId)
                        .filter(step -> step.inRange()
                                && !step.cancelled
                                && step.commit().parents().size() == 1
                                && lineage.isAncestor(step, revert))
                        .filter(step -> undoes(undoing, history.revision(step.commit())))
                        .findFirst()
                        .map(step -> List.of(step, revert))
                        .orElseGet(() -> undoneRun(revert))
                        .forEach(step -> step.cancelled = true);
            }
        }
    }

    /** The revert and the commits just before it, where it brings back the very tree that they started from. */
    private static List<PhasedCommit> undoneRun(PhasedCommit revert) {
        if (!isWorded(revert)) {
            return List.of();
        }
        List<PhasedCommit> run = new ArrayList<>();
        for (PhasedCommit step = revert;
                step.inRange() && !step.cancelled && step.parents.size() == 1 && run.size() <= UNNAMED_REACH;
                step = step.parents.get(0)) {
            run.add(step);
            if (step.parents.get(0).commit().tree().equals(revert.commit().tree())) {
                return run.size() > 1 ? run : List.of();
            }
        }
        return List.of();
    }

    private static Stream<PhasedCommit> candidates(
            PhasedCommit revert, List<PhasedCommit> steps, Map<String, PhasedCommit> byId) {
        Matcher named = NAMED.matcher(revert.commit().message());
        if (named.find()) {
            PhasedCommit step = byId.get(named.group(1));
            if (step != null) {
                return Stream.of(step);
            }
        }
        // A rebase gives the reverted commit a new id, which the message no longer names.
        int reach = isWorded(revert) ? Math.min(UNNAMED_REACH, revert.index) : 0;
        return IntStream.rangeClosed(1, reach).mapToObj(back -> steps.get(revert.index - back));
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

    private static boolean isWorded(PhasedCommit revert) {
        return WORDED.matcher(revert.commit().subject()).find();
    }
}
