package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.finding.Choice;

/** What running a cycle's tests at its commits showed. */
public enum Proof implements Choice {
    PROVED,
    REFUTED,
    INCONCLUSIVE
}
