package dev.redgreen.atdd.spec.draft;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gherkin's languages, for documents that use translated keywords and do not say which. */
public final class Languages {
    /** Translations that people use and Gherkin does not list. */
    private static final List<Keywords.Word> UNLISTED = Stream.of(
                    Keywords.words(
                            "zh",
                            Map.of(
                                    Keyword.GIVEN, List.of("给定", "給定", "已知", "前提", "前置条件", "前置條件"),
                                    Keyword.WHEN, List.of("如果", "若"),
                                    Keyword.THEN, List.of("则", "則", "然后", "然後"),
                                    Keyword.AND, List.of("且", "并", "並"),
                                    Keyword.SCENARIO, List.of("情境", "情景"))),
                    Keywords.words(
                            "ja",
                            Map.of(
                                    Keyword.GIVEN, List.of("前提条件"),
                                    Keyword.WHEN, List.of("操作", "実行"),
                                    Keyword.THEN, List.of("結果", "期待結果", "期待"))),
                    Keywords.words("de", Map.of(Keyword.GIVEN, List.of("Gegeben"))),
                    Keywords.words("es", Map.of(Keyword.GIVEN, List.of("Dado que"))),
                    Keywords.words("pt", Map.of(Keyword.GIVEN, List.of("Dado que"))))
            .flatMap(List::stream)
            .toList();

    private static final List<Keywords.Word> WORDS = Stream.concat(
                    GherkinDialects.getDialects().stream()
                            .filter(dialect -> !dialect.getLanguage().matches("en(-.*)?|em|tlh"))
                            .sorted(Comparator.comparing(GherkinDialect::getLanguage))
                            .flatMap(dialect -> words(dialect).stream()),
                    UNLISTED.stream())
            .toList();
    private static final Keywords ALL = new Keywords(WORDS);
    /** The longest first. */
    private static final List<Keywords.Word> UNSPACED = WORDS.stream()
            .filter(word -> Keywords.isUnspaced(word.folded().charAt(0)))
            .sorted(Comparator.comparingInt(word -> -word.folded().length()))
            .toList();

    private static final Pattern DECLARED = Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+language[ \\t]*+:[ \\t]*+([\\w-]+)");
    private static final String BEFORE_A_CLAUSE = "\n*-.,;:|>]→，；、：";

    private Languages() {}

    /** The keywords of the language with this Gherkin code. */
    public static Optional<Keywords> named(String code) {
        return GherkinDialects.getDialect(code).map(dialect -> new Keywords(words(dialect)));
    }

    /** The code in the text's {@code # language:} comment. */
    public static Optional<String> declaredIn(String text) {
        return text.contains("language")
                ? DECLARED.matcher(text).results().map(found -> found.group(1)).findFirst()
                : Optional.empty();
    }

    /** Whether the text has steps in a language other than English. */
    public static boolean anyUsedIn(String text) {
        return !wordsUsedIn(text).isEmpty();
    }

    /** The Chinese, Japanese or Korean step keyword that the text starts with, whatever follows it. */
    public static Keywords.@Nullable Match unspacedStep(String text) {
        return UNSPACED.stream()
                .filter(word -> word.keyword().startsStep() && text.startsWith(word.folded()))
                .map(word -> new Keywords.Match(word.keyword(), 0, word.folded().length()))
                .findFirst()
                .orElse(null);
    }

    /** The title keyword in one of those languages, or in English, that the text starts with. */
    public static @Nullable Keyword unspacedTitle(String text) {
        Keywords.Match title =
                (!text.isEmpty() && Keywords.isUnspaced(text.charAt(0)) ? ALL : Keywords.ENGLISH).titleOf(text);
        return title != null && text.substring(title.end()).matches("[ \\d*]*+[:：].*") ? title.keyword() : null;
    }

    static List<Keywords.Word> wordsUsedIn(String text) {
        Map<String, Set<Keyword>> used = new HashMap<>();
        char previous = '\n';
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean capital = Character.isUpperCase(character) && i > 0 && text.charAt(i - 1) == ' ';
            if (Character.isLetter(character) && (capital || BEFORE_A_CLAUSE.indexOf(previous) >= 0)) {
                ALL.find(text, i, word -> {
                    used.computeIfAbsent(word.language(), unused -> EnumSet.noneOf(Keyword.class))
                            .add(word.keyword());
                    return false;
                });
            }
            previous = character == ' ' ? previous : character;
        }
        used.values()
                .removeIf(seen ->
                        !seen.contains(Keyword.THEN) || !(seen.contains(Keyword.WHEN) || seen.contains(Keyword.GIVEN)));
        declaredIn(text).ifPresent(code -> used.put(code.startsWith("zh") ? "zh" : code, Set.of()));
        return used.isEmpty()
                ? List.of()
                : WORDS.stream()
                        .filter(word -> used.containsKey(word.language()))
                        .toList();
    }

    private static List<Keywords.Word> words(GherkinDialect dialect) {
        return Keywords.words(
                // Simplified and traditional Chinese keywords are often mixed.
                dialect.getLanguage().startsWith("zh") ? "zh" : dialect.getLanguage(),
                Map.of(
                        Keyword.GIVEN, dialect.getGivenKeywords(),
                        Keyword.WHEN, dialect.getWhenKeywords(),
                        Keyword.THEN, dialect.getThenKeywords(),
                        Keyword.AND, both(dialect.getAndKeywords(), dialect.getButKeywords()),
                        Keyword.FEATURE, dialect.getFeatureKeywords(),
                        Keyword.RULE, dialect.getRuleKeywords(),
                        Keyword.BACKGROUND, dialect.getBackgroundKeywords(),
                        Keyword.SCENARIO, both(dialect.getScenarioKeywords(), dialect.getScenarioOutlineKeywords()),
                        Keyword.EXAMPLES, dialect.getExamplesKeywords()));
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
