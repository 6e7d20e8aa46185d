package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.PatchId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The patch ids by which waivers name the commits of a range, so that a rebase does not undo them. */
final class PatchIds {
    static final int DIGITS = 10;

    /** Nobody rebases more, and reading each patch of a whole history again would be slow. */
    private static final int LATEST = 500;

    private final History history;
    private final Map<String, Commit> latest = new HashMap<>();
    private final Map<String, String> known = new HashMap<>();

    PatchIds(History history) {
        this.history = history;
        List<Commit> commits = history.commits();
        commits.subList(Math.max(0, commits.size() - LATEST), commits.size())
                .forEach(commit -> latest.put(commit.id(), commit));
    }

    /** A commit as a waiver should name it: {@code 3f2a9c1@9be1c04a77}. */
    String target(CommitRef commit) {
        return commit.shortId() + (latest.containsKey(commit.id()) ? "@" + of(commit) : "");
    }

    /** Empty for a commit outside the range. */
    String of(CommitRef commit) {
        return known.computeIfAbsent(
                commit.id(),
                id -> Optional.ofNullable(latest.get(id))
                        .or(() -> history.commits().stream()
                                .filter(other -> other.id().equals(id))
                                .findFirst())
                        .map(found -> PatchId.of(history.revision(found)).substring(0, DIGITS))
                        .orElse(""));
    }
}
