package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** A red in another language, such as a browser test, may well ask for Java code. */
final class UnreadTest implements Doubt {
    @Override
    public String id() {
        return "unread-test";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        return finding.rule() == Rule.GREEN_WITHOUT_RED && commit.answersOnlyUnreadTests()
                ? Optional.of("Possibly fine: "
                        + commit.answers()
                                .get(0)
                                .joinedContent()
                                .others()
                                .tests()
                                .get(0) + " may ask for it.")
                : Optional.empty();
    }
}
