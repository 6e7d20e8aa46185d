package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Undoes the restructurings within one member, so that the code before and after one comes out equal: locals that only
 * name a value, guard clauses, inverted conditions, and lambdas that only pass their arguments on.
 */
final class Simplifier {
    static final int LARGEST_NODE = 5_000;

    /** Folding walks the rest of a block for each statement, so a block of generated size is left as it is. */
    private static final int LONGEST_BLOCK = 200;

    private static final Pattern QUERY = Pattern.compile(
            "(?:get|is|has|to|as)(?:[A-Z]\\w*)?|size|length|equals|contains\\w*|\\w+With|indexOf|charAt|substring|trim|strip|split|compareTo|valueOf|of|min|max|abs|parse\\w+");
    private static final Pattern ADVANCES = Pattern.compile(
            "getAnd\\w+|(?:next|read|poll|pop|take|remove|now|random|increment|decrement|current|nano|new|create)\\w*");
    private static final Pattern CLOCK = Pattern.compile("nanoTime|currentTimeMillis|now");
    private static final CodeNode ZERO = CodeNode.leaf(Op.LITERAL, "0");

    private static final CodeNode CONTINUE = CodeNode.leaf(Op.OTHER, "ContinueStmt");

    private Simplifier() {}

    static CodeNode of(CodeNode node) {
        CodeNode reduced = NewerJava.spelledOut(node).rewrite(Simplifier::step).rewrite(Simplifier::step);
        return withoutLast(reduced, CodeNode.of(Op.RETURN, "", CodeNode.NOTHING));
    }

    /** Whether evaluating it twice, or not at all, would go unnoticed. Calls are judged by their names. */
    static boolean isPure(CodeNode node) {
        return !node.contains(part -> part.is(Op.ASSIGN)
                || part.is(Op.NEW)
                || (part.is(Op.CALL)
                        && (ADVANCES.matcher(part.label()).matches()
                                || !(part.arguments().isEmpty()
                                        || QUERY.matcher(part.label()).matches()))));
    }

    private static CodeNode step(CodeNode node) {
        return switch (node.op()) {
            case BLOCK -> block(node);
            case IF, CHOICE -> merged(branch(node));
            case LOOP -> node.withParts(List.of(node.part(0), withoutLast(node.last(), CONTINUE)));
            case LAMBDA -> lambda(NewerJava.lambda(node));
            case CALL -> NewerJava.call(node);
            case OTHER -> node.label().equals("catches") ? NewerJava.catches(node) : node;
            case BINARY -> asIsEmpty(node);
            case NEW ->
                LogsAndMessages.isFailure(node.label())
                        ? node.withParts(node.parts().stream()
                                .filter(part -> !ExpressionNormalizer.isWords(part))
                                .toList())
                        : node;
            case NOT -> ExpressionNormalizer.not(node.part(0));
            default -> node;
        };
    }

    /** Works from the last statement up, as each rule looks at what follows. */
    private static CodeNode block(CodeNode block) {
        if (block.parts().size() > LONGEST_BLOCK) {
            return block;
        }
        List<CodeNode> rest = List.of();
        for (int i = block.parts().size() - 1; i >= 0; i--) {
            CodeNode statement = block.part(i);
            if (statement.is(Op.DECLARE)) {
                rest = inlined(statement, rest);
            } else if (statement.is(Op.IF) && !rest.isEmpty() && exits(statement.part(1)) != exits(statement.part(2))) {
                rest = List.of(guardAsIfElse(statement, rest));
            } else {
                rest = joined(statement.is(Op.BLOCK) ? statement.parts() : List.of(statement), rest);
            }
        }
        return CodeNode.block(rest);
    }

    private static List<CodeNode> inlined(CodeNode declaration, List<CodeNode> rest) {
        CodeNode local = declaration.part(0);
        CodeNode value = declaration.part(1);
        if (value.is(Op.NOTHING)
                && !rest.isEmpty()
                && rest.get(0).is(Op.ASSIGN)
                && rest.get(0).part(0).equals(local)) {
            return inlined(declaration.withParts(rest.get(0).parts()), rest.subList(1, rest.size()));
        }
        CodeNode after = CodeNode.block(rest);
        long uses = after.nodes().filter(local::equals).count();
        boolean fixed = !value.is(Op.NOTHING)
                && !after.contains(node -> node.is(Op.ASSIGN) && node.part(0).equals(local));
        boolean usedAtOnce = uses == 1 && evaluatesAtOnce(rest.get(0), local);
        // A reading of the clock that only the log used.
        boolean unusedClock =
                uses == 0 && value.is(Op.CALL) && CLOCK.matcher(value.label()).matches();
        if (fixed
                && uses * value.size() + after.size() < LARGEST_NODE
                && (usedAtOnce || unusedClock || staysTheSame(value, after))) {
            return after.replace(local, value).parts();
        }
        return joined(List.of(declaration), rest);
    }

    /** Whether a statement reads a local exactly when it starts: not in a branch, a loop's body or a lambda. */
    private static boolean evaluatesAtOnce(CodeNode node, CodeNode local) {
        return switch (node.op()) {
            case IF, CHOICE -> evaluatesAtOnce(node.part(0), local);
            case LOOP -> node.label().equals("ForEachStmt") && evaluatesAtOnce(node.part(0), local);
            case LAMBDA, BLOCK -> false;
            default -> node.equals(local) || node.parts().stream().anyMatch(part -> evaluatesAtOnce(part, local));
        };
    }

    /** Whether some code leaves a value as it is: it neither assigns to, nor calls a command on, anything that the value reads. */
    private static boolean staysTheSame(CodeNode value, CodeNode code) {
        if (!isPure(value)) {
            return false;
        }
        Set<CodeNode> read = new HashSet<>();
        value.forEach(read::add);
        boolean asks = value.contains(node -> node.is(Op.CALL));
        return !code.contains(node -> (node.is(Op.ASSIGN) && read.contains(node.part(0)))
                || (asks
                        && node.is(Op.BLOCK)
                        && node.parts().stream()
                                .anyMatch(statement -> statement.is(Op.CALL) && read.contains(statement.part(0)))));
    }

    /** A guard clause and what follows it, as one if with an else. */
    private static CodeNode guardAsIfElse(CodeNode guard, List<CodeNode> rest) {
        int open = exits(guard.part(1)) ? 2 : 1;
        List<CodeNode> parts = new ArrayList<>(guard.parts());
        parts.set(open, block(CodeNode.block(joined(guard.part(open).parts(), rest))));
        return branch(guard.withParts(parts));
    }

    /** A jump to where the block would end anyway does nothing. */
    private static CodeNode withoutLast(CodeNode block, CodeNode jump) {
        if (!block.is(Op.BLOCK) || block.parts().isEmpty()) {
            return block;
        }
        List<CodeNode> front = block.parts().subList(0, block.parts().size() - 1);
        CodeNode last = block.last();
        if (last.is(Op.IF)) {
            CodeNode bare = CodeNode.of(
                    Op.IF, "", last.part(0), withoutLast(last.part(1), jump), withoutLast(last.part(2), jump));
            return CodeNode.block(joined(front, List.of(merged(bare))));
        }
        return last.equals(jump) ? CodeNode.block(front) : block;
    }

    /** An if that holds nothing but another, and neither has an else, as one. */
    private static CodeNode merged(CodeNode branch) {
        return oneArmed(branch)
                .filter(outer -> outer.part(1).parts().size() == 1)
                .flatMap(outer -> oneArmed(outer.part(1).last())
                        .map(inner -> CodeNode.of(
                                Op.IF,
                                "",
                                CodeNode.of(Op.BINARY, "&&", outer.part(0), inner.part(0)),
                                inner.part(1),
                                inner.part(2))))
                .orElse(branch);
    }

    /** An if with one empty arm, turned so that this is its else. */
    private static Optional<CodeNode> oneArmed(CodeNode node) {
        if (!node.is(Op.IF)
                || node.part(1).parts().isEmpty() == node.part(2).parts().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                node.part(2).parts().isEmpty()
                        ? node
                        : CodeNode.of(Op.IF, "", ExpressionNormalizer.not(node.part(0)), node.part(2), node.part(1)));
    }

    static boolean exits(CodeNode block) {
        if (block.parts().isEmpty()) {
            return false;
        }
        CodeNode last = block.last();
        return last.is(Op.RETURN)
                || last.is(Op.OTHER, "BreakStmt")
                || last.is(Op.OTHER, "ContinueStmt")
                || last.is(Op.THROW)
                || (last.is(Op.IF) && exits(last.part(1)) && exits(last.part(2)));
    }

    private static CodeNode branch(CodeNode branch) {
        CodeNode condition = branch.part(0);
        CodeNode then = branch.part(1);
        CodeNode otherwise = branch.part(2);
        if (condition.is(Op.NOT)) {
            return branch(CodeNode.of(branch.op(), "", condition.part(0), otherwise, then));
        }
        if (branch.is(Op.IF) && onlyReturns(then) && onlyReturns(otherwise)) {
            return CodeNode.of(
                    Op.RETURN,
                    "",
                    branch(CodeNode.of(
                            Op.CHOICE,
                            "",
                            condition,
                            then.part(0).part(0),
                            otherwise.part(0).part(0))));
        }
        if (otherwise.equals(CodeNode.FALSE)) {
            return then.equals(CodeNode.TRUE) ? condition : CodeNode.of(Op.BINARY, "&&", condition, then);
        }
        if (then.equals(CodeNode.FALSE)) {
            return otherwise.equals(CodeNode.TRUE)
                    ? ExpressionNormalizer.not(condition)
                    : CodeNode.of(Op.BINARY, "&&", ExpressionNormalizer.not(condition), otherwise);
        }
        return then.equals(CodeNode.TRUE) ? CodeNode.of(Op.BINARY, "||", condition, otherwise) : branch;
    }

    private static boolean onlyReturns(CodeNode block) {
        return block.parts().size() == 1 && block.part(0).is(Op.RETURN);
    }

    /** A lambda that only calls a method, as the method reference. A type before the colons is left out of both. */
    private static CodeNode lambda(CodeNode lambda) {
        CodeNode body = lambda.last();
        List<CodeNode> parameters = lambda.parts().subList(0, lambda.parts().size() - 1);
        if (body.is(Op.BLOCK) && body.parts().size() == 1 && lambda.label().isEmpty()) {
            CodeNode only = body.part(0);
            return lambda(lambda.withParts(joined(parameters, List.of(only.is(Op.RETURN) ? only.part(0) : only))));
        }
        if (body.is(Op.NEW) && body.parts().equals(parameters)) {
            return CodeNode.of(Op.OTHER, "::", CodeNode.leaf(Op.NAME, body.label()), CodeNode.leaf(Op.NAME, "new"));
        }
        if (body.is(Op.CALL)
                && (body.parts().equals(parameters) || body.arguments().equals(parameters))) {
            return CodeNode.of(
                    Op.OTHER,
                    "::",
                    body.parts().equals(parameters) ? CodeNode.NOTHING : body.part(0),
                    CodeNode.leaf(Op.NAME, body.label()));
        }
        return lambda;
    }

    private static CodeNode asIsEmpty(CodeNode comparison) {
        boolean none = comparison.label().equals("==") && comparison.part(1).equals(ZERO);
        boolean some = comparison.label().equals("<") && comparison.part(0).equals(ZERO);
        CodeNode count = comparison.part(none ? 0 : 1);
        if ((none || some) && (count.is(Op.CALL, "size") || count.is(Op.CALL, "length"))) {
            CodeNode empty = CodeNode.of(Op.CALL, "isEmpty", count.parts());
            return none ? empty : ExpressionNormalizer.not(empty);
        }
        return comparison;
    }

    private static List<CodeNode> joined(List<CodeNode> first, List<CodeNode> second) {
        List<CodeNode> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
