package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.evidence.CommitEvidence;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The range is one change: a test may go a commit after its code did, or after its copy arrived. This gives the commits
 * that a doubt may look at, and keeps the latest that it did look at open.
 */
final class NearbyCommits {
    /** In a long range, what happens further off is another change. Commits of plans and notes do not count. */
    private static final int FARTHEST = 5;

    private final Timeline timeline;
    private final List<PhasedCommit> range;
    private final Map<PhasedCommit, CommitEvidence> open = new HashMap<>();

    NearbyCommits(Timeline timeline) {
        this.timeline = timeline;
        this.range = timeline.steps().stream()
                .filter(commit -> commit.commit().isMerge()
                        || !Set.of(Role.OTHER)
                                .containsAll(commit.joinedContent().roles()))
                .toList();
    }

    /** A commit itself, and then those of the range that come shortly before or after it on its line of history. */
    List<PhasedCommit> around(PhasedCommit commit) {
        int at = Collections.binarySearch(range, commit, PhasedCommit.OLDEST_FIRST);
        if (at < 0) {
            return List.of(commit);
        }
        return IntStream.rangeClosed(0, FARTHEST)
                .flatMap(distance -> IntStream.of(at - distance, at + distance))
                .distinct()
                .filter(index -> index >= 0 && index < range.size())
                .mapToObj(range::get)
                .filter(other -> other.equals(commit)
                        || (!other.commit().isRoot()
                                && (timeline.isAncestor(other, commit) || timeline.isAncestor(commit, other))))
                .toList();
    }

    CommitEvidence evidence(PhasedCommit commit) {
        if (!open.containsKey(commit) && open.size() > 4 * FARTHEST) {
            open.remove(Collections.min(open.keySet(), PhasedCommit.OLDEST_FIRST));
        }
        return open.computeIfAbsent(commit, unread -> new CommitEvidence(timeline.open(commit)));
    }

    /** The versions of the test that a problem's first part is about. */
    Optional<TestVersions> versions(CommittedProblem found) {
        return found.firstPart().compared() == null
                ? Optional.empty()
                : evidence(found.commit()).versions(found.firstPart());
    }

    /** What a sentence calls a commit, seen from the one that has the finding. */
    static String name(PhasedCommit commit, CommittedProblem found) {
        return commit.equals(found.commit())
                ? "this commit"
                : "commit " + commit.commit().ref().shortId();
    }
}
