package dev.redgreen.atdd.source.tests.match;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words of a Java name. */
public final class CamelCase {
    private static final int WORDS_OF_A_DISTINCTIVE_NAME = 4;
    private static final Pattern WORD_BREAK = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})");

    private CamelCase() {}

    /** In lower case. */
    public static Set<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Whether a name has so many words that two things hardly share it by chance. */
    public static boolean isDistinctive(String name) {
        return words(name).size() >= WORDS_OF_A_DISTINCTIVE_NAME;
    }
}
