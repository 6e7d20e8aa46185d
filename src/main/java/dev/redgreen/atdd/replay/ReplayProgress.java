package dev.redgreen.atdd.replay;

import java.util.function.LongSupplier;

/** Counts finished pieces of work, and estimates how long the rest will take. Safe for many threads. */
public final class ReplayProgress {
    private static final long MOST_SECONDS_SHOWN = 90;

    private final int total;
    private final int threads;
    private final LongSupplier nanoTime;
    private int done;
    private long warmSince;

    public ReplayProgress(int total, int threads, LongSupplier nanoTime) {
        this.total = total;
        this.threads = threads;
        this.nanoTime = nanoTime;
    }

    /** A line such as "3/20, about 40 s left: name". Each thread's first piece starts the engines, and sets no pace. */
    public synchronized String finished(String name) {
        long now = nanoTime.getAsLong();
        done++;
        if (done <= threads || done == total) {
            warmSince = now;
            return done + "/" + total + ": " + name;
        }
        long seconds = Math.round((now - warmSince) / 1e9 / (done - threads) * (total - done));
        String left = seconds > MOST_SECONDS_SHOWN ? Math.round(seconds / 60.0) + " min" : Math.max(1, seconds) + " s";
        return done + "/" + total + ", about " + left + " left: " + name;
    }
}
