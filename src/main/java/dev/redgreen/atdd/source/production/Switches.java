package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Makes all spellings of a switch equal: with colons or arrows, as a statement or as the value of one. Each becomes
 * a chain of ifs, unless a case falls through or leaves in its middle.
 */
final class Switches {
    private static final int MOST_CASES = 60;
    private static final String CASE = "case";
    private static final CodeNode BREAK = CodeNode.leaf(Op.OTHER, "BreakStmt");
    private static final CodeNode EMPTY = CodeNode.block(List.of());

    private Switches() {}

    /** A switch as it is written. Its first part is the selector, and each other has labels and statements. */
    static CodeNode of(SwitchNode choice, Function<Node, CodeNode> normalize) {
        List<CodeNode> parts = new ArrayList<>(List.of(normalize.apply(choice.getSelector())));
        for (SwitchEntry entry : choice.getEntries()) {
            List<CodeNode> labels =
                    new ArrayList<>(entry.getLabels().stream().map(normalize).toList());
            entry.getGuard().ifPresent(guard -> labels.add(CodeNode.of(Op.OTHER, "when", normalize.apply(guard))));
            List<CodeNode> body = new ArrayList<>(
                    CodeNode.flat(entry.getStatements().stream().map(normalize).toList()));
            if (choice instanceof Expression && entry.getType() == SwitchEntry.Type.EXPRESSION && body.size() == 1) {
                body.set(0, CodeNode.of(Op.OTHER, "YieldStmt", body.get(0)));
            } else if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP
                    && !Simplifier.exits(CodeNode.block(body))
                    && !(choice instanceof Expression)) {
                body.add(BREAK);
            }
            parts.add(CodeNode.of(
                    Op.OTHER, entry.isDefault() ? "default" : CASE, CodeNode.block(labels), CodeNode.block(body)));
        }
        return CodeNode.of(Op.OTHER, choice instanceof Expression ? "SwitchExpr" : "SwitchStmt", parts);
    }

    /** A switch less the cases whose labels and statements pass a test. Any other node stays as it is. */
    static CodeNode withoutCases(CodeNode node, BiPredicate<List<CodeNode>, CodeNode> test) {
        return node.is(Op.OTHER, "SwitchStmt") || node.is(Op.OTHER, "SwitchExpr")
                ? node.withParts(node.parts().stream()
                        .filter(entry -> !entry.is(Op.OTHER, CASE)
                                || !test.test(entry.part(0).parts(), entry.last()))
                        .toList())
                : node;
    }

    /** Whether a statement is a switch, or ends in one. */
    static boolean isIn(CodeNode statement) {
        return statement.is(Op.OTHER, "SwitchStmt")
                || (!statement.parts().isEmpty() && statement.last().is(Op.OTHER, "SwitchExpr"));
    }

    /** The statements that say the same with ifs, or the statement itself. */
    static CodeNode asIfs(CodeNode statement) {
        if (statement.is(Op.OTHER, "SwitchStmt")) {
            return chain(statement, UnaryOperator.identity()).orElse(statement);
        }
        if (!isIn(statement)) {
            return statement;
        }
        CodeNode target = statement.part(0);
        Optional<CodeNode> chain = switch (statement.op()) {
            case RETURN -> chain(statement.last(), value -> CodeNode.of(Op.RETURN, "", value));
            case ASSIGN, DECLARE -> chain(statement.last(), value -> CodeNode.of(Op.ASSIGN, "", target, value));
            default -> Optional.empty();
        };
        return chain.map(ifs -> statement.is(Op.DECLARE)
                        ? CodeNode.block(
                                CodeNode.flat(List.of(statement.withParts(List.of(target, CodeNode.NOTHING)), ifs)))
                        : ifs)
                .orElse(statement);
    }

    /** Works from the last case up. {@code use} makes a statement of a value that a case yields. */
    private static Optional<CodeNode> chain(CodeNode choice, UnaryOperator<CodeNode> use) {
        List<CodeNode> cases = choice.parts().subList(1, choice.parts().size());
        if (cases.size() > MOST_CASES) {
            return Optional.empty();
        }
        CodeNode rest = EMPTY;
        for (int last = cases.size() - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && cases.get(first - 1).last().parts().isEmpty()) {
                first--;
            }
            List<CodeNode> group = cases.subList(first, last + 1);
            boolean isFinal = last == cases.size() - 1;
            boolean isDefault = group.stream().anyMatch(entry -> !entry.label().equals(CASE));
            Optional<CodeNode> body = body(cases.get(last).last(), isFinal, use);
            if (body.isEmpty() || (isDefault && !isFinal) || group.stream().anyMatch(Switches::hasPattern)) {
                return Optional.empty();
            }
            rest = isDefault
                    ? body.get()
                    : CodeNode.block(
                            List.of(CodeNode.of(Op.IF, "", condition(choice.part(0), group), body.get(), rest)));
            last = first - 1;
        }
        return Optional.of(rest);
    }

    private static boolean hasPattern(CodeNode entry) {
        return entry.part(0).parts().stream().anyMatch(label -> label.is(Op.OTHER));
    }

    private static CodeNode condition(CodeNode selector, List<CodeNode> group) {
        return group.stream()
                .flatMap(entry -> entry.part(0).parts().stream())
                .map(label -> CodeNode.of(Op.BINARY, "==", selector, label))
                .reduce((any, next) -> CodeNode.of(Op.BINARY, "||", any, next))
                .orElseThrow();
    }

    private static Optional<CodeNode> body(CodeNode block, boolean isFinal, UnaryOperator<CodeNode> use) {
        List<CodeNode> statements = new ArrayList<>(block.parts());
        CodeNode end = statements.isEmpty() ? CodeNode.NOTHING : block.last();
        if (end.equals(BREAK)) {
            statements.remove(statements.size() - 1);
        } else if (end.is(Op.OTHER, "YieldStmt")) {
            statements.set(statements.size() - 1, use.apply(end.part(0)));
        } else if (!isFinal && !Simplifier.exits(block)) {
            return Optional.empty();
        }
        return Optional.of(CodeNode.block(statements))
                .filter(body -> !body.contains(node -> node.equals(BREAK) || node.is(Op.OTHER, "YieldStmt")));
    }
}
