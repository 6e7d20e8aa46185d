package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The steps of a scenario or a criterion, as generated code shows them. */
public final class StepList {
    private static final int WIDTH = 92;
    private static final String HANGING = "    ";
    private static final int WIDEST_PADDED_CELL = 40;

    private StepList() {}

    /** The steps to run, with a criterion's prose on one line. */
    public static List<Step> of(SpecItem item) {
        return item instanceof Criterion criterion
                ? List.of(item.steps().get(0).withText(criterion.text().replaceAll("\\s+", " ")))
                : item.steps();
    }

    /** As {@link #of}, but none for an outline with no rows, which never runs. */
    public static List<Step> runnable(SpecItem item) {
        return item.isOutline() && item.rows().isEmpty() ? List.of() : of(item);
    }

    /** What to call an item whose title makes no name. */
    public static String noun(SpecItem item) {
        return item instanceof Criterion ? "criterion" : "scenario";
    }

    /** A step as the lines of a comment. */
    public static List<String> wrapped(String text) {
        List<String> lines = new ArrayList<>();
        String indent = "";
        int start = 0;
        while (text.length() - start > WIDTH - indent.length()) {
            int space = text.lastIndexOf(' ', start + WIDTH - indent.length());
            int end = space > start ? space : text.indexOf(' ', start + 1);
            if (end < 0) {
                break;
            }
            lines.add(indent + text.substring(start, end));
            start = end + 1;
            indent = HANGING;
        }
        lines.add(indent + text.substring(start));
        return lines;
    }

    /** {@code Given}, {@code When} or {@code Then}. */
    public static String keyword(Step.Kind kind) {
        return switch (kind) {
            case GIVEN -> "Given";
            case WHEN -> "When";
            case THEN -> "Then";
        };
    }

    /** The rows of a table, with their cells lined up. */
    public static List<String> table(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, Math.min(row.get(i).length(), WIDEST_PADDED_CELL), Math::max);
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> padded(row.get(i), widths.getOrDefault(i, 0)))
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .toList();
    }

    private static String padded(String cell, int width) {
        return cell + " ".repeat(Math.max(0, width - cell.length()));
    }
}
