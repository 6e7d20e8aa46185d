package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** What one assertion method says about its subject, given its arguments. */
@FunctionalInterface
interface Meaning {
    List<Claim> claims(Term subject, List<Term> arguments);

    /** The subject stands in a relation to the first argument. */
    static Meaning is(Relation relation) {
        return (subject, arguments) -> Claims.of(subject, relation, Term.at(arguments, 0));
    }

    static Meaning is(Relation relation, Term expected) {
        return (subject, arguments) -> Claims.of(subject, relation, expected);
    }

    /** The subject stands in a relation to the list of all arguments. */
    static Meaning all(Relation relation) {
        return (subject, arguments) -> Claims.of(subject, relation, Term.list(spread(arguments)));
    }

    static Meaning instanceOf(String type) {
        return is(Relation.INSTANCE_OF, Term.type(type));
    }

    /** The subject stands in a relation to the elements of the collection that is the first argument. */
    static Meaning elementsOf(Relation relation) {
        return (subject, arguments) -> {
            Term other = Term.at(arguments, 0);
            return Claims.of(subject, relation, other.isOperator(Idioms.SET) ? Term.list(other.parts()) : other);
        };
    }

    /** The first argument is the centre, and the second the tolerance, bare or as in {@code within(0.1)}. */
    static Meaning closeTo() {
        return (subject, arguments) -> {
            Term centre = Idioms.withoutScale(Term.at(arguments, 0));
            Term given = Term.at(arguments, 1);
            Term amount = given.arity() == 2 || given.part(0).owner().equals("Duration")
                    ? AwaitilityChain.milliseconds(given.parts())
                    : asNumber(given.part(0));
            Term size =
                    centre.asNumber().map(number -> Term.number(number.abs())).orElse(centre);
            return Claims.of(
                    subject,
                    Relation.CLOSE_TO,
                    Term.list(
                            switch (given.is(Term.Kind.FUNCTION) ? given.name() : "") {
                                case "within", "offset", "withPrecision" -> List.of(centre, amount);
                                case "byLessThan", "strictOffset" -> List.of(centre, amount, Term.TRUE);
                                case "withinPercentage", "withPercentage" ->
                                    List.of(
                                            centre,
                                            Operators.binary(
                                                    "*",
                                                    Operators.binary("*", amount, size),
                                                    Term.number(new BigDecimal("0.01"))));
                                default -> List.of(centre, asNumber(given));
                            }));
        };
    }

    private static Term asNumber(Term tolerance) {
        return tolerance.name().matches(".*MAX_VALUE|POSITIVE_INFINITY")
                ? Term.number(Long.MAX_VALUE)
                : Idioms.withoutScale(tolerance);
    }

    static Meaning between(Relation lower, Relation upper) {
        return (subject, arguments) -> Stream.concat(
                        Claims.of(subject, lower, Term.at(arguments, 0)).stream(),
                        Claims.of(subject, upper, Term.at(arguments, 1)).stream())
                .toList();
    }

    /** A method of the subject, given the same arguments, returns true. */
    static Meaning answers(String method) {
        return (subject, arguments) -> Claims.truth(subject.call(method, arguments), true);
    }

    /** A relation that only its name tells from others. */
    static Meaning named(String name) {
        return (subject, arguments) -> Claims.of(subject, Relation.OTHER, Term.function("", name, arguments));
    }

    /** Varargs may come as one array or collection. */
    static List<Term> spread(List<Term> arguments) {
        return arguments.size() == 1
                        && (arguments.get(0).is(Term.Kind.LIST)
                                || arguments.get(0).isOperator(Idioms.SET))
                ? arguments.get(0).parts()
                : arguments;
    }

    default Meaning negated() {
        return (subject, arguments) -> Claims.notAll(claims(subject, arguments));
    }

    /** The same, said once for each argument. */
    default Meaning each() {
        return (subject, arguments) -> spread(arguments).stream()
                .flatMap(argument -> claims(subject, List.of(argument)).stream())
                .toList();
    }

    /** The same, said of each element of the collection that is the first argument. */
    default Meaning eachElement() {
        return (subject, arguments) -> Elements.listed(Term.at(arguments, 0)).stream()
                .flatMap(element -> claims(subject, List.of(element)).stream())
                .toList();
    }

    /** The same, said of at least one argument. */
    default Meaning any() {
        return (subject, arguments) -> Claims.truth(
                Operators.or(spread(arguments).stream()
                        .map(argument -> Claims.condition(claims(subject, List.of(argument))))),
                true);
    }

    default Meaning and(Meaning other) {
        return (subject, arguments) -> Stream.concat(
                        claims(subject, arguments).stream(), other.claims(subject, arguments).stream())
                .toList();
    }

    default Meaning or(Meaning other) {
        return (subject, arguments) -> Claims.truth(
                Operators.or(Stream.of(this, other).map(each -> Claims.condition(each.claims(subject, arguments)))),
                true);
    }

    /** The same, said of each element of the subject. */
    default Meaning ofEach() {
        return (subject, arguments) ->
                Claims.truth(Elements.all(subject, element -> Claims.condition(claims(element, arguments))), true);
    }

    /** The same, said of what a getter of the subject returns. */
    default Meaning of(String getter) {
        return (subject, arguments) -> claims(Idioms.method(subject, getter, List.of()), arguments);
    }

    /** The same, where the arguments are a format and its values. */
    default Meaning formatted() {
        return (subject, arguments) -> claims(
                subject, arguments.size() > 1 ? List.of(Idioms.function("String", "format", arguments)) : arguments);
    }
}
