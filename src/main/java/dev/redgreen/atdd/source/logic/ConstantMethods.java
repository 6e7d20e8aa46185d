package dev.redgreen.atdd.source.logic;

import static dev.redgreen.atdd.source.logic.Exemptions.isAnnotated;

import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.redgreen.atdd.source.logic.CannedAnswer.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the methods that answer without looking at what they are given. */
record ConstantMethods(Excerpts excerpts) {
    private static final Set<String> MARKERS =
            Set.of("Serializable", "Cloneable", "Comparable", "Iterable", "AutoCloseable");

    Optional<CannedAnswer> in(MethodDeclaration method) {
        List<Statement> steps =
                method.getBody().<List<Statement>>map(BlockStmt::getStatements).orElse(List.of());
        if (steps.isEmpty() || isCalledByAFramework(method)) {
            return Optional.empty();
        }
        List<Statement> before = steps.subList(0, steps.size() - 1);
        return FixedValues.answerOf(steps.get(steps.size() - 1))
                .flatMap(answer ->
                        FixedValues.of(answer).isPresent() ? fixed(method, before, answer) : computed(method, answer));
    }

    private Optional<CannedAnswer> fixed(MethodDeclaration method, List<Statement> before, Expression answer) {
        List<String> literals = FixedValues.of(answer).orElseThrow();
        boolean guards = before.stream().anyMatch(step -> !Exemptions.isMessage(step) && !Exemptions.declares(step));
        boolean oneOfSeveral = isOneOfSeveral(method);
        boolean stores = method.getType().isVoidType();
        // A method that does its work and then says "ok" is real. One that then gives its only amount or date is not.
        boolean onlyAmount = FixedValues.isPlainNumbers(answer)
                && method.getParameters().isNonEmpty()
                && method.findAll(ReturnStmt.class).size() == 1
                && !stores;
        if (literals.contains("null")
                || !(onlyAmount || before.stream().allMatch(step -> hasNoEffect(step, parametersOf(method))))
                || (FixedValues.isNeutral(literals) && (guards || oneOfSeveral || stores))) {
            return Optional.empty();
        }
        if (method.getParameters().isNonEmpty()) {
            boolean flatRate = literals.size() == 1
                    && before.stream().anyMatch(step -> Exemptions.isExempt(step) && !Exemptions.isMessage(step));
            boolean mayBeReal = flatRate || oneOfSeveral || (stores && FixedValues.isConstantName(answer));
            return Optional.of(CannedAnswer.of(Shape.IGNORES_ARGUMENTS, excerpts, answer, method.getName(), mayBeReal));
        }
        boolean named = literals.stream().noneMatch(literal -> literal.matches("(?s).*\\d.*|true|false"));
        return Optional.of(CannedAnswer.of(
                        Shape.IGNORES_STATE, excerpts, answer, method.getName(), named || isUsedInItsFile(method)))
                .filter(unused -> hasState(method) && !oneOfSeveral && !stores && !FixedValues.isConstantName(answer));
    }

    /** As in {@code total() - 100} for any percentage: a number stands where an argument should. */
    private Optional<CannedAnswer> computed(MethodDeclaration method, Expression answer) {
        Set<String> parameters = parametersOf(method);
        boolean hasNumber = answer.findAll(LiteralStringValueExpr.class).stream()
                .anyMatch(literal ->
                        TestValues.isNumber(literal.getValue()) && !FixedValues.isNeutral(List.of(literal.getValue())));
        return Optional.of(CannedAnswer.of(Shape.UNUSED_ARGUMENTS, excerpts, answer, method.getName(), false))
                .filter(unused -> hasNumber && !parameters.isEmpty() && !Exemptions.mentions(method, parameters))
                .filter(unused -> isPlain(method) && !isOneOfSeveral(method));
    }

    private static Set<String> parametersOf(MethodDeclaration method) {
        return method.getParameters().stream().map(Parameter::getNameAsString).collect(Collectors.toSet());
    }

    private static boolean hasNoEffect(Statement step, Set<String> parameters) {
        return Exemptions.isExempt(step)
                || (Exemptions.declares(step)
                        && step.findFirst(
                                        MethodCallExpr.class,
                                        call -> call.hasScope() || Exemptions.mentions(call, parameters))
                                .isEmpty());
    }

    /** A strategy or a hook may ignore what others of its kind need. A class named after its interface has no others. */
    private static boolean isOneOfSeveral(MethodDeclaration method) {
        if (!(method.getParentNode().orElseThrow() instanceof ClassOrInterfaceDeclaration type)) {
            return !(method.getParentNode().orElseThrow() instanceof RecordDeclaration record)
                    || record.getImplementedTypes().isNonEmpty();
        }
        boolean inherits = Stream.concat(type.getExtendedTypes().stream(), type.getImplementedTypes().stream())
                .anyMatch(parent -> !MARKERS.contains(parent.getNameAsString()));
        return method.isProtected()
                || method.isDefault()
                || type.isAbstract()
                || ((isAnnotated(method, "Override") || (inherits && method.isPublic()))
                        && !type.getNameAsString().matches("\\w+Impl|Default\\w+"));
    }

    /** The name of a view, or the answer to an exception. */
    private static boolean isCalledByAFramework(MethodDeclaration method) {
        return (method.getParentNode().orElseThrow() instanceof TypeDeclaration<?> type
                        && isAnnotated(type, "Controller")
                        && method.getTypeAsString().equals("String"))
                || method.getParameters().stream()
                        .anyMatch(parameter -> parameter.getTypeAsString().matches("\\w*Exception|Throwable"));
    }

    private static boolean isPlain(MethodDeclaration method) {
        return method.getAnnotations().stream()
                .allMatch(annotation -> annotation.getNameAsString().equals("Override"));
    }

    private static boolean hasState(MethodDeclaration method) {
        return !method.isStatic()
                && !method.isPrivate()
                && isPlain(method)
                && method.getParentNode().orElseThrow() instanceof TypeDeclaration<?> type
                && (type.isRecordDeclaration() || type.getFields().stream().anyMatch(field -> !field.isStatic()));
    }

    private static boolean isUsedInItsFile(MethodDeclaration method) {
        return method.findRootNode()
                .findFirst(
                        MethodCallExpr.class,
                        call -> !call.hasScope() && call.getName().equals(method.getName()))
                .isPresent();
    }
}
