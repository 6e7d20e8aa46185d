package dev.redgreen.atdd.generate.merge;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.Snippet;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import dev.redgreen.atdd.generate.plan.StepList;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Style {@code ezspec}: one fluent chain for a scenario. Its steps fail outright, since ezSpec's own {@code pending()}
 * lets a test pass.
 */
record EzSpecForm() implements TestForm {
    private static final Set<String> STEP_CALLS = Set.of("Given", "When", "Then", "And", "But");
    private static final String CHAIN = "\n            .";
    private static final String INSIDE = " ".repeat(16);

    @Override
    public String opening(String className, Spec spec) {
        return "@EzFeature\npublic class " + className + " {\n\n    " + feature(spec);
    }

    @Override
    public Optional<String> prerequisite(Member type, Spec spec) {
        return type.file().identifiers().contains("feature") ? Optional.empty() : Optional.of(feature(spec));
    }

    /** ezSpec takes a scenario's title in its reports from the method, with underscores for spaces. */
    @Override
    public String methodName(SpecItem item, JavaNames names) {
        return names.snakeCase(item.name(), StepList.noun(item));
    }

    @Override
    public List<String> comment(SpecItem item) {
        return List.of();
    }

    @Override
    public List<String> runner(ExampleTable examples) {
        return List.of(examples.isEmpty() ? "@EzScenario" : "@EzScenarioOutline");
    }

    @Override
    public String code(Target target, String name, ExampleTable examples) {
        List<Step> steps = StepList.runnable(target.item());
        StringBuilder code = new StringBuilder("public void " + name + "() {\n    ");
        if (steps.isEmpty()) {
            return code + target.failure() + "\n}";
        }
        code.append(examples.isEmpty() ? "feature.newScenario()" : "feature.newScenarioOutline()");
        if (!examples.isEmpty()) {
            code.append(CHAIN + "WithExamples(")
                    .append(literal(table(cells(examples))))
                    .append(')');
        }
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            code.append(CHAIN).append(Step.englishKeyword(steps, i)).append('(').append(literal(description(step)));
            code.append(", env -> {\n" + INSIDE).append(target.failure()).append("\n            })");
        }
        return code + CHAIN + "Execute();\n}";
    }

    @Override
    public List<Snippet.Text> quotedSteps(Snippet code) {
        return code.texts().stream()
                .filter(text -> STEP_CALLS.contains(text.callee()))
                .toList();
    }

    @Override
    public List<Snippet.Text> quotedRows(Snippet code) {
        return code.texts().stream()
                .filter(text -> text.callee().equals("WithExamples"))
                .toList();
    }

    private static String feature(Spec spec) {
        return "static final Feature feature = Feature.New(" + JavaText.quote(spec.name()) + ");";
    }

    private static String description(Step step) {
        String attached = table(step.table())
                + (step.docString() == null ? "" : step.docString().content() + "\n");
        return attached.isEmpty() ? step.text() : step.text() + "\n" + attached;
    }

    private static String literal(String text) {
        return JavaText.readable(text, INSIDE + "    ");
    }

    private static List<List<String>> cells(ExampleTable examples) {
        List<String> header =
                examples.columns().stream().map(ExampleTable.Column::name).toList();
        Stream<List<String>> rows = examples.rows().stream()
                .map(row -> header.stream()
                        .map(column -> ExampleTable.cell(row, column))
                        .toList());
        return Stream.concat(Stream.of(header), rows).toList();
    }

    /** ezSpec has no escapes, and skips an empty cell, which would shift the rest of its row to the wrong columns. */
    private static String table(List<List<String>> rows) {
        List<List<String>> safe = rows.stream()
                .map(row -> row.stream()
                        .map(cell ->
                                cell.isBlank() ? "\"\"" : cell.replace('|', '¦').replace("\n", "\\n"))
                        .toList())
                .toList();
        return StepList.table(safe).stream().map(row -> row + "\n").collect(Collectors.joining());
    }
}
