package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** A red that only tidies tests, or a green that changes neither code nor tests, may just have the wrong label. */
final class Mislabelled implements Doubt {
    @Override
    public String id() {
        return "mislabelled";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        if (finding.rule() == Rule.RED_WITHOUT_TEST && commit.joinedContent().changesTests()) {
            return Optional.of("Possibly fine: it edits tests, and may only have the wrong label.");
        }
        return finding.rule() == Rule.GREEN_WITHOUT_PRODUCTION
                        && commit.joinedContent().testPaths().isEmpty()
                ? Optional.of("Possibly fine: it changes no test either, and may only have the wrong label.")
                : Optional.empty();
    }
}
