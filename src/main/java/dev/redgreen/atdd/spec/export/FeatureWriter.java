package dev.redgreen.atdd.spec.export;

import dev.redgreen.atdd.spec.DocString;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.PipeTable;
import dev.redgreen.atdd.spec.draft.Tags;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a spec as Gherkin that Cucumber's parser reads back to the same scenarios. A criterion becomes one Then. */
public final class FeatureWriter {
    private static final String INDENT = "  ";

    /** One long cell must not pad every row of its table. */
    private static final int WIDEST_PADDING = 80;

    private final StringBuilder out = new StringBuilder();

    private FeatureWriter() {}

    public static String write(Spec spec) {
        FeatureWriter writer = new FeatureWriter();
        writer.feature(spec);
        return writer.out.toString();
    }

    /** The item as steps. */
    private static Scenario asScenario(SpecItem item) {
        return item instanceof Scenario scenario
                ? scenario
                : new Scenario(item.header(), List.of(), item.steps(), List.of());
    }

    private void feature(Spec spec) {
        line(0, "Feature: " + oneLine(spec.name()));
        spec.description().lines().forEach(text -> line(1, asDescription(text.strip())));
        List<Scenario> scenarios =
                spec.items().stream().map(FeatureWriter::asScenario).toList();
        boolean oneBackground =
                scenarios.stream().map(Scenario::background).distinct().count() == 1;
        if (oneBackground) {
            background(1, scenarios.get(0).background());
        }
        String section = "";
        List<Step> shared = List.of();
        int depth = 1;
        for (Scenario scenario : scenarios) {
            List<Step> own = oneBackground ? List.of() : scenario.background();
            if (!scenario.header().section().equals(section) || !own.equals(shared)) {
                section = scenario.header().section();
                shared = own;
                depth = 2;
                out.append('\n');
                line(1, "Rule: " + oneLine(section));
                background(depth, shared);
            }
            scenario(depth, scenario);
        }
    }

    private void background(int depth, List<Step> steps) {
        if (!steps.isEmpty()) {
            out.append('\n');
            line(depth, "Background:");
            steps(depth + 1, steps);
        }
    }

    private void scenario(int depth, Scenario scenario) {
        out.append('\n');
        tags(depth, tagsOf(scenario));
        line(depth, (scenario.isOutline() ? "Scenario Outline: " : "Scenario: ") + oneLine(scenario.name()));
        steps(depth + 1, scenario.ownSteps());
        for (Examples examples : scenario.examples()) {
            out.append('\n');
            tags(depth + 1, examples.tags());
            line(depth + 1, "Examples: " + oneLine(examples.name()));
            if (!examples.columns().isEmpty()) {
                table(depth + 2, examples.cells());
            }
        }
    }

    /** An id such as AC-1 becomes a plain tag: it may repeat in other specs, which an id tag may not. */
    private static List<String> tagsOf(Scenario scenario) {
        Set<String> tags = new LinkedHashSet<>(scenario.tags());
        String declared = scenario.header().declaredId();
        if (declared != null && Tags.values(scenario.tags(), Tags.ID).findAny().isEmpty()) {
            tags.add(Tags.of(declared));
        }
        // Cucumber's tag filter minds letter case, so @WIP needs a @pending beside it.
        if (scenario.pending()
                && !Examples.allPending(scenario.examples())
                && tags.stream().noneMatch(tag -> tag.equals("@pending") || tag.equals("@wip"))) {
            tags.add("@pending");
        }
        return List.copyOf(tags);
    }

    private void tags(int depth, List<String> tags) {
        if (!tags.isEmpty()) {
            line(depth, tags.stream().map(Tags::of).collect(Collectors.joining(" ")));
        }
    }

    private void steps(int depth, List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String text = oneLine(step.text());
            // Gherkin has no step without text.
            line(depth, Step.englishKeyword(steps, i) + " " + (text.isEmpty() ? "..." : text));
            table(depth + 1, step.table());
            if (step.docString() != null) {
                docString(depth + 1, step.docString());
            }
        }
    }

    private void table(int depth, List<List<String>> rows) {
        List<List<String>> escaped = rows.stream()
                .map(row -> row.stream()
                        .map(cell ->
                                cell.replace("\\", "\\\\").replace("|", "\\|").replaceAll("\r\n?|\n", "\\\\n"))
                        .toList())
                .toList();
        for (List<String> row : PipeTable.linedUp(escaped, WIDEST_PADDING)) {
            line(depth, row.stream().map(cell -> " " + cell + " |").collect(Collectors.joining("", "|", "")));
        }
    }

    private void docString(int depth, DocString block) {
        String delimiter =
                block.content().contains("\"\"\"") || block.content().contains("\\\"\\\"\\\"") ? "```" : "\"\"\"";
        String escapedDelimiter = ("\\" + delimiter.charAt(0)).repeat(delimiter.length());
        line(depth, delimiter + oneLine(block.mediaType()));
        if (!block.content().isEmpty()) {
            for (String text :
                    block.content().replace(delimiter, escapedDelimiter).split("\r\n?|\n", -1)) {
                out.append(text.isEmpty() ? "" : INDENT.repeat(depth))
                        .append(text)
                        .append('\n');
            }
        }
        line(depth, delimiter);
    }

    /** A line that Gherkin would take for a tag, a title or a step is quoted. */
    private static String asDescription(String text) {
        boolean keyword = Keywords.ENGLISH.titleOf(text) != null || Keywords.ENGLISH.stepAt(text, 0) != null;
        return keyword || text.matches("(?s)(?:[@#|*\"`]|Ability|Business Need).*") ? "> " + text : text;
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').strip();
    }

    private void line(int depth, String text) {
        out.append((INDENT.repeat(depth) + text).stripTrailing()).append('\n');
    }
}
