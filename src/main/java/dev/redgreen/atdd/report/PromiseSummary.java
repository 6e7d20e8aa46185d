package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.PlainText.count;

import dev.redgreen.atdd.audit.PromiseChanges;
import dev.redgreen.atdd.audit.PromiseChanges.ChangedValue;
import dev.redgreen.atdd.audit.content.ScenarioEdit;
import dev.redgreen.atdd.audit.content.ScenarioEdit.Written;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@code summary.md} that says what a range does to scenarios and expected values. */
final class PromiseSummary {
    private static final int MOST_ROWS = 25;
    private static final int LONGEST_CELL = 100;

    private PromiseSummary() {}

    static List<String> blocks(PromiseChanges promise) {
        List<String> blocks = new ArrayList<>();
        List<ScenarioEdit> scenarios = promise.scenarios();
        if (!scenarios.isEmpty()) {
            blocks.add("### Scenarios");
            blocks.add(Stream.of("added", "changed", "removed")
                    .map(verb -> scenarios.stream()
                                    .filter(edit -> verb(edit).equals(verb))
                                    .count() + " " + verb)
                    .collect(Collectors.joining(", ", "Scenarios: ", ".")));
            // New scenarios come last, as they take nothing away.
            blocks.addAll(table(
                    List.of("", "scenario", "where", "before", "after"),
                    scenarios.stream()
                            .sorted(Comparator.comparing(edit -> edit.before() == null))
                            .map(PromiseSummary::row)
                            .toList()));
        }
        if (!promise.expectedValues().isEmpty()) {
            blocks.add("### Expected values that a red changed");
            blocks.addAll(table(
                    List.of("red", "test", "before", "after"),
                    promise.expectedValues().stream().map(PromiseSummary::row).toList()));
        }
        return blocks;
    }

    private static List<String> table(List<String> head, List<List<String>> rows) {
        String table = MarkdownText.table(
                head,
                rows.stream()
                        .limit(MOST_ROWS)
                        .map(cells -> cells.stream().map(PromiseSummary::cell).toList()));
        return rows.size() <= MOST_ROWS
                ? List.of(table)
                : List.of(table, "_Not shown: " + count(rows.size() - MOST_ROWS, "more row") + "._");
    }

    private static List<String> row(ScenarioEdit edit) {
        Written latest = edit.latest();
        return List.of(
                verb(edit),
                latest.name(),
                latest.path() + ":" + latest.line(),
                onlyIn(edit.before(), edit.after()),
                onlyIn(edit.after(), edit.before()));
    }

    private static List<String> row(ChangedValue value) {
        TestProblem.Site site = value.change().site();
        String test = value.change().tests().stream()
                .findFirst()
                .map(id -> FindingText.withoutPackage(id.toString()))
                .orElse(site.path());
        return List.of(value.red().shortId(), test, site.before(), site.after());
    }

    private static String verb(ScenarioEdit edit) {
        return edit.before() == null ? "added" : edit.after() == null ? "removed" : "changed";
    }

    private static String onlyIn(@Nullable Written one, @Nullable Written other) {
        return one == null || other == null
                ? ""
                : one.lines().stream()
                        .filter(line -> !other.lines().contains(line))
                        .collect(Collectors.joining("; "));
    }

    private static String cell(String text) {
        return PlainText.shorten(text.replaceAll("\\s+", " "), LONGEST_CELL);
    }
}
