package dev.redgreen.atdd.spec.draft;

import dev.redgreen.atdd.spec.Examples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table drawn with bars, as in Gherkin and Markdown, without its rule of dashes.
 *
 * @param rows at least one, all as wide as the widest
 */
public record PipeTable(List<Examples.Row> rows) {
    private static final Pattern RULE_CELL = Pattern.compile(":?-{2,}:?|:-:?|-:");

    /**
     * Reads lines that start with a bar.
     *
     * @param firstLine the number of the first of them
     */
    public static PipeTable of(List<String> lines, int firstLine) {
        List<Examples.Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = cells(lines.get(i).strip());
            if (i != 1
                    || !cells.stream().allMatch(cell -> RULE_CELL.matcher(cell).matches())) {
                rows.add(new Examples.Row(firstLine + i, cells));
            }
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        Limit.CELLS.check((long) width * rows.size(), firstLine);
        return new PipeTable(rows.stream().map(row -> padded(row, width)).toList());
    }

    /** The cells, each padded to the width of its column, or else to {@code widest}. */
    public static List<List<String>> linedUp(List<List<String>> rows, int widest) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, Math.min(row.get(i).length(), widest), Math::max);
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i)
                                + " "
                                        .repeat(Math.max(
                                                0,
                                                widths.getOrDefault(i, 0)
                                                        - row.get(i).length())))
                        .toList())
                .toList();
    }

    public int line() {
        return rows.get(0).line();
    }

    public List<String> header() {
        return rows.get(0).cells();
    }

    public List<Examples.Row> body() {
        return rows.subList(1, rows.size());
    }

    public List<List<String>> cells() {
        return rows.stream().map(Examples.Row::cells).toList();
    }

    public Examples asExamples(String name, int line, List<String> tags) {
        return new Examples(name, line, tags, header(), body());
    }

    private static Examples.Row padded(Examples.Row row, int width) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        return new Examples.Row(row.line(), cells);
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (int i = 1; i < line.length(); i++) {
            char character = line.charAt(i);
            if (character == '|') {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (character == '\\' && i + 1 < line.length() && "|\\".indexOf(line.charAt(i + 1)) >= 0) {
                cell.append(line.charAt(++i));
            } else {
                cell.append(character);
            }
        }
        if (!cell.isEmpty() || cells.isEmpty()) {
            cells.add(cell.toString().strip());
        }
        return cells;
    }
}
