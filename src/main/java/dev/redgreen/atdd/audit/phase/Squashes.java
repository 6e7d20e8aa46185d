package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the commits that a forge made by squashing a pull request, which was judged before it was merged. */
final class Squashes {
    private static final Pattern SUBJECT = Pattern.compile(
            "\\([#!]\\d+\\)$|^Merged PR \\d+:|^Merged in .*\\(pull request #\\d+\\)|^Pull request #\\d+:|^Squashed commit of the following:");
    private static final Pattern MERGE_REQUEST = Pattern.compile("(?m)^See merge request \\S*!\\d+");

    private Squashes() {}

    static Set<Commit> find(Ancestry ancestry, History history) {
        return ancestry.commits().stream()
                .flatMap(commit -> squashAt(commit, ancestry).stream())
                .filter(history::isIntegrated)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Optional<Commit> squashAt(Commit commit, Ancestry ancestry) {
        boolean mergeRequest = MERGE_REQUEST.matcher(commit.message()).find();
        if (commit.parents().size() == 1
                && (mergeRequest || SUBJECT.matcher(commit.subject()).find())) {
            return Optional.of(commit);
        }
        // GitLab puts a merge commit over its squash, and only the merge says where they came from.
        List<Commit> parents = ancestry.parents(commit);
        return mergeRequest && parents.size() == 2 && isAlone(parents.get(1), parents.get(0), ancestry)
                ? Optional.of(parents.get(1))
                : Optional.empty();
    }

    /** Whether a merge brings in one commit alone: its parent is on the target's first-parent line, or before the range. */
    private static boolean isAlone(Commit side, Commit target, Ancestry ancestry) {
        if (side.parents().size() != 1) {
            return false;
        }
        if (ancestry.parents(side).stream().noneMatch(ancestry::inRange)) {
            return true;
        }
        Commit fork = ancestry.parents(side).get(0);
        Commit line = target;
        while (ancestry.index(line) > ancestry.index(fork)
                && !ancestry.parents(line).isEmpty()) {
            line = ancestry.parents(line).get(0);
        }
        return line.equals(fork);
    }
}
