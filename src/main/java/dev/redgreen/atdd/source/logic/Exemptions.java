package dev.redgreen.atdd.source.logic;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code that nobody is asked to test. Each question is about one node, and the answer holds for all within it. */
final class Exemptions {
    private static final Pattern LOGGER =
            Pattern.compile("(?i)(\\w+\\.)?(_?log|\\w*logger|\\w+_log)(\\(.*|\\..*)?|System\\.(out|err)|MDC");
    private static final Pattern GUARD_CALL = Pattern.compile(
            "((Assert|Validate|Preconditions)\\.\\w+|(\\w+\\.)?(requireNonNull|check(NotNull|Argument|State)))");
    private static final Set<String> COPIES = Set.of(
            "requireNonNull",
            "copyOf",
            "clone",
            "ofNullable",
            "unmodifiableList",
            "unmodifiableSet",
            "unmodifiableMap");
    private static final Set<String> ROUTES_AND_SECURITY = Set.of(
            "HttpSecurity",
            "ServerHttpSecurity",
            "RouterFunction",
            "WebSecurity",
            "CorsRegistry",
            "ViewControllerRegistry",
            "ResourceHandlerRegistry");

    private Exemptions() {}

    /** Logging, and the making of an exception. No test should depend on their wording. */
    static boolean isMessage(Node node) {
        return node instanceof ThrowStmt
                || (node instanceof MethodDeclaration factory
                        && factory.getTypeAsString().matches("\\w*Exception"))
                || node instanceof AssertStmt
                || (node instanceof Statement statement && logs(statement))
                || (node instanceof LambdaExpr
                        && node.getParentNode().orElseThrow() instanceof MethodCallExpr call
                        && call.getNameAsString().equals("orElseThrow"));
    }

    static boolean isExempt(Node node) {
        if (node instanceof BodyDeclaration<?> declaration) {
            return isAnnotated(declaration, "Generated")
                    || (node instanceof MethodDeclaration method
                            && (isAccessor(method)
                                    || isObjectMethod(method)
                                    || isWiring(method)
                                    || isMessage(method)
                                    || onlyValidates(method)))
                    || (node instanceof ConstructorDeclaration constructor && onlyStores(constructor.getBody()));
        }
        return isMessage(node)
                || (node instanceof Statement statement && (onlyComplains(statement) || callsAValidator(statement)))
                || (node instanceof LambdaExpr lambda && isTrivial(lambda))
                || (node instanceof SwitchEntry entry && onlyComplains(entry.getStatements()))
                || (node instanceof CatchClause clause && onlyPassesOn(clause))
                || (node.getParentNode().orElse(node) instanceof IfStmt guard
                        && Excerpts.isSame(guard.getCondition(), node)
                        && hasAnArmThatOnlyComplains(guard));
    }

    static boolean isAnnotated(NodeWithAnnotations<?> node, String... names) {
        return node.getAnnotations().stream()
                .anyMatch(annotation ->
                        List.of(names).contains(annotation.getName().getIdentifier()));
    }

    /** What runs where a condition is false: the {@code else}, or failing that the next statement. */
    static Optional<Statement> otherArm(IfStmt choice) {
        return choice.getElseStmt()
                .or(() -> choice.getParentNode().orElseThrow() instanceof BlockStmt block
                        ? block.getStatements().stream()
                                .dropWhile(statement -> !Excerpts.isSame(statement, choice))
                                .skip(1)
                                .findFirst()
                        : Optional.empty());
    }

    private static boolean hasAnArmThatOnlyComplains(IfStmt guard) {
        return onlyComplains(guard.getThenStmt())
                || guard.getElseStmt().filter(Exemptions::onlyComplains).isPresent()
                || (otherArm(guard).filter(Statement::isThrowStmt).isPresent()
                        && guard.getThenStmt().findFirst(ReturnStmt.class).isPresent());
    }

    private static boolean onlyComplains(Statement statement) {
        if (statement instanceof IfStmt guard) {
            return onlyComplains(guard.getThenStmt())
                    && guard.getElseStmt().map(Exemptions::onlyComplains).orElse(true);
        }
        if (statement instanceof ForEachStmt loop) {
            return onlyComplains(loop.getBody());
        }
        return statement instanceof BlockStmt block
                ? onlyComplains(block.getStatements())
                : isMessage(statement)
                        || callOf(statement)
                                .filter(call -> GUARD_CALL.matcher(nameOf(call)).matches())
                                .isPresent();
    }

    /** Before a {@code throw}, a variable can only be there to build the exception. */
    private static boolean onlyComplains(List<Statement> statements) {
        boolean throwsAtLast =
                !statements.isEmpty() && statements.get(statements.size() - 1).isThrowStmt();
        return !statements.isEmpty()
                && statements.stream()
                        .allMatch(statement -> onlyComplains(statement) || (throwsAtLast && declares(statement)));
    }

    /** A guard that has a method to itself. */
    private static boolean onlyValidates(MethodDeclaration method) {
        return method.getType().isVoidType()
                && method.findFirst(ThrowStmt.class).isPresent()
                && method.getBody().orElseThrow().getStatements().stream()
                        .allMatch(step -> onlyComplains(step) || declares(step));
    }

    private static boolean callsAValidator(Statement statement) {
        return callOf(statement).filter(call -> !call.hasScope()).stream()
                .flatMap(call -> call.stream(Node.TreeTraversal.PARENTS)
                        .flatMap(owner -> owner instanceof TypeDeclaration<?> type
                                ? type.getMethodsByName(call.getNameAsString()).stream()
                                : Stream.empty()))
                .anyMatch(Exemptions::onlyValidates);
    }

    /** What a library asks for and may never call, as in {@code (first, second) -> first}. */
    private static boolean isTrivial(LambdaExpr lambda) {
        return lambda.getParameters().size() != 1
                && lambda.getExpressionBody()
                        .filter(value -> value.isLiteralExpr() || isHeldValue(value))
                        .isPresent();
    }

    static boolean declares(Statement statement) {
        return statement instanceof ExpressionStmt plain
                && plain.getExpression().isVariableDeclarationExpr();
    }

    private static boolean onlyPassesOn(CatchClause clause) {
        String caught = clause.getParameter().getNameAsString();
        return decidesNothing(clause)
                && clause.getBody().getStatements().stream()
                        .allMatch(statement -> onlyComplains(statement)
                                || declares(statement)
                                || callOf(statement)
                                        .filter(call -> call.getNameAsString().equals("interrupt"))
                                        .isPresent()
                                || ((statement.isReturnStmt() || statement.isExpressionStmt())
                                        && mentions(statement, Set.of(caught))));
    }

    private static boolean decidesNothing(Node code) {
        return code.findAll(ConditionalExpr.class).stream()
                .allMatch(choice -> choice.stream(Node.TreeTraversal.PARENTS).anyMatch(Exemptions::isMessage));
    }

    static boolean mentions(Node node, Set<String> names) {
        return node.findFirst(NameExpr.class, name -> names.contains(name.getNameAsString()))
                .isPresent();
    }

    private static boolean logs(Statement statement) {
        return callOf(statement)
                .filter(
                        call -> call.getNameAsString().equals("printStackTrace")
                                || (call.getScope()
                                                .filter(scope -> LOGGER.matcher(scope.toString())
                                                        .matches())
                                                .isPresent()
                                        && call.getNameAsString()
                                                .matches(
                                                        "trace|debug|info|warn(ing)?|error|fatal|severe|fine(r|st)?|log|print\\w*")))
                .isPresent();
    }

    private static Optional<MethodCallExpr> callOf(Statement statement) {
        return statement
                .toExpressionStmt()
                .flatMap(plain -> plain.getExpression().toMethodCallExpr());
    }

    private static String nameOf(MethodCallExpr call) {
        return call.getScope()
                        .filter(Expression::isNameExpr)
                        .map(scope -> scope + ".")
                        .orElse("")
                + call.getName();
    }

    private static boolean isAccessor(MethodDeclaration method) {
        List<Statement> statements =
                method.getBody().<List<Statement>>map(BlockStmt::getStatements).orElse(List.of());
        if (method.getParameters().isEmpty()) {
            return statements.size() == 1
                    && statements.get(0) instanceof ReturnStmt result
                    && result.getExpression().filter(Exemptions::isHeldValue).isPresent();
        }
        return method.getBody().filter(Exemptions::onlyStores).isPresent();
    }

    private static boolean onlyStores(BlockStmt body) {
        return body.getStatements().stream()
                .allMatch(statement -> onlyComplains(statement)
                        || (statement.isExplicitConstructorInvocationStmt() && decidesNothing(statement))
                        || (statement instanceof ReturnStmt result
                                && result.getExpression()
                                        .filter(Expression::isThisExpr)
                                        .isPresent())
                        || (statement instanceof ExpressionStmt plain
                                && plain.getExpression() instanceof AssignExpr store
                                && store.getOperator() == AssignExpr.Operator.ASSIGN
                                && (isHeldValue(store.getValue()) || isFirstValue(store))));
    }

    private static boolean isFirstValue(AssignExpr store) {
        return store.stream(Node.TreeTraversal.PARENTS).anyMatch(ConstructorDeclaration.class::isInstance)
                && (store.getValue().isLiteralExpr()
                        || (store.getValue() instanceof ObjectCreationExpr created
                                && created.getArguments().isEmpty()));
    }

    /** A variable or field, or a defensive copy of one. */
    private static boolean isHeldValue(Expression value) {
        if (value instanceof MethodCallExpr call) {
            return COPIES.contains(call.getNameAsString())
                    && call.getArguments()
                            .getFirst()
                            .or(call::getScope)
                            .filter(Exemptions::isHeldValue)
                            .isPresent();
        }
        if (value instanceof ObjectCreationExpr copy) {
            return copy.getType().getNameAsString().matches("\\w+(List|Set|Map)")
                    && copy.getArguments().stream().allMatch(Exemptions::isHeldValue);
        }
        return value.isNameExpr()
                || (value instanceof FieldAccessExpr field && !field.getScope().isMethodCallExpr());
    }

    private static boolean isObjectMethod(MethodDeclaration method) {
        return Set.of("equals/1", "hashCode/0", "toString/0")
                .contains(method.getName() + "/" + method.getParameters().size());
    }

    private static boolean isWiring(MethodDeclaration method) {
        boolean wires = isAnnotated(method, "Bean", "Produces", "Provides")
                || (isAnnotated(method, "Override")
                        && method.getParentNode().orElseThrow() instanceof TypeDeclaration<?> type
                        && isAnnotated(type, "Configuration"))
                || (method.isStatic() && method.getNameAsString().equals("main"));
        return wires
                && method.findFirst(
                                Node.class,
                                node -> node instanceof IfStmt
                                        || node instanceof ConditionalExpr
                                        || node instanceof SwitchEntry
                                        || (node instanceof ClassOrInterfaceType type
                                                && ROUTES_AND_SECURITY.contains(type.getNameAsString())))
                        .isEmpty();
    }
}
