package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.history.FileVersion;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The type names that each version of a file mentions, kept so that a search for users reads each version once. */
public final class TypeIndex {
    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{javaJavaIdentifierPart}*");

    private final Map<String, int[]> mentions = new ConcurrentHashMap<>();

    /** It may say yes in error, and never says no in error. */
    boolean mayMention(TestEdit.Side side, FileVersion file, String typeName) {
        int[] hashes = mentions.computeIfAbsent(
                file.id(),
                id -> CAPITALISED
                        .matcher(side.text(file))
                        .results()
                        .mapToInt(word -> word.group().hashCode())
                        .sorted()
                        .distinct()
                        .toArray());
        return Arrays.binarySearch(hashes, typeName.hashCode()) >= 0;
    }
}
