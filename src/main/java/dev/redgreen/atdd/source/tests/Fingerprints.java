package dev.redgreen.atdd.source.tests;

import java.util.Arrays;
import java.util.stream.LongStream;

/** A compact set of hashes, each of one thing that a test requires. */
public final class Fingerprints {
    public static final Fingerprints NONE = new Fingerprints(new long[0]);

    private final long[] sorted;

    private Fingerprints(long[] sorted) {
        this.sorted = sorted;
    }

    public static Fingerprints of(LongStream hashes) {
        long[] all = hashes.toArray();
        Arrays.sort(all);
        int count = 0;
        for (long hash : all) {
            if (count == 0 || hash != all[count - 1]) {
                all[count++] = hash;
            }
        }
        return count == 0 ? NONE : new Fingerprints(Arrays.copyOf(all, count));
    }

    public LongStream stream() {
        return Arrays.stream(sorted);
    }

    public Fingerprints and(Fingerprints other) {
        return of(LongStream.concat(stream(), other.stream()));
    }

    public boolean contains(long hash) {
        return Arrays.binarySearch(sorted, hash) >= 0;
    }
}
