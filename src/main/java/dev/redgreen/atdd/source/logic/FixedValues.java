package dev.redgreen.atdd.source.logic;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether an expression has the same value whatever the program is given, and which literals make it up. */
final class FixedValues {
    private static final Pattern FACTORY =
            Pattern.compile("of([A-Z]\\w*)?|valueOf|asList|singleton\\w*|from|parse|entry|ok|just|completedFuture");
    private static final Set<String> NEUTRAL = Set.of("0", "1", "", "null", "true", "false", "ZERO", "ONE", "EMPTY");
    private static final int MOST_STEPS = 20;

    private FixedValues() {}

    /** Its literals, each as {@link TestValues#spelling} gives it, or nothing where it is not fixed. */
    static Optional<List<String>> of(Expression expression) {
        List<String> literals = new ArrayList<>();
        return collect(expression, literals, MOST_STEPS) && !literals.isEmpty()
                ? Optional.of(literals)
                : Optional.empty();
    }

    /** Whether they are all what base cases and edge cases are made of. */
    static boolean isNeutral(List<String> literals) {
        return NEUTRAL.containsAll(literals);
    }

    /** Whether it is an amount, a date or the like, written out where it stands, and is more than a base case. */
    static boolean isPlainNumbers(Expression expression) {
        return expression.findFirst(NameExpr.class, FixedValues::isConstantName).isEmpty()
                && of(expression)
                        .filter(literals -> !isNeutral(literals)
                                && literals.stream().allMatch(literal -> literal.matches("\\d[\\d.:T-]*")))
                        .isPresent();
    }

    /** Whether it is written out, has four digits or more that count, and is no limit such as 9999 or 65535. Rules seldom name such a number. */
    static boolean isOddNumber(Expression expression) {
        List<String> literals = of(expression).orElse(List.of());
        String digits = String.join("", literals).replace(".", "").replaceAll("^0+|0+$", "");
        return isPlainNumbers(expression)
                && literals.size() == 1
                && digits.matches("(?!9+$)\\d{4,18}")
                && Long.bitCount(Long.parseLong(digits)) > 1
                && Long.bitCount(Long.parseLong(digits) + 1) > 1;
    }

    /** The calls from {@code builder()} to {@code build()}, or none where it is no such chain. */
    static List<MethodCallExpr> builderCalls(Expression expression) {
        List<MethodCallExpr> calls = new ArrayList<>();
        for (Optional<MethodCallExpr> call = expression.toMethodCallExpr();
                call.isPresent();
                call = call.get().getScope().flatMap(Expression::toMethodCallExpr)) {
            calls.add(0, call.get());
        }
        boolean builds = calls.size() > 1
                && calls.get(0).getNameAsString().equals("builder")
                && calls.get(calls.size() - 1).getNameAsString().equals("build");
        return builds ? calls : List.of();
    }

    /** The value that a statement returns, yields or assigns, where it does nothing else. */
    static Optional<Expression> answerOf(Statement statement) {
        if (statement instanceof BlockStmt block) {
            List<Statement> steps = block.getStatements().stream()
                    .filter(step -> !Exemptions.isMessage(step))
                    .toList();
            return steps.size() == 1 ? answerOf(steps.get(0)) : Optional.empty();
        }
        if (statement instanceof ExpressionStmt plain) {
            if (plain.getExpression() instanceof AssignExpr store) {
                return Optional.of(store.getValue()).filter(value -> store.getOperator() == AssignExpr.Operator.ASSIGN);
            }
            Node owner = plain.getParentNode().orElseThrow();
            return Optional.of(plain.getExpression())
                    .filter(value -> owner instanceof SwitchEntry || owner instanceof LambdaExpr);
        }
        return statement
                .toReturnStmt()
                .flatMap(ReturnStmt::getExpression)
                .or(() -> statement.toYieldStmt().map(YieldStmt::getExpression));
    }

    static boolean isConstantName(Expression expression) {
        return (expression.isNameExpr() || expression.isFieldAccessExpr())
                && expression instanceof NodeWithSimpleName<?> named
                && named.getNameAsString().matches("[A-Z][A-Z\\d_]*");
    }

    static boolean isVariable(NameExpr name) {
        return !Character.isUpperCase(name.getNameAsString().charAt(0));
    }

    private static boolean collect(Expression expression, List<String> literals, int steps) {
        if (expression.isLiteralExpr()) {
            literals.add(
                    TestValues.spelling(expression.getTokenRange().orElseThrow().toString()));
            return true;
        }
        Optional<Expression> value = expression
                .toNameExpr()
                .flatMap(FixedValues::valueOf)
                .or(() -> expression.toMethodCallExpr().flatMap(FixedValues::resultOf));
        if (value.isEmpty() && isConstantName(expression) && expression instanceof NodeWithSimpleName<?> named) {
            literals.add(named.getNameAsString());
            return true;
        }
        return steps > 0
                && value.map(List::of)
                        .or(() -> partsOf(expression))
                        .filter(parts -> parts.stream().allMatch(part -> collect(part, literals, steps - 1)))
                        .isPresent();
    }

    private static Optional<List<Expression>> partsOf(Expression expression) {
        List<MethodCallExpr> builder = builderCalls(expression);
        if (!builder.isEmpty()) {
            return Optional.of(builder.stream()
                    .flatMap(step -> step.getArguments().stream())
                    .toList());
        }
        if (expression instanceof MethodCallExpr call) {
            boolean factory = FACTORY.matcher(call.getNameAsString()).matches()
                    && call.getScope()
                            .filter(scope -> scope.toString().matches("([a-z]\\w*\\.)*[A-Z]\\w*"))
                            .isPresent();
            return factory ? Optional.of(call.getArguments()) : Optional.empty();
        }
        if (expression instanceof ObjectCreationExpr created
                && created.getAnonymousClassBody().isEmpty()) {
            return Optional.of(created.getArguments());
        }
        boolean composed = expression.isEnclosedExpr()
                || expression.isCastExpr()
                || expression.isUnaryExpr()
                || expression.isBinaryExpr()
                || expression.isArrayInitializerExpr()
                || expression
                        .toArrayCreationExpr()
                        .flatMap(ArrayCreationExpr::getInitializer)
                        .isPresent();
        return Optional.of(expression.getChildNodes().stream()
                        .filter(Expression.class::isInstance)
                        .map(Expression.class::cast)
                        .toList())
                .filter(parts -> composed);
    }

    /** What a variable of this file was set to, if it is a constant or nothing else can set it. */
    private static Optional<Expression> valueOf(NameExpr name) {
        Node member = name.stream(Node.TreeTraversal.PARENTS)
                .filter(BodyDeclaration.class::isInstance)
                .findFirst()
                .orElse(name);
        if (member.findFirst(Parameter.class, parameter -> parameter.getName().equals(name.getName()))
                .isPresent()) {
            return Optional.empty();
        }
        return Stream.of(member, name.findRootNode())
                .flatMap(scope -> scope
                        .findFirst(
                                VariableDeclarator.class,
                                variable -> variable.getName().equals(name.getName()))
                        .map(variable -> variable.getInitializer()
                                .filter(value -> isConstantName(name) || isUsedOnce(variable, scope)))
                        .stream())
                .findFirst()
                .flatMap(value -> value);
    }

    /** An annotation on a field or its class may let a framework set it. */
    private static boolean isUsedOnce(VariableDeclarator variable, Node scope) {
        boolean sealed = !(variable.getParentNode().orElseThrow() instanceof FieldDeclaration field)
                || (field.isPrivate()
                        && Stream.of(field, field.getParentNode().orElseThrow())
                                .allMatch(node -> node instanceof BodyDeclaration<?> declared
                                        && declared.getAnnotations().isEmpty()));
        return sealed
                && scope.findAll(SimpleName.class, variable.getName()::equals).size() == 2;
    }

    /** What a private method with no parameters and one statement gives. */
    private static Optional<Expression> resultOf(MethodCallExpr call) {
        return Optional.of(call)
                .filter(own -> !own.hasScope() && own.getArguments().isEmpty())
                .flatMap(own -> own.findRootNode()
                        .findFirst(
                                MethodDeclaration.class,
                                method -> method.isPrivate()
                                        && method.getParameters().isEmpty()
                                        && method.getName().equals(own.getName())))
                .flatMap(MethodDeclaration::getBody)
                .flatMap(FixedValues::answerOf);
    }
}
