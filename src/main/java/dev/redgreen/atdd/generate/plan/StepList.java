package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.PipeTable;
import java.util.ArrayList;
import java.util.List;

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

    /** The rows of a table, with their cells lined up. */
    public static List<String> table(List<List<String>> rows) {
        return PipeTable.linedUp(rows, WIDEST_PADDED_CELL).stream()
                .map(row -> "| " + String.join(" | ", row) + " |")
                .toList();
    }
}
