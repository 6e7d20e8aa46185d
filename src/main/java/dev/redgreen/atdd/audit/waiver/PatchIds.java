package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.PatchId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The patch ids by which waivers name the commits of a range, so that a rebase does not undo them. */
final class PatchIds {
    static final int DIGITS = 10;

    /** Nobody rebases more, and reading each patch of a whole history again would be slow. */
    private static final int LATEST = 500;

    private final History history;
    private final List<Commit> latest;
    private final Map<String, String> known = new HashMap<>();

    PatchIds(History history) {
        this.history = history;
        List<Commit> commits = history.commits();
        this.latest = commits.subList(Math.max(0, commits.size() - LATEST), commits.size());
    }

    /** A commit as a waiver should name it: {@code 3f2a9c1@9be1c04a77}. */
    String target(CommitRef commit) {
        String patch = latest.stream().map(Commit::id).anyMatch(commit.id()::equals) ? of(commit) : "";
        return commit.shortId() + (patch.isEmpty() ? "" : "@" + patch);
    }

    /** Empty for a commit outside the range, or with a file that cannot be read, which no rule may have needed. */
    String of(CommitRef commit) {
        Stream<String> patch = history.commits().stream()
                .filter(other -> other.id().equals(commit.id()))
                .map(found -> PatchId.of(history.revision(found)).substring(0, DIGITS));
        try {
            return known.computeIfAbsent(commit.id(), id -> patch.findFirst().orElse(""));
        } catch (CannotRunException unreadable) {
            return "";
        }
    }
}
