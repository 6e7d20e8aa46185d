package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the bodies of some methods and constants where they are used, which undoes their extraction. */
final class Inlining {
    private static final int DEEPEST_CALL = 4;

    private final Function<String, List<Member>> candidates;
    private final Function<Member, Optional<NormalizedMember>> normalized;
    private final Set<Member> used = new HashSet<>();
    private int copies;
    private long spent;

    /** Takes the members that may be inlined, by name. */
    Inlining(Function<String, List<Member>> candidates, Function<Member, Optional<NormalizedMember>> normalized) {
        Map<String, List<Member>> known = new HashMap<>();
        this.candidates = name -> known.computeIfAbsent(name, candidates);
        this.normalized = normalized;
    }

    CodeNode expand(CodeNode node) {
        return expand(node, 0);
    }

    Set<Member> used() {
        return used;
    }

    private CodeNode expand(CodeNode node, int depth) {
        if (depth > DEEPEST_CALL) {
            return node;
        }
        return node.rewrite(part -> switch (part.op()) {
            case NAME, SELECT -> constant(part, depth);
            case CALL ->
                body(part, depth)
                        .map(Simplifier::of)
                        .filter(body -> body.parts().size() == 1 && body.last().is(Op.RETURN))
                        .map(body -> body.last().part(0))
                        .orElse(part);
            case BLOCK -> block(part, depth);
            case OTHER -> part.label().equals("::") ? asLambda(part, depth) : part;
            default -> part;
        });
    }

    private CodeNode block(CodeNode block, int depth) {
        List<CodeNode> statements = new ArrayList<>();
        for (CodeNode statement : block.parts()) {
            statements.addAll(spliced(statement, depth));
        }
        return CodeNode.block(statements);
    }

    /** A reference to a method that may be inlined, as the lambda that the method was taken out of. */
    private CodeNode asLambda(CodeNode reference, int depth) {
        List<Member> methods = candidates.apply(reference.last().label());
        if (!reference.part(0).is(Op.NOTHING) || methods.size() != 1) {
            return reference;
        }
        String copy = "'" + copies++;
        List<CodeNode> parameters = IntStream.range(
                        0, methods.get(0).parameterTypes().size())
                .mapToObj(place -> CodeNode.leaf(Op.LOCAL, "::" + place + copy))
                .toList();
        CodeNode call = CodeNode.of(
                Op.CALL,
                reference.last().label(),
                Stream.concat(Stream.of(CodeNode.NOTHING), parameters.stream()).toList());
        return body(call, depth)
                .map(body -> CodeNode.of(
                        Op.LAMBDA,
                        "",
                        Stream.concat(parameters.stream(), Stream.of(body)).toList()))
                .orElse(reference);
    }

    private CodeNode constant(CodeNode name, int depth) {
        return only(name.label(), member -> member.kind() == Member.Kind.FIELD && member.has("final"))
                .map(NormalizedMember::body)
                .filter(value -> !value.is(Op.NOTHING))
                .filter(this::affords)
                .map(value -> expand(value, depth + 1))
                .orElse(name);
    }

    /** A statement whose value is a call to a method of several statements, with those put before it. */
    private List<CodeNode> spliced(CodeNode statement, int depth) {
        boolean takesValue = statement.is(Op.RETURN) || statement.is(Op.DECLARE) || statement.is(Op.ASSIGN);
        CodeNode call = takesValue ? statement.last() : statement;
        Optional<CodeNode> found = call.is(Op.CALL) ? body(call, depth) : Optional.empty();
        if (found.isEmpty()) {
            return List.of(statement);
        }
        List<CodeNode> body = new ArrayList<>(found.get().parts());
        if (takesValue && !statement.is(Op.RETURN)) {
            if (body.isEmpty() || !found.get().last().is(Op.RETURN)) {
                return List.of(statement);
            }
            CodeNode result = body.remove(body.size() - 1).part(0);
            if (statement.is(Op.DECLARE) && result.is(Op.LOCAL)) {
                body.replaceAll(step -> step.replace(result, statement.part(0)));
            } else {
                body.add(statement.withParts(List.of(statement.part(0), result)));
            }
        }
        boolean returnsEarly = !statement.is(Op.RETURN) && body.stream().anyMatch(Inlining::returns);
        return returnsEarly ? List.of(statement) : body;
    }

    private static boolean returns(CodeNode node) {
        return node.is(Op.RETURN)
                || (!node.is(Op.LAMBDA) && node.parts().stream().anyMatch(Inlining::returns));
    }

    /** The called method's statements, with locals of their own and the arguments in place of the parameters. */
    private Optional<CodeNode> body(CodeNode call, int depth) {
        List<CodeNode> arguments = call.arguments();
        return only(
                        call.label(),
                        member -> member.kind() == Member.Kind.METHOD
                                && member.parameterTypes().size() == arguments.size())
                .filter(normalized -> normalized.body().is(Op.BLOCK)
                        && normalized.modifiers().parts().isEmpty()
                        && normalized.parameters().size() == arguments.size())
                .filter(normalized -> affords(normalized.body()))
                .map(normalized -> {
                    String copy = "'" + copies++;
                    return expand(normalized.body(), depth + 1).rewrite(node -> switch (node.op()) {
                        case LOCAL -> CodeNode.leaf(Op.LOCAL, node.label() + copy);
                        case PARAMETER ->
                            normalized.parameters().contains(node)
                                    ? arguments.get(normalized.parameters().indexOf(node))
                                    : node;
                        default -> node;
                    });
                })
                .filter(this::affords);
    }

    /** Methods that call one another can double a node at every level, so all that is put in comes out of one budget. */
    private boolean affords(CodeNode node) {
        spent += node.size();
        return spent < Simplifier.LARGEST_NODE;
    }

    private Optional<NormalizedMember> only(String name, Predicate<Member> fits) {
        List<Member> found = candidates.apply(name).stream().filter(fits).toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        used.add(found.get(0));
        return normalized.apply(found.get(0));
    }
}
