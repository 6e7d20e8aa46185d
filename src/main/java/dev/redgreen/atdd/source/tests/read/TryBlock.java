package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.util.List;
import java.util.stream.Stream;

/** One {@code try} statement, which may expect an exception, forbid one or swallow one. */
record TryBlock(Interpreter in, TryStmt statement, Frame frame) {
    void execute() {
        statement.getResources().forEach(resource -> in.statements.perform(resource, frame));
        in.run.unwraps(Term.NOTHING);
        Run.Mark start = in.run.mark();
        in.statements.execute(statement.getTryBlock(), frame);
        // Closing soft assertions reports their failures.
        statement.getResources().stream()
                .flatMap(resource -> resource.findAll(ObjectCreationExpr.class).stream())
                .forEach(created -> in.run.checksMade.report(
                        Idioms.created(created.getType().getNameAsString(), List.of())));
        if (!statement.getCatchClauses().isEmpty()) {
            if (in.run.flow() == Flow.FAIL) {
                expect(start);
            } else {
                tolerate(start);
            }
        }
        statement.getFinallyBlock().ifPresent(block -> {
            Flow pending = in.run.flow();
            in.run.flow(Flow.NEXT);
            in.statements.execute(block, frame);
            if (in.run.flow() == Flow.RETURN) {
                in.run.swallow(start, in.run.mark(), Term.type("Throwable"));
            } else if (in.run.flow() == Flow.NEXT) {
                in.run.flow(pending);
            }
        });
    }

    /** The block ends in a failure, so the test passes only if something before that throws. */
    private void expect(Run.Mark start) {
        Run.Place failure = in.run.place();
        in.run.flow(Flow.NEXT);
        Term thrown = in.run.thrownByLastStep(start);
        Term accepted = Term.FALSE;
        Run.Mark beforeHandlers = in.run.mark();
        List<CatchClause> accepting = statement.getCatchClauses().stream()
                .filter(clause -> !onlyFails(clause))
                .toList();
        for (CatchClause clause : accepting) {
            accepted = Operators.binary("||", accepted, catches(clause, thrown));
        }
        in.run.place(failure);
        in.context.require(Claims.truth(accepted, true));
        for (CatchClause clause : accepting) {
            handle(clause, thrown);
            in.run.leave(beforeHandlers.guards());
            in.run.flow(Flow.NEXT);
        }
    }

    private void tolerate(Run.Mark start) {
        Flow pending = in.run.flow();
        Term step = in.run.last().term();
        Term thrown = Term.operator(Operators.THROWN, step);
        for (CatchClause clause : statement.getCatchClauses()) {
            in.run.flow(Flow.NEXT);
            in.statements.moveTo(clause, frame);
            if (rethrowsCause(clause)) {
                in.run.unwraps(types(clause).get(0));
            }
            if (onlyFails(clause)) {
                // In a test, "catch and fail" asserts that nothing is thrown. Helpers do it to avoid "throws".
                boolean meant = frame.depth() == 0
                        && !in.context.isInCallback()
                        && clause.findFirst(ThrowStmt.class).isEmpty();
                if (meant && in.run.mark().checks() == start.checks() && !step.equals(Term.NOTHING)) {
                    in.context.require(List.of(Claim.completes(step)));
                }
                continue;
            }
            Run.Mark end = in.run.mark();
            in.statements.branch(
                    catches(clause, thrown),
                    () -> {
                        handle(clause, thrown);
                        if (in.run.flow() == Flow.FAIL || in.run.flow() == Flow.THROW) {
                            in.run.flow(Flow.THROW);
                        } else {
                            in.run.swallow(start, end, types(clause).get(0));
                        }
                    },
                    () -> {});
        }
        in.run.flow(pending == Flow.THROW ? Flow.NEXT : pending);
    }

    private void handle(CatchClause clause, Term thrown) {
        frame.declare(
                clause.getParameter().getNameAsString(), thrown, in.run.guards().size());
        in.statements.execute(clause.getBody(), frame);
    }

    private static boolean onlyFails(CatchClause clause) {
        return clause.getBody()
                        .getStatements()
                        .getLast()
                        .filter(TryBlock::fails)
                        .isPresent()
                && !mayLeave(clause);
    }

    private static boolean mayLeave(Node node) {
        return node.stream()
                .anyMatch(part -> part instanceof ReturnStmt
                        || (part instanceof MethodCallExpr call
                                && call.getNameAsString().startsWith("assum")));
    }

    private static boolean rethrowsCause(CatchClause clause) {
        return clause.findFirst(ThrowStmt.class)
                .filter(raise -> !raise.getExpression().isObjectCreationExpr())
                .flatMap(raise -> raise.findFirst(
                        MethodCallExpr.class, call -> call.getNameAsString().equals("getCause")))
                .isPresent();
    }

    private static boolean fails(Statement statement) {
        if (statement instanceof ThrowStmt raise) {
            return !(raise.getExpression() instanceof ObjectCreationExpr created
                    && Statements.SKIPS.contains(created.getType().getNameAsString()));
        }
        return statement instanceof ExpressionStmt plain
                && plain.getExpression() instanceof MethodCallExpr call
                && call.getNameAsString().equals("fail");
    }

    private static Term catches(CatchClause clause, Term thrown) {
        return Operators.or(types(clause).stream().map(type -> Term.operator("instanceof", thrown, type)));
    }

    private static List<Term> types(CatchClause clause) {
        Type caught = clause.getParameter().getType();
        Stream<? extends Type> types =
                caught instanceof UnionType union ? union.getElements().stream() : Stream.of(caught);
        return types.map(type -> Term.type(NameResolver.simple(type))).toList();
    }
}
