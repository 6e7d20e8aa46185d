package dev.redgreen.atdd.spec.draft;

/**
 * The rules that a spec is read by. Generated tests hold ids, checksums and names that come from the reading, so a change
 * to how a file is read must leave the earlier editions as they are.
 */
public enum Edition {
    /** Those of the first release, by which its tests are recognised. */
    FIRST,
    CURRENT
}
