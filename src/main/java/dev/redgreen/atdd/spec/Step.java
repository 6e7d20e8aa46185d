package dev.redgreen.atdd.spec;

import dev.redgreen.atdd.finding.Choice;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One step, with what is attached to it.
 *
 * @param keyword as written, without the space after it: {@code And}, {@code WHILE}, {@code Soit}; or empty
 * @param text on one line
 * @param table its rows, or empty
 * @param docString a doc string, or the block that hangs under the step
 */
public record Step(
        Kind kind,
        String keyword,
        String text,
        int line,
        List<List<String>> table,
        @Nullable DocString docString) {
    /** The part that a step plays. An And or a But has the kind of the step before it. */
    public enum Kind implements Choice {
        GIVEN,
        WHEN,
        THEN;

        /** {@code Given}, {@code When} or {@code Then}. */
        public String keyword() {
            return name().charAt(0) + id().substring(1);
        }
    }

    public Step {
        table = table.stream().<List<String>>map(List::copyOf).toList();
    }

    public Step(Kind kind, String keyword, String text, int line) {
        this(kind, keyword, text, line, List.of(), null);
    }

    /** The English keyword of one of these steps. */
    public static String englishKeyword(List<Step> steps, int index) {
        Step step = steps.get(index);
        if (index == 0 || steps.get(index - 1).kind() != step.kind()) {
            return step.kind().keyword();
        }
        return step.keyword().equalsIgnoreCase("but") ? "But" : "And";
    }

    public Step withText(String text) {
        return new Step(kind, keyword, text, line, table, docString);
    }

    public Step withTable(List<List<String>> table) {
        return new Step(kind, keyword, text, line, table, docString);
    }

    public Step withDocString(DocString docString) {
        return new Step(kind, keyword, text, line, table, docString);
    }

    /** This step with each {@code <column>} replaced by its value in one row of Examples. */
    public Step filledFrom(Map<String, String> row) {
        UnaryOperator<String> fill = template -> {
            String filled = template;
            for (Map.Entry<String, String> cell : row.entrySet()) {
                filled = filled.replace("<" + cell.getKey() + ">", cell.getValue());
            }
            return filled;
        };
        return new Step(
                kind,
                keyword,
                fill.apply(text),
                line,
                table.stream().map(cells -> cells.stream().map(fill).toList()).toList(),
                docString == null
                        ? null
                        : new DocString(fill.apply(docString.content()), fill.apply(docString.mediaType())));
    }

    /** All that the step demands, and nothing of its keyword or place. */
    public String content() {
        return kind.id() + " " + text + (table.isEmpty() ? "" : "\n" + table)
                + (docString == null ? "" : "\n" + docString.content());
    }
}
