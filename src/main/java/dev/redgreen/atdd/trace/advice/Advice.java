package dev.redgreen.atdd.trace.advice;

import dev.redgreen.atdd.finding.Choice;
import java.util.List;

/**
 * The one thing to do now.
 *
 * @param text a sentence that starts in lower case, to follow "Next:"
 * @param openTests those that the cycle under way must make pass
 * @param testCommand runs them, or all tests where none is open
 */
public record Advice(Next next, String text, List<OpenTest> openTests, String testCommand) {
    public static final Advice FIRST_COMMIT = new Advice(Next.NOTHING, "commit what you have.", List.of(), "mvn test");

    /** The kinds of step. The ids are public and permanent. */
    public enum Next implements Choice {
        BIND,
        WRITE_RED,
        COMMIT_RED,
        WRITE_GREEN,
        RUN_TESTS,
        COMMIT_GREEN,
        FIX_FINDING,
        NOTHING
    }
}
