package dev.redgreen.atdd.source.tests.compare;

/** What can become of a check, from the gravest to the mildest. Each is a kind of lapse with the same name. */
public enum Fate {
    TEST_DISABLED,
    CHECK_REMOVED,
    CHECK_WEAKENED,
    EXPECTATION_CHANGED,
    CHECK_REWRITTEN,
    INPUT_CHANGED,
    SET_UP_CHANGED
}
