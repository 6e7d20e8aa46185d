package dev.redgreen.atdd.replay.outcome;

/**
 * An outcome and its reason.
 *
 * @param message the failure's or the compiler's text, cut to a length that reports can show; empty if there is none
 */
public record TestResult(Outcome outcome, String message) {
    public static final TestResult PASSED = new TestResult(Outcome.PASSED, "");
    public static final TestResult SKIPPED = new TestResult(Outcome.SKIPPED, "");
    public static final TestResult MISSING = new TestResult(Outcome.MISSING, "");

    private static final int LONGEST_MESSAGE = 1000;

    public TestResult {
        message = message.strip().replace("\r\n", "\n");
        if (message.length() > LONGEST_MESSAGE) {
            int end = message.offsetByCodePoints(LONGEST_MESSAGE - 3, -1);
            message = message.substring(0, end) + "...";
        }
    }

    /** A skip, for the reason that JUnit gives. It keeps a message only where the machine caused it. */
    public static TestResult skipped(String reason) {
        return MachineFault.causedTheSkip(reason)
                ? new TestResult(Outcome.SKIPPED, MachineFault.NEEDS_DOCKER)
                : SKIPPED;
    }

    /** Whether the machine or the build kept the test from running, so that it says nothing of the code. */
    public boolean couldNotRun() {
        return is(Outcome.NOT_BUILT) || (is(Outcome.SKIPPED) && !message.isEmpty());
    }

    /** The one that stands for both, where they are runs of one test. */
    public TestResult worse(TestResult other) {
        return outcome.compareTo(other.outcome) <= 0 ? this : other;
    }

    TestResult repeatedAs(TestResult again) {
        boolean flipped =
                is(Outcome.PASSED) ? again.outcome.isFailure() : outcome.isFailure() && again.is(Outcome.PASSED);
        return flipped ? new TestResult(Outcome.FLAKY, worse(again).message) : is(Outcome.FLAKY) ? this : again;
    }

    public boolean is(Outcome other) {
        return outcome == other;
    }
}
