package dev.redgreen.atdd.replay.outcome;

import dev.redgreen.atdd.finding.Choice;

/**
 * What became of a test. The ids are public and permanent. Where one test runs many times, as a parameterized one does,
 * the outcome that is declared first stands for all.
 */
public enum Outcome implements Choice {
    /** An assertion failed, or an exception came out of the test. */
    FAILED("failed"),
    FAILED_IN_SET_UP("failed in set-up"),
    TIMED_OUT("timed out"),
    EXITED("ended the JVM"),
    FLOODED("flooded its output"),
    /** A generated stub, or a scenario's step, that calls nothing yet. */
    UNBOUND("is not yet bound"),
    /** It failed, and passed when the build itself ran it again. */
    FLAKY("is flaky"),
    PASSED("passed"),
    SKIPPED("was skipped"),
    /** The build ran to its end without it. */
    MISSING("was not run by the build"),
    NOT_COMPILED("did not compile"),
    /** The build broke or was stopped before it came to this test, or the machine lacks what the test needs. */
    NOT_BUILT("could not be run");

    private final String phrase;

    Outcome(String phrase) {
        this.phrase = phrase;
    }

    /** What follows the test's name in a sentence. */
    public String phrase() {
        return phrase;
    }

    /** Whether the test would fail a build, for whatever reason. */
    public boolean isFailure() {
        return compareTo(UNBOUND) <= 0 || this == NOT_COMPILED;
    }
}
