package dev.redgreen.atdd.generate.steps;

import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.MethodParameter;
import dev.redgreen.atdd.generate.code.UnboundMessage;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import dev.redgreen.atdd.generate.plan.JupiterLabels;
import dev.redgreen.atdd.generate.plan.StepList;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A scenario as calls of step methods.
 *
 * @param calls empty where there is nothing to run: no steps, or an outline with no rows
 * @param selected whether the tag expression wants a test for it
 */
record Script(Spec spec, SpecItem item, ExampleTable examples, List<StepCall> calls, boolean selected) {
    static Script of(Spec spec, SpecItem whole, Workspace workspace) {
        Optional<SpecItem> selected = workspace.selected(spec, whole);
        // The columns are typed by all rows, so that a tag expression changes no signature.
        ExampleTable all = ExampleTable.of(whole, workspace.names());
        ExampleTable examples = all.isEmpty()
                ? all
                : new ExampleTable(all.columns(), selected.orElse(whole).rows());
        List<StepCall> calls = StepList.runnable(selected.orElse(whole)).stream()
                .map(step -> StepCall.of(step, examples, workspace.names()))
                .toList();
        return new Script(spec, selected.orElse(whole), examples, calls, selected.isPresent());
    }

    /** @param types the parameter types of the method that each call goes to */
    String testMethod(String name, Function<StepCall, List<String>> types) {
        List<String> lines = new ArrayList<>();
        lines.add("// " + JavaText.comment(spec.path() + ":" + item.line()));
        lines.addAll(examples.jupiterAnnotations());
        lines.addAll(JupiterLabels.of(item));
        lines.add("void " + name + "(" + MethodParameter.declare(examples.parameters()) + ") throws Exception {");
        calls.forEach(call -> lines.add("    " + call.statement(types.apply(call))));
        if (calls.isEmpty()) {
            lines.add("    " + UnboundMessage.statement(spec.path(), item.line()));
        }
        return String.join("\n", lines) + "\n}";
    }
}
