package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Getters;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a Hamcrest or Mockito matcher, which may hold others. */
final class MatcherReader {
    private static final Set<String> COMBINING = Words.of("""
            is not allOf anyOf both either describedAs argThat everyItem hasItem hasItems hasItemInArray hasProperty hasEntry""");
    private static final Map<String, String> GETTERS = Vocabulary.table(
            Vocabulary.row("hasSize arrayWithSize iterableWithSize aMapWithSize hasLength", "size"),
            Vocabulary.row("hasToString", "toString"));

    private MatcherReader() {}

    static boolean isMatcher(Term term) {
        String name = term.name();
        if (term.is(Term.Kind.METHOD, "and") || term.is(Term.Kind.METHOD, "or")) {
            return isMatcher(term.part(0));
        }
        return term.is(Term.Kind.FUNCTION)
                && (Vocabulary.MATCHERS.containsKey(name) || COMBINING.contains(name) || GETTERS.containsKey(name));
    }

    /** Where either may stand: a matcher, or a value that the subject must equal. */
    static List<Claim> matchOrEqual(Term subject, Term expected) {
        return Claims.truth(accepts(subject, expected), true);
    }

    static List<Claim> match(Term subject, Term matcher) {
        return Claims.truth(matches(subject, matcher), true);
    }

    /** {@link #matchOrEqual} as a condition. */
    static Term accepts(Term subject, Term expected) {
        return isMatcher(expected)
                        || (expected.is(Term.Kind.FUNCTION) && expected.owner().endsWith("Matchers"))
                ? matches(subject, expected)
                : Claims.condition(Claims.of(subject, Relation.EQUAL, expected));
    }

    private static Term matches(Term subject, Term matcher) {
        String name = matcher.name();
        Term first = matcher.part(0);
        List<Term> parts = Meaning.spread(matcher.parts());
        if (!isMatcher(matcher)) {
            return Claims.condition(Claims.of(subject, Relation.OTHER, matcher));
        }
        if (GETTERS.containsKey(name)) {
            return accepts(Idioms.method(subject, GETTERS.get(name), List.of()), first);
        }
        return switch (name) {
            case "is" -> accepts(subject, first);
            case "not" -> Operators.not(accepts(subject, first));
            case "describedAs" -> matches(subject, matcher.part(1));
            case "allOf", "and", "both", "either", "argThat" ->
                Operators.and(parts.stream().map(part -> matches(subject, part)));
            case "anyOf", "or" -> Operators.or(parts.stream().map(part -> matches(subject, part)));
            case "everyItem" -> Elements.all(subject, element -> matches(element, first));
            case "hasItem", "hasItems", "hasItemInArray" ->
                Operators.and(parts.stream().map(part -> hasItem(subject, plain(part))));
            case "hasEntry" -> accepts(subject.call("get", plain(first)), matcher.part(1));
            case "hasProperty" ->
                matcher.arity() == 2
                        ? matches(Getters.call(subject, first.name()), matcher.part(1))
                        : Claims.condition(Claims.of(subject, Relation.OTHER, matcher));
            default ->
                fromTable(
                        subject,
                        name,
                        matcher.parts().stream().map(MatcherReader::plain).toList());
        };
    }

    private static Term fromTable(Term subject, String name, List<Term> arguments) {
        if (name.equals("contains") && arguments.stream().anyMatch(MatcherReader::isMatcher)) {
            Term size = accepts(Operators.size(subject), Term.number(arguments.size()));
            return Operators.and(Stream.concat(
                    Stream.of(size),
                    IntStream.range(0, arguments.size())
                            .mapToObj(i -> accepts(Elements.at(subject, Term.number(i)), arguments.get(i)))));
        }
        return Claims.condition(
                Vocabulary.MATCHERS.getOrDefault(name, Meaning.named(name)).claims(subject, arguments));
    }

    private static Term hasItem(Term collection, Term item) {
        return isMatcher(item)
                ? Elements.any(collection, element -> matches(element, item))
                : Claims.condition(Claims.of(collection, Relation.HAS_ELEMENT, item));
    }

    private static Term plain(Term element) {
        return element.is(Term.Kind.FUNCTION, "equalTo") || element.is(Term.Kind.FUNCTION, "is")
                ? element.part(0)
                : element;
    }
}
