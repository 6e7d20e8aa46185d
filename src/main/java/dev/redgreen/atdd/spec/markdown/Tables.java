package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.PipeTable;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables that stand on their own: coverage matrices, and tables with a scenario in each row. */
record Tables(Outline outline, Keywords keywords, Clauses clauses, SpecDraft spec) {
    private static final Pattern REQUIREMENT_COLUMN = Pattern.compile("(?i).*(?:requirement|criteri|\\bACs?\\b).*");
    private static final Pattern SCENARIO_COLUMN = Pattern.compile("(?i).*(?:scenario|test case|covered by).*");
    private static final Pattern TITLE_COLUMN = Pattern.compile("(?i)scenario|name|title|case|test|description");

    /** The steps of a table that has a keyword and its text in each row, but perhaps for a header. */
    List<Block.Statement> stepsInRows(PipeTable table) {
        List<Block.Statement> steps = new ArrayList<>();
        boolean outcome = false;
        for (Examples.Row row : table.header().size() == 2 ? table.rows() : List.<Examples.Row>of()) {
            String first = Inline.plain(row.cells().get(0));
            Keywords.Match keyword = keywords.stepAt(first, 0);
            if (keyword != null && keyword.end() >= first.length() - 1) {
                outcome |= keyword.keyword() == Keyword.THEN;
                steps.add(new Block.Statement(
                        row.line(),
                        "**" + keyword.in(first) + "** "
                                + withoutBreaks(row.cells().get(1)),
                        0,
                        "",
                        false));
            }
        }
        return outcome && steps.size() >= Math.max(2, table.body().size()) ? steps : List.of();
    }

    /** Says whether the table is of a kind that counts. */
    boolean read(PipeTable table) {
        List<String> header = table.header().stream().map(Inline::plain).toList();
        Map<Integer, Keyword> roles = stepColumns(header);
        int requirements = column(header, REQUIREMENT_COLUMN, -1);
        int scenarios = column(header, SCENARIO_COLUMN, requirements);
        boolean matrix = outline.current()
                .nearest(scope -> scope.heading.matches("(?is).*(?:coverage|traceability).*"))
                .isPresent();
        if (roles.containsValue(Keyword.THEN)
                && (roles.containsValue(Keyword.GIVEN) || roles.containsValue(Keyword.WHEN))) {
            int titles = column(header, TITLE_COLUMN, -1);
            standing(table).forEach(row -> readScenario(row, titles, clausesIn(row, header, roles)));
        } else if (matrix && requirements >= 0 && scenarios >= 0) {
            standing(table).forEach(row -> readCoverage(row, requirements, scenarios));
        } else if (outline.current().isScenario() || outline.current().title.namesACheck()) {
            table.cells().forEach(cells -> outline.current().prose.add(Inline.plain(String.join(" | ", cells))));
        } else if (outline.current().isAmongCriteria()) {
            standing(table).forEach(row -> readScenario(row, -1, clausesInOneCell(row)));
        } else {
            return false;
        }
        return true;
    }

    /** A row is withdrawn with its first cell, which names it. */
    private static Stream<Examples.Row> standing(PipeTable table) {
        return table.body().stream()
                .filter(row -> !isStruck(Inline.plain(row.cells().get(0))));
    }

    /** From end to end: in "~~5~~ 3 books" only the number is withdrawn. */
    private static boolean isStruck(String cell) {
        return cell.startsWith("~~") && cell.indexOf("~~", 2) == cell.length() - 2;
    }

    private static List<Clause> clausesIn(Examples.Row row, List<String> header, Map<Integer, Keyword> roles) {
        return roles.entrySet().stream()
                .map(role -> new Clause(
                        role.getValue(),
                        header.get(role.getKey()),
                        Inline.plain(withoutBreaks(row.cells().get(role.getKey()))),
                        true))
                .filter(clause -> !clause.text().matches("[-—–]?"))
                .toList();
    }

    private List<Clause> clausesInOneCell(Examples.Row row) {
        return row.cells().stream()
                .flatMap(cell ->
                        clauses.in(new Block.Statement(row.line(), withoutBreaks(cell), 0, "", false), false).stream())
                .map(Sentence::clauses)
                .filter(found ->
                        found.size() > 1 && found.stream().anyMatch(clause -> clause.keyword() == Keyword.THEN))
                .findFirst()
                .orElse(List.of());
    }

    private void readScenario(Examples.Row row, int titleColumn, List<Clause> found) {
        if (!found.stream().allMatch(clause -> isStruck(clause.text()))) {
            String id = Title.of(Inline.plain(row.cells().get(0)), keywords).id();
            String name = titleColumn < 0
                    ? ""
                    : Title.of(Inline.plain(row.cells().get(titleColumn)), keywords)
                            .text();
            outline.open(Rank.ofItem(1), row.line(), new Title(id, null, name), Topic.OTHER);
            StepRun run = outline.startRun("", row.line(), 1);
            found.forEach(clause -> run.add(clause, row.line()));
            outline.endRun();
            outline.closeFrom(Rank.ofItem(1));
        }
    }

    private void readCoverage(Examples.Row row, int requirements, int scenarios) {
        String plain = Inline.plain(row.cells().get(requirements));
        Title title = Title.of(plain, keywords);
        String cell = Inline.plain(row.cells().get(scenarios));
        List<String> ids = IdRanges.in(cell, id -> spec.count(Stream.of(id), row.line()));
        boolean names = ids.isEmpty() && !cell.matches("(?i)[-—–?]*|none|n/a|tbd|todo|missing|gap");
        if (!plain.isEmpty()) {
            List<String> coveredBy = names ? List.of(cell.split(" ?[,;] ?", -1)) : ids;
            spec.requirements.add(new Requirement(
                    title.id().isEmpty() ? plain : title.id(), title.text(), row.line(), true, coveredBy));
        }
    }

    /** By index, the columns that a step keyword heads, alone or with a note in brackets. */
    private Map<Integer, Keyword> stepColumns(List<String> header) {
        Map<Integer, Keyword> roles = new TreeMap<>();
        for (int i = 0; i < header.size(); i++) {
            Keywords.Match match = keywords.stepAt(header.get(i), 0);
            if (match != null && header.get(i).substring(match.end()).matches("(?: ?[(（].*)?")) {
                roles.put(i, match.keyword());
            }
        }
        return roles;
    }

    private static int column(List<String> header, Pattern name, int other) {
        return IntStream.range(0, header.size())
                .filter(i -> i != other && name.matcher(header.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static String withoutBreaks(String cell) {
        return Spaces.single(cell.replaceAll("<br ?/?>", " "));
    }
}
