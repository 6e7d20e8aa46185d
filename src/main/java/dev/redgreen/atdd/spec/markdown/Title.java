package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, a label or the start of a list item says.
 *
 * @param id such as {@code AC-1} or {@code TS-1.2}, or empty
 * @param keyword the Gherkin keyword that it starts with, as in {@code Scenario 2: ...}
 * @param text what is left without those
 */
record Title(String id, @Nullable Keyword keyword, String text) {
    static final Title NONE = new Title("", null, "");
    /** An id within other text: capitals, then parts with a number among them. */
    static final Pattern ID = Pattern.compile(
            "(?<![\\w-])(?:AC ?#?\\d{1,4}|[A-Z]{1,8}(?:-[A-Z]{1,12}){0,3}-[A-Z]{0,4}\\d{1,5}|(?:TC|TS|AT|US|FR|NFR|REQ)\\d{1,4})"
                    + "(?:[.-][A-Z]{0,4}\\d{1,5}){0,4}[a-z]?(?![\\w])");

    private static final String AFTER_ID = "]?(?: ?\\([^()]{0,60}\\))?(?: ?[:：.)—–]| -|$| (?=[\\p{Lu}\\p{Lo}\\[]))";
    private static final Pattern LEADING_ID = Pattern.compile("\\[?(" + ID.pattern() + ")" + AFTER_ID);

    /** An id such as {@code AC-4.2}, whose dot would pass for the end of {@code AC-4}. Any text may follow it. */
    private static final Pattern LEADING_DOTTED_ID = Pattern.compile(
            "\\[?((?=[\\w #-]++\\.\\d)(?>" + ID.pattern() + ")(?<=\\.\\w{1,9}))(?:" + AFTER_ID + "|]?[,; ])");

    private static final Pattern AFTER_KEYWORD = Pattern.compile(
            "\\**(?: ?#?(?:[A-Z]{0,4}-?\\d[\\w.-]{0,12}+|[A-Z]))?(?: ?\\([^()]{0,60}\\))?\\** ?(?:[:：]|(?<=[\\d.A-Z)*] )[—–-] |(?<=\\d)\\**$)");
    private static final Pattern NUMBERING = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){0,3}[.)]? ");
    private static final Pattern FILLER = Pattern.compile(
            "(?i)(?:(?:unit|integration|e2e|bdd|independent) )?(?:test|test plan|test case|bdd|ac|acceptance(?: \\w+)?|verify|verification|step)s?(?: ?\\(.*\\))?");
    private static final Pattern CHECK_ID = Pattern.compile("(?:TS|TC|AT|AS|SCN)[-\\d]");
    private static final Pattern CRITERION_ID = Pattern.compile("^AC[-\\d]|-AC-?\\d");
    private static final Pattern REQUIREMENT_ID = Pattern.compile("(?:N?FR|REQ|BR)[-\\d]");
    /** Names that look like ids. */
    private static final Pattern STANDARD = Pattern.compile("(?:UTF|SHA|ISO|RFC|AES|CVE|GPT|HTTP|ECMA)-.*");

    static Title of(String plain, Keywords keywords) {
        String text = Inline.withoutLeadingMarks(plain);
        Matcher numbering = NUMBERING.matcher(text);
        text = numbering.lookingAt() ? text.substring(numbering.end()) : text;
        Title outer = withId(text, keywords.edition());
        Keywords.Match keyword = keywords.titleOf(outer.text);
        if (keyword == null) {
            return outer;
        }
        Matcher rest = AFTER_KEYWORD
                .matcher(outer.text)
                .region(keyword.end(), outer.text.length())
                .useTransparentBounds(true);
        if (!rest.lookingAt()) {
            return keyword.end() == outer.text.length() && keyword.keyword() != Keyword.SCENARIO
                    ? new Title(outer.id, keyword.keyword(), "")
                    : outer;
        }
        Title inner = withId(outer.text.substring(rest.end()).strip(), keywords.edition());
        return new Title(outer.id.isEmpty() ? inner.id : outer.id, keyword.keyword(), inner.text);
    }

    /** Whether the keyword that a line starts with is followed by a colon, perhaps after a number. */
    static boolean isTitled(String line, Keywords.Match keyword) {
        return !Character.isLowerCase(line.charAt(0))
                && AFTER_KEYWORD
                        .matcher(line)
                        .region(keyword.end(), line.length())
                        .useTransparentBounds(true)
                        .lookingAt();
    }

    static boolean startsWithId(String line) {
        Matcher id = ID.matcher(line);
        return id.lookingAt() && line.substring(id.end()).replace("*", "").startsWith(":");
    }

    static List<String> idsIn(String text) {
        return ID.matcher(text).results().map(found -> tidy(found.group())).toList();
    }

    /** Without words that only say what follows, such as "Test" or "Acceptance". */
    Title withoutFiller() {
        return FILLER.matcher(text).matches() ? new Title(id, keyword, "") : this;
    }

    /** Only in a fence is "Example:" a scenario. */
    Title outsideFence(String written) {
        return keyword == Keyword.SCENARIO && written.startsWith("Example") ? new Title(id, null, written) : this;
    }

    /** Whether the id is that of something to test, and not of a task, a story or a requirement. */
    boolean namesACheck() {
        return namesACriterion() || (!id.isEmpty() && CHECK_ID.matcher(id).lookingAt());
    }

    boolean namesARequirement() {
        return REQUIREMENT_ID.matcher(id).lookingAt();
    }

    boolean namesACriterion() {
        return !id.isEmpty() && CRITERION_ID.matcher(id).find();
    }

    private static Title withId(String text, Edition edition) {
        Matcher dotted = LEADING_DOTTED_ID.matcher(text);
        Matcher id = edition != Edition.FIRST && dotted.lookingAt() ? dotted : LEADING_ID.matcher(text);
        boolean found = id.lookingAt() && !STANDARD.matcher(id.group(1)).matches();
        String rest = (found ? text.substring(id.end()) : text).strip();
        int end = rest.length();
        while (end > 0 && ":：—–- ".indexOf(rest.charAt(end - 1)) >= 0) {
            end--;
        }
        return new Title(found ? tidy(id.group(1)) : "", null, rest.substring(0, end));
    }

    private static String tidy(String id) {
        return id.replaceFirst("^AC[ #]+", "AC-");
    }
}
