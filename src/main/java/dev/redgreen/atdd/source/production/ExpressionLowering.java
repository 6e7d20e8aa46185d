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
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Turns expressions into terms. Spellings of one thing, such as {@code a > b} and {@code b < a}, give one term. */
final class ExpressionLowering {
    private static final Pattern PACKAGE = Pattern.compile("(?:javax?|jakarta|org|com|net|io|dev)(?:\\.[a-z]\\w*)+");
    private static final CodeTerm MESSAGE = CodeTerm.leaf(Op.LITERAL, "a message");
    private static final CodeTerm ONE = CodeTerm.leaf(Op.LITERAL, "1");

    private final LocalNames scope;
    private final Function<Node, CodeTerm> lower;

    /** Takes the function for any node, since lambdas and anonymous classes hold statements. */
    ExpressionLowering(LocalNames scope, Function<Node, CodeTerm> lower) {
        this.scope = scope;
        this.lower = lower;
    }

    /** The term for an expression that has a form of its own. */
    Optional<CodeTerm> of(Expression expression) {
        return Optional.ofNullable(
                switch (expression.getClass().getSimpleName()) {
                    case "EnclosedExpr" ->
                        lower.apply(expression.asEnclosedExpr().getInner());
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
                                .map(lower)
                                .orElse(null);
                    case "TypePatternExpr" -> pattern(expression.asTypePatternExpr());
                    default -> expression instanceof LiteralExpr literal ? literal(literal) : null;
                });
    }

    static CodeTerm not(CodeTerm condition) {
        return condition.is(Op.NOT) ? condition.part(0) : CodeTerm.of(Op.NOT, "", condition);
    }

    List<CodeTerm> arguments(String type, List<Expression> arguments) {
        return arguments.stream()
                .filter(argument -> !Wording.isFailureMessage(type, argument))
                .map(lower)
                .toList();
    }

    private CodeTerm field(FieldAccessExpr field) {
        String name = field.getNameAsString();
        if (Character.isUpperCase(name.charAt(0))
                && field.getScope().isFieldAccessExpr()
                && PACKAGE.matcher(field.getScope().toString()).matches()) {
            return CodeTerm.leaf(Op.NAME, name);
        }
        CodeTerm owner = lower.apply(field.getScope());
        return scope.isImplied(owner) ? CodeTerm.leaf(Op.NAME, name) : CodeTerm.of(Op.SELECT, name, owner);
    }

    private CodeTerm call(MethodCallExpr call) {
        CodeTerm receiver = call.getScope().isPresent()
                ? lower.apply(call.getScope().get())
                : scope.importedFrom(call.getNameAsString());
        List<CodeTerm> parts = new ArrayList<>();
        parts.add(scope.isImplied(receiver) ? CodeTerm.NOTHING : receiver);
        for (Expression argument : call.getArguments()) {
            if (!Wording.isNullMessage(call, argument)) {
                parts.add(lower.apply(argument));
            }
        }
        return CodeTerm.of(Op.CALL, call.getNameAsString(), parts);
    }

    private CodeTerm reference(MethodReferenceExpr reference) {
        // The parser takes the variable in "items::add" for a type.
        CodeTerm receiver =
                reference.getScope() instanceof TypeExpr type && type.getType() instanceof ClassOrInterfaceType named
                        ? scope.meaningOf(named.getNameAsString())
                        : lower.apply(reference.getScope());
        return CodeTerm.of(
                Op.OTHER,
                "::",
                scope.isImplied(receiver) ? CodeTerm.NOTHING : receiver,
                CodeTerm.leaf(Op.NAME, reference.getIdentifier()));
    }

    private CodeTerm creation(ObjectCreationExpr creation) {
        String type = creation.getType().getNameAsString();
        CodeTerm made = CodeTerm.of(Op.NEW, type, arguments(type, creation.getArguments()));
        return creation.getAnonymousClassBody()
                .map(body -> CodeTerm.of(
                        Op.LAMBDA,
                        "class",
                        made,
                        CodeTerm.block(body.stream()
                                .map(lower)
                                .sorted(Comparator.comparing(CodeTerm::label))
                                .toList())))
                .orElse(made);
    }

    private CodeTerm assignment(AssignExpr assignment) {
        CodeTerm target = lower.apply(assignment.getTarget());
        CodeTerm value = lower.apply(assignment.getValue());
        return CodeTerm.of(
                Op.ASSIGN,
                "",
                target,
                assignment
                        .getOperator()
                        .toBinaryOperator()
                        .map(operator -> CodeTerm.of(Op.BINARY, operator.asString(), target, value))
                        .orElse(value));
    }

    private CodeTerm binary(BinaryExpr binary) {
        CodeTerm left = lower.apply(binary.getLeft());
        CodeTerm right = lower.apply(binary.getRight());
        return switch (binary.getOperator()) {
            case PLUS -> sum(left, right);
            case EQUALS -> equality(left, right);
            case NOT_EQUALS -> not(equality(left, right));
            case GREATER -> CodeTerm.of(Op.BINARY, "<", right, left);
            case GREATER_EQUALS -> not(CodeTerm.of(Op.BINARY, "<", left, right));
            case LESS_EQUALS -> not(CodeTerm.of(Op.BINARY, "<", right, left));
            default -> CodeTerm.of(Op.BINARY, binary.getOperator().asString(), left, right);
        };
    }

    /** Text is the same however it is broken over lines. */
    static CodeTerm sum(CodeTerm left, CodeTerm right) {
        if (isText(right) && isText(left)) {
            return CodeTerm.leaf(Op.LITERAL, left.label() + right.label().substring(1));
        }
        if (right.equals(MESSAGE) && left.equals(MESSAGE)) {
            return MESSAGE;
        }
        boolean endsInText = isText(right) && left.is(Op.BINARY, "+") && isText(left.last());
        return endsInText
                ? left.withParts(List.of(left.part(0), sum(left.last(), right)))
                : CodeTerm.of(Op.BINARY, "+", left, right);
    }

    /** Whether a term is words, perhaps with values put in between. */
    static boolean isWords(CodeTerm term) {
        return isText(term)
                || term.equals(MESSAGE)
                || (term.is(Op.BINARY, "+") && term.parts().stream().anyMatch(ExpressionLowering::isWords));
    }

    static boolean isText(CodeTerm term) {
        return term.is(Op.LITERAL) && term.label().startsWith("\"");
    }

    private static CodeTerm equality(CodeTerm left, CodeTerm right) {
        if (right.equals(CodeTerm.TRUE) || right.equals(CodeTerm.FALSE)) {
            return right.equals(CodeTerm.TRUE) ? left : not(left);
        }
        return left.is(Op.LITERAL)
                ? CodeTerm.of(Op.BINARY, "==", right, left)
                : CodeTerm.of(Op.BINARY, "==", left, right);
    }

    private CodeTerm unary(UnaryExpr unary) {
        CodeTerm operand = lower.apply(unary.getExpression());
        UnaryExpr.Operator operator = unary.getOperator();
        if (operator.name().endsWith("CREMENT")) {
            boolean valueUsed = !(unary.getParentNode().orElse(unary) instanceof Statement parent
                    && (parent.isExpressionStmt() || parent.isForStmt()));
            CodeTerm stepped = CodeTerm.of(Op.BINARY, operator.asString().substring(1), operand, ONE);
            return CodeTerm.of(Op.ASSIGN, valueUsed && unary.isPostfix() ? "after use" : "", operand, stepped);
        }
        if (operator == UnaryExpr.Operator.MINUS && operand.is(Op.LITERAL)) {
            return CodeTerm.leaf(Op.LITERAL, "-" + operand.label());
        }
        return operator == UnaryExpr.Operator.LOGICAL_COMPLEMENT
                ? not(operand)
                : CodeTerm.of(Op.OTHER, operator.name(), operand);
    }

    private CodeTerm choice(ConditionalExpr choice) {
        return CodeTerm.of(
                Op.CHOICE,
                "",
                lower.apply(choice.getCondition()),
                lower.apply(choice.getThenExpr()),
                lower.apply(choice.getElseExpr()));
    }

    /** Only a cast to a primitive type changes the value. */
    private CodeTerm cast(CastExpr cast) {
        CodeTerm value = lower.apply(cast.getExpression());
        return cast.getType().isPrimitiveType()
                ? CodeTerm.of(Op.OTHER, cast.getType().asString(), value)
                : value;
    }

    private CodeTerm pattern(TypePatternExpr pattern) {
        return CodeTerm.of(Op.OTHER, "pattern", lower.apply(pattern.getType()), scope.local(pattern.getNameAsString()));
    }

    private static CodeTerm literal(LiteralExpr literal) {
        if (!(literal instanceof LiteralStringValueExpr valued)) {
            return CodeTerm.leaf(
                    Op.LITERAL,
                    literal instanceof BooleanLiteralExpr truth ? String.valueOf(truth.getValue()) : "null");
        }
        if (literal.isStringLiteralExpr() || literal.isTextBlockLiteralExpr()) {
            String value = literal.isStringLiteralExpr()
                    ? literal.asStringLiteralExpr().asString()
                    : literal.asTextBlockLiteralExpr().asString();
            return Wording.isMessage(valued) ? MESSAGE : CodeTerm.leaf(Op.LITERAL, '"' + value.replace("\r\n", "\n"));
        }
        return CodeTerm.leaf(
                Op.LITERAL,
                literal.isCharLiteralExpr()
                        ? "'" + valued.getValue()
                        : valued.getValue().replace("_", "").toLowerCase(Locale.ROOT));
    }
}
