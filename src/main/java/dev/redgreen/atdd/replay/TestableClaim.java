package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;

/** Something that the history says of itself, and that running tests can show to be true or false. */
interface TestableClaim {
    /** For the progress line. */
    JudgedCommit commit();

    ClaimResult judge(ClaimRunner runner);
}
