package dev.redgreen.atdd.source.tests.model;

/** The ways in which tests can come to require less. A commit's findings are reported in this order. */
public enum ProblemKind {
    CHECK_REMOVED,
    CHECK_WEAKENED,
    EXPECTATION_CHANGED,
    CHECK_REWRITTEN,
    TEST_DELETED,
    TEST_DISABLED,
    TESTS_EXCLUDED,
    /** The same checks run on other values. */
    INPUT_CHANGED,
    /** The same checks follow other steps, or rest on other fixtures. */
    SET_UP_CHANGED,
    /** Retries are added, or a coverage or mutation threshold is lowered. */
    SAFEGUARD_LOWERED,
    VACUOUS,
    FIX_DEFERRED,
    UNREADABLE;

    /** Whether the checks are as they were, and only what leads up to them changed. */
    public boolean leavesChecksAlone() {
        return this == INPUT_CHANGED || this == SET_UP_CHANGED;
    }
}
