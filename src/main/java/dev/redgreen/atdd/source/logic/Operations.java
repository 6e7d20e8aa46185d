package dev.redgreen.atdd.source.logic;

import static dev.redgreen.atdd.source.logic.Excerpts.firstLine;
import static dev.redgreen.atdd.source.logic.Excerpts.lastLine;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.redgreen.atdd.source.logic.Operation.Kind;
import dev.redgreen.atdd.source.logic.Operation.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lists a file's operations in the order in which they are compiled, so that a mutant can be shown as source. */
final class Operations {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>");
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");

    private final Excerpts excerpts;
    private final List<Operation> found = new ArrayList<>();

    private Operations(Excerpts excerpts) {
        this.excerpts = excerpts;
    }

    static List<Operation> in(Node unit, Excerpts excerpts) {
        Operations operations = new Operations(excerpts);
        operations.visit(unit, Use.LOGIC);
        return operations.found;
    }

    private void visit(Node node, Use outer) {
        Use use = outer == Use.NONE || Exemptions.isMessage(node)
                ? Use.NONE
                : Exemptions.isExempt(node) ? Use.EXEMPT : outer;
        if (node instanceof ForEachStmt loop) {
            add(Kind.LOOP_CONDITION, Use.NONE, "jump", loop.getIterable(), excerpts.of(loop.getIterable()));
        }
        node.getChildNodes().stream()
                .filter(child -> child.getRange().isPresent())
                .sorted(Node.NODE_BY_BEGIN_POSITION)
                .forEach(child -> visit(child, use));
        if (node instanceof Expression expression) {
            addArithmetic(expression, use);
            addStatement(expression, use);
            addJump(expression, use);
        }
        if (node instanceof ReturnStmt result) {
            result.getExpression().ifPresent(value -> addReturn(result, value, use));
        } else if (node instanceof LambdaExpr lambda) {
            lambda.getExpressionBody().ifPresent(value -> addReturn(lambda, value, use));
        }
    }

    private void addArithmetic(Expression expression, Use use) {
        if (expression instanceof BinaryExpr binary && !isFolded(binary) && !isText(binary)) {
            String operator = binary.getOperator().asString();
            addArithmetic(use, operator, binary, after(binary.getLeft(), operator));
        } else if (expression instanceof AssignExpr store && !isText(store.getValue())) {
            String operator = store.getOperator().asString();
            addArithmetic(use, operator.replace("=", ""), store, after(store.getTarget(), operator));
        } else if (expression instanceof UnaryExpr step && isStep(step)) {
            String operator = step.getOperator().asString();
            addArithmetic(
                    use,
                    operator.substring(1),
                    step,
                    excerpts.operator(operator, excerpts.of(step).from()));
        }
    }

    private void addArithmetic(Use use, String instruction, Expression expression, Stretch operator) {
        if (ARITHMETIC.contains(instruction)) {
            add(Kind.ARITHMETIC, use, instruction, expression, operator);
        }
    }

    private void addStatement(Expression expression, Use use) {
        Node parent = expression.getParentNode().orElseThrow();
        Use asStatement = parent instanceof ExpressionStmt && !yieldsItsValue(parent) ? use : Use.NONE;
        Stretch code = excerpts.of(expression);
        if (expression instanceof MethodCallExpr call) {
            int line = firstLine(call.getName());
            found.add(new Operation(Kind.STATEMENT, asStatement, call.getName() + "()", line, line, code, code));
        } else if (expression instanceof AssignExpr store && store.getTarget() instanceof NodeWithSimpleName<?> field) {
            add(Kind.STATEMENT, asStatement, field.getName() + "=", store, code);
        }
    }

    /** The parser gives the body of {@code x -> f(x)} and of {@code case 1 -> f(x)} the shape of a statement. */
    private static boolean yieldsItsValue(Node statement) {
        Node owner = statement.getParentNode().orElseThrow();
        return owner instanceof LambdaExpr
                || (owner instanceof SwitchEntry entry
                        && entry.getType() == SwitchEntry.Type.EXPRESSION
                        && entry.getParentNode().orElseThrow() instanceof SwitchExpr);
    }

    private void addReturn(Node statement, Expression value, Use use) {
        Stretch code = excerpts.of(value);
        found.add(new Operation(
                Kind.RETURN,
                value.isThisExpr() ? Use.NONE : use,
                "return",
                firstLine(statement),
                lastLine(statement),
                code,
                code));
    }

    private void addJump(Expression test, Use use) {
        if (test instanceof BinaryExpr binary
                && COMPARISONS.contains(binary.getOperator().asString())) {
            add(
                    jumpOf(test),
                    use,
                    "jump",
                    test,
                    after(binary.getLeft(), binary.getOperator().asString()));
        } else if (!test.isEnclosedExpr() && !isLogical(test) && !test.isBooleanLiteralExpr() && isTested(test)) {
            add(jumpOf(test), use, "jump", test, excerpts.of(test));
        }
    }

    private static boolean isTested(Expression expression) {
        Node parent = expression.getParentNode().orElseThrow();
        return parent instanceof EnclosedExpr brackets
                ? isTested(brackets)
                : isLogical(parent)
                        || (parent instanceof NodeWithCondition<?> choice
                                && Excerpts.isSame(choice.getCondition(), expression))
                        || (parent instanceof ForStmt loop
                                && Excerpts.isSame(
                                        loop.getCompare().map(Node.class::cast).orElse(loop), expression));
    }

    /** A condition jumps away where it is false. Negation turns that round, and the left of {@code ||} jumps if true. */
    private static Kind jumpOf(Node test) {
        Node parent = test.getParentNode().orElseThrow();
        if (parent instanceof WhileStmt || parent instanceof DoStmt || parent instanceof ForStmt) {
            return Kind.LOOP_CONDITION;
        }
        if (!(parent instanceof EnclosedExpr) && !isLogical(parent)) {
            return Kind.JUMP_IF_FALSE;
        }
        Kind whole = jumpOf(parent);
        if (whole == Kind.LOOP_CONDITION) {
            return whole;
        }
        if (parent instanceof BinaryExpr both && Excerpts.isSame(both.getLeft(), test)) {
            return both.getOperator() == BinaryExpr.Operator.OR ? Kind.JUMP_IF_TRUE : Kind.JUMP_IF_FALSE;
        }
        return (whole == Kind.JUMP_IF_TRUE) != (parent instanceof UnaryExpr) ? Kind.JUMP_IF_TRUE : Kind.JUMP_IF_FALSE;
    }

    private static boolean isLogical(Node node) {
        return (node instanceof UnaryExpr not && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT)
                || (node instanceof BinaryExpr both
                        && (both.getOperator() == BinaryExpr.Operator.AND
                                || both.getOperator() == BinaryExpr.Operator.OR));
    }

    private static boolean isStep(UnaryExpr unary) {
        return unary.getOperator().asString().length() == 2;
    }

    /** Whether the compiler works it out, and leaves no instruction. */
    private static boolean isFolded(Expression expression) {
        return expression instanceof BinaryExpr binary
                ? isFolded(binary.getLeft()) && isFolded(binary.getRight())
                : expression instanceof EnclosedExpr brackets
                        ? isFolded(brackets.getInner())
                        : expression.isLiteralExpr() || FixedValues.isConstantName(expression);
    }

    private static boolean isText(Expression expression) {
        return (expression instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS)
                ? isText(sum.getLeft()) || isText(sum.getRight())
                : expression.isStringLiteralExpr() || expression.isTextBlockLiteralExpr();
    }

    private Stretch after(Expression left, String operator) {
        return excerpts.operator(operator, excerpts.of(left).to());
    }

    private void add(Kind kind, Use use, String instruction, Node node, Stretch operator) {
        found.add(new Operation(kind, use, instruction, firstLine(node), lastLine(node), excerpts.of(node), operator));
    }
}
