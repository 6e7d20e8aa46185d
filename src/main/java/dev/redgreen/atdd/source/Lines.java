package dev.redgreen.atdd.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. */
final class Lines {
    private final int[] starts;

    Lines(String text) {
        IntStream breaks = IntStream.iterate(text.indexOf('\n'), at -> at >= 0, at -> text.indexOf('\n', at + 1));
        this.starts =
                IntStream.concat(IntStream.of(0), breaks.map(at -> at + 1)).toArray();
    }

    /** The line, counted from 1, that holds an offset. */
    int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
