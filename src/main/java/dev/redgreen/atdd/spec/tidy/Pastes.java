package dev.redgreen.atdd.spec.tidy;

import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the lists, headings and tables of Word, Confluence and the web into those that the readers know. */
public final class Pastes {
    /** Word's bullets come as they look, or as private characters of its symbol fonts. */
    private static final Pattern BULLET = Pattern.compile(
            "^(\\s*+)(?:[•·●■□➢➤►▶‣⁃∙\\uF0B7\\uF0D8\\uF0FC\\uF076]|([◦○▪\\uF0A7]|[o§](?=\\t| {3})))\\s*+(?=\\S)");

    /** All that may stand before a keyword in a list of steps. */
    private static final Pattern LEAD = Pattern.compile(
            "(\\s*+)((?:[-*+>–—\\p{So}\\p{Co}\\p{Cf}•·‣⁃∙→⇒]|[o§](?=\\s)|\\[[ xX]]|\\(?(?:\\d{1,3}|[a-zA-Z]|[ivx]{2,4})[.)]|Step \\d{1,3}[:.]|\\s){0,20}+)");

    /** Those of them that Markdown knows. */
    private static final Pattern MARKDOWN_LEAD = Pattern.compile("(?:[*>\\s]|[-+]\\s|\\[[ xX]]|\\d++[.)]){0,20}+");

    private static final Pattern WIKI_HEADING = Pattern.compile("h([1-6])\\. (.*)");
    private static final Pattern WIKI_CODE =
            Pattern.compile("(?m)^\\{(?:code|noformat)(?::(?:language=)?(\\w++)[^}\\n]*+)?}$");
    private static final Pattern WIKI_PANEL = Pattern.compile("\\{(?:panel|quote)(?::[^}]*+)?}\\s*+");
    private static final Pattern CELL_BORDER = Pattern.compile(" ?\\t| ?\\|{1,2}+ ?");

    /** A table's rule, where a single dash would pass for a cell. */
    private static final Pattern SHORT_RULE = Pattern.compile("\\s*+\\|(?: ?:?-++:? ?\\|)++\\s*+");

    private final Keywords keywords;

    /** Whether the line above belongs to a table that has a scenario in each row. */
    private boolean inScenarioTable;

    private Pastes(String text) {
        keywords = Keywords.usedIn(text.replace('\t', ' '));
    }

    public static String asMarkdown(String pasted) {
        String text = UnspacedKeywords.spaced(
                pasted.contains("\n{") || pasted.startsWith("{")
                        ? WIKI_CODE.matcher(pasted).replaceAll("```$1")
                        : pasted);
        Pastes pastes = new Pastes(text);
        List<Line> lines = Line.in(text);
        List<String> parts = new ArrayList<>();
        for (int start = 0, end; start < lines.size(); start = end) {
            Line.Place place = lines.get(start).place();
            List<String> part = new ArrayList<>();
            for (end = start; end < lines.size() && lines.get(end).place() == place; end++) {
                part.add(pastes.asMarkdown(lines, end));
            }
            String joined = String.join("\n", part);
            parts.add(place == Line.Place.PROSE ? Markup.withoutEmphasis(joined, pastes.keywords) : joined);
        }
        return String.join("\n", parts);
    }

    /** Each step and each title starts its line. */
    public static String asText(String pasted) {
        String text = UnspacedKeywords.spaced(pasted);
        Pastes pastes = new Pastes(text);
        return Line.join(Line.in(text).stream()
                .map(line -> line.place() == Line.Place.DATA ? line : line.with(pastes.asText(line)))
                .toList());
    }

    /** The line from its first word, without a bullet or a number. */
    public static String withoutLead(String line) {
        return line.substring(lead(line).end());
    }

    private String asText(Line line) {
        Matcher heading = WIKI_HEADING.matcher(line.text());
        if (heading.matches()) {
            return keywords.titleOf(heading.group(2)) == null ? "# " + heading.group(2) : heading.group(2);
        }
        Matcher lead = lead(line.text());
        String rest = line.text().substring(lead.end());
        String bare = lead.group(2).endsWith("*") ? rest.replaceFirst("\\*{1,2}", "") : rest;
        return startsWithKeyword(bare) ? lead.group(1) + bare : line.text();
    }

    private String asMarkdown(List<Line> lines, int index) {
        Line line = lines.get(index);
        if (line.place() != Line.Place.PROSE) {
            return line.place() == Line.Place.DATA ? line.text() : withListMarker(line.text());
        }
        String text = Markup.withoutHtml(line.text());
        inScenarioTable = (inScenarioTable && CELL_BORDER.matcher(text).find()) || headsScenarioTable(text);
        if (inScenarioTable) {
            return asTableRow(text);
        }
        if (line.isTableRow()) {
            boolean second = index > 0
                    && lines.get(index - 1).isTableRow()
                    && (index < 2 || !lines.get(index - 2).isTableRow());
            return second && SHORT_RULE.matcher(text).matches() ? text.replaceAll("-++", "---") : line.text();
        }
        boolean goesOn =
                index + 1 < lines.size() && !lines.get(index + 1).text().isBlank();
        return asProse(goesOn && text.endsWith("\\") ? text.replaceFirst("\\\\{1,2}$", "") : text);
    }

    private String asProse(String text) {
        Matcher heading = WIKI_HEADING.matcher(text);
        if (heading.matches()) {
            return "#".repeat(Integer.parseInt(heading.group(1))) + " " + heading.group(2);
        }
        Matcher bullet = BULLET.matcher(text);
        if (bullet.find()) {
            return bullet.replaceFirst(
                    bullet.group(2) != null && bullet.group(1).isEmpty() ? "  - " : "$1- ");
        }
        return WIKI_PANEL.matcher(text).matches() ? "" : withListMarker(text);
    }

    /** What Markdown does not know for a list marker counts as one only before a keyword. */
    private String withListMarker(String line) {
        Matcher lead = lead(line);
        String marks = lead.group(2);
        String rest = line.substring(lead.end());
        if (MARKDOWN_LEAD.matcher(marks).matches() || !startsWithKeyword(rest)) {
            return line;
        }
        String number = marks.replaceAll("\\D", "");
        String marker = number.isEmpty() || marks.contains("Step") ? "- " : number + ". ";
        String bold = marks.replaceFirst("^.*[^*]", "");
        return lead.group(1) + marker + bold + rest;
    }

    private boolean startsWithKeyword(String text) {
        if (text.isEmpty() || Character.isLowerCase(text.charAt(0))) {
            return false;
        }
        Keywords.Match title = keywords.titleOf(text);
        return keywords.stepAt(text, 0) != null || (title != null && text.startsWith(":", title.end()));
    }

    private boolean headsScenarioTable(String line) {
        if (line.indexOf('|') < 0 && line.indexOf('\t') < 0) {
            return false;
        }
        Set<Keyword> columns = EnumSet.noneOf(Keyword.class);
        CELL_BORDER.splitAsStream(line.replace("*", "")).map(String::strip).forEach(cell -> {
            Keywords.Match keyword = keywords.stepAt(cell, 0);
            if (keyword != null && keyword.end() == cell.length()) {
                columns.add(keyword.keyword());
            }
        });
        return columns.contains(Keyword.THEN) && columns.size() > 1;
    }

    private static String asTableRow(String text) {
        String row = text.strip();
        if (row.startsWith("|")) {
            return row.startsWith("||") ? text.replace("||", "|") : text;
        }
        return "|" + text.replace('\t', '|') + "|";
    }

    private static Matcher lead(String line) {
        Matcher lead = LEAD.matcher(line);
        lead.lookingAt();
        return lead;
    }
}
