package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.finding.CannotRunException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads commits on several threads, while the caller goes on with those that are done. */
public final class Workers implements AutoCloseable {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** Parsers and terms recurse as deep as an expression is long. */
    private static final long STACK_BYTES = 32L << 20;

    /** Waking the caller for every commit would cost more than its work on one. */
    private static final int BATCH = 32;

    private final ExecutorService pool;
    private final Consumer<String> progress;
    private final List<PhasedCommit> steps = new ArrayList<>();
    private final List<Future<?>> jobs = new ArrayList<>();
    private final Set<PhasedCommit> pending = new HashSet<>();
    private int done;
    private long reported = System.nanoTime();

    /** Tells {@code progress} a line now and then, once the work has taken a few seconds. */
    public Workers(int threads, Consumer<String> progress) {
        this.progress = progress;
        this.pool = Executors.newFixedThreadPool(Math.max(1, threads), work -> {
            Thread thread = new Thread(null, work, "atdd-audit", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Starts a job for each step. Neighbours run close together in time, since they read the same files. */
    void start(List<PhasedCommit> more, Consumer<PhasedCommit> job) {
        for (PhasedCommit step : more) {
            steps.add(step);
            pending.add(step);
            jobs.add(pool.submit(() -> job.accept(step)));
        }
    }

    /** Waits for the job of a step, if it has one, and for all that were started before it. */
    void await(PhasedCommit step) {
        while (pending.contains(step)) {
            int end = Math.min(jobs.size(), done + BATCH);
            waitFor(jobs.get(end - 1));
            for (; done < end; done++) {
                finish(jobs.get(done));
                pending.remove(steps.get(done));
            }
            if (System.nanoTime() - reported > PROGRESS_NANOS) {
                progress.accept("Read " + done + " of " + jobs.size() + " commits.");
                reported = System.nanoTime();
            }
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static void finish(Future<?> job) {
        Throwable failure = waitFor(job);
        if (failure != null) {
            throw failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /** Gives what the job threw, if anything. */
    private static @Nullable Throwable waitFor(Future<?> job) {
        try {
            job.get();
            return null;
        } catch (ExecutionException e) {
            return e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotRunException("The audit was interrupted.", e);
        }
    }
}
