package dev.redgreen.atdd.spec.tidy;

import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Languages;
import dev.redgreen.atdd.spec.draft.Spaces;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** After a list marker, a heading's hashes or an id. A tick and a word such as "Done" may be all of the line. */
    private static final Pattern AT_THE_START = Pattern.compile(
            "^([\\s>]*+(?:#{1,6} |[-*+] |\\d++[.)] |\\*\\*|[A-Z]++-[\\w.-]++\\*{0,2}:?\\*{0,2} ){0,5}+)(?:\\[ ]|" + TICK
                    + ")(?:\\s*+\\(?" + WORD + "\\)?\\s*+$| ++|(?![(\\[]))");

    private static final Pattern IN_YAML_QUOTES = Pattern.compile("([\\s-]*+(?:\\w++: ++)?([\"']).*)(\\2\\s*+)");

    private Ticks() {}

    /** A tick in a table, a quotation or a block under a step is a value, and stays. */
    public static String removedFrom(String text, Format format) {
        if (!mayBeIn(text)) {
            return text;
        }
        Keywords keywords = Keywords.usedIn(text);
        return Line.join(Line.in(text).stream()
                .map(line -> {
                    Matcher quoted = IN_YAML_QUOTES.matcher(line.text());
                    if (format == Format.YAML && quoted.matches()) {
                        return line.with(removedFromLine(quoted.group(1)) + quoted.group(3));
                    }
                    return format == Format.YAML || isWording(line, format, keywords)
                            ? line.with(removedFromLine(line.text()))
                            : line;
                })
                .toList());
    }

    private static boolean isWording(Line line, Format format, Keywords keywords) {
        String said = Pastes.withoutLead(line.text());
        boolean block = line.place() == Line.Place.FENCE || (format == Format.TEXT && Spaces.indentOf(line.text()) > 0);
        boolean keyword = keywords.stepAt(said, 0) != null
                || keywords.titleOf(said) != null
                || Languages.unspacedStep(said) != null;
        return line.place() != Line.Place.DATA && !line.isTableRow() && (keyword || !block);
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
                || Stream.of("[ ]", "[x]", "[X]", "_check_mark:").anyMatch(text::contains);
    }
}
