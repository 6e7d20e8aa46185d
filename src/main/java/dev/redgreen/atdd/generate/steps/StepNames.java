package dev.redgreen.atdd.generate.steps;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names for a step's method and its parameters. The method's name is how it is found again, so its rule is fixed. */
public final class StepNames {
    /** Without these, "a < b" and "a > b" would share a method. */
    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('<', "less than"),
            Map.entry('>', "greater than"),
            Map.entry('=', "equal to"),
            Map.entry('+', "plus"),
            Map.entry('%', "percent"),
            Map.entry('&', "and"),
            Map.entry('$', "dollars"),
            Map.entry('€', "euros"),
            Map.entry('£', "pounds"),
            Map.entry('→', "to"),
            Map.entry('°', "degrees"),
            Map.entry('≤', "at most"),
            Map.entry('≥', "at least"),
            Map.entry('≠', "not equal to"),
            Map.entry('×', "times"),
            Map.entry('#', "number"),
            Map.entry('~', "tilde"),
            Map.entry('^', "caret"),
            Map.entry('@', "at"),
            Map.entry('|', "bar"));
    /** These are punctuation, unless they stand alone. */
    private static final Map<String, String> OPERATORS =
            Map.of(" - ", " minus ", " * ", " times ", " / ", " over ", "!=", " not =");

    private static final Set<String> FILLERS = Set.of(
            "a", "an", "and", "are", "as", "at", "be", "but", "by", "each", "for", "from", "has", "in", "into", "is",
            "it", "more", "of", "on", "or", "per", "should", "that", "the", "to", "was", "when", "which", "with");
    private static final Pattern NOUN_AFTER = Pattern.compile(" ?([A-Za-z]{2,})\\b");
    /** A word before "is" or the like; or one just before the value that neither looks nor stands like a verb. */
    private static final Pattern NOUN_BEFORE = Pattern.compile("(?i)(?:\\b([a-z]{2,}) (?:of|is|to|(?:should|shall) be)"
            + "|(?<!\\b(?:I|we|you|they|to|should|shall|must|can) )\\b([a-z]{2,}+)(?<!s|ed|ing)):? ?[$€£#]?$");

    private static final Pattern DATE = Pattern.compile("\\d+[-/]\\d+[-/]\\d+");

    private StepNames() {}

    public static String method(Phrase phrase, JavaNames names) {
        return names.distinct(phrase.step().kind().keyword() + " " + spelled(String.join(" ", phrase.wording())));
    }

    /** One for each value, each different. */
    public static List<String> parameters(Phrase phrase, ExampleTable examples, JavaNames names) {
        Set<String> taken = new HashSet<>(Set.of("table", "docString"));
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < phrase.slots().size(); i++) {
            Phrase.Slot slot = phrase.slots().get(i);
            String column = examples.columnFor(slot.text())
                    .map(ExampleTable.Column::name)
                    .orElse(null);
            parameters.add(JavaNames.unique(
                    names.camelCase(column == null ? noun(phrase, i, taken) : column, "value"), taken));
        }
        return parameters;
    }

    private static String noun(Phrase phrase, int index, Set<String> taken) {
        Phrase.Slot slot = phrase.slots().get(index);
        String before = phrase.wording().get(index);
        Matcher after = NOUN_AFTER.matcher(phrase.wording().get(index + 1));
        if (slot.type().isNumber() && after.lookingAt() && !FILLERS.contains(after.group(1))) {
            return after.group(1);
        }
        if (before.endsWith("named ") || before.endsWith("called ")) {
            return "name";
        }
        if (slot.form() == Phrase.Form.DIGITS
                && (slot.text().contains(":") || DATE.matcher(slot.text()).matches())) {
            return slot.text().contains(":") ? "time" : "date";
        }
        return NOUN_BEFORE
                .matcher(before)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), Objects.toString(found.group(2))))
                .filter(word -> !FILLERS.contains(word.toLowerCase(Locale.ROOT)) && !taken.contains(word))
                .findFirst()
                .orElse(slot.type().isNumber() ? "number" : "text");
    }

    private static String spelled(String text) {
        String spaced = text;
        for (Map.Entry<String, String> operator : new TreeMap<>(OPERATORS).entrySet()) {
            spaced = spaced.replace(operator.getKey(), operator.getValue());
        }
        StringBuilder words = new StringBuilder();
        for (int at = 0; at < spaced.length(); at += Character.charCount(spaced.codePointAt(at))) {
            int c = spaced.codePointAt(at);
            if (Character.isBmpCodePoint(c) && SYMBOLS.containsKey((char) c)) {
                words.append(' ').append(SYMBOLS.get((char) c)).append(' ');
            } else if (isSymbol(c)) {
                words.append(" u").append(Integer.toHexString(c)).append(' ');
            } else {
                words.append((char) c);
            }
        }
        return words.toString();
    }

    private static boolean isSymbol(int c) {
        int type = Character.getType(c);
        return !Character.isBmpCodePoint(c)
                || (c > '~'
                        && (type == Character.OTHER_SYMBOL
                                || type == Character.MATH_SYMBOL
                                || type == Character.CURRENCY_SYMBOL));
    }
}
