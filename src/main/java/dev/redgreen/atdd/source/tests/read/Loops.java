package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a loop once for each element where the elements are written out, and otherwise once for all. */
final class Loops {
    private static final int MOST_ROUNDS = 500;

    private final Interpreter in;

    private int unrolling;

    Loops(Interpreter in) {
        this.in = in;
    }

    /** Whether the run is inside a loop over known elements, where {@code cases[i]} can be looked up. */
    boolean isUnrolling() {
        return unrolling > 0;
    }

    /** Gives false where the statement is no loop. */
    boolean execute(Statement statement, Frame frame) {
        if (statement instanceof ForEachStmt loop) {
            Term source = in.expressions.value(loop.getIterable(), frame);
            each(source, statement, frame, element -> {
                frame.declare(
                        loop.getVariableDeclarator().getNameAsString(),
                        element,
                        in.run.guards().size());
                in.statements.execute(loop.getBody(), frame);
            });
        } else if (statement instanceof ForStmt loop) {
            count(loop, frame);
        } else if (statement instanceof WhileStmt loop) {
            repeat(loop.getCondition(), loop, loop.getBody(), frame);
        } else if (statement instanceof DoStmt loop) {
            repeat(new BooleanLiteralExpr(true), loop, loop.getBody(), frame);
        } else {
            return false;
        }
        return true;
    }

    void each(Term source, Node loop, Frame frame, Consumer<Term> body) {
        Optional<List<Term>> known = elements(source);
        if (known.isPresent()) {
            unrolling++;
            known.get().forEach(element -> round(frame, () -> body.accept(element)));
            unrolling--;
        } else {
            vary(loop, frame);
            round(frame, () -> {
                in.run.guard(Guard.all(Guard.Kind.BRANCH, Elements.condition(source)));
                body.accept(Elements.each(source));
            });
            assignedIn(loop, frame).forEach(variable -> variable.endLoop(source));
        }
    }

    /** The elements of a list, an array or a stream that is written out. */
    Optional<List<Term>> elements(Term source) {
        if (source.is(Term.Kind.METHOD, "stream")
                || source.is(Term.Kind.METHOD, "iterator")
                || source.is(Term.Kind.NEW, "ArrayList")) {
            return elements(source.part(0));
        }
        boolean limits = source.is(Term.Kind.METHOD, "limit");
        if ((limits || source.is(Term.Kind.METHOD, "skip")) && source.part(1).is(Term.Kind.NUMBER)) {
            long count = Math.max(0, new BigDecimal(source.part(1).name()).longValue());
            return elements(source.part(0))
                    .map(all ->
                            (limits ? all.stream().limit(count) : all.stream().skip(count)).toList());
        }
        boolean written = source.is(Term.Kind.LIST) || source.isOperator(Idioms.SET);
        return written && in.unrolls() && source.arity() <= MOST_ROUNDS
                ? Optional.of(source.parts())
                : Optional.empty();
    }

    private void count(ForStmt loop, Frame frame) {
        loop.getInitialization().forEach(start -> in.statements.perform(start, frame));
        Expression test = loop.getCompare().orElseGet(() -> new BooleanLiteralExpr(true));
        if (test instanceof BinaryExpr bound
                && bound.getOperator() == BinaryExpr.Operator.LESS
                && bound.getLeft() instanceof NameExpr index
                && loop.getUpdate().size() == 1
                && loop.getUpdate().get(0).isUnaryExpr()
                && in.expressions.value(index, frame).equals(Term.number(0))) {
            Term limit = in.expressions.value(bound.getRight(), frame);
            if (limit.isOperator(Operators.SIZE)) {
                Term source = limit.part(0);
                Term indexes = elements(source)
                        .map(all -> Term.list(IntStream.range(0, all.size())
                                .mapToObj(Term::number)
                                .toList()))
                        .orElse(Term.operator("indexes", source));
                each(indexes, loop.getBody(), frame, position -> {
                    frame.declare(
                            index.getNameAsString(), position, in.run.guards().size());
                    in.statements.execute(loop.getBody(), frame);
                });
                return;
            }
        }
        repeat(test, loop, loop.getBody(), frame);
    }

    private void repeat(Expression test, Statement loop, Statement body, Frame frame) {
        Term first = in.expressions.value(test, frame);
        if (first.equals(Term.FALSE)) {
            return;
        }
        vary(loop, frame);
        in.run.step(Term.operator("while", in.expressions.value(test, frame)));
        round(frame, () -> {
            in.run.guard(Guard.all(Guard.Kind.LOOP, first));
            in.statements.execute(body, frame);
        });
        vary(loop, frame);
    }

    private void round(Frame frame, Runnable body) {
        if (in.run.flow() != Flow.NEXT) {
            return;
        }
        Run.Mark start = in.run.mark();
        int exits = frame.exits();
        body.run();
        if (frame.exits() > exits && in.run.flow() != Flow.FAIL) {
            // What follows runs only if this round did not return.
            in.run.flow(isUnrolling() && in.run.flow() == Flow.RETURN ? Flow.RETURN : Flow.NEXT);
            return;
        }
        if (in.run.flow() == Flow.FAIL) {
            in.run.failedSince(
                    start,
                    new Claim(Term.operator("rounds", Term.symbol("loop")), Relation.EQUAL, Term.number(0), true));
        }
        in.run.flow(Flow.NEXT);
        in.run.leave(start.guards());
    }

    /** Forgets the values of the locals that a loop assigns to, since it is read only once for all its rounds. */
    private static void vary(Node loop, Frame frame) {
        assignedIn(loop, frame).forEach(Frame.Variable::vary);
    }

    private static Stream<Frame.Variable> assignedIn(Node loop, Frame frame) {
        return loop.stream()
                .map(node -> node instanceof AssignExpr assignment
                        ? assignment.getTarget()
                        : node instanceof UnaryExpr unary && Expressions.changes(unary) ? unary.getExpression() : null)
                .map(target -> target instanceof NameExpr name ? frame.local(name.getNameAsString()) : null)
                .filter(Objects::nonNull)
                .distinct();
    }
}
