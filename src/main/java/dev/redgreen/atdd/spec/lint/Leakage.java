package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A step that names the implementation has to change with it, and only programmers can check it. */
final class Leakage implements ItemRule {
    /** @param hint what the text holds if the pattern can match, which is much quicker to look for */
    private record Leak(String kind, Predicate<String> hint, Pattern pattern) {}

    private static final Pattern ON_SCREEN = Pattern.compile(
            "(?i)\\b(?:sees?|show|display|click|visible|page|screen|sort|filter|render|results table|standings)");

    private static final List<Leak> BUILT_IN = List.of(
            new Leak(
                    "the endpoint",
                    text -> text.contains("/"),
                    Pattern.compile(
                            "\\b(?:GET|POST|PUT|PATCH|DELETE)s?(?: request| call)?(?: is (?:sent|made))?(?: to| on)? [`\"']?/[\\w/{}:<>.-]*[\\w}>]|(?<![\\w/.])/api/[\\w/{}:<>-]++")),
            new Leak(
                    "the class",
                    Leakage::hasHump,
                    Pattern.compile(
                            "(?<![\\w\"'])[A-Z]\\w{0,60}[a-z](?:Service|Repository|Controller|Dao|DAO|Dto|DTO|Impl|Handler|Factory|Manager|Mapper|Entity|UseCase|Exception)\\b")),
            new Leak(
                    "the method",
                    text -> text.contains("("),
                    Pattern.compile(
                            "(?<![\\w\"'.])(?:[A-Za-z_][\\w.]{2,80}+\\(\\)|(?:\\w{2,40}+\\.[a-z]|[a-z]{2,40}+[A-Z])\\w{1,40}+\\((?!e?s\\))[^()]{1,80}+\\))")),
            new Leak(
                    "the table",
                    text -> text.contains("table"),
                    Pattern.compile(
                            "(?:`\\w++`|\\b[a-z]++_\\w++|\\b(?:database|SQL|DB)|(?<=(?:inserted|saved|stored|record) in(?:to)? the )\\w++) table\\b")),
            // A table in a restaurant or on a screen is none, so it takes a plural name, and words that databases go
            // with.
            new Leak(
                    "the table",
                    text -> text.contains(" table") && !ON_SCREEN.matcher(text).find(),
                    Pattern.compile(
                            "(?<=\\b[Tt]he )[\"']?\\w+s[\"']? table(?= (?:is empty|has|holds|contains|should|shall|must|gets|gains)\\b)"
                                    + "|(?<=\\b(?:rows?|records?|entry|exists?|added|written|persisted|deleted|removed) (?:in|into|to|from|of) the )[\"']?\\w+s[\"']? table\\b")),
            new Leak(
                    "the column",
                    text -> text.contains("column"),
                    Pattern.compile(
                            "\\b[a-z]++_\\w++`? column\\b|\\bcolumn `?[a-z]++_\\w++|\\b(?:database|DB) column\\b")),
            new Leak(
                    "the storage",
                    text -> text.contains("database") || text.contains("DB"),
                    Pattern.compile(
                            "\\b(?:database|DB) (?:rows?|records?)\\b|\\b(?:database|DB)(?= (?:holds|has|contains) \\w++ (?:rows?|records?)\\b)"
                                    + "|(?<=\\b(?:rows?|records?|inserted) (?:in|into) the )(?:database|DB)\\b")),
            new Leak(
                    "the SQL",
                    text -> text.contains("FROM") || text.contains("INTO") || text.contains(" SET "),
                    Pattern.compile(
                            "\\bSELECT .{1,80}? FROM \\w++|\\b(?:INSERT INTO|DELETE FROM) \\w++|\\bUPDATE \\w++ SET \\w++")),
            new Leak(
                    "the source file",
                    text -> text.contains("."),
                    Pattern.compile(
                            "(?<![\\w\"'./-])[\\w./-]{1,200}\\.(?:java|kt|scala|py|tsx?|jsx|go|rs|cs|rb|php)\\b")));

    private final List<Leak> leaks = new ArrayList<>(BUILT_IN);
    private final Optional<Pattern> allowed;

    Leakage(TeamVocabulary vocabulary) {
        TeamVocabulary.anyOf(vocabulary.implementationTerms())
                .ifPresent(terms -> leaks.add(0, new Leak("the implementation term", text -> true, terms)));
        allowed = TeamVocabulary.anyOf(vocabulary.domainTerms());
    }

    @Override
    public Stream<Finding> check(Spec spec, SpecItem item) {
        return item.steps().stream()
                .flatMap(step -> firstLeak(step.text()).stream()
                        .map(leak -> Finding.of(
                                        Rule.SPEC_LEAKAGE,
                                        (item instanceof Scenario ? "A step" : "A criterion") + " names " + leak
                                                + ", so the spec has to change when the code does.\n"
                                                + "Say what a user does or sees. If your users do say this, add it to atdd.domainTerms.")
                                .at(spec.path(), step.line())));
    }

    private Optional<String> firstLeak(String text) {
        for (Leak leak : leaks) {
            Matcher found = leak.hint().test(text) ? leak.pattern().matcher(text) : null;
            while (found != null && found.find()) {
                String name = found.group();
                if (allowed.isEmpty() || !allowed.get().matcher(name).find()) {
                    return Optional.of(
                            leak.kind() + " \"" + DefaultNames.shortened(name.replaceAll("[`\"']", "")) + "\"");
                }
            }
        }
        return Optional.empty();
    }

    private static boolean hasHump(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (Character.isUpperCase(text.charAt(i)) && Character.isLowerCase(text.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }
}
