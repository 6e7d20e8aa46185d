package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives one term to the older and the newer way of writing a thing, which IDEs offer to swap. */
final class NewerJava {
    private static final Pattern PLACEHOLDER = Pattern.compile("%[sd]");

    private NewerJava() {}

    /** Code with its switches as ifs, and with no type test that names its value. */
    static CodeTerm spelledOut(CodeTerm code) {
        return withoutPatterns(code)
                .rewrite(term -> term.is(Op.BLOCK) && term.parts().stream().anyMatch(Switches::isIn)
                        ? CodeTerm.block(CodeTerm.flat(
                                term.parts().stream().map(Switches::asIfs).toList()))
                        : term);
    }

    private static CodeTerm withoutPatterns(CodeTerm block) {
        Map<CodeTerm, CodeTerm> named = new HashMap<>();
        block.forEach(term -> {
            if (isPatternTest(term)) {
                named.put(term.last().last(), term.part(0));
            }
        });
        return named.isEmpty()
                ? block
                : block.rewrite(term -> term.is(Op.LOCAL)
                        ? named.getOrDefault(term, term)
                        : isPatternTest(term)
                                ? term.withParts(
                                        List.of(term.part(0), term.last().part(0)))
                                : term);
    }

    private static boolean isPatternTest(CodeTerm term) {
        return term.is(Op.OTHER, "InstanceOfExpr")
                && term.last().is(Op.OTHER, "pattern")
                && Reduction.isPure(term.part(0));
    }

    /** An anonymous class that is nothing but one method, as the lambda. */
    static CodeTerm lambda(CodeTerm lambda) {
        boolean oneMethod = lambda.label().equals("class")
                && lambda.part(0).parts().isEmpty()
                && lambda.last().parts().size() == 1;
        CodeTerm method = oneMethod ? lambda.last().part(0) : CodeTerm.NOTHING;
        if (method.parts().size() != 2
                || !method.part(0).is(Op.BLOCK)
                || !method.last().is(Op.BLOCK)) {
            return lambda;
        }
        return CodeTerm.of(
                Op.LAMBDA,
                "",
                Stream.concat(method.part(0).parts().stream().map(CodeTerm::last), Stream.of(method.last()))
                        .toList());
    }

    /** Neighbouring catch clauses that do the same, as one with a list of types. */
    static CodeTerm catches(CodeTerm catches) {
        List<CodeTerm> merged = new ArrayList<>();
        for (CodeTerm clause : catches.parts()) {
            CodeTerm caught = clause.part(0).part(0);
            CodeTerm variable = clause.part(0).last();
            List<CodeTerm> types = new ArrayList<>(caught.is(Op.NAME) ? List.of(caught) : caught.parts());
            CodeTerm previous = merged.isEmpty() ? CodeTerm.NOTHING : merged.get(merged.size() - 1);
            if (!merged.isEmpty()
                    && previous.last()
                            .replace(previous.part(0).last(), variable)
                            .numbered()
                            .equals(clause.last().numbered())) {
                types.addAll(merged.remove(merged.size() - 1).part(0).part(0).parts());
            }
            types.sort(Comparator.comparing(CodeTerm::label));
            merged.add(clause.withParts(List.of(
                    clause.part(0).withParts(List.of(CodeTerm.of(Op.OTHER, "UnionType", types), variable)),
                    clause.last())));
        }
        return catches.withParts(merged);
    }

    /** Collecting a stream to a list, as {@code toList}, and a plain format as the texts that it joins. */
    static CodeTerm call(CodeTerm call) {
        if (call.label().equals("formatted")) {
            return joined(call.parts()).orElse(call);
        }
        if (call.label().equals("format") && call.part(0).is(Op.NAME, "String")) {
            return joined(call.arguments()).orElse(call);
        }
        boolean collects = call.label().equals("collect")
                && call.arguments().size() == 1
                && call.last().is(Op.CALL)
                && call.last().label().matches("to(?:Unmodifiable)?List");
        return collects ? CodeTerm.of(Op.CALL, "toList", call.part(0)) : call;
    }

    /** Takes a format and its values. Nothing where it does more than put each value in. */
    private static Optional<CodeTerm> joined(List<CodeTerm> parts) {
        if (parts.isEmpty() || !ExpressionLowering.isText(parts.get(0))) {
            return Optional.empty();
        }
        List<String> texts = List.of(PLACEHOLDER.split(parts.get(0).label().substring(1), -1));
        if (texts.size() != parts.size() || texts.stream().anyMatch(text -> text.contains("%"))) {
            return Optional.empty();
        }
        List<CodeTerm> pieces = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (i > 0) {
                pieces.add(parts.get(i));
            }
            if (!texts.get(i).isEmpty()) {
                pieces.add(CodeTerm.leaf(Op.LITERAL, '"' + texts.get(i)));
            }
        }
        // A sum that starts with two values may add them as numbers.
        boolean joins = pieces.stream().limit(2).anyMatch(ExpressionLowering::isText);
        return joins ? pieces.stream().reduce(ExpressionLowering::sum) : Optional.empty();
    }
}
