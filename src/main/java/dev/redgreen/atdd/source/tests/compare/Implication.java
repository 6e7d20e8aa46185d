package dev.redgreen.atdd.source.tests.compare;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Http;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether one claim holds wherever another does. It says no where it cannot tell. */
public final class Implication {
    private static final Set<Relation> PIECES = Set.of(CONTAINS, STARTS_WITH, ENDS_WITH);

    private final Equivalence terms;
    private final TypeHierarchy types;
    private final VerifiedCalls forbidden;
    private final Map<Claim, List<Claim>> consequences = new HashMap<>();

    public Implication(Equivalence terms, TypeHierarchy types) {
        this.terms = terms;
        this.types = types;
        this.forbidden = new VerifiedCalls(terms);
    }

    Equivalence terms() {
        return terms;
    }

    boolean implies(Claim given, Claim wanted) {
        List<List<Claim>> cases = Claims.alternatives(given);
        if ((cases.isEmpty() && isOnlyAUse(given, wanted)) || forbidden.implies(given, wanted)) {
            return true;
        }
        for (Claim known : consequences.computeIfAbsent(given, Consequences::of)) {
            if (terms.same(known.subject(), wanted.subject()) ? directly(known, wanted) : isMirrored(known, wanted)) {
                return true;
            }
        }
        return cases.isEmpty()
                ? waysToMeet(wanted).stream().anyMatch(way -> way.stream().allMatch(part -> implies(given, part)))
                : cases.stream().allMatch(each -> meet(each, wanted));
    }

    /** Whether claims that hold together imply another, which may itself have alternatives. */
    private boolean meet(List<Claim> given, Claim wanted) {
        return given.stream().anyMatch(part -> implies(part, wanted))
                || (given.size() > 1
                        && Claims.alternatives(wanted).stream()
                                .anyMatch(way -> way.stream().allMatch(part -> meet(given, part))));
    }

    /** Whether a new check passes where an old one does, and in some other case too: {@code a || b}, or one element for all. */
    boolean addsAlternatives(Claim old, Claim now) {
        List<List<Claim>> ways = Claims.alternatives(now);
        if (!ways.isEmpty()) {
            return implies(old, now)
                    || (Claims.alternatives(old).isEmpty()
                            ? ways.stream().flatMap(List::stream).anyMatch(part -> implies(part, old))
                            : countWays(now) > countWays(old));
        }
        Term condition = Claims.condition(List.of(old));
        return condition.subterms().stream()
                .filter(part -> part.isOperator(Operators.EACH))
                .flatMap(each -> Stream.of(
                        Elements.forSome(condition, each),
                        condition.replace(each, Elements.at(each.part(0), Term.number(0)))))
                .flatMap(ofOne -> Claims.truth(ofOne, true).stream())
                .anyMatch(ofOne -> implies(ofOne, now) && implies(now, ofOne));
    }

    private static int countWays(Claim claim) {
        return Math.max(
                1,
                Claims.alternatives(claim).stream()
                        .mapToInt(way -> way.size() == 1 ? countWays(way.get(0)) : 1)
                        .sum());
    }

    private static List<List<Claim>> waysToMeet(Claim claim) {
        // A tuple gives several claims, which could each be met by another element.
        return Consequences.isContainment(claim)
                ? Stream.of(Elements.containing(claim.subject(), claim.expected(), claim.holds()))
                        .filter(way -> way.size() == 1)
                        .toList()
                : Claims.alternatives(claim);
    }

    /** Whether all that is wanted is that a value can be used as the given claim uses it. */
    private boolean isOnlyAUse(Claim given, Claim wanted) {
        Term value = wanted.subject();
        if (wanted.isNotNull()) {
            return dereferences(given, value);
        }
        // A matcher such as anyString() or isArray() may give way to a check of the value, unless that has another
        // type.
        boolean typeCheck = wanted.is(INSTANCE_OF)
                && (value.isOperator(Mocks.ARGUMENT) || value.is(Term.Kind.METHOD, Http.JSON_PATH));
        boolean namesAType = given.is(INSTANCE_OF)
                || (given.expected().is(Term.Kind.TEXT)
                        && Consequences.NUMBER_TYPES.contains(wanted.expected().name()))
                || (given.is(EQUAL)
                        && (given.expected().isLiteral() || given.expected().is(Term.Kind.NEW)));
        return typeCheck && !(namesAType && terms.same(given.subject(), value)) && dereferences(given, value);
    }

    /** A check on what a method of the value returns cannot pass on null. */
    private boolean dereferences(Claim given, Term value) {
        if (terms.same(given.subject(), value)) {
            return given.holds()
                    && !given.expected().equals(Term.NULL)
                    && given.relation() != COMPLETES
                    && given.relation() != ANYTHING;
        }
        return isDereferenced(value, given.subject()) || isDereferenced(value, given.expected());
    }

    boolean isDereferenced(Term value, Term in) {
        return in.holds(part ->
                (part.is(Term.Kind.METHOD) || part.isOperator(Operators.SIZE) || part.isOperator(Operators.EACH))
                        && terms.same(part.part(0), value));
    }

    private static boolean areAlike(Claim given, Claim wanted) {
        return given.relation() == wanted.relation() && given.holds() == wanted.holds();
    }

    private boolean isMirrored(Claim given, Claim wanted) {
        return areAlike(given, wanted)
                && (given.relation().isExact() || given.relation().isNearlyEqual())
                && terms.same(given.subject(), wanted.expected())
                && terms.same(given.expected(), wanted.subject());
    }

    /** Takes two claims about one subject. */
    private boolean directly(Claim given, Claim wanted) {
        boolean alike = areAlike(given, wanted);
        if (alike && terms.same(given.expected(), wanted.expected())) {
            return true;
        }
        Term has = given.expected().resolved();
        Term needs = wanted.expected().resolved();
        if (given.is(ONE_OF) && has.is(Term.Kind.LIST) && has.arity() > 0) {
            return has.parts().stream()
                    .allMatch(choice -> wanted.is(ONE_OF)
                            ? needs.parts().contains(choice)
                            : directly(new Claim(given.subject(), EQUAL, choice, true), wanted));
        }
        if (given.is(EQUAL) && wanted.is(SAME)) {
            return has.is(Term.Kind.CONSTANT) && terms.same(has, needs);
        }
        if (given.holds()
                && given.relation().isExact()
                && !wanted.holds()
                && wanted.relation().isExact()) {
            return has.isValue() && needs.isValue() && terms.between(has, needs) == Equivalence.Difference.VALUES;
        }
        if (alike) {
            Optional<Boolean> narrower =
                    given.holds() ? narrower(given.relation(), has, needs) : narrower(given.relation(), needs, has);
            if (narrower.isPresent()) {
                return narrower.get();
            }
        }
        if (given.is(EQUAL)
                && has.is(Term.Kind.TEXT)
                && needs.is(Term.Kind.TEXT)
                && !wanted.holds()
                && PIECES.contains(wanted.relation())) {
            return !narrower(wanted.relation(), has, needs).orElse(true);
        }
        if (!wanted.holds() && wanted.relation().isExact() && needs.is(Term.Kind.NUMBER)) {
            return Interval.of(given)
                    .flatMap(range -> needs.asNumber().map(range::excludes))
                    .orElse(false);
        }
        return (needs.is(Term.Kind.NUMBER) || wanted.relation() == Relation.CLOSE_TO)
                && Interval.of(given)
                        .flatMap(range -> Interval.of(wanted).map(range::isWithin))
                        .orElse(false);
    }

    private Optional<Boolean> narrower(Relation relation, Term has, Term needs) {
        boolean texts = has.is(Term.Kind.TEXT) && needs.is(Term.Kind.TEXT);
        boolean lists = has.is(Term.Kind.LIST) && needs.is(Term.Kind.LIST);
        return switch (relation) {
            case INSTANCE_OF -> Optional.of(types.isSubtype(has.name(), needs.name()));
            case CONTAINS ->
                Optional.of(
                        texts
                                ? has.name().contains(needs.name())
                                : has.isOperator(Operators.JOIN)
                                        && has.parts().stream()
                                                .anyMatch(piece -> terms.same(piece, needs)
                                                        || narrower(CONTAINS, piece, needs)
                                                                .orElse(false)));
            case CONTAINS_IGNORING_CASE ->
                Optional.of(texts
                        && has.name()
                                .toLowerCase(Locale.ROOT)
                                .contains(needs.name().toLowerCase(Locale.ROOT)));
            case EQUAL_IGNORING_CASE -> Optional.of(texts && has.name().equalsIgnoreCase(needs.name()));
            case STARTS_WITH ->
                Optional.of(
                        texts
                                ? has.name().startsWith(needs.name())
                                : lists && Collections.indexOfSubList(has.parts(), needs.parts()) == 0);
            case ENDS_WITH ->
                Optional.of(
                        texts
                                ? has.name().endsWith(needs.name())
                                : lists
                                        && has.arity() >= needs.arity()
                                        && has.parts()
                                                .subList(has.arity() - needs.arity(), has.arity())
                                                .equals(needs.parts()));
            case SAME_ELEMENTS -> Optional.of(lists && counts(has).equals(counts(needs)));
            case ONLY_ELEMENTS ->
                Optional.of(lists && counts(has).keySet().equals(counts(needs).keySet()));
            case SEQUENCE -> Optional.of(lists && Collections.indexOfSubList(has.parts(), needs.parts()) >= 0);
            case SUBSEQUENCE -> Optional.of(lists && isSubsequence(needs.parts(), has.parts()));
            case CLOSE_TO ->
                terms.same(has.part(0), needs.part(0)) && has.part(0).asNumber().isEmpty()
                        ? Optional.of(isInside(has, needs))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Compares two tolerances around one unknown centre. */
    private static boolean isInside(Term has, Term needs) {
        Function<Term, Optional<Interval>> aroundZero = range ->
                Interval.of(new Claim(Term.NOTHING, CLOSE_TO, range.replace(range.part(0), Term.number(0)), true));
        return aroundZero
                .apply(has)
                .flatMap(inner -> aroundZero.apply(needs).map(inner::isWithin))
                .orElse(false);
    }

    private static Map<Term, Long> counts(Term list) {
        return list.parts().stream().collect(Collectors.groupingBy(element -> element, Collectors.counting()));
    }

    private static boolean isSubsequence(List<Term> some, List<Term> all) {
        int found = 0;
        for (Term element : all) {
            if (found < some.size() && some.get(found).equals(element)) {
                found++;
            }
        }
        return found == some.size();
    }
}
