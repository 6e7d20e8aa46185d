package dev.redgreen.atdd.spec.draft;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords of some languages, matched in any letter case and with or without accents. */
public final class Keywords {
    /** A keyword in a text, which ends before {@code end}. */
    public record Match(Keyword keyword, int start, int end) {
        public String in(String text) {
            return text.substring(start, end);
        }
    }

    record Word(String folded, Keyword keyword, String language) {}

    private static final List<Word> ENGLISH_WORDS = words(
            "en",
            Map.of(
                    Keyword.GIVEN, List.of("given"),
                    Keyword.WHEN, List.of("when"),
                    Keyword.THEN, List.of("then"),
                    Keyword.AND, List.of("and", "but", "or"),
                    Keyword.FEATURE, List.of("feature"),
                    Keyword.RULE, List.of("rule"),
                    Keyword.BACKGROUND, List.of("background"),
                    Keyword.SCENARIO, List.of("scenario", "scenario outline", "scenario template", "example"),
                    Keyword.EXAMPLES, List.of("examples", "scenarios")));

    public static final Keywords ENGLISH = new Keywords(ENGLISH_WORDS);

    /** Words by their first letter, the longest first. */
    private final Map<Character, List<Word>> words;

    private final Edition edition;

    Keywords(List<Word> words) {
        this(
                words.stream()
                        .sorted(Comparator.comparingInt(
                                (Word word) -> -word.folded().length()))
                        .collect(Collectors.groupingBy(word -> word.folded().charAt(0))),
                Edition.CURRENT);
    }

    private Keywords(Map<Character, List<Word>> words, Edition edition) {
        this.words = words;
        this.edition = edition;
    }

    /** English, and each language whose Then the text uses along with its Given or When. */
    public static Keywords usedIn(String text) {
        boolean plainEnglish = (text.contains("Then") || text.contains("THEN") || text.contains("SHALL"))
                && text.chars().noneMatch(character -> character > 0x7F && Character.isLetter(character));
        List<Word> others = plainEnglish ? List.of() : Languages.wordsUsedIn(text);
        return others.isEmpty()
                ? ENGLISH
                : new Keywords(
                        Stream.concat(ENGLISH_WORDS.stream(), others.stream()).toList());
    }

    /** These keywords, for a reader that follows the rules of that edition. */
    public Keywords of(Edition edition) {
        return new Keywords(words, edition);
    }

    public Edition edition() {
        return edition;
    }

    /** The step keyword that stands as a word of its own at {@code start}. */
    public @Nullable Match stepAt(String text, int start) {
        return at(text, start, true);
    }

    /** The Feature, Rule, Background, Scenario or Examples keyword that the text starts with. */
    public @Nullable Match titleOf(String text) {
        return at(text, 0, false);
    }

    /** Lower case without accents, and of the same length, so that offsets carry over. */
    public static String fold(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = fold(folded[i]);
        }
        return new String(folded);
    }

    /** Whether two characters belong to one word. A change of script ends a word, as CJK text has no spaces. */
    public static boolean sameWord(char left, char right) {
        return isWordPart(left) && isWordPart(right) && isUnspaced(left) == isUnspaced(right);
    }

    static List<Word> words(String language, Map<Keyword, List<String>> written) {
        return new EnumMap<>(written)
                .entrySet().stream()
                        .flatMap(entry -> entry.getValue().stream()
                                .map(String::strip)
                                .filter(word -> !word.equals("*"))
                                .map(word -> new Word(fold(word), entry.getKey(), language)))
                        .toList();
    }

    /** Gives each word that stands at {@code start} to {@code wanted}, until it takes one. */
    @Nullable
    Word find(String text, int start, Predicate<Word> wanted) {
        if (start < text.length()) {
            for (Word word : words.getOrDefault(fold(text.charAt(start)), List.of())) {
                if (standsAt(text, start, word.folded()) && wanted.test(word)) {
                    return word;
                }
            }
        }
        return null;
    }

    private @Nullable Match at(String text, int start, boolean step) {
        Word word = find(text, start, found -> found.keyword().startsStep() == step);
        return word == null
                ? null
                : new Match(word.keyword(), start, start + word.folded().length());
    }

    private static boolean standsAt(String text, int start, String word) {
        int end = start + word.length();
        if (end > text.length()) {
            return false;
        }
        for (int i = 1; i < word.length(); i++) {
            if (fold(text.charAt(start + i)) != word.charAt(i)) {
                return false;
            }
        }
        boolean closesEmphasis = text.startsWith("__", end) || text.startsWith("_ ", end);
        return end == text.length() || closesEmphasis || !sameWord(text.charAt(end - 1), text.charAt(end));
    }

    private static boolean isWordPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    /** Whether it belongs to a script that has no spaces between its words. */
    public static boolean isUnspaced(char character) {
        return character >= 0x2E80 && Character.isLetterOrDigit(character);
    }

    private static char fold(char character) {
        char bare = character < 0xC0 || character >= 0x1F00
                ? character
                : Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                        .charAt(0);
        return bare == '’' ? '\'' : Character.toLowerCase(bare);
    }
}
