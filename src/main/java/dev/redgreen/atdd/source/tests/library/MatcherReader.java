package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a Hamcrest or Mockito matcher, which may hold others. */
final class MatcherReader {
    private static final Set<String> COMBINING =
            Words.of("is not allOf anyOf both either everyItem hasProperty argThat");
    private static final Map<String, String> GETTERS = Map.of(
            "hasSize",
            "size",
            "arrayWithSize",
            "size",
            "iterableWithSize",
            "size",
            "aMapWithSize",
            "size",
            "hasLength",
            "size",
            "hasToString",
            "toString");

    private MatcherReader() {}

    static boolean isMatcher(Term term) {
        String name = term.name();
        return term.is(Term.Kind.FUNCTION)
                && (Vocabulary.MATCHERS.containsKey(name) || COMBINING.contains(name) || GETTERS.containsKey(name));
    }

    /** Where either may stand: a matcher, or a value that the subject must equal. */
    static List<Claim> matchOrEqual(Term subject, Term expected) {
        return isMatcher(expected) ? match(subject, expected) : Claims.of(subject, Relation.EQUAL, expected);
    }

    static List<Claim> match(Term subject, Term matcher) {
        String name = matcher.name();
        Term first = matcher.part(0);
        if (matcher.is(Term.Kind.METHOD, "and") || matcher.is(Term.Kind.METHOD, "or")) {
            return combine(subject, matcher, name.equals("and"));
        }
        if (!isMatcher(matcher)) {
            return Claims.of(subject, Relation.OTHER, matcher);
        }
        if (GETTERS.containsKey(name)) {
            return matchOrEqual(Idioms.method(subject, GETTERS.get(name), List.of()), first);
        }
        return switch (name) {
            case "is" ->
                first.is(Term.Kind.FUNCTION) && first.owner().endsWith("Matchers")
                        ? match(subject, first)
                        : matchOrEqual(subject, first);
            case "both", "either", "argThat" -> match(subject, first);
            case "not" -> Claims.notAll(matchOrEqual(subject, first));
            case "allOf", "anyOf" -> combine(subject, matcher, name.equals("allOf"));
            case "everyItem" -> match(Term.operator(Operators.EACH, subject), first);
            case "hasProperty" ->
                matcher.arity() == 2
                        ? match(property(subject, first.name()), matcher.part(1))
                        : Claims.of(subject, Relation.OTHER, matcher);
            default ->
                Objects.requireNonNull(Vocabulary.MATCHERS.get(name))
                        .claims(
                                subject,
                                matcher.parts().stream()
                                        .map(MatcherReader::plain)
                                        .toList());
        };
    }

    static Term property(Term subject, String name) {
        return subject.call(name.isEmpty() ? "get" : "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }

    private static Term plain(Term element) {
        return element.is(Term.Kind.FUNCTION, "equalTo") || element.is(Term.Kind.FUNCTION, "is")
                ? element.part(0)
                : element;
    }

    private static List<Claim> combine(Term subject, Term matcher, boolean all) {
        Stream<List<Claim>> parts = matcher.parts().stream().map(part -> match(subject, part));
        return all
                ? parts.flatMap(List::stream).toList()
                : Claims.truth(
                        parts.map(Claims::condition)
                                .reduce(Term.FALSE, (any, next) -> Operators.binary("||", any, next)),
                        true);
    }
}
