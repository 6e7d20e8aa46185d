package dev.redgreen.atdd.spec.tidy;

import com.vladsch.flexmark.util.sequence.Html5Entities;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Spaces;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells alike what Markdown renders alike: HTML tags, entities, escapes and marks of emphasis. Code and quoted text are
 * values that a test may be given, and stay as typed.
 */
public final class Markup {
    /** Code, quoted text or a link's target. Each pattern tries it first, so as to step over it. */
    private static final String VALUE = "`[^`\\n]*+`|\"[^\"\\n]*+\"|(?<!\\S)'[^'\\n]*+'(?!\\w)|]\\([^()\\s]*+\\)";

    /** A placeholder looks like a tag, so most tags count only with their end tag. */
    private static final Pattern ELEMENT =
            Pattern.compile(VALUE + "|<(b|strong|i|em|u|span|font|code|a|h[1-6])(?: [^<>]{0,999}+)?>(.{0,999}?)</\\1>");

    private static final Pattern BLOCK_TAG = Pattern.compile(
            "(" + VALUE + ")|^\\s*+(?:<(?:p|div|[uo]l|li|table|thead|tbody|tr)(?: [^<>]{0,999}+)?>\\s*+){1,9}+"
                    + "|(?:</(?:p|div|[uo]l|li|table|thead|tbody|tr)>\\s*+){1,9}+(?:$|(?:<(?:p|div|li)>){1,9}+)"
                    + "|<br ?/?>(?=\\s*+(?:$|[\\p{Lu}*<]))");
    private static final Pattern CELL_TAG = Pattern.compile("</t[dh]>\\s*+<t[dh]\\b[^<>]*+>|</?t[dh]\\b[^<>]*+>");
    private static final Pattern CHARACTER = Pattern.compile(VALUE
            + "|(&(?:[a-zA-Z]\\w{1,30}|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});)" // an entity
            + "|\\\\([\"'$&=%{}@:;,?^])|\\\\." // an escape, unless it is one of Markdown's own marks
            + "|<(https?://[^<>\\s]++)>" // a link in brackets
            + "|([\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069])"); // a mark of direction
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("&(?:nbsp|#160|#x[aA]0);");

    private static final String OPENS = "(?=[\\p{L}\\p{N}\\p{Sc}\"'“`(\\[<]|\\*\\*)";
    private static final String CLOSES = "(?<![\\s\\\\(])";
    private static final String WRAP = "\\n(?!\\s*+(?:\\n|[-*+|] ))";

    /** Only around whole words: {@code 2*3*4}, {@code *.txt} and {@code snake_case} hold none. */
    private static final Pattern EMPHASIS = Pattern.compile("(?=[*_`\"'\\]])(?:" + VALUE
            + "|(?<![\\p{L}\\p{N}*\\\\/.])(\\*{3}|\\*)(?!\\*)" + OPENS
            + "((?:[^*\\n]++|" + WRAP + "|\\*\\*(?!\\*)){1,20}?)" + CLOSES + "\\1(?![\\p{L}\\p{N}*/])"
            + "|(?<![\\p{L}\\p{N}_\\\\/.])(_{1,3}+)" + OPENS
            + "((?:[^_\\n]++|" + WRAP + "|(?<=\\w)_(?=[^\\W_])){1,20}?)" + CLOSES + "\\3(?![\\p{L}\\p{N}_/]|\\.\\w))");

    /** As in {@code _Requirements: 1.1_}. */
    private static final Pattern FIELD = Pattern.compile("(?s)\\p{Lu}\\p{L}++: .*");

    private Markup() {}

    /** The text with this mark for each emphasis, as a formatter would leave it. */
    public static String withEmphasis(String markdown, char mark) {
        return replaceEmphasis(
                markdown, (marks, text) -> marks.length() == 1 ? mark + text + mark : marks + text + marks);
    }

    /** Bold stays, since it marks keywords and labels, and so do the italics of a keyword or a field. */
    static String withoutEmphasis(String paragraphs, Keywords keywords) {
        return replaceEmphasis(paragraphs, (marks, text) -> {
            Keywords.Match keyword = Character.isUpperCase(text.charAt(0)) ? keywords.stepAt(text, 0) : null;
            if (marks.length() > 1 || (keyword != null && keyword.end() >= text.length() - 1)) {
                return "**" + text + "**";
            }
            return FIELD.matcher(text).matches() ? "_" + text + "_" : text;
        });
    }

    /** One line with Markdown in the place of HTML, and characters in the place of entities and escapes. */
    static String withoutHtml(String line) {
        String text = line.contains("&") ? NO_BREAK_SPACE.matcher(line).replaceAll(" ") : line;
        if (text.contains("<")) {
            text = replace(BLOCK_TAG, text, Markup::blockTag);
            text = text.matches("\\s*+<t[dh]\\b.*</t[dh]>\\s*+<t[dh].*")
                    ? CELL_TAG.matcher(text).replaceAll("|")
                    : text;
            // Twice, for a span within bold text.
            text = replace(ELEMENT, replace(ELEMENT, text, Markup::element), Markup::element);
        }
        boolean plain = text.chars().noneMatch(c -> c == '&' || c == '\\' || c == '<' || c >= 0x200E);
        return plain ? text : replace(CHARACTER, text, Markup::character);
    }

    private static String blockTag(MatchResult tag) {
        if (tag.group(1) != null || tag.start() > 0) {
            return Objects.toString(tag.group(1), " ");
        }
        return tag.group().contains("<li") ? "- " : "";
    }

    private static String element(MatchResult element) {
        if (element.group(1) == null || element.group(2).isBlank()) {
            return element.group(1) == null ? element.group() : element.group(2);
        }
        String text = element.group(2);
        return switch (element.group(1)) {
            case "b", "strong" -> text.replace(text.strip(), "**" + text.strip() + "**");
            case "code" -> "`" + text + "`";
            case "i", "em", "u", "span", "font", "a" -> text;
            default -> "#".repeat(element.group(1).charAt(1) - '0') + " " + text;
        };
    }

    private static String character(MatchResult found) {
        if (found.group(1) != null) {
            return Spaces.plain(Html5Entities.entityToString(found.group(1))).replaceAll("\\s", " ");
        }
        return found.group(4) != null
                ? ""
                : Objects.toString(found.group(2), Objects.toString(found.group(3), found.group()));
    }

    private static String replaceEmphasis(String text, BinaryOperator<String> spelling) {
        return replace(EMPHASIS, text, found -> {
            int marks = found.group(1) != null ? 1 : 3;
            return found.group(marks) == null
                    ? found.group()
                    : spelling.apply(found.group(marks), found.group(marks + 1));
        });
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
