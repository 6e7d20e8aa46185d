package dev.redgreen.atdd.audit.doubt;

import java.util.Optional;

/** What a person wrote to settle a merge conflict may be no more than both sides did. */
final class MergeConflict implements Doubt {
    @Override
    public String id() {
        return "merge-conflict";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        String path = found.problem().site().path();
        return found.commit().resolvedAConflictIn(path)
                ? Optional.of("Possibly fine: this merge settles a conflict in " + path + ".")
                : Optional.empty();
    }
}
