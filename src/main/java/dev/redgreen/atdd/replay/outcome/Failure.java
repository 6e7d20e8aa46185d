package dev.redgreen.atdd.replay.outcome;

import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a test threw, as text. Surefire's reports hold no more than this, so both engines read a failure from it alike.
 *
 * @param type the exception's class name
 * @param assertion whether it is an {@link AssertionError}
 */
public record Failure(String type, String message, String stackTrace, boolean assertion) {
    private static final String UNBOUND_MESSAGE = "not yet bound";
    private static final Pattern UNBOUND_TYPE = Pattern.compile("\\.(?:UndefinedStep|Pending)Exception$");
    private static final Pattern TIME_OUT = Pattern.compile(
            "TestTimedOutException|ThreadTimeoutException|concurrent\\.TimeoutException: .*\\) timed out after");
    private static final Pattern SET_UP_METHOD = Pattern.compile("<init>|<clinit>|(?i:set_?up|before|init).*");
    private static final Pattern TEAR_DOWN_METHOD =
            Pattern.compile("(?i:tear_?down|after|clean_?up|close|stop|verify).*");
    private static final Pattern FRAME =
            Pattern.compile("^\\s+at (?:\\S*/)?(\\S+)\\.([^.(]+)\\((.*)\\)", Pattern.MULTILINE);

    /** As {@code Object.toString} prints it. It differs from run to run, and reports must not. */
    private static final Pattern IDENTITY_HASH = Pattern.compile("(?<=\\w)@[0-9a-f]{5,8}\\b(?!\\.\\w)");

    public TestResult resultOf(TestId test) {
        String text = assertion && !message.isBlank() ? message : type + (message.isBlank() ? "" : ": " + message);
        Outcome outcome = outcomeOf(test);
        Optional<String> lack = assertion
                ? Optional.empty()
                : MachineFault.behind(text + "\n" + stackTrace, outcome == Outcome.FAILED_IN_SET_UP);
        return lack.map(reason -> new TestResult(Outcome.NOT_BUILT, reason))
                .orElseGet(() ->
                        new TestResult(outcome, IDENTITY_HASH.matcher(text).replaceAll("@...")));
    }

    private Outcome outcomeOf(TestId test) {
        if (message.contains(UNBOUND_MESSAGE) || UNBOUND_TYPE.matcher(type).find()) {
            return Outcome.UNBOUND;
        }
        if (TIME_OUT.matcher(type + ": " + message).find()) {
            return Outcome.TIMED_OUT;
        }
        return test.method().isEmpty() || cameBefore(test) ? Outcome.FAILED_IN_SET_UP : Outcome.FAILED;
    }

    /**
     * A failure from outside the test's body came before it, unless it is from a method named as a tear-down, or
     * an assertion: those are mostly made after it, by mocks and rules. A stack that overflowed has lost its lower frames, and proves nothing.
     */
    private boolean cameBefore(TestId test) {
        List<MatchResult> frames = FRAME.matcher(stackTrace).results().toList();
        if (frames.isEmpty()
                || stackTrace.contains(StackOverflowError.class.getName())
                || frames.stream().anyMatch(frame -> isInBody(frame, test))) {
            return false;
        }
        return frames.stream().anyMatch(frame -> isIn(SET_UP_METHOD, frame, test))
                || (!assertion && frames.stream().noneMatch(frame -> isIn(TEAR_DOWN_METHOD, frame, test)));
    }

    private static boolean isInBody(MatchResult frame, TestId test) {
        String method = frame.group(2);
        return method.equals(test.method())
                || method.startsWith("lambda$" + test.method() + "$")
                || frame.group(3).contains(".feature:");
    }

    private static boolean isIn(Pattern method, MatchResult frame, TestId test) {
        return test.className().startsWith(frame.group(1))
                && method.matcher(frame.group(2)).matches();
    }
}
