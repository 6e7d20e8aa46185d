package dev.redgreen.atdd.replay.outcome;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A compiler's complaint about a source file.
 *
 * @param message as javac words it, over one or more lines
 */
public record CompileError(String file, long line, String message) {
    private static final Pattern SYMBOL = Pattern.compile("\\bsymbol: +(.*)");

    public TestResult result() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        Matcher symbol = SYMBOL.matcher(message);
        String what = message.lines().findFirst().orElse("").strip() + (symbol.find() ? ": " + symbol.group(1) : "");
        Outcome outcome = MachineFault.stoppedTheCompiler(message) ? Outcome.NOT_BUILT : Outcome.NOT_COMPILED;
        return new TestResult(outcome, name + ":" + line + ": " + what);
    }
}
