package dev.redgreen.atdd.source.production;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A member, reduced to what it does.
 *
 * @param traits the annotations and modifiers that change what happens at run time
 * @param body a block, a field's value, or nothing
 */
record Form(List<CodeTerm> parameters, CodeTerm traits, CodeTerm body) {
    Form withBody(CodeTerm other) {
        return new Form(parameters, traits, other);
    }

    /** Without the annotations that only say where a dependency is handed in. */
    Form unwired() {
        List<CodeTerm> others = traits.parts().stream()
                .filter(trait -> !trait.holds(
                        term -> term.is(CodeTerm.Op.NAME, "Autowired") || term.is(CodeTerm.Op.NAME, "Inject")))
                .toList();
        return new Form(parameters, traits.withParts(others), body);
    }

    Form rewrite(UnaryOperator<CodeTerm> rule) {
        return new Form(parameters, traits.rewrite(rule), body.rewrite(rule));
    }

    /** One term to compare, with each parameter known by its place among {@code order}. */
    CodeTerm normal(List<CodeTerm> order) {
        CodeTerm placed = body.rewrite(term -> term.is(CodeTerm.Op.PARAMETER)
                ? CodeTerm.leaf(CodeTerm.Op.PARAMETER, Integer.toString(order.indexOf(term)))
                : term);
        return CodeTerm.block(List.of(traits, placed)).numbered();
    }
}
