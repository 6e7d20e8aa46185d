package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Works an expression out into a term. */
record Expressions(Interpreter in) {
    static boolean changes(UnaryExpr unary) {
        return unary.getOperator().asString().length() == 2;
    }

    List<Term> values(List<Expression> expressions, Frame frame) {
        return expressions.stream().map(expression -> value(expression, frame)).toList();
    }

    Term value(Expression expression, Frame frame) {
        in.spend(frame);
        if (expression instanceof MethodCallExpr call) {
            return in.calls.value(call, frame);
        }
        if (expression instanceof NameExpr name) {
            return in.names.value(name.getNameAsString(), frame);
        }
        if (expression instanceof FieldAccessExpr access) {
            return in.names.value(access, frame);
        }
        if (expression instanceof BinaryExpr binary) {
            return binary(binary, frame);
        }
        if (expression instanceof ObjectCreationExpr creation) {
            return create(creation, frame);
        }
        if (expression instanceof LambdaExpr lambda) {
            return in.lambdas.of(lambda, frame);
        }
        if (expression instanceof MethodReferenceExpr reference) {
            return in.lambdas.of(reference, frame);
        }
        return Literals.read(expression).orElseGet(() -> other(expression, frame));
    }

    private Term other(Expression expression, Frame frame) {
        if (expression instanceof EnclosedExpr enclosed) {
            return value(enclosed.getInner(), frame);
        }
        if (expression instanceof CastExpr cast) {
            return value(cast.getExpression(), frame);
        }
        if (expression instanceof ClassExpr type) {
            return Term.type(NameResolver.simple(type.getType()));
        }
        if (expression instanceof UnaryExpr unary) {
            return unary(unary, frame);
        }
        if (expression instanceof AssignExpr assignment) {
            Term value = value(assignment.getValue(), frame);
            return assign(
                    assignment.getTarget(),
                    assignment
                            .getOperator()
                            .toBinaryOperator()
                            .map(operator ->
                                    Operators.binary(operator.asString(), value(assignment.getTarget(), frame), value))
                            .orElse(value),
                    frame);
        }
        if (expression instanceof ConditionalExpr choice) {
            return Operators.choice(
                    value(choice.getCondition(), frame),
                    value(choice.getThenExpr(), frame),
                    value(choice.getElseExpr(), frame));
        }
        if (expression instanceof InstanceOfExpr test) {
            Term tested = value(test.getExpression(), frame);
            test.getName()
                    .ifPresent(name -> frame.declare(
                            name.asString(), tested, in.run.guards().size()));
            return Operators.instanceOf(tested, NameResolver.simple(test.getType()));
        }
        return array(expression, frame);
    }

    private Term array(Expression expression, Frame frame) {
        if (expression instanceof ArrayInitializerExpr elements) {
            return Term.list(in.context.withoutClosures(values(elements.getValues(), frame)));
        }
        if (expression instanceof ArrayCreationExpr creation) {
            return creation.getInitializer()
                    .map(elements -> value(elements, frame))
                    .orElseGet(() -> {
                        List<Term> sizes = values(
                                creation.getLevels().stream()
                                        .flatMap(level -> level.getDimension().stream())
                                        .toList(),
                                frame);
                        return sizes.equals(List.of(Term.number(0)))
                                ? Term.list(List.of())
                                : Term.of(Term.Kind.NEW, "[]", sizes);
                    });
        }
        if (expression instanceof ArrayAccessExpr access) {
            return element(value(access.getName(), frame), value(access.getIndex(), frame));
        }
        if (expression instanceof SwitchExpr choice) {
            return Term.operator(
                    "switch",
                    value(choice.getSelector(), frame),
                    Term.symbol(choice.getEntries().toString()));
        }
        return Term.symbol(expression.isThisExpr() || expression.isSuperExpr() ? "this" : expression.toString());
    }

    /** Arrays and lists are read alike, so that one may replace the other. */
    Term element(Term source, Term index) {
        if (index.isOperator(Operators.EACH)
                && index.equals(Term.operator(Operators.EACH, Term.operator("indexes", source)))) {
            return Term.operator(Operators.EACH, source);
        }
        boolean known = in.loops.isUnrolling() && source.is(Term.Kind.LIST) && index.is(Term.Kind.NUMBER);
        return known ? source.part(new BigDecimal(index.name()).intValue()) : Elements.at(source, index);
    }

    /** Long chains of operators lean left, so they are walked with no recursion. */
    private Term binary(BinaryExpr outermost, Frame frame) {
        Deque<BinaryExpr> pending = new ArrayDeque<>();
        Expression left = outermost;
        for (; left instanceof BinaryExpr binary; left = binary.getLeft()) {
            pending.push(binary);
        }
        Term result = value(left, frame);
        for (BinaryExpr binary : pending) {
            result = Operators.binary(binary.getOperator().asString(), result, value(binary.getRight(), frame));
        }
        return result;
    }

    private Term unary(UnaryExpr unary, Frame frame) {
        Term operand = value(unary.getExpression(), frame);
        String symbol = unary.getOperator().asString();
        if (changes(unary)) {
            Term next = assign(
                    unary.getExpression(), Operators.binary(symbol.substring(1), operand, Term.number(1)), frame);
            return unary.isPrefix() ? next : operand;
        }
        return switch (symbol) {
            case "!" -> Operators.not(operand);
            case "+" -> operand;
            case "-" -> Operators.binary("-", Term.number(0), operand);
            default -> Term.operator(symbol, operand);
        };
    }

    private Term assign(Expression target, Term value, Frame frame) {
        Optional<Frame.Variable> variable = in.names.variable(target, frame);
        if (variable.isPresent()) {
            variable.get().assign(value, in.run.guards());
        } else {
            in.run.step(Term.operator("=", value(target, frame), in.context.withoutClosures(value)));
        }
        return value;
    }

    private Term create(ObjectCreationExpr creation, Frame frame) {
        String type = creation.getType().getNameAsString();
        List<Term> arguments = new ArrayList<>(in.context.withoutClosures(values(creation.getArguments(), frame)));
        List<BodyDeclaration<?>> body = creation.getAnonymousClassBody()
                .map(List::<BodyDeclaration<?>>copyOf)
                .orElse(List.of());
        List<Term> methods = new ArrayList<>();
        for (BodyDeclaration<?> member : body) {
            in.lambdas.of(member, frame).ifPresent(methods::add);
        }
        if (arguments.isEmpty()
                && body.size() == 1
                && methods.size() == 1
                && body.get(0).isMethodDeclaration()
                && !type.equals("Thread")) {
            return methods.get(0);
        }
        arguments.addAll(in.context.withoutClosures(methods));
        Term object = Idioms.created(type, arguments);
        in.assertions.created(object);
        return object;
    }
}
