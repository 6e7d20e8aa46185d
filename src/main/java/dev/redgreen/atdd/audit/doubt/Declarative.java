package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** What an annotation, a migration or a setting does is up to a framework, so reading cannot tell whether it needs a test. */
final class Declarative implements Doubt {
    @Override
    public String id() {
        return "declarative";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        return finding.rule() == Rule.GREEN_WITHOUT_RED
                        && !commit.joinedContent().production().hasLogic()
                ? Optional.of("Possibly fine: the change to " + finding.path() + " holds no logic of its own.")
                : Optional.empty();
    }
}
