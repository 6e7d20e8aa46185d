package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.process.WatchEnding;
import dev.redgreen.atdd.replay.process.Watcher;
import dev.redgreen.atdd.replay.worker.Event;
import dev.redgreen.atdd.source.TestId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers the worker's events into a run. */
final class WorkerLog implements Watcher {
    private final Timeouts timeouts;
    private final Map<TestId, TestResult> results = new HashMap<>();
    private final Deque<TestId> running = new ArrayDeque<>();
    private @Nullable Event last;
    private long heardAt = System.nanoTime();
    private long longestStep;

    WorkerLog(Timeouts timeouts) {
        this.timeouts = timeouts;
    }

    @Override
    public Signal read(String line) {
        return last != null ? Signal.DONE : Event.parse(line).map(this::take).orElse(Signal.NOISE);
    }

    @Override
    public Duration patience() {
        return timeouts.patience(!running.isEmpty());
    }

    boolean isFitForMore() {
        return last != null && last.kind() == Event.Kind.DONE;
    }

    /** The longest that a test, or the set-up of a class, went on between two events. */
    Duration longestStep() {
        return Duration.ofNanos(longestStep);
    }

    /** Why there are no results. */
    String fault() {
        return last != null ? last.result().message() : "it ended outside any test.";
    }

    /** Nothing where the worker broke, and no test is to blame. */
    Optional<RunResults> run(WatchEnding ending) {
        if (last != null) {
            return Optional.of(new RunResults(results, last.result()))
                    .filter(run -> !run.rest().is(Outcome.NOT_BUILT));
        }
        return Optional.ofNullable(running.peek())
                .map(culprit -> RunResults.stopped(results, List.of(culprit), ending.result(patience())));
    }

    /** JUnit gives up the whole run on this error. It is the running test's fault only in a new JVM. */
    Optional<RunResults> outOfMemory() {
        return Optional.ofNullable(running.peek())
                .filter(culprit -> fault().startsWith(OutOfMemoryError.class.getName()))
                .map(culprit -> RunResults.stopped(results, List.of(culprit), new TestResult(Outcome.EXITED, fault())));
    }

    private Signal take(Event event) {
        long now = System.nanoTime();
        longestStep = running.isEmpty() ? longestStep : Math.max(longestStep, now - heardAt);
        heardAt = now;
        switch (event.kind()) {
            case STARTED -> running.push(event.test());
            case FINISHED -> {
                running.removeFirstOccurrence(event.test());
                if (!event.result().is(Outcome.MISSING)) {
                    results.merge(event.test(), event.result(), TestResult::worse);
                }
            }
            case DONE, SPENT -> last = event;
        }
        return last != null ? Signal.DONE : Signal.PROGRESS;
    }
}
