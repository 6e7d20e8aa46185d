package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;

/** A framework or reflection can tie the rest of a green to what its red tests, though neither names the other. */
final class IndirectUse implements Doubt {
    @Override
    public String id() {
        return "indirect-use";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        return finding.rule() == Rule.GREEN_WITHOUT_RED && commit.wasAskedFor()
                ? Optional.of(
                        "Possibly fine: a framework may call " + finding.path() + " from the code that the red tests.")
                : Optional.empty();
    }
}
