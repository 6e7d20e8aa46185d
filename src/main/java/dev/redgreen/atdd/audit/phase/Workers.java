package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.Commit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads commits on several threads. */
public final class Workers implements AutoCloseable {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** Parsers and terms recurse as deep as an expression is long. */
    private static final long STACK_BYTES = 32L << 20;

    private final ExecutorService pool;
    private final Consumer<String> progress;

    /** Tells {@code progress} a line now and then, once the work has taken a few seconds. */
    public Workers(int threads, Consumer<String> progress) {
        this.progress = progress;
        this.pool = Executors.newFixedThreadPool(Math.max(1, threads), work -> {
            Thread thread = new Thread(null, work, "atdd-audit", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The result for each commit. Neighbours run close together in time, since they read the same files. */
    <T> Map<Commit, T> read(List<Commit> commits, Function<Commit, T> job) {
        List<Future<T>> jobs = commits.stream()
                .map(commit -> pool.submit(() -> job.apply(commit)))
                .toList();
        Map<Commit, T> results = new HashMap<>();
        long reported = System.nanoTime();
        for (int i = 0; i < jobs.size(); i++) {
            results.put(commits.get(i), resultOf(jobs.get(i)));
            if (System.nanoTime() - reported > PROGRESS_NANOS) {
                progress.accept("Read " + results.size() + " of " + jobs.size() + " commits.");
                reported = System.nanoTime();
            }
        }
        return results;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static <T> T resultOf(Future<T> job) {
        try {
            return job.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotRunException("The audit was interrupted.", e);
        }
    }
}
