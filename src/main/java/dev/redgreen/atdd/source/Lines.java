package dev.redgreen.atdd.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. */
public final class Lines {
    private final int[] starts;

    Lines(String text) {
        IntStream breaks = IntStream.iterate(text.indexOf('\n'), at -> at >= 0, at -> text.indexOf('\n', at + 1));
        this.starts =
                IntStream.concat(IntStream.of(0), breaks.map(at -> at + 1)).toArray();
    }

    /** The number of line breaks (LF, CR or CRLF) in a stretch of text. */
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
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
