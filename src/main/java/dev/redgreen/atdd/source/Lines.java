package dev.redgreen.atdd.source;

import java.util.Arrays;

/** Where the lines of a text start. */
public final class Lines {
    private final int[] starts;
    private final int count;

    Lines(String text) {
        int[] found = new int[16 + text.length() / 32];
        int lines = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            found = lines < found.length ? found : Arrays.copyOf(found, lines * 2);
            found[lines++] = at + 1;
        }
        this.starts = found;
        this.count = lines;
    }

    /** How many times a stretch of text breaks, in any system's way. */
    public static int breaksIn(String text, int from, int to) {
        int breaks = 0;
        for (int at = from; at < to; at++) {
            char next = text.charAt(at);
            breaks += next == '\n' || (next == '\r' && (at + 1 == to || text.charAt(at + 1) != '\n')) ? 1 : 0;
        }
        return breaks;
    }

    /** The line, counted from 1, that holds an offset. */
    int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
