package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.PlainText.count;

import dev.redgreen.atdd.trace.Status;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.TracedRequirement;
import dev.redgreen.atdd.trace.TracedScenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A trace on the console: a row for each spec, a column for each status that occurs. */
final class TraceTable {
    private static final int MOST_ROWS = 20;
    private static final int WIDEST_PATH = 60;

    private TraceTable() {}

    static List<String> lines(Trace trace) {
        List<String> lines = new ArrayList<>(table(trace.scenarios()));
        lines.add(sentence(trace));
        return lines;
    }

    static String sentence(Trace trace) {
        return "Traced " + count(trace.scenarios().size(), "scenario")
                + Tally.of(trace.scenarios().stream().map(TracedScenario::status))
                + (trace.requirements().isEmpty()
                        ? ""
                        : " and " + count(trace.requirements().size(), "requirement")
                                + Tally.of(trace.requirements().stream().map(TracedRequirement::coverage)))
                + ".";
    }

    /** Specs with work left come first, so that a long table loses only those that are done. */
    private static List<String> table(List<TracedScenario> scenarios) {
        if (scenarios.isEmpty()) {
            return List.of();
        }
        Map<String, List<Status>> specs = scenarios.stream()
                .collect(Collectors.groupingBy(
                        TracedScenario::path,
                        LinkedHashMap::new,
                        Collectors.mapping(TracedScenario::status, Collectors.toList())));
        List<Status> columns = scenarios.stream()
                .map(TracedScenario::status)
                .distinct()
                .sorted()
                .toList();
        int width = Math.min(
                WIDEST_PATH,
                specs.keySet().stream().mapToInt(String::length).max().orElseThrow());
        List<String> lines = new ArrayList<>();
        lines.add(row("spec", width, columns, Status::id));
        specs.entrySet().stream()
                .sorted(Comparator.comparing(spec -> spec.getValue().stream().allMatch(Status.PASSED::equals)))
                .limit(MOST_ROWS)
                .forEach(spec -> lines.add(row(
                        spec.getKey(),
                        width,
                        columns,
                        status -> cell(Collections.frequency(spec.getValue(), status)))));
        if (specs.size() > MOST_ROWS) {
            lines.add("... and " + count(specs.size() - MOST_ROWS, "more spec"));
        }
        return lines;
    }

    private static String row(String path, int width, List<Status> columns, Function<Status, String> cell) {
        // The end of a path says most.
        String name = path.length() <= WIDEST_PATH ? path : "..." + path.substring(path.length() - WIDEST_PATH + 3);
        return name
                + gap(name, width)
                + columns.stream()
                        .map(status ->
                                "  " + gap(cell.apply(status), status.id().length()) + cell.apply(status))
                        .collect(Collectors.joining());
    }

    private static String cell(int count) {
        return count == 0 ? "-" : String.valueOf(count);
    }

    private static String gap(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length()));
    }
}
