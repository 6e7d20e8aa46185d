package dev.redgreen.atdd.source.tests.compare;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows from a claim about the same subject and about its parts. */
final class Consequences {
    private static final int MOST_ELEMENTS = 50;
    private static final List<String> OF_A_READ_FILE = List.of("exists", "isFile", "isRegularFile");
    private static final Set<Relation> LISTING =
            Set.of(EQUAL, SAME_ELEMENTS, ONLY_ELEMENTS, SEQUENCE, SUBSEQUENCE, STARTS_WITH, ENDS_WITH);
    private static final Set<Relation> LISTING_ALL = Set.of(EQUAL, SAME_ELEMENTS, ONLY_ELEMENTS);
    static final Set<String> NUMBER_TYPES = Words.of("Number Integer Long Short Byte Double Float");

    /** Each relation gives these too, with the same expected value, and whatever they give. */
    private static final Map<Relation, List<Relation>> LOOSER = Map.ofEntries(
            Map.entry(SAME, List.of(EQUAL_OR_SAME)),
            Map.entry(EQUAL_OR_SAME, List.of(EQUAL)),
            Map.entry(
                    EQUAL,
                    List.of(
                            EQUAL_OR_SAME,
                            COMPARES_EQUAL,
                            EQUAL_IGNORING_CASE,
                            EQUAL_NORMALIZING_NEWLINES,
                            STARTS_WITH,
                            ENDS_WITH,
                            SAME_ELEMENTS,
                            SEQUENCE)),
            Map.entry(COMPARES_EQUAL, List.of(AT_MOST, AT_LEAST)),
            Map.entry(EQUAL_IGNORING_CASE, List.of(CONTAINS_IGNORING_CASE)),
            Map.entry(EQUAL_NORMALIZING_NEWLINES, List.of(EQUAL_NORMALIZING_WHITESPACE, EQUAL_IGNORING_NEWLINES)),
            Map.entry(EQUAL_NORMALIZING_WHITESPACE, List.of(EQUAL_IGNORING_WHITESPACE)),
            Map.entry(EQUAL_IGNORING_NEWLINES, List.of(EQUAL_IGNORING_WHITESPACE)),
            Map.entry(STARTS_WITH, List.of(CONTAINS)),
            Map.entry(ENDS_WITH, List.of(CONTAINS)),
            Map.entry(CONTAINS, List.of(CONTAINS_IGNORING_CASE)),
            Map.entry(MATCHES, List.of(CONTAINS_PATTERN)),
            Map.entry(SAME_ELEMENTS, List.of(ONLY_ELEMENTS)),
            Map.entry(SEQUENCE, List.of(SUBSEQUENCE)),
            Map.entry(LESS, List.of(AT_MOST)),
            Map.entry(GREATER, List.of(AT_LEAST)));

    private static final Map<Relation, Set<Relation>> ALL_LOOSER =
            Stream.of(Relation.values()).collect(Collectors.toMap(relation -> relation, Consequences::followLooser));

    private Consequences() {}

    /** The claim itself comes first. */
    static List<Claim> of(Claim claim) {
        List<Claim> all = new ArrayList<>(List.of(claim));
        Term subject = claim.subject();
        for (Relation other : Relation.values()) {
            if (claim.holds()
                    ? looser(claim.relation()).contains(other)
                    : looser(other).contains(claim.relation())) {
                all.addAll(
                        other == COMPARES_EQUAL && claim.holds()
                                ? Claims.of(subject, other, claim.expected())
                                : List.of(new Claim(subject, other, claim.expected(), claim.holds())));
            }
        }
        if (isContainment(claim)) {
            all.addAll(Elements.containing(subject, claim.expected(), claim.holds()));
        }
        // Java's == may be either, so it stands in for both.
        if (claim.relation() == (claim.holds() ? EQUAL_OR_SAME : SAME)) {
            all.add(new Claim(subject, claim.holds() ? SAME : EQUAL_OR_SAME, claim.expected(), claim.holds()));
        }
        all.addAll(ofTheWayThere(claim));
        if (claim.holds()) {
            all.addAll(ofAValue(claim));
            all.addAll(ofACollection(claim));
        }
        return all;
    }

    static boolean isContainment(Claim claim) {
        return claim.relation() == CONTAINS || claim.relation() == HAS_ELEMENT;
    }

    private static Set<Relation> looser(Relation strict) {
        return ALL_LOOSER.getOrDefault(strict, Set.of());
    }

    private static Set<Relation> followLooser(Relation strict) {
        List<Relation> found = new ArrayList<>(List.of(strict));
        for (int i = 0; i < found.size(); i++) {
            LOOSER.getOrDefault(found.get(i), List.of()).stream()
                    .filter(next -> !found.contains(next))
                    .forEach(found::add);
        }
        return Set.copyOf(found.subList(1, found.size()));
    }

    /** A check on {@code items.get(0).name()} needs items not to be empty, and holds for some element. */
    private static List<Claim> ofTheWayThere(Claim claim) {
        List<Claim> all = new ArrayList<>();
        Term link = claim.subject();
        for (; link.is(Term.Kind.METHOD) || link.isOperator(Operators.SIZE); link = link.part(0)) {
            if (link.is(Term.Kind.METHOD, "get") && link.part(1).is(Term.Kind.NUMBER)) {
                all.add(claim.about(claim.subject().replace(link, Term.operator(Elements.SOME, link.part(0)))));
            }
            boolean mayBeNoEntry = link.arity() > 1
                    && link.equals(claim.subject())
                    && (!claim.holds() || claim.expected().equals(Term.NULL));
            if (link.is(Term.Kind.METHOD, "get") && (!mayBeNoEntry || claim.isNotNull())) {
                all.add(notEmpty(link.part(0)));
                all.addAll(Claims.truth(link.part(0).call("containsKey", link.part(1)), true));
            }
        }
        if (link.isOperator(Elements.SOME)) {
            all.add(notEmpty(link.part(0)));
        }
        return all;
    }

    private static List<Claim> ofAValue(Claim claim) {
        Term subject = claim.subject();
        Term expected = claim.expected();
        List<Claim> all = new ArrayList<>();
        if (claim.relation().isExact() && subject.is(Term.Kind.METHOD, "getClass")) {
            all.add(new Claim(subject.part(0), INSTANCE_OF, expected, true));
        }
        if (subject.is(Term.Kind.METHOD, "content")) {
            OF_A_READ_FILE.forEach(
                    question -> all.addAll(Claims.truth(subject.part(0).call(question), true)));
        }
        if (subject.is(Term.Kind.METHOD, "isBlank") && expected.equals(Term.FALSE)) {
            all.add(notEmpty(subject.part(0)));
        }
        boolean piece = claim.is(CONTAINS) || looser(claim.relation()).contains(CONTAINS);
        if (piece && expected.is(Term.Kind.TEXT) && !expected.name().isBlank()) {
            all.addAll(Claims.truth(subject.call("isBlank"), false));
        }
        if (claim.is(EQUAL)) {
            typesOf(expected, subject.isOperator(Mocks.ARGUMENT))
                    .forEach(type -> all.add(new Claim(subject, INSTANCE_OF, Term.type(type), true)));
            if (expected.is(Term.Kind.TEXT)) {
                all.add(new Claim(
                        Operators.size(subject),
                        EQUAL,
                        Term.number(expected.name().length()),
                        true));
            }
            if (subject.is(Term.Kind.METHOD, "get")) {
                all.addAll(
                        subject.arity() == 1
                                ? Elements.containing(subject.part(0), expected, true)
                                : Claims.truth(subject.part(0).call("containsValue", expected), true));
            }
        }
        return all;
    }

    /** Terms do not tell 1 from 1L, or "a" from 'a'. As an argument, the parameter's type has settled that. */
    private static Set<String> typesOf(Term value, boolean isArgument) {
        return switch (value.kind()) {
            case NEW -> Set.of(value.name());
            case TEXT -> isArgument ? Set.of("String", "Character") : Set.of("String");
            case NUMBER -> isArgument ? NUMBER_TYPES : Set.of("Number");
            case KEYWORD -> value.equals(Term.NULL) ? Set.of() : Set.of("Boolean");
            default -> Set.of();
        };
    }

    private static List<Claim> ofACollection(Claim claim) {
        Term subject = claim.subject();
        Term expected = claim.expected();
        List<Claim> all = new ArrayList<>();
        if ((isContainment(claim) || claim.is(STARTS_WITH) || claim.is(ENDS_WITH))
                && !expected.equals(Term.text(""))
                && !expected.isOperator(Operators.EACH)) {
            all.add(notEmpty(subject));
            all.addAll(Claims.of(subject.call("get"), EQUAL, expected));
            if (subject.is(Term.Kind.METHOD, "map")) {
                all.add(notEmpty(subject.part(0)));
            }
        }

        all.addAll(entries(claim));
        if (expected.is(Term.Kind.FUNCTION, "Map.of")) {
            all.addAll(parts(claim));
        } else if (expected.is(Term.Kind.LIST) && LISTING.contains(claim.relation())) {
            all.addAll(parts(claim));
            expected.parts().stream()
                    .limit(MOST_ELEMENTS)
                    .flatMap(element -> containing(subject, element).stream())
                    .forEach(all::add);
            all.add(notEmpty(subject));
            if (LISTING_ALL.contains(claim.relation())
                    && Elements.condition(subject).equals(Term.TRUE)) {
                all.add(new Claim(Elements.each(subject), ONE_OF, expected, true));
            }
        } else if (!expected.isLiteral() && LISTING_ALL.contains(claim.relation())) {
            all.addAll(containing(subject, Elements.each(expected)));
            if (!claim.is(ONLY_ELEMENTS)) {
                all.add(new Claim(Operators.size(subject), EQUAL, Operators.size(expected), true));
            }
        }
        return all;
    }

    /** What a claim about a whole list or map says about each index or key. */
    static List<Claim> entries(Claim claim) {
        Term expected = claim.expected();
        if (claim.is(EQUAL) && expected.is(Term.Kind.FUNCTION, "Map.of")) {
            return IntStream.range(0, expected.arity() / 2)
                    .mapToObj(i -> Claims.of(
                            claim.subject().call("get", expected.part(2 * i)), EQUAL, expected.part(2 * i + 1)))
                    .flatMap(List::stream)
                    .toList();
        }
        boolean ordered = claim.is(EQUAL)
                || claim.is(STARTS_WITH)
                || (expected.arity() == 1 && claim.holds() && LISTING_ALL.contains(claim.relation()));
        return IntStream.range(
                        0, ordered && expected.is(Term.Kind.LIST) ? Math.min(expected.arity(), MOST_ELEMENTS) : 0)
                .mapToObj(i -> Claims.of(Elements.at(claim.subject(), Term.number(i)), EQUAL, expected.part(i)))
                .flatMap(List::stream)
                .toList();
    }

    /** Claims that together say as much as one about a whole list, map or range. None for any other claim. */
    static List<Claim> parts(Claim claim) {
        Term subject = claim.subject();
        Term expected = claim.expected();
        List<Term> elements = expected.parts();
        if (claim.is(CLOSE_TO) && elements.size() == 2) {
            return both(
                    Claims.of(subject, AT_LEAST, Operators.binary("-", expected.part(0), expected.part(1))),
                    Claims.of(subject, AT_MOST, Operators.binary("+", expected.part(0), expected.part(1))));
        }
        if (claim.is(EQUAL) && expected.is(Term.Kind.FUNCTION, "Map.of")) {
            return both(sized(subject, elements.size() / 2), entries(claim));
        }
        if (!expected.is(Term.Kind.LIST)
                || !claim.holds()
                || !LISTING_ALL.contains(claim.relation())
                || elements.size() > MOST_ELEMENTS) {
            return List.of();
        }
        if (claim.is(EQUAL) && elements.size() > 1) {
            return both(sized(subject, elements.size()), entries(claim));
        }
        List<Claim> contained = elements.size() == 1
                ? Elements.containing(subject, elements.get(0), true)
                : elements.stream()
                        .flatMap(element -> Claims.of(subject, HAS_ELEMENT, element).stream())
                        .toList();
        if (claim.is(ONLY_ELEMENTS)) {
            return Elements.condition(subject).equals(Term.TRUE)
                    ? both(Claims.of(Elements.each(subject), ONE_OF, expected), contained)
                    : List.of();
        }
        return Set.copyOf(elements).size() == elements.size()
                ? both(sized(subject, elements.size()), contained)
                : List.of();
    }

    /** In both forms: about the collection, and about some element of it. */
    private static List<Claim> containing(Term collection, Term element) {
        return both(Claims.of(collection, HAS_ELEMENT, element), Elements.containing(collection, element, true));
    }

    private static List<Claim> both(List<Claim> some, List<Claim> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private static List<Claim> sized(Term subject, int size) {
        return Claims.of(Operators.size(subject), EQUAL, Term.number(size));
    }

    private static Claim notEmpty(Term subject) {
        return new Claim(Operators.size(subject), AT_LEAST, Term.number(1), true);
    }
}
