package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.outcome.CompileError;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.process.WatchEnding;
import dev.redgreen.atdd.replay.process.Watcher;
import dev.redgreen.atdd.source.TestId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns from Maven's log what the test reports cannot tell: which class is running, and why a build broke. */
final class MavenLog implements Watcher {
    private static final Pattern STEP = Pattern.compile("\\[INFO] --- .* ---$");
    private static final Pattern CLASS_BEGINS = Pattern.compile("(?:^(?=\\S+ \\S+$)|\\[INFO] )Running (.+)$");
    private static final Pattern CLASS_ENDS = Pattern.compile("Tests run: \\d+,.*Time elapsed:(?:.*?- in (.+)$)?");
    private static final Pattern SOURCE_ERROR = Pattern.compile(
            "\\[ERROR] (.*\\.(?:java|kt|groovy|scala)): ?[\\[(]?(\\d+)(?:[,:] ?\\d+)?[\\]):]? (?:error: )?(.*)");
    private static final Pattern FAILED_GOAL = Pattern.compile("\\[ERROR] (Failed to execute goal .*)");
    private static final String CRASH = "terminated without properly saying goodbye";
    private static final String ERROR = "[ERROR] ";

    private final Timeouts timeouts;
    private final Set<String> only;
    private final Set<String> seen = new HashSet<>();
    private final Deque<String> running = new ArrayDeque<>();
    private final Set<TestId> abandoned = new HashSet<>();
    private @Nullable CompileError compileError;
    private boolean inCompileError;
    private boolean crashed;
    private String failedGoal = "";
    private String firstError = "";
    private String lastLine = "";

    MavenLog(Timeouts timeouts, Set<String> only) {
        this.timeouts = timeouts;
        this.only = only;
    }

    @Override
    public Signal read(String line) {
        noteErrors(line);
        if (line.contains("--- ") && STEP.matcher(line).find()) {
            abandonRunning();
            return Signal.PROGRESS;
        }
        Matcher begins = CLASS_BEGINS.matcher(line);
        // A test that prints the same words in a loop makes no progress.
        if (line.contains("Running ") && begins.find() && seen.add(begins.group(1))) {
            running.push(begins.group(1));
            return Signal.PROGRESS;
        }
        Matcher ends = CLASS_ENDS.matcher(line);
        if (!running.isEmpty() && line.contains("Tests run: ") && ends.find()) {
            running.remove(ends.group(1) != null ? ends.group(1) : running.element());
            return Signal.PROGRESS;
        }
        return Signal.NOISE;
    }

    @Override
    public Duration patience() {
        return timeouts.patience(!running.isEmpty());
    }

    /** @param reported what the test reports hold */
    RunResults run(WatchEnding ending, boolean succeeded, Map<TestId, TestResult> reported) {
        if (ending != WatchEnding.EXITED || crashed) {
            TestResult cause = ending.result(patience());
            abandonRunning();
            return RunResults.stopped(reported, abandoned, cause);
        }
        if (succeeded) {
            return new RunResults(reported, TestResult.MISSING);
        }
        if (compileError != null && failedGoal.toLowerCase(Locale.ROOT).contains("compil")) {
            return new RunResults(reported, compileError.result());
        }
        String reason = Stream.of(failedGoal, firstError, lastLine)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Maven ended without a word.");
        return new RunResults(
                reported, new TestResult(Outcome.NOT_BUILT, reason.replaceFirst(" -> \\[Help \\d+]$", "")));
    }

    /** Some versions of Surefire log a class's display name. Where one class was asked for, there is no doubt. */
    private void abandonRunning() {
        (only.size() == 1 && !running.isEmpty() ? only : running).forEach(name -> abandoned.add(new TestId(name, "")));
        running.clear();
    }

    private void noteErrors(String line) {
        if (inCompileError && compileError != null && line.contains("symbol:")) {
            compileError =
                    new CompileError(compileError.file(), compileError.line(), compileError.message() + "\n" + line);
        }
        inCompileError = false;
        lastLine = line.isBlank() ? lastLine : line;
        crashed |= line.contains(CRASH);
        int error = line.indexOf(ERROR);
        if (error < 0) {
            return;
        }
        firstError = firstError.isEmpty() ? line.substring(error).replace(ERROR, "") : firstError;
        Matcher goal = FAILED_GOAL.matcher(line);
        Matcher source = SOURCE_ERROR.matcher(line);
        if (goal.find()) {
            failedGoal = failedGoal.isEmpty() ? goal.group(1) : failedGoal;
        } else if (compileError == null && running.isEmpty() && source.find()) {
            compileError = new CompileError(source.group(1), Long.parseLong(source.group(2)), source.group(3));
            inCompileError = true;
        }
    }
}
