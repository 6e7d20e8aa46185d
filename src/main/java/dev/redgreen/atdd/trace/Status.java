package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.finding.Choice;

/** Where a scenario stands. The ids are public and permanent. */
public enum Status implements Choice {
    PASSED,
    FAILED,
    /** Its test is bound, and was skipped or has no result. */
    NOT_RUN,
    /** It is not yet due, or a person judges it. */
    PENDING,
    /** Its test is still a stub. */
    UNBOUND,
    /** It changed after its test was bound. */
    STALE,
    /** It has no test. */
    MISSING
}
