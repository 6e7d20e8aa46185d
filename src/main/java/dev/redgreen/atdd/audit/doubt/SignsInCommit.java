package dev.redgreen.atdd.audit.doubt;

import java.util.Optional;

/** The commit itself shows a sign of an allowed change. */
final class SignsInCommit implements Doubt {
    @Override
    public String id() {
        return "signs-in-commit";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {

        return found.openRed().isEmpty() ? Optional.ofNullable(found.problem().sign()) : Optional.empty();
    }
}
