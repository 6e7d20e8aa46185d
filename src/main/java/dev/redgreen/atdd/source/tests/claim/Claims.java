package dev.redgreen.atdd.source.tests.claim;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts claims into one form, so that {@code assertTrue(list.isEmpty())} and {@code hasSize(0)} say the same. */
public final class Claims {
    private static final Term ZERO = Term.number(0);
    private static final Term ONE = Term.number(1);

    private static final Map<String, Relation> OPERATORS = Map.of(
            "==", EQUAL_OR_SAME, "<", LESS, "<=", AT_MOST, ">", GREATER, ">=", AT_LEAST, "instanceof", INSTANCE_OF);
    private static final Map<String, Relation> PREDICATES = Map.of(
            "equals",
            EQUAL,
            "deepEquals",
            EQUAL,
            "isSameCodeAs",
            EQUAL,
            "equalsIgnoreCase",
            EQUAL_IGNORING_CASE,
            "contains",
            CONTAINS,
            "startsWith",
            STARTS_WITH,
            "endsWith",
            ENDS_WITH,
            "matches",
            MATCHES,
            "isBefore",
            LESS,
            "isAfter",
            GREATER);
    private static final Set<String> COPIES = Words.of("ArrayList LinkedList Vector");
    private static final Set<String> SETS = Words.of("HashSet LinkedHashSet TreeSet");

    private Claims() {}

    public static List<Claim> of(Term subject, Relation relation, Term expected) {
        return of(subject, relation, expected, true);
    }

    public static List<Claim> of(Term subject, Relation relation, Term expected, boolean holds) {
        if (isMappedValue(subject)) {
            Term mapping = subject.part(0);
            return of(
                    Idioms.method(
                            mapping.part(0).call("get"), mapping.part(1).part(0).name(), List.of()),
                    relation,
                    expected,
                    holds);
        }
        Optional<Term> status =
                Http.status(subject, expected).filter(plain -> !plain.equals(subject) || !expected.isLiteral());
        if (status.isPresent()) {
            return of(status.get(), relation, expected.resolved(), holds);
        }
        if (relation == COMPARES_EQUAL) {
            Term one = Idioms.withoutScale(subject);
            Term other = Idioms.withoutScale(expected);
            return List.of(
                    literalness(one) > literalness(other)
                            ? new Claim(other, relation, one, holds)
                            : new Claim(one, relation, other, holds));
        }
        if (relation.isBound()
                && !expected.isLiteral()
                && Idioms.withoutScale(expected).isLiteral()) {
            return of(subject, relation, Idioms.withoutScale(expected), holds);
        }
        if (relation == CONTAINS || relation == HAS_ELEMENT) {
            return containment(subject, relation, expected, holds);
        }
        if ((relation.isExact() || relation.isBound()) && literalness(subject) > literalness(expected)) {
            return of(expected, relation.mirrored(), subject, holds);
        }
        if (relation == COMPLETES && !holds) {
            return List.of(Claim.notNull(Term.operator(Operators.THROWN, subject)));
        }
        if (relation.isBound() && !holds) {
            return of(subject, relation.complement(), expected);
        }
        if (relation.isExact() || relation.isBound()) {
            Optional<List<Claim>> plainer = comparison(subject, relation, expected, holds);
            if (plainer.isPresent()) {
                return plainer.get();
            }
        }
        if (relation.isExact()) {
            return equality(subject, relation, expected, holds);
        }
        if (relation == CLOSE_TO && expected.arity() == 2 && expected.part(1).equals(ZERO)) {
            return of(subject, EQUAL, expected.part(0), holds);
        }
        if (relation == INSTANCE_OF
                && (expected.name().equals("Object")
                        || (subject.isOperator(Operators.THROWN)
                                && expected.name().equals("Throwable")))) {
            return of(subject, EQUAL, Term.NULL, !holds);
        }
        return List.of(new Claim(subject, relation, expected, holds));
    }

    /** The claims that all hold when a condition has this value: {@code a && b} is true if a is, and b is. */
    public static List<Claim> truth(Term condition, boolean value) {
        Term left = condition.part(0);
        Term right = condition.part(1);
        if (condition.isOperator("!")) {
            return truth(left, !value);
        }
        if (condition.isOperator("|") || condition.isOperator("&")) {
            return truth(Operators.binary(condition.name().repeat(2), left, right), value);
        }
        if (condition.isOperator(Elements.ANY)) {
            return truth(value ? Elements.forSome(right, left) : right, value);
        }
        Optional<Term> statusClass =
                condition.is(Term.Kind.METHOD) ? Http.isInClass(left, condition.name()) : Optional.empty();
        if (statusClass.isPresent()) {
            return truth(statusClass.get(), value);
        }
        if (condition.isOperator(value ? "&&" : "||")) {
            return Stream.concat(truth(left, value).stream(), truth(right, value).stream())
                    .toList();
        }
        if (condition.isOperator("claim")) {
            return of(
                    left,
                    Relation.valueOf(right.name()),
                    condition.part(2),
                    condition.part(3).equals(Term.truth(value)));
        }
        if (condition.isLiteral()) {
            return List.of(new Claim(value ? condition : Operators.not(condition), EQUAL, Term.TRUE, true));
        }
        boolean call = condition.is(Term.Kind.METHOD)
                || condition.owner().equals("Objects")
                || condition.owner().equals("Arrays");
        Relation relation = (condition.is(Term.Kind.OPERATOR)
                        ? OPERATORS
                        : call ? PREDICATES : Map.<String, Relation>of())
                .get(condition.name());
        if (relation != null && condition.arity() == 2) {
            return of(left, relation, right, value);
        }
        if (call
                && condition.arity() == 1
                && (condition.name().equals("isEmpty") || condition.name().equals("isPresent"))) {
            return of(
                    Operators.size(left), EQUAL, ZERO, value == condition.name().equals("isEmpty"));
        }
        if (condition.is(Term.Kind.METHOD, "matches") && left.is(Term.Kind.METHOD, "matcher")) {
            return of(left.part(1), MATCHES, left.part(0), value);
        }
        if (condition.is(Term.Kind.METHOD, "containsKey") || condition.is(Term.Kind.METHOD, "containsValue")) {
            return of(left.call(condition.name().endsWith("Key") ? "keySet" : "values"), HAS_ELEMENT, right, value);
        }
        if (condition.is(Term.Kind.METHOD, "isInstance") && left.is(Term.Kind.TYPE)) {
            return of(right, INSTANCE_OF, left, value);
        }
        if (condition.is(Term.Kind.METHOD, "containsAll") && value) {
            return Elements.listed(right).stream()
                    .flatMap(element -> of(left, HAS_ELEMENT, element).stream())
                    .toList();
        }
        return List.of(new Claim(condition, EQUAL, Term.truth(value), true));
    }

    /** The negation: at least one of the claims fails. */
    public static List<Claim> notAll(List<Claim> claims) {
        if (claims.size() != 1) {
            return truth(condition(claims), false);
        }
        Claim claim = claims.get(0);
        return of(claim.subject(), claim.relation(), claim.expected(), !claim.holds());
    }

    /** The claims as one condition, which {@link #truth} can take apart again. */
    public static Term condition(List<Claim> claims) {
        return Operators.and(claims.stream()
                .map(claim -> Term.operator(
                        "claim",
                        claim.subject(),
                        Term.text(claim.relation().name()),
                        claim.expected(),
                        Term.truth(claim.holds()))));
    }

    /** The ways to meet a claim that joins conditions with "or", and none for any other claim. */
    public static List<List<Claim>> alternatives(Claim claim) {
        boolean value = claim.expected().equals(Term.TRUE);
        if (claim.is(ONE_OF) && claim.expected().is(Term.Kind.LIST)) {
            return claim.expected().parts().stream()
                    .map(each -> of(claim.subject(), EQUAL, each))
                    .toList();
        }
        if (!claim.is(EQUAL) || !claim.subject().isOperator(value ? "||" : "&&")) {
            return List.of();
        }
        Deque<List<Claim>> ways = new ArrayDeque<>();
        Term rest = claim.subject();
        for (; rest.isOperator(claim.subject().name()); rest = rest.part(0)) {
            ways.push(truth(rest.part(1), value));
        }
        ways.push(truth(rest, value));
        return List.copyOf(ways);
    }

    private static List<Claim> containment(Term subject, Relation relation, Term expected, boolean holds) {

        if (subject.is(Term.Kind.METHOD, "toLowerCase")
                && expected.is(Term.Kind.TEXT)
                && expected.name().chars().noneMatch(Character::isUpperCase)) {
            return of(subject.part(0), CONTAINS_IGNORING_CASE, expected, holds);
        }
        if (expected.is(Term.Kind.FUNCTION, "entry")) {
            return of(subject.call("get", expected.part(0)), EQUAL, expected.part(1), holds);
        }
        boolean choices = (subject.is(Term.Kind.LIST) || subject.isOperator(Idioms.SET)) && !expected.isValue();
        return List.of(
                choices
                        ? new Claim(expected, ONE_OF, Term.list(subject.parts()), holds)
                        : new Claim(subject, relation, expected, holds));
    }

    /** As {@code found.map(Item::name).get()}, which is {@code found.get().name()}. */
    private static boolean isMappedValue(Term term) {
        Term function = term.part(0).part(1);
        return term.is(Term.Kind.METHOD, "get")
                && term.arity() == 1
                && term.part(0).is(Term.Kind.METHOD, "map")
                && function.isOperator("lambda")
                && function.arity() == 1
                && function.part(0).is(Term.Kind.FUNCTION)
                && function.part(0).arity() == 0;
    }

    /** People swap the arguments of an equality freely, so the side that is more plainly a value is the expected one. */
    private static int literalness(Term term) {
        return term.isLiteral() ? 2 : term.isValue() ? 1 : 0;
    }

    private static List<Claim> equality(Term subject, Relation written, Term expected, boolean holds) {
        Relation relation = expected.isLiteral() || expected.is(Term.Kind.TYPE) ? EQUAL : written;
        if (expected.equals(Term.TRUE) || expected.equals(Term.FALSE)) {
            return truth(subject, expected.equals(Term.TRUE) == holds);
        }
        if (subject.isOperator(Operators.THROWN) && expected.equals(Term.NULL) && holds) {
            return List.of(Claim.completes(subject.part(0)));
        }
        boolean tuples = (subject.is(Term.Kind.LIST) || subject.is(Term.Kind.FUNCTION, "tuple"))
                && subject.kind() == expected.kind();
        if (tuples
                && holds
                && !subject.isValue()
                && subject.name().equals(expected.name())
                && subject.arity() == expected.arity()
                && subject.isSmall()) {
            return IntStream.range(0, subject.arity())
                    .mapToObj(i -> of(subject.part(i), EQUAL, expected.part(i)))
                    .flatMap(List::stream)
                    .toList();
        }
        if (relation != EQUAL || subject.isLiteral()) {
            return List.of(new Claim(subject, relation, expected, holds));
        }
        if ((expected.arity() == 0
                        && (expected.is(Term.Kind.TEXT, "")
                                || expected.is(Term.Kind.LIST)
                                || expected.isOperator(Idioms.SET)))
                || expected.is(Term.Kind.FUNCTION, "Optional.empty")
                || expected.is(Term.Kind.FUNCTION, "emptyMap")
                || (expected.is(Term.Kind.FUNCTION, "Map.of") && expected.arity() == 0)) {
            return of(Operators.size(subject), EQUAL, ZERO, holds);
        }
        if (expected.is(Term.Kind.FUNCTION, "Optional.of") && holds) {
            return of(subject.call("get"), EQUAL, expected.part(0));
        }
        boolean copy = expected.is(Term.Kind.NEW) && expected.part(0).is(Term.Kind.LIST);
        if (copy && COPIES.contains(expected.name())) {
            return of(subject, EQUAL, expected.part(0), holds);
        }
        if (expected.isOperator(Idioms.SET) || (copy && SETS.contains(expected.name()))) {
            return of(subject, SAME_ELEMENTS, copy ? expected.part(0) : Term.list(expected.parts()), holds);
        }
        return List.of(new Claim(subject, EQUAL, expected, holds));
    }

    /** Reads the comparisons that stand for something else: of a size, an index, an ordering or a distance. */
    private static Optional<List<Claim>> comparison(Term subject, Relation relation, Term expected, boolean holds) {
        Term left = subject.part(0);
        boolean binary = subject.is(Term.Kind.METHOD) && subject.arity() == 2;
        if (binary && subject.name().equals("compareTo") && expected.equals(ZERO)) {
            return Optional.of(of(left, relation.isExact() ? COMPARES_EQUAL : relation, subject.part(1), holds));
        }
        if (binary && subject.name().equals("indexOf")) {
            return found(relation, expected.resolved(), holds).map(found -> of(left, CONTAINS, subject.part(1), found));
        }
        if (subject.is(Term.Kind.FUNCTION, "abs")
                && left.isOperator("-")
                && left.arity() == 2
                && relation.isUpperBound()) {
            int centre = literalness(left.part(0)) > literalness(left.part(1)) ? 0 : 1;
            return Optional.of(of(left.part(1 - centre), CLOSE_TO, Term.list(List.of(left.part(centre), expected))));
        }
        if (!subject.isOperator(Operators.SIZE) || !expected.is(Term.Kind.NUMBER)) {
            return Optional.empty();
        }
        if (relation == GREATER || (!holds && expected.equals(ZERO))) {
            return Optional.of(of(subject, AT_LEAST, Operators.binary("+", expected, ONE)));
        }
        if (relation == LESS) {
            return Optional.of(of(subject, AT_MOST, Operators.binary("-", expected, ONE)));
        }
        return relation == AT_MOST && expected.equals(ZERO) ? Optional.of(of(subject, EQUAL, ZERO)) : Optional.empty();
    }

    private static Optional<Boolean> found(Relation relation, Term index, boolean holds) {
        if (index.equals(Term.number(-1)) && (relation.isExact() || relation == GREATER)) {
            return Optional.of(relation == GREATER || !holds);
        }
        return index.equals(ZERO) && (relation == AT_LEAST || relation == LESS)
                ? Optional.of(relation == AT_LEAST)
                : Optional.empty();
    }
}
