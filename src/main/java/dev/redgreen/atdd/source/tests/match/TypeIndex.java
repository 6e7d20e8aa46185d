package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.history.FileVersion;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The type names that each version of a file mentions, kept so that a search for users reads each version once. */
public final class TypeIndex {
    private final Map<String, int[]> mentions = new ConcurrentHashMap<>();

    /** It may say yes in error, and never says no in error. */
    boolean mayMention(TestEdit.Side side, FileVersion file, String typeName) {
        int[] hashes = mentions.get(file.id());
        if (hashes == null) {
            hashes = capitalisedWords(side.text(file));
            mentions.put(file.id(), hashes);
        }
        return Arrays.binarySearch(hashes, typeName.hashCode()) >= 0;
    }

    private static int[] capitalisedWords(String text) {
        IntStream.Builder hashes = IntStream.builder();
        int at = 0;
        while (at < text.length()) {
            boolean capital = isCapital(text.charAt(at));
            int hash = 0;
            for (; at < text.length() && isInWord(text.charAt(at)); at++) {
                hash = 31 * hash + text.charAt(at);
            }
            if (capital) {
                hashes.add(hash);
            }
            at++;
        }
        return hashes.build().sorted().distinct().toArray();
    }

    private static boolean isCapital(char letter) {
        return letter < 128 ? letter >= 'A' && letter <= 'Z' : Character.isUpperCase(letter);
    }

    private static boolean isInWord(char letter) {
        return (letter >= 'a' && letter <= 'z') || (letter > ' ' && Character.isJavaIdentifierPart(letter));
    }
}
