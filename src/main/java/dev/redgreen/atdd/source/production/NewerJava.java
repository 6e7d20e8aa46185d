package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the older and the newer way of writing a thing equal, as IDEs offer to swap them. */
final class NewerJava {
    private static final Pattern PLACEHOLDER = Pattern.compile("%[sd]");

    private NewerJava() {}

    /** Code with its switches as ifs, and with no type test that names its value. */
    static CodeNode spelledOut(CodeNode code) {
        return withoutPatterns(code)
                .rewrite(node -> node.is(Op.BLOCK) && node.parts().stream().anyMatch(Switches::isIn)
                        ? CodeNode.block(CodeNode.flat(
                                node.parts().stream().map(Switches::asIfs).toList()))
                        : node);
    }

    private static CodeNode withoutPatterns(CodeNode block) {
        Map<CodeNode, CodeNode> named = new HashMap<>();
        block.forEach(node -> {
            if (isPatternTest(node)) {
                named.put(node.last().last(), node.part(0));
            }
        });
        return named.isEmpty()
                ? block
                : block.rewrite(node -> node.is(Op.LOCAL)
                        ? named.getOrDefault(node, node)
                        : isPatternTest(node)
                                ? node.withParts(
                                        List.of(node.part(0), node.last().part(0)))
                                : node);
    }

    private static boolean isPatternTest(CodeNode node) {
        return node.is(Op.OTHER, "InstanceOfExpr")
                && node.last().is(Op.OTHER, "pattern")
                && Simplifier.isPure(node.part(0));
    }

    /** An anonymous class that is nothing but one method, as the lambda. */
    static CodeNode lambda(CodeNode lambda) {
        boolean oneMethod = lambda.label().equals("class")
                && lambda.part(0).parts().isEmpty()
                && lambda.last().parts().size() == 1;
        CodeNode method = oneMethod ? lambda.last().part(0) : CodeNode.NOTHING;
        if (method.parts().size() != 2
                || !method.part(0).is(Op.BLOCK)
                || !method.last().is(Op.BLOCK)) {
            return lambda;
        }
        return CodeNode.of(
                Op.LAMBDA,
                "",
                Stream.concat(method.part(0).parts().stream().map(CodeNode::last), Stream.of(method.last()))
                        .toList());
    }

    /** Neighbouring catch clauses that do the same, as one with a list of types. */
    static CodeNode catches(CodeNode catches) {
        List<CodeNode> merged = new ArrayList<>();
        for (CodeNode clause : catches.parts()) {
            CodeNode caught = clause.part(0).part(0);
            CodeNode variable = clause.part(0).last();
            List<CodeNode> types = new ArrayList<>(caught.is(Op.NAME) ? List.of(caught) : caught.parts());
            CodeNode previous = merged.isEmpty() ? CodeNode.NOTHING : merged.get(merged.size() - 1);
            if (!merged.isEmpty()
                    && previous.last()
                            .replace(previous.part(0).last(), variable)
                            .numbered()
                            .equals(clause.last().numbered())) {
                types.addAll(merged.remove(merged.size() - 1).part(0).part(0).parts());
            }
            types.sort(Comparator.comparing(CodeNode::label));
            merged.add(clause.withParts(List.of(
                    clause.part(0).withParts(List.of(CodeNode.of(Op.OTHER, "UnionType", types), variable)),
                    clause.last())));
        }
        return catches.withParts(merged);
    }

    /** Collecting a stream to a list, as {@code toList}, and a plain format as the texts that it joins. */
    static CodeNode call(CodeNode call) {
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
        return collects ? CodeNode.of(Op.CALL, "toList", call.part(0)) : call;
    }

    /** Takes a format and its values. Nothing where it does more than put each value in. */
    private static Optional<CodeNode> joined(List<CodeNode> parts) {
        if (parts.isEmpty() || !ExpressionNormalizer.isText(parts.get(0))) {
            return Optional.empty();
        }
        List<String> texts = List.of(PLACEHOLDER.split(parts.get(0).label().substring(1), -1));
        if (texts.size() != parts.size() || texts.stream().anyMatch(text -> text.contains("%"))) {
            return Optional.empty();
        }
        List<CodeNode> pieces = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (i > 0) {
                pieces.add(parts.get(i));
            }
            if (!texts.get(i).isEmpty()) {
                pieces.add(CodeNode.leaf(Op.LITERAL, '"' + texts.get(i)));
            }
        }
        // A sum that starts with two values may add them as numbers.
        boolean joins = pieces.stream().limit(2).anyMatch(ExpressionNormalizer::isText);
        return joins ? pieces.stream().reduce(ExpressionNormalizer::sum) : Optional.empty();
    }
}
