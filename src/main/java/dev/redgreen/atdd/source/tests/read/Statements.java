package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs statements. Both arms of a condition are taken, each under its guard. */
record Statements(Interpreter in) {
    private static final Set<String> FAILURES = Words.of("AssertionError AssertionFailedError ComparisonFailure");
    static final Set<String> SKIPS =
            Words.of("TestAbortedException TestSkippedException AssumptionViolatedException SkipException");

    void execute(List<Statement> statements, Frame frame) {
        for (Statement statement : statements) {
            if (in.run.flow() == Flow.NEXT) {
                execute(statement, frame);
            }
        }
    }

    void execute(Statement statement, Frame frame) {
        if (statement instanceof BlockStmt block) {
            execute(block.getStatements(), frame);
            return;
        }
        moveTo(statement, frame);
        if (statement instanceof ExpressionStmt plain) {
            Run.Mark start = in.run.mark();
            if (StreamCalls.isUnfinished(perform(plain.getExpression(), frame))
                    && plain.getExpression().isMethodCallExpr()) {
                in.run.checksMade.since(start).clear();
            }
        } else if (statement instanceof IfStmt choice) {
            branch(
                    value(choice.getCondition(), frame),
                    () -> execute(choice.getThenStmt(), frame),
                    () -> choice.getElseStmt().ifPresent(otherwise -> execute(otherwise, frame)));
        } else if (statement instanceof TryStmt attempt) {
            new TryBlock(in, attempt, frame).execute();
        } else if (statement instanceof AssertStmt check) {
            in.context.require(Claims.truth(value(check.getCheck(), frame), true));
        } else if (statement instanceof SwitchStmt choice) {
            choose(choice, frame);
        } else if (statement instanceof LabeledStmt labeled) {
            execute(labeled.getStatement(), frame);
        } else if (statement instanceof SynchronizedStmt locked) {
            execute(locked.getBody(), frame);
        } else if (!in.loops.execute(statement, frame)) {
            leave(statement, frame);
        }
    }

    void moveTo(Node node, Frame frame) {
        Run.Place from = in.run.place();
        Origin origin = frame.origin(node);
        in.run.place(new Run.Place(origin, frame.depth() == 0 ? origin : from.caller(), from.shared()));
    }

    /** Works out an expression whose value may go unused, which makes it a step unless it is a check. */
    Term perform(Expression expression, Frame frame) {
        if (expression instanceof VariableDeclarationExpr declaration) {
            for (VariableDeclarator variable : declaration.getVariables()) {
                declare(variable, frame);
            }
            return Term.NOTHING;
        }
        Run.Mark start = in.run.mark();
        Term result = in.expressions.value(expression, frame);
        in.run.evaluated(result, start);
        if (!expression.isAssignExpr() && !expression.isUnaryExpr() && !in.calls.isAssertionResult(result)) {
            in.run.step(result);
        }
        return result;
    }

    /** Runs both arms. {@code if (a) fail()} checks that a is false; after {@code if (a) return} all depends on it. */
    void branch(Term written, Runnable yes, Runnable no) {
        Term condition = LiteralConditions.simplify(written);
        if (condition.equals(Term.TRUE) || condition.equals(Term.FALSE)) {
            (condition.equals(Term.TRUE) ? yes : no).run();
            return;
        }
        Run.Place place = in.run.place();
        List<Guard> after = new ArrayList<>();
        Flow first = arm(condition, yes, after);
        in.run.place(place);
        Flow second = arm(Operators.not(condition), no, after);
        in.run.place(place);
        if (first == Flow.FAIL ^ second == Flow.FAIL) {
            in.context.require(Claims.truth(condition, second == Flow.FAIL));
        }
        if (first != Flow.NEXT && second != Flow.NEXT) {
            in.run.flow(first.compareTo(second) < 0 ? first : second);
        } else {
            in.run.guard(after);
        }
    }

    private Flow arm(Term condition, Runnable code, List<Guard> after) {
        List<Guard> outside = in.run.guards();
        in.run.guard(Guard.all(Guard.Kind.BRANCH, condition));
        int own = in.run.guards().size();
        code.run();
        Flow flow = in.run.flow();
        if (flow == Flow.RETURN || flow == Flow.JUMP) {
            after.addAll(Guard.all(Guard.Kind.BRANCH, Operators.not(condition)));
        } else {
            for (int i = own; i < in.run.guards().size(); i++) {
                Guard guard = in.run.guards().get(i);
                after.addAll(guard.isImpossible() ? Guard.all(guard.kind(), Operators.not(condition)) : List.of(guard));
            }
        }
        in.run.guards(outside);
        in.run.flow(Flow.NEXT);
        return flow;
    }

    private void choose(SwitchStmt choice, Frame frame) {
        Term selector = value(choice.getSelector(), frame);
        Term earlier = Term.FALSE;
        Term fallsThrough = Term.FALSE;
        for (SwitchEntry entry : choice.getEntries()) {
            Term labelled = entry.getLabels().stream()
                    .map(label -> Operators.binary("==", selector, in.expressions.value(label, frame)))
                    .reduce(fallsThrough, (any, next) -> Operators.binary("||", any, next));
            Term taken = entry.getLabels().isEmpty() ? Operators.not(earlier) : labelled;
            fallsThrough = entry.getStatements().isEmpty() ? labelled : Term.FALSE;
            earlier = Operators.binary("||", earlier, labelled);
            branch(
                    in.run.flow() == Flow.NEXT ? taken : Term.FALSE,
                    () -> {
                        execute(entry.getStatements(), frame);
                        in.run.flow(in.run.flow() == Flow.JUMP ? Flow.NEXT : in.run.flow());
                    },
                    () -> {});
        }
    }

    private void declare(VariableDeclarator variable, Frame frame) {
        Run.Mark start = in.run.mark();
        Term value = variable.getInitializer()
                .map(initial -> in.expressions.value(initial, frame))
                .orElse(Term.NOTHING);
        frame.declare(variable.getNameAsString(), value, in.run.guards().size());
        if (!in.calls.isAssertionResult(value)) {
            in.run.evaluated(value, start);
            if (variable.getType().isPrimitiveType()
                    || NameResolver.simple(variable.getType()).equals("String")) {
                in.run.checksMade.keep(value);
            }
            if (value.is(Term.Kind.METHOD) && isUnused(variable, frame)) {
                in.run.step(value);
            }
        }
    }

    private static boolean isUnused(VariableDeclarator variable, Frame frame) {
        String text = frame.member().file().text();
        int first = text.indexOf(variable.getNameAsString(), frame.member().bodyStart());
        int second = text.indexOf(variable.getNameAsString(), first + 1);
        return second < 0 || second >= frame.member().end();
    }

    private void leave(Statement statement, Frame frame) {
        if (statement instanceof ReturnStmt back) {
            back.getExpression().ifPresent(result -> frame.returns(value(result, frame)));
            frame.exit();
            end(Flow.RETURN);
        } else if (statement.isBreakStmt() || statement.isContinueStmt()) {
            end(Flow.JUMP);
        } else if (statement instanceof ThrowStmt raise) {
            Term thrown = in.expressions.value(raise.getExpression(), frame);
            if (SKIPS.contains(thrown.name())) {
                in.context.assume(Term.FALSE);
            } else if (FAILURES.contains(thrown.name())) {
                end(Flow.FAIL);
            } else {
                in.run.evaluated(thrown, in.run.mark());
                in.run.step(Term.operator("throw", thrown));
                end(Flow.THROW);
            }
        }
    }

    private void end(Flow flow) {
        if (in.run.flow() == Flow.NEXT) {
            in.run.flow(flow);
        }
    }

    private Term value(Expression expression, Frame frame) {
        Run.Mark start = in.run.mark();
        Term value = in.expressions.value(expression, frame);
        in.run.evaluated(value, start);
        return value;
    }
}
