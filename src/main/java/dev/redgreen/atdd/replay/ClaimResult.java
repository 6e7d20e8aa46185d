package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.Proof;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import java.util.List;
import java.util.Optional;

/**
 * What became of a claim.
 *
 * @param findings not yet graded, and perhaps on a red that lies before the range
 * @param open whether no green has answered it yet, so that it can be refuted but not proved
 */
record ClaimResult(List<Finding> findings, List<TestRun> runs, boolean open) {
    static ClaimResult of(Finding... findings) {
        return new ClaimResult(List.of(findings), List.of(), false);
    }

    /** Nothing while the cycle is open. A wrong reason does not count where that rule is off. */
    Optional<Proof> proof(Policy policy) {
        Proof proof = Proof.PROVED;
        for (Finding finding : findings) {
            Rule rule = finding.rule();
            if (finding.weight() == Weight.MOOT
                    || rule == Rule.RED_WITHOUT_GREEN
                    || (rule == Rule.RED_WRONG_REASON && !policy.enables(rule))) {
                continue;
            }
            if (rule != Rule.RED_WRONG_REASON && rule != Rule.REPLAY_INCONCLUSIVE && finding.weight() == Weight.USUAL) {
                return Optional.of(Proof.REFUTED);
            }
            proof = Proof.INCONCLUSIVE;
        }
        return open ? Optional.empty() : Optional.of(proof);
    }
}
