package dev.redgreen.atdd.spec.tidy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ticks and empty boxes that people keep beside a scenario to show how far it is. They are no part of what it says. */
public final class Ticks {
    private static final String SIGNS = "✅✔✓☑🗸🗹☐⬜🔲";
    private static final String TICK = "(?:[" + SIGNS + "]\\uFE0F?|:(?:white|heavy)_check_mark:|\\[[xX✓✔]])";
    private static final String WORD = "(?i:done|complete|completed|implemented|passed|passing|tested|verified)";

    /** After "shows" or "is", a tick is what the user sees. */
    private static final Pattern AT_THE_END = Pattern.compile(
            "(?<!\\b(?i:an?|the|is|are|be|as|with|or|of|to|green|marked|shows?|sees?|displays?|gets?|has|reads|says"
                    + "|becomes|turns|contains|prints|returns))"
                    + "(?:(?<=[^\\s:=]) {1,9}+|(?<=\\S)(?!\\[))\\(?" + TICK + "(?: \\(?" + WORD
                    + ")?\\)?(?=\\.?(?:\\*\\*)?\\s*+$)");

    private static final Pattern AT_THE_START = Pattern.compile(
            "^([\\s>]*+(?:#{1,6} |[-*+] |\\d++[.)] |\\[ ] |\\*\\*|[A-Z]++-[\\w.-]++\\*{0,2}:?\\*{0,2} ){0,5}+)" + TICK
                    + "(?:\\s*+\\(?" + WORD + "\\)?\\s*+$| *+(?![(\\[]))");
    private static final Pattern IN_YAML_QUOTES = Pattern.compile("([\\s-]*+(?:\\w++: ++)?([\"']).*)(\\2\\s*+)");

    private Ticks() {}

    /** A tick in a table, a doc string or a quotation is a value, and stays. */
    public static String removedFrom(String text) {
        return !mayBeIn(text)
                ? text
                : Line.join(Line.in(text).stream()
                        .map(line -> line.place() == Line.Place.DATA || line.isTableRow()
                                ? line
                                : line.with(removedFromLine(line.text())))
                        .toList());
    }

    public static String removedFromYaml(String text) {
        return !mayBeIn(text)
                ? text
                : text.lines()
                        .map(line -> {
                            Matcher quoted = IN_YAML_QUOTES.matcher(line);
                            return quoted.matches()
                                    ? removedFromLine(quoted.group(1)) + quoted.group(3)
                                    : removedFromLine(line);
                        })
                        .collect(Collectors.joining("\n"));
    }

    private static String removedFromLine(String line) {
        return mayBeIn(line)
                ? AT_THE_END
                        .matcher(AT_THE_START.matcher(line).replaceFirst("$1"))
                        .replaceFirst("")
                : line;
    }

    private static boolean mayBeIn(String text) {
        return SIGNS.codePoints().anyMatch(sign -> text.indexOf(sign) >= 0)
                || Stream.of("[x]", "[X]", "_check_mark:").anyMatch(text::contains);
    }
}
