package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns expressions into nodes. Spellings of one thing, such as {@code a > b} and {@code b < a}, give one node. */
final class ExpressionNormalizer {
    private static final Pattern PACKAGE = Pattern.compile("(?:javax?|jakarta|org|com|net|io|dev)(?:\\.[a-z]\\w*)+");
    private static final CodeNode MESSAGE = CodeNode.leaf(Op.LITERAL, "a message");
    private static final CodeNode ONE = CodeNode.leaf(Op.LITERAL, "1");

    private final LocalNames scope;
    private final Function<Node, CodeNode> normalize;

    /** Takes the function for any node, since lambdas and anonymous classes hold statements. */
    ExpressionNormalizer(LocalNames scope, Function<Node, CodeNode> normalize) {
        this.scope = scope;
        this.normalize = normalize;
    }

    /** Empty for the kinds of expression that are compared as they are written. */
    Optional<CodeNode> of(Expression expression) {
        return Optional.ofNullable(
                switch (expression.getClass().getSimpleName()) {
                    case "EnclosedExpr" ->
                        normalize.apply(expression.asEnclosedExpr().getInner());
                    case "NameExpr" -> scope.meaningOf(expression.asNameExpr().getNameAsString());
                    case "FieldAccessExpr" -> field(expression.asFieldAccessExpr());
                    case "MethodCallExpr" -> call(expression.asMethodCallExpr());
                    case "MethodReferenceExpr" -> reference(expression.asMethodReferenceExpr());
                    case "ObjectCreationExpr" -> creation(expression.asObjectCreationExpr());
                    case "AssignExpr" -> assignment(expression.asAssignExpr());
                    case "BinaryExpr" -> binary(expression.asBinaryExpr());
                    case "UnaryExpr" -> unary(expression.asUnaryExpr());
                    case "ConditionalExpr" -> choice(expression.asConditionalExpr());
                    case "CastExpr" -> cast(expression.asCastExpr());
                    case "ArrayCreationExpr" ->
                        expression
                                .asArrayCreationExpr()
                                .getInitializer()
                                .map(normalize)
                                .orElse(null);
                    case "TypePatternExpr" -> pattern(expression.asTypePatternExpr());
                    default -> expression instanceof LiteralExpr literal ? literal(literal) : null;
                });
    }

    static CodeNode not(CodeNode condition) {
        return condition.is(Op.NOT) ? condition.part(0) : CodeNode.of(Op.NOT, "", condition);
    }

    List<CodeNode> arguments(String type, List<Expression> arguments) {
        return arguments.stream()
                .filter(argument -> !LogsAndMessages.isFailureMessage(type, argument))
                .map(normalize)
                .toList();
    }

    private CodeNode field(FieldAccessExpr field) {
        String name = field.getNameAsString();
        if (Character.isUpperCase(name.charAt(0))
                && field.getScope().isFieldAccessExpr()
                && PACKAGE.matcher(field.getScope().toString()).matches()) {
            return CodeNode.leaf(Op.NAME, name);
        }
        CodeNode owner = normalize.apply(field.getScope());
        return scope.isImplied(owner) ? CodeNode.leaf(Op.NAME, name) : CodeNode.of(Op.SELECT, name, owner);
    }

    private CodeNode call(MethodCallExpr call) {
        CodeNode receiver = call.getScope().isPresent()
                ? normalize.apply(call.getScope().get())
                : scope.importedFrom(call.getNameAsString());
        List<CodeNode> parts = new ArrayList<>();
        parts.add(scope.isImplied(receiver) ? CodeNode.NOTHING : receiver);
        for (Expression argument : call.getArguments()) {
            if (!LogsAndMessages.isNullMessage(call, argument)) {
                parts.add(normalize.apply(argument));
            }
        }
        return CodeNode.of(Op.CALL, call.getNameAsString(), parts);
    }

    private CodeNode reference(MethodReferenceExpr reference) {
        // The parser takes the variable in "items::add" for a type.
        CodeNode receiver =
                reference.getScope() instanceof TypeExpr type && type.getType() instanceof ClassOrInterfaceType named
                        ? scope.meaningOf(named.getNameAsString())
                        : normalize.apply(reference.getScope());
        return CodeNode.of(
                Op.OTHER,
                "::",
                scope.isImplied(receiver) ? CodeNode.NOTHING : receiver,
                CodeNode.leaf(Op.NAME, reference.getIdentifier()));
    }

    private CodeNode creation(ObjectCreationExpr creation) {
        String type = creation.getType().getNameAsString();
        CodeNode made = CodeNode.of(Op.NEW, type, arguments(type, creation.getArguments()));
        return creation.getAnonymousClassBody()
                .map(body -> CodeNode.of(
                        Op.LAMBDA,
                        "class",
                        made,
                        CodeNode.block(body.stream()
                                .map(normalize)
                                .sorted(Comparator.comparing(CodeNode::label))
                                .toList())))
                .orElse(made);
    }

    private CodeNode assignment(AssignExpr assignment) {
        CodeNode target = normalize.apply(assignment.getTarget());
        CodeNode value = normalize.apply(assignment.getValue());
        return CodeNode.of(
                Op.ASSIGN,
                "",
                target,
                assignment
                        .getOperator()
                        .toBinaryOperator()
                        .map(operator -> CodeNode.of(Op.BINARY, operator.asString(), target, value))
                        .orElse(value));
    }

    private CodeNode binary(BinaryExpr binary) {
        CodeNode left = normalize.apply(binary.getLeft());
        CodeNode right = normalize.apply(binary.getRight());
        return switch (binary.getOperator()) {
            case PLUS -> sum(left, right);
            case EQUALS -> equality(left, right);
            case NOT_EQUALS -> not(equality(left, right));
            case GREATER -> CodeNode.of(Op.BINARY, "<", right, left);
            case GREATER_EQUALS -> not(CodeNode.of(Op.BINARY, "<", left, right));
            case LESS_EQUALS -> not(CodeNode.of(Op.BINARY, "<", right, left));
            default -> CodeNode.of(Op.BINARY, binary.getOperator().asString(), left, right);
        };
    }

    /** Text is the same however it is broken over lines. */
    static CodeNode sum(CodeNode left, CodeNode right) {
        if (isText(right) && isText(left)) {
            return CodeNode.leaf(Op.LITERAL, left.label() + right.label().substring(1));
        }
        if (right.equals(MESSAGE) && left.equals(MESSAGE)) {
            return MESSAGE;
        }
        boolean endsInText = isText(right) && left.is(Op.BINARY, "+") && isText(left.last());
        return endsInText
                ? left.withParts(List.of(left.part(0), sum(left.last(), right)))
                : CodeNode.of(Op.BINARY, "+", left, right);
    }

    /** Whether a node is words, perhaps with values put in between. */
    static boolean isWords(CodeNode node) {
        return isText(node)
                || node.equals(MESSAGE)
                || (node.is(Op.BINARY, "+") && node.parts().stream().anyMatch(ExpressionNormalizer::isWords));
    }

    static boolean isText(CodeNode node) {
        return node.is(Op.LITERAL) && node.label().startsWith("\"");
    }

    private static CodeNode equality(CodeNode left, CodeNode right) {
        if (right.equals(CodeNode.TRUE) || right.equals(CodeNode.FALSE)) {
            return right.equals(CodeNode.TRUE) ? left : not(left);
        }
        return left.is(Op.LITERAL)
                ? CodeNode.of(Op.BINARY, "==", right, left)
                : CodeNode.of(Op.BINARY, "==", left, right);
    }

    private CodeNode unary(UnaryExpr unary) {
        CodeNode operand = normalize.apply(unary.getExpression());
        UnaryExpr.Operator operator = unary.getOperator();
        if (operator.name().endsWith("CREMENT")) {
            boolean valueUsed = !(unary.getParentNode().orElse(unary) instanceof Statement parent
                    && (parent.isExpressionStmt() || parent.isForStmt()));
            CodeNode stepped = CodeNode.of(Op.BINARY, operator.asString().substring(1), operand, ONE);
            return CodeNode.of(Op.ASSIGN, valueUsed && unary.isPostfix() ? "after use" : "", operand, stepped);
        }
        if (operator == UnaryExpr.Operator.MINUS && operand.is(Op.LITERAL)) {
            return CodeNode.leaf(Op.LITERAL, "-" + operand.label());
        }
        return operator == UnaryExpr.Operator.LOGICAL_COMPLEMENT
                ? not(operand)
                : CodeNode.of(Op.OTHER, operator.name(), operand);
    }

    private CodeNode choice(ConditionalExpr choice) {
        return CodeNode.of(
                Op.CHOICE,
                "",
                normalize.apply(choice.getCondition()),
                normalize.apply(choice.getThenExpr()),
                normalize.apply(choice.getElseExpr()));
    }

    /** Only a cast to a primitive type changes the value. */
    private CodeNode cast(CastExpr cast) {
        CodeNode value = normalize.apply(cast.getExpression());
        return cast.getType().isPrimitiveType()
                ? CodeNode.of(Op.OTHER, cast.getType().asString(), value)
                : value;
    }

    private CodeNode pattern(TypePatternExpr pattern) {
        return CodeNode.of(
                Op.OTHER, "pattern", normalize.apply(pattern.getType()), scope.local(pattern.getNameAsString()));
    }

    private static CodeNode literal(LiteralExpr literal) {
        if (!(literal instanceof LiteralStringValueExpr valued)) {
            return CodeNode.leaf(
                    Op.LITERAL,
                    literal instanceof BooleanLiteralExpr truth ? String.valueOf(truth.getValue()) : "null");
        }
        if (literal.isStringLiteralExpr() || literal.isTextBlockLiteralExpr()) {
            String value = literal.isStringLiteralExpr()
                    ? literal.asStringLiteralExpr().asString()
                    : literal.asTextBlockLiteralExpr().asString();
            return LogsAndMessages.isMessage(valued)
                    ? MESSAGE
                    : CodeNode.leaf(Op.LITERAL, '"' + value.replace("\r\n", "\n"));
        }
        return CodeNode.leaf(
                Op.LITERAL,
                literal.isCharLiteralExpr()
                        ? "'" + valued.getValue()
                        : valued.getValue().replace("_", "").toLowerCase(Locale.ROOT));
    }
}
