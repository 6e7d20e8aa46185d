package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.AssertStmt;
import java.util.regex.Pattern;

/** Tells log and error text, which is there for people, from what the code does. */
final class LogsAndMessages {
    private static final Pattern LOGGER = Pattern.compile("(?i)_?(?:log|\\w*logger)");
    private static final Pattern LOG_CALL = Pattern.compile(
            "trace|debug|info|warn(?:ing)?|error|fatal|severe|config|fine(?:r|st)?|log\\w*|is\\w+Enabled|isLoggable");
    private static final Pattern MUTATOR = Pattern.compile(
            "(?:add|remove|set|put|clear|next|poll|pop|push|save|delete|increment|decrement)(?:[A-Z]\\w*)?");

    private static final Pattern ABOUT_ERRORS = Pattern.compile(
            "(?i).*(?:error|message|msg|fail|valid|warn|reject|violation|reason|require|check(?:argument|state|notnull)|exception).*");
    private static final Pattern PROSE = Pattern.compile("(?s).*\\p{L}[,:.]? +[\\p{L}%{'].*");

    private LogsAndMessages() {}

    /** Whether it only writes to a log, or asks whether it should. */
    static boolean isLogging(Expression expression) {
        if (!(expression instanceof MethodCallExpr call)) {
            return false;
        }
        String name = call.getNameAsString();
        String receiver = call.getScope().map(LogsAndMessages::rootName).orElse("");
        boolean logs = name.equals("printStackTrace")
                || receiver.equals("System.err")
                || (LOGGER.matcher(receiver).matches() && LOG_CALL.matcher(name).matches());
        return logs
                && call.getArguments().stream()
                        .allMatch(argument -> argument.findFirst(Expression.class, LogsAndMessages::changesState)
                                .isEmpty());
    }

    /** Whether an argument is the message of an exception that is being made. */
    static boolean isFailureMessage(String type, Expression argument) {
        return isFailure(type) && isText(argument);
    }

    /** Whether an argument is the message of a null check, which is often just a name. */
    static boolean isNullMessage(MethodCallExpr call, Expression argument) {
        return call.getNameAsString().equals("requireNonNull") && isText(argument);
    }

    static boolean isFailure(String type) {
        return type.endsWith("Exception")
                || type.endsWith("Error")
                || type.endsWith("Failure")
                || type.endsWith("Throwable");
    }

    /** Whether a literal is a sentence that is handed to something named for errors or messages. */
    static boolean isMessage(LiteralStringValueExpr literal) {
        if (!isProse(literal.getValue())) {
            return false;
        }
        Node user = literal.getParentNode().orElse(literal);
        while (user instanceof BinaryExpr || user instanceof EnclosedExpr || isFormatting(user)) {
            user = user.getParentNode().orElse(literal);
        }
        return user instanceof AssertStmt || ABOUT_ERRORS.matcher(nameOf(user)).matches();
    }

    static boolean isProse(String text) {
        return PROSE.matcher(text).matches();
    }

    private static boolean isText(Expression expression) {
        if (expression instanceof BinaryExpr sum) {
            return sum.getOperator() == BinaryExpr.Operator.PLUS && (isText(sum.getRight()) || isText(sum.getLeft()));
        }
        return expression.isStringLiteralExpr() || expression.isTextBlockLiteralExpr() || isFormatting(expression);
    }

    private static boolean isFormatting(Node node) {
        return node instanceof MethodCallExpr call
                && (call.getNameAsString().equals("format")
                        || call.getNameAsString().equals("formatted"));
    }

    private static boolean changesState(Expression expression) {
        return expression.isAssignExpr()
                || (expression instanceof UnaryExpr unary
                        && unary.getOperator().name().endsWith("CREMENT"))
                || (expression instanceof MethodCallExpr call
                        && MUTATOR.matcher(call.getNameAsString()).matches());
    }

    private static String nameOf(Node user) {
        if (user instanceof MethodCallExpr call) {
            return call.getScope().map(LogsAndMessages::rootName).orElse("") + "." + call.getNameAsString();
        }
        if (user instanceof ObjectCreationExpr creation) {
            return creation.getType().getNameAsString();
        }
        if (user instanceof AssignExpr assignment) {
            return rootName(assignment.getTarget());
        }
        return user instanceof NodeWithSimpleName<?> named ? named.getNameAsString() : "";
    }

    private static String rootName(Expression expression) {
        if (expression instanceof MethodCallExpr call) {
            return call.getScope().map(LogsAndMessages::rootName).orElse(call.getNameAsString());
        }
        if (expression instanceof FieldAccessExpr field) {
            return field.getScope().isThisExpr()
                    ? field.getNameAsString()
                    : rootName(field.getScope()) + "." + field.getNameAsString();
        }
        return expression instanceof NameExpr name ? name.getNameAsString() : "";
    }
}
