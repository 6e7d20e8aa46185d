package dev.redgreen.atdd.generate.merge;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.MethodParameter;
import dev.redgreen.atdd.generate.code.Snippet;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import dev.redgreen.atdd.generate.plan.StepList;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Style {@code stubs}: the steps stand in a comment above the method, so that its body is wholly a person's. */
record JupiterForm() implements TestForm {
    @Override
    public String opening(String className, Spec spec) {
        return "class " + className + " {";
    }

    @Override
    public Optional<String> prerequisite(Member type, Spec spec) {
        return Optional.empty();
    }

    @Override
    public String methodName(SpecItem item, JavaNames names) {
        return names.camelCase(item.name(), StepList.noun(item));
    }

    @Override
    public List<String> comment(SpecItem item) {
        List<String> lines = new ArrayList<>();
        for (Step step : StepList.of(item)) {
            lines.addAll(StepList.wrapped(keyword(step) + step.text()));
            StepList.table(step.table()).forEach(row -> lines.add("  " + row));
            if (step.docString() != null) {
                lines.add("  \"\"\"" + step.docString().mediaType());
                step.docString().content().lines().forEach(line -> lines.add("  " + line));
                lines.add("  \"\"\"");
            }
        }
        return lines.stream().map(JavaText::comment).toList();
    }

    @Override
    public List<String> runner(ExampleTable examples) {
        return examples.jupiterAnnotations();
    }

    @Override
    public String code(Target target, String name, ExampleTable examples) {
        return "void " + name + "(" + MethodParameter.declare(examples.parameters()) + ") {\n    " + target.failure()
                + "\n}";
    }

    @Override
    public List<Snippet.Text> quotedSteps(Snippet code) {
        return List.of();
    }

    @Override
    public List<Snippet.Text> quotedRows(Snippet code) {
        return List.of();
    }

    /** As its author wrote it, in any language, and ready for the text to follow. */
    private static String keyword(Step step) {
        String keyword = step.keyword();
        return DefaultNames.capitalized(keyword) + (keyword.isEmpty() || keyword.endsWith("'") ? "" : " ");
    }
}
