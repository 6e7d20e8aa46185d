package dev.redgreen.atdd.source.logic;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.redgreen.atdd.source.logic.CannedAnswer.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the arms, tables and fallbacks that give a fixed answer. */
record SpecialCases(Excerpts excerpts) {
    private static final Pattern CALENDAR = Pattern.compile("(?i)month|dayOf");

    Stream<CannedAnswer> in(Node node) {
        if (node instanceof IfStmt choice) {
            return Stream.concat(
                    arm(choice.getCondition(), true, FixedValues.answerOf(choice.getThenStmt())),
                    arm(
                            choice.getCondition(),
                            false,
                            Exemptions.otherArm(choice).flatMap(FixedValues::answerOf)));
        } else if (node instanceof ConditionalExpr choice) {
            return Stream.concat(
                    arm(choice.getCondition(), true, Optional.of(choice.getThenExpr())),
                    arm(choice.getCondition(), false, Optional.of(choice.getElseExpr())));
        } else if (node instanceof SwitchEntry entry && entry.getLabels().isNonEmpty()) {
            return entry.getStatements().getFirst().flatMap(FixedValues::answerOf).stream()
                    .flatMap(answer -> specialCase(entry.getLabels().get(0), entry.getLabels(), false, answer));
        } else if (node instanceof MethodCallExpr call && isLookedInto(call)) {
            return table(call);
        } else if (node instanceof ArrayAccessExpr lookUp) {
            return table(lookUp.getName());
        }
        return node instanceof TryStmt attempt ? fallbacks(attempt) : Stream.empty();
    }

    private Stream<CannedAnswer> arm(Expression condition, boolean whenTrue, Optional<Expression> answer) {
        List<Expression> equal = new ArrayList<>();
        List<Expression> bounds = new ArrayList<>();
        collectCompared(condition, whenTrue, equal, bounds);
        return answer.stream()
                .flatMap(value -> specialCase(condition, equal.isEmpty() ? bounds : equal, equal.isEmpty(), value));
    }

    /** Collects the fixed values that something must equal, or is measured against, for a condition to have an outcome. */
    private static void collectCompared(
            Expression condition, boolean outcome, List<Expression> equal, List<Expression> bounds) {
        if (condition instanceof EnclosedExpr brackets) {
            collectCompared(brackets.getInner(), outcome, equal, bounds);
        } else if (condition instanceof UnaryExpr not) {
            collectCompared(not.getExpression(), !outcome, equal, bounds);
        } else if (condition instanceof MethodCallExpr call
                && outcome
                && call.getNameAsString().startsWith("equals")) {
            fixedOf(Stream.concat(call.getScope().stream(), call.getArguments().stream()))
                    .forEach(equal::add);
        } else if (condition instanceof BinaryExpr binary) {
            List<Expression> sides = List.of(binary.getLeft(), binary.getRight());
            Stream<Expression> fixed = fixedOf(sides.stream().flatMap(SpecialCases::withComparedArgument));
            switch (binary.getOperator()) {
                case AND, OR -> sides.forEach(side -> collectCompared(side, outcome, equal, bounds));
                case EQUALS, NOT_EQUALS ->
                    fixed.filter(side -> outcome == (binary.getOperator() == BinaryExpr.Operator.EQUALS)
                                    && sides.stream().noneMatch(SpecialCases::isRemainder))
                            .forEach(equal::add);
                default -> fixed.filter(side -> outcome).forEach(bounds::add);
            }
        }
    }

    private static Stream<Expression> withComparedArgument(Expression side) {
        return side instanceof MethodCallExpr call && call.getNameAsString().equals("compareTo")
                ? call.getArguments().stream()
                : Stream.of(side);
    }

    private static boolean isRemainder(Expression side) {
        return side.findFirst(BinaryExpr.class, part -> part.getOperator() == BinaryExpr.Operator.REMAINDER)
                .isPresent();
    }

    private static Stream<Expression> fixedOf(Stream<Expression> expressions) {
        return expressions.filter(expression -> FixedValues.of(expression).isPresent());
    }

    private Stream<CannedAnswer> specialCase(
            Node cause, List<Expression> compared, boolean threshold, Expression answer) {
        List<String> answers = FixedValues.of(answer).orElse(List.of());
        List<String> inputs = compared.stream()
                .filter(input -> !FixedValues.isConstantName(input))
                .flatMap(input -> FixedValues.of(input).orElse(List.of()).stream())
                .filter(input -> !FixedValues.isNeutral(List.of(input)))
                .toList();
        boolean neutral = FixedValues.isNeutral(answers);
        boolean codes = inputs.stream()
                .allMatch(input -> isCode(input)
                        && (input.length() == 1 || !answers.toString().contains(input)));
        if (answers.isEmpty() || inputs.isEmpty() || (neutral && (codes || threshold))) {
            return Stream.empty();
        }
        boolean general = hasGeneralCase(answer);
        boolean severalAtOnce = inputs.size() > 1
                && (compared.size() == 1
                        || cause.findFirst(BinaryExpr.class, both -> both.getOperator() == BinaryExpr.Operator.AND)
                                .isPresent());
        boolean namesIt = answers.stream().allMatch(SpecialCases::isCode)
                && !answers.contains("2")
                && !letters(answers).equals(letters(inputs));
        boolean yearly = CALENDAR.matcher(excerpts.of(cause).text()).find()
                && inputs.stream().allMatch(input -> input.matches("\\d\\d?"));
        boolean mayBeReal = threshold || codes || yearly || (!severalAtOnce && (!general || neutral || namesIt));
        return Stream.of(CannedAnswer.of(Shape.SPECIAL_CASE, excerpts, answer, cause, mayBeReal)
                        .selectedBy(inputs))
                .filter(unused -> !threshold || (general && !inputs.equals(answers)));
    }

    private static String letters(List<String> literals) {
        return String.join("", literals).replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }

    /** Rules do single out a country, a coupon, a symbol or the second of something. */
    private static boolean isCode(String input) {
        return input.matches("[\\p{L}/][\\p{L}\\d_/-]*|\\D|2");
    }

    private static boolean hasGeneralCase(Expression answer) {
        Node member = answer.stream(Node.TreeTraversal.PARENTS)
                .filter(BodyDeclaration.class::isInstance)
                .findFirst()
                .orElse(answer);
        return member.findAll(Statement.class).stream()
                .flatMap(statement -> FixedValues.answerOf(statement).stream())
                .anyMatch(SpecialCases::isComputed);
    }

    private static boolean isComputed(Expression value) {
        if (value instanceof ConditionalExpr choice) {
            return isComputed(choice.getThenExpr()) || isComputed(choice.getElseExpr());
        }
        return !value.isSwitchExpr() && FixedValues.of(value).isEmpty();
    }

    /** A collection that is kept or searched, and not handed on whole. One of enum constants is a rule. */
    private static boolean isLookedInto(MethodCallExpr made) {
        String type = made.getScope().map(Expression::toString).orElse("");
        Node user = made.getParentNode().orElseThrow();
        boolean handedOn = user instanceof ReturnStmt
                || (user instanceof MethodCallExpr call && call.getArguments().contains(made) && !type.endsWith("Map"));
        return made.getArguments().size() > 1
                && !handedOn
                && (type.endsWith("Map")
                        || (type.matches(".*(List|Set|Arrays|Stream)")
                                && made.getArguments().stream().noneMatch(FixedValues::isConstantName)));
    }

    private Stream<CannedAnswer> table(Expression values) {
        return FixedValues.of(values).filter(all -> all.size() > 1 && !FixedValues.isNeutral(all)).stream()
                .map(all -> CannedAnswer.of(Shape.TABLE, excerpts, values, values, true));
    }

    private Stream<CannedAnswer> fallbacks(TryStmt attempt) {
        return attempt.getTryBlock().getStatements().getLast().filter(Statement::isReturnStmt).stream()
                .flatMap(bypassed -> attempt.getCatchClauses().stream()
                        .flatMap(clause ->
                                clause.getBody().getStatements().getLast().flatMap(FixedValues::answerOf).stream())
                        .flatMap(answer -> FixedValues.of(answer).stream()
                                .map(literals -> CannedAnswer.of(
                                        FixedValues.isOddNumber(answer) ? Shape.ODD_FALLBACK : Shape.FALLBACK,
                                        excerpts,
                                        answer,
                                        bypassed,
                                        FixedValues.isNeutral(literals)))));
    }
}
