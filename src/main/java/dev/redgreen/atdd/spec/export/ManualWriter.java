package dev.redgreen.atdd.spec.export;

import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a spec as Markdown tables that a person works through: a table for each case, and a row for each step. */
final class ManualWriter {
    /** CommonMark's marks, a heading's closing hashes, and GitHub's strike-through, formulas and emoji. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\|*_`\\[~$]|(?<= )#(?=#*+$)|:(?=[a-z+][\\w+-]*+:)");

    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\r\\t]]");

    private final StringBuilder out = new StringBuilder();
    private final Spec spec;
    private int cases;

    private ManualWriter(Spec spec) {
        this.spec = spec;
    }

    static String write(Spec spec) {
        ManualWriter writer = new ManualWriter(spec);
        writer.out
                .append("# ")
                .append(escaped(spec.name()))
                .append("\n\n| Tester | Date | Version |\n| --- | --- | --- |\n| | | |\n");
        spec.items().forEach(writer::scenario);
        return writer.out.toString();
    }

    private void scenario(SpecItem scenario) {
        for (Map<String, String> row : scenario.isOutline() ? scenario.rows() : List.of(Map.<String, String>of())) {
            String values = row.entrySet().stream()
                    .map(cell -> cell.getKey() + ": " + cell.getValue())
                    .collect(Collectors.joining(", "));
            out.append("\n## ")
                    .append(++cases)
                    .append(". ")
                    .append(escaped(scenario.name() + (row.isEmpty() ? "" : " (" + values + ")")));
            out.append("\n\n").append(escaped(origin(scenario)));
            out.append("\n\n| Step | Do | Expect | Result |\n| --- | --- | --- | --- |\n");
            List<Step> steps = scenario.steps();
            for (int i = 0; i < steps.size(); i++) {
                String cell = "**" + Step.englishKeyword(steps, i) + "** "
                        + said(steps.get(i).filledFrom(row));
                boolean outcome = steps.get(i).kind() == Step.Kind.THEN;
                out.append("| ")
                        .append(i + 1)
                        .append(outcome ? " | | " + cell + " | ☐ pass ☐ fail |\n" : " | " + cell + " | | |\n");
            }
        }
    }

    private String origin(SpecItem scenario) {
        return Stream.of(
                        spec.path() + ":" + scenario.line(),
                        Objects.toString(scenario.header().declaredId(), ""),
                        scenario.header().section(),
                        String.join(" ", scenario.tags()),
                        scenario.pending() ? "pending" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String said(Step step) {
        StringJoiner lines = new StringJoiner("\n").add(step.text());
        step.table().forEach(cells -> lines.add(String.join(" | ", cells)));
        if (step.docString() != null) {
            lines.add(step.docString().content());
        }
        return escaped(lines.toString());
    }

    /** Text that shows as it is, on one line of a table. What would act on a terminal, or reorder the text, is spelt out. */
    private static String escaped(String text) {
        String visible = UNPRINTABLE
                .matcher(text)
                .replaceAll(found -> "<U+"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + ">");
        return MARKUP.matcher(visible)
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\t", "    ")
                .replaceAll("(?m)^ |(?<= ) ", "&nbsp;")
                .replaceAll("\r\n?|\n", "<br>");
    }
}
