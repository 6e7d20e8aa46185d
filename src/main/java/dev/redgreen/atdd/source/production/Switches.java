package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Gives one term to a switch in all its spellings: with colons or arrows, as a statement or as the value of one. That is
 * a chain of ifs, unless a case falls through or leaves in its middle.
 */
final class Switches {
    private static final int MOST_CASES = 60;
    private static final String CASE = "case";
    private static final CodeTerm BREAK = CodeTerm.leaf(Op.OTHER, "BreakStmt");
    private static final CodeTerm EMPTY = CodeTerm.block(List.of());

    private Switches() {}

    /** A switch as it is written. Its first part is the selector, and each other has labels and statements. */
    static CodeTerm of(SwitchNode choice, Function<Node, CodeTerm> lower) {
        List<CodeTerm> parts = new ArrayList<>(List.of(lower.apply(choice.getSelector())));
        for (SwitchEntry entry : choice.getEntries()) {
            List<CodeTerm> labels =
                    new ArrayList<>(entry.getLabels().stream().map(lower).toList());
            entry.getGuard().ifPresent(guard -> labels.add(CodeTerm.of(Op.OTHER, "when", lower.apply(guard))));
            List<CodeTerm> body = new ArrayList<>(
                    CodeTerm.flat(entry.getStatements().stream().map(lower).toList()));
            if (choice instanceof Expression && entry.getType() == SwitchEntry.Type.EXPRESSION && body.size() == 1) {
                body.set(0, CodeTerm.of(Op.OTHER, "YieldStmt", body.get(0)));
            } else if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP
                    && !Reduction.exits(CodeTerm.block(body))
                    && !(choice instanceof Expression)) {
                body.add(BREAK);
            }
            parts.add(CodeTerm.of(
                    Op.OTHER, entry.isDefault() ? "default" : CASE, CodeTerm.block(labels), CodeTerm.block(body)));
        }
        return CodeTerm.of(Op.OTHER, choice instanceof Expression ? "SwitchExpr" : "SwitchStmt", parts);
    }

    /** Whether a statement is a switch, or ends in one. */
    static boolean isIn(CodeTerm statement) {
        return statement.is(Op.OTHER, "SwitchStmt")
                || (!statement.parts().isEmpty() && statement.last().is(Op.OTHER, "SwitchExpr"));
    }

    /** The statements that say the same with ifs, or the statement itself. */
    static CodeTerm asIfs(CodeTerm statement) {
        if (statement.is(Op.OTHER, "SwitchStmt")) {
            return chain(statement, UnaryOperator.identity()).orElse(statement);
        }
        if (!isIn(statement)) {
            return statement;
        }
        CodeTerm target = statement.part(0);
        Optional<CodeTerm> chain = switch (statement.op()) {
            case RETURN -> chain(statement.last(), value -> CodeTerm.of(Op.RETURN, "", value));
            case ASSIGN, DECLARE -> chain(statement.last(), value -> CodeTerm.of(Op.ASSIGN, "", target, value));
            default -> Optional.empty();
        };
        return chain.map(ifs -> statement.is(Op.DECLARE)
                        ? CodeTerm.block(
                                CodeTerm.flat(List.of(statement.withParts(List.of(target, CodeTerm.NOTHING)), ifs)))
                        : ifs)
                .orElse(statement);
    }

    /** Works from the last case up. {@code use} makes a statement of a value that a case yields. */
    private static Optional<CodeTerm> chain(CodeTerm choice, UnaryOperator<CodeTerm> use) {
        List<CodeTerm> cases = choice.parts().subList(1, choice.parts().size());
        if (cases.size() > MOST_CASES) {
            return Optional.empty();
        }
        CodeTerm rest = EMPTY;
        for (int last = cases.size() - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && cases.get(first - 1).last().parts().isEmpty()) {
                first--;
            }
            List<CodeTerm> group = cases.subList(first, last + 1);
            boolean isFinal = last == cases.size() - 1;
            boolean isDefault = group.stream().anyMatch(entry -> !entry.label().equals(CASE));
            Optional<CodeTerm> body = body(cases.get(last).last(), isFinal, use);
            if (body.isEmpty() || (isDefault && !isFinal) || group.stream().anyMatch(Switches::hasPattern)) {
                return Optional.empty();
            }
            rest = isDefault
                    ? body.get()
                    : CodeTerm.block(
                            List.of(CodeTerm.of(Op.IF, "", condition(choice.part(0), group), body.get(), rest)));
            last = first - 1;
        }
        return Optional.of(rest);
    }

    private static boolean hasPattern(CodeTerm entry) {
        return entry.part(0).parts().stream().anyMatch(label -> label.is(Op.OTHER));
    }

    private static CodeTerm condition(CodeTerm selector, List<CodeTerm> group) {
        return group.stream()
                .flatMap(entry -> entry.part(0).parts().stream())
                .map(label -> CodeTerm.of(Op.BINARY, "==", selector, label))
                .reduce((any, next) -> CodeTerm.of(Op.BINARY, "||", any, next))
                .orElseThrow();
    }

    private static Optional<CodeTerm> body(CodeTerm block, boolean isFinal, UnaryOperator<CodeTerm> use) {
        List<CodeTerm> statements = new ArrayList<>(block.parts());
        CodeTerm end = statements.isEmpty() ? CodeTerm.NOTHING : block.last();
        if (end.equals(BREAK)) {
            statements.remove(statements.size() - 1);
        } else if (end.is(Op.OTHER, "YieldStmt")) {
            statements.set(statements.size() - 1, use.apply(end.part(0)));
        } else if (!isFinal && !Reduction.exits(block)) {
            return Optional.empty();
        }
        return Optional.of(CodeTerm.block(statements))
                .filter(body -> !body.holds(term -> term.equals(BREAK) || term.is(Op.OTHER, "YieldStmt")));
    }
}
