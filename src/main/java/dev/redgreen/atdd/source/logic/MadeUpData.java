package dev.redgreen.atdd.source.logic;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.redgreen.atdd.source.logic.CannedAnswer.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds values in a method that look like data of a test, and not like a rule: an id, an address, or a result's numbers. */
record MadeUpData(Excerpts excerpts) {
    private static final Pattern EMAIL = Pattern.compile("[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+");
    private static final Pattern OFFICE_MAILBOX = Pattern.compile("(?i)(admin|root|system|support|info|no-?reply)@.*");
    private static final Pattern ID = Pattern.compile("(?s)((.*\\.)?id|.*[a-z]Id)(\\(\\))?");

    /** Rules do go by the ids and numbers of these. */
    private static final Pattern KIND = Pattern.compile(
            "(?i)role|type|kind|stat(us|e)|category|level|tier|plan|zone|parent|code|error|port|year|version");

    /** What starts the application may seed it with data, which its tests then use. */
    Stream<CannedAnswer> in(MethodDeclaration method) {
        if (method.getParameters().stream().allMatch(Parameter::isVarArgs)
                || method.getNameAsString().equals("run")
                || Exemptions.isAnnotated(method, "Bean", "EventListener")) {
            return Stream.empty();
        }
        List<Expression> expressions = method.findAll(
                Expression.class,
                part -> part.stream(Node.TreeTraversal.PARENTS).noneMatch(Exemptions::isMessage));
        return Stream.concat(
                expressions.stream().flatMap(part -> Stream.concat(address(part), oneEntity(method, part))),
                fixedParts(expressions));
    }

    private Stream<CannedAnswer> address(Expression value) {
        return FixedValues.of(value).filter(literals -> value.isStringLiteralExpr() || value.isNameExpr()).stream()
                .filter(literals ->
                        literals.size() == 1 && EMAIL.matcher(literals.get(0)).matches())
                .map(literals -> CannedAnswer.of(
                        Shape.TEST_DATA,
                        excerpts,
                        value,
                        takerOf(value).map(MadeUpData::nameOf).orElse(value),
                        value.isNameExpr()
                                || OFFICE_MAILBOX.matcher(literals.get(0)).matches()));
    }

    private Stream<CannedAnswer> oneEntity(MethodDeclaration method, Expression comparison) {
        List<Expression> sides = sidesOfEquality(comparison);
        boolean ofAnId = sides.stream()
                .map(side -> excerpts.of(side).text())
                .anyMatch(side ->
                        ID.matcher(side).matches() && !KIND.matcher(side).find());
        boolean ofAnArgument = sides.stream()
                .flatMap(side -> side.toNameExpr().stream())
                .map(NameExpr::getNameAsString)
                .anyMatch(name -> method.getParameterByName(name).isPresent()
                        && !KIND.matcher(name).find());
        return sides.stream()
                .filter(side -> (ofAnId && isMadeUpId(side)) || (ofAnArgument && FixedValues.isOddNumber(side)))
                .map(id -> CannedAnswer.of(Shape.ONE_ENTITY, excerpts, id, comparison, false));
    }

    /** Zero, a negative number or a named one stands for something, such as "new" or "the root". */
    private static boolean isMadeUpId(Expression id) {
        return FixedValues.of(id)
                .filter(literals -> literals.size() == 1 && literals.get(0).matches(".*[1-9].*"))
                .filter(literals -> !FixedValues.isConstantName(id) || !TestValues.isNumber(literals.get(0)))
                .filter(literals -> id.findFirst(UnaryExpr.class).isEmpty() && !id.isFieldAccessExpr())
                .isPresent();
    }

    private static List<Expression> sidesOfEquality(Expression expression) {
        if (expression instanceof BinaryExpr binary
                && binary.getOperator().asString().matches("[=!]=")) {
            return List.of(binary.getLeft(), binary.getRight());
        }
        return expression instanceof MethodCallExpr call
                        && call.getNameAsString().startsWith("equals")
                ? Stream.concat(call.getScope().stream(), call.getArguments().stream())
                        .toList()
                : List.of();
    }

    /** Several numbers, none of them named, that go into one object beside values that are worked out. */
    private Stream<CannedAnswer> fixedParts(List<Expression> expressions) {
        Map<String, List<Expression>> byObject = new LinkedHashMap<>();
        for (Expression part : expressions) {
            takerOf(part)
                    .filter(taker -> FixedValues.isPlainNumbers(part)
                            && FixedValues.of(taker).isEmpty())
                    .ifPresent(taker -> byObject.computeIfAbsent(objectOf(taker), unused -> new ArrayList<>())
                            .add(part));
        }
        return byObject.values().stream().filter(parts -> parts.size() > 1).map(parts -> {
            Expression taker = takerOf(parts.get(0)).orElseThrow();
            Node name = nameOf(taker);
            return new CannedAnswer(
                    Shape.FIXED_PARTS,
                    Excerpts.firstLine(parts.get(0)),
                    excerpts.of(taker),
                    Excerpts.firstLine(name),
                    excerpts.of(name),
                    List.of(),
                    parts.stream()
                            .flatMap(part -> FixedValues.of(part).orElseThrow().stream())
                            .toList(),
                    false);
        });
    }

    /** The constructor, setter or whole builder that has this value as an argument. */
    private static Optional<Expression> takerOf(Expression value) {
        Node parent = value.getParentNode().orElseThrow();
        if (parent instanceof ObjectCreationExpr created) {
            return Optional.of(created);
        }
        if (!(parent instanceof MethodCallExpr call)
                || call.getArguments().stream().noneMatch(argument -> Excerpts.isSame(argument, value))) {
            return Optional.empty();
        }
        return call.getNameAsString().matches("set\\p{Lu}.*")
                ? Optional.of(call)
                : call.stream(Node.TreeTraversal.PARENTS)
                        .takeWhile(MethodCallExpr.class::isInstance)
                        .map(Expression.class::cast)
                        .filter(outer ->
                                FixedValues.builderCalls(outer).stream().anyMatch(step -> Excerpts.isSame(step, call)))
                        .findFirst();
    }

    /** The setters of one variable fill one object. */
    private String objectOf(Expression taker) {
        return taker instanceof MethodCallExpr call
                        && FixedValues.builderCalls(call).isEmpty()
                ? call.getScope().map(Expression::toString).orElse("this")
                : String.valueOf(excerpts.of(taker).from());
    }

    /** The type that is built, or the setter that is called. A test that builds what it expects has the same word. */
    private static Node nameOf(Expression taker) {
        if (taker instanceof ObjectCreationExpr created) {
            return created.getType().getName();
        }
        List<MethodCallExpr> builder = FixedValues.builderCalls(taker);
        return builder.isEmpty()
                ? taker.asMethodCallExpr().getName()
                : builder.get(0)
                        .getScope()
                        .flatMap(type -> type.toFieldAccessExpr()
                                .<Node>map(nested -> nested.getName())
                                .or(() -> Optional.of(type)))
                        .orElse(taker);
    }
}
