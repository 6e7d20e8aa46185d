package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.finding.Choice;

/** The part that a commit plays in a cycle. The ids are public and permanent. */
public enum Phase implements Choice {
    RED,
    GREEN,
    REFACTOR,
    SCAFFOLD,
    SPEC,
    TEST,
    MECHANICAL,
    MIXED,
    MERGE,
    SQUASH,
    IMPORT
}
