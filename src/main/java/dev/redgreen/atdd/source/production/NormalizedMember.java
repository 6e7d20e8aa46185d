package dev.redgreen.atdd.source.production;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A member with only what affects its behaviour, so that two versions can be compared.
 *
 * @param modifiers the annotations and modifiers that change what happens at run time
 * @param body a block, a field's value, or nothing
 */
record NormalizedMember(List<CodeNode> parameters, CodeNode modifiers, CodeNode body) {
    /** Without the annotations that only say where a dependency is handed in. */
    NormalizedMember withoutInjection() {
        List<CodeNode> others = modifiers.parts().stream()
                .filter(modifier -> !modifier.contains(
                        node -> node.is(CodeNode.Op.NAME, "Autowired") || node.is(CodeNode.Op.NAME, "Inject")))
                .toList();
        return new NormalizedMember(parameters, modifiers.withParts(others), body);
    }

    NormalizedMember rewrite(UnaryOperator<CodeNode> rule) {
        return new NormalizedMember(parameters, modifiers.rewrite(rule), body.rewrite(rule));
    }

    /** The whole member as one node, with each parameter named by its place in {@code order}. */
    CodeNode comparable(List<CodeNode> order) {
        CodeNode placed = body.rewrite(node -> node.is(CodeNode.Op.PARAMETER)
                ? CodeNode.leaf(CodeNode.Op.PARAMETER, Integer.toString(order.indexOf(node)))
                : node);
        return CodeNode.block(List.of(modifiers, placed)).numbered();
    }
}
