package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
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

    /** The first argument is the centre, and the second the tolerance, bare or as in {@code within(0.1)}. */
    static Meaning closeTo() {
        return (subject, arguments) -> {
            Term both = Term.list(arguments);
            Term margin = both.part(1);
            boolean wrapped = margin.is(Term.Kind.FUNCTION) && margin.arity() == 1;
            return Claims.of(
                    subject, Relation.CLOSE_TO, Term.list(List.of(both.part(0), wrapped ? margin.part(0) : margin)));
        };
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

    /** Varargs may come as one array or list. */
    static List<Term> spread(List<Term> arguments) {
        return arguments.size() == 1 && arguments.get(0).is(Term.Kind.LIST)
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
