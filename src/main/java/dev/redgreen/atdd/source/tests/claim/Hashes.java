package dev.redgreen.atdd.source.tests.claim;

/** Hashes of 64 bits that are the same in every run, and so may stand in for what they were made from. */
public final class Hashes {
    private static final long FACTOR = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    public static long of(String text) {
        long hash = text.length();
        for (int at = 0; at < text.length(); at++) {
            hash = (hash + text.charAt(at)) * FACTOR;
        }
        return hash;
    }

    public static long mix(long hash, long next) {
        return (Long.rotateLeft(hash, 29) + next + 1) * FACTOR;
    }
}
