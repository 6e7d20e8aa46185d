package dev.redgreen.atdd.audit.label;

/** A phase that a message can claim, in the order in which two claims are tried. */
public enum ClaimedPhase {
    RED,
    GREEN,
    SCAFFOLD,
    REFACTOR
}
