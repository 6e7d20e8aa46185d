package dev.redgreen.atdd.source.tests.compare;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whether one claim holds wherever another does. It says no where it cannot tell. */
public final class Implication {
    private final Equivalence terms;
    private final TypeHierarchy types;
    private final ForbiddenCalls forbidden;
    private final Map<Claim, List<Claim>> consequences = new HashMap<>();

    public Implication(Equivalence terms, TypeHierarchy types) {
        this.terms = terms;
        this.types = types;
        this.forbidden = new ForbiddenCalls(terms);
    }

    Equivalence terms() {
        return terms;
    }

    boolean implies(Claim given, Claim wanted) {
        if ((wanted.isNotNull() && dereferences(given, wanted.subject())) || forbidden.implies(given, wanted)) {
            return true;
        }
        boolean sameSubject = terms.same(given.subject(), wanted.subject());
        for (Claim known : consequences.computeIfAbsent(given, Consequences::of)) {
            boolean onIt = known.subject().equals(given.subject())
                    ? sameSubject
                    : terms.same(known.subject(), wanted.subject());
            if (onIt ? directly(known, wanted) : isMirrored(known, wanted)) {
                return true;
            }
        }
        List<List<Claim>> ways = Claims.alternatives(wanted);
        if (!ways.isEmpty() && ways.stream().anyMatch(way -> way.stream().allMatch(part -> implies(given, part)))) {
            return true;
        }
        List<List<Claim>> cases = Claims.alternatives(given);
        return !cases.isEmpty()
                && cases.stream().allMatch(each -> each.stream().anyMatch(part -> implies(part, wanted)));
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
                && (given.relation().isExact() || given.relation() == ALIKE)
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
        if (given.is(EQUAL) && has.is(Term.Kind.TEXT) && wanted.relation() == CONTAINS && !wanted.holds()) {
            return needs.is(Term.Kind.TEXT) && !has.name().contains(needs.name());
        }
        return (needs.is(Term.Kind.NUMBER) || wanted.relation() == Relation.CLOSE_TO)
                && Interval.of(given)
                        .flatMap(range -> Interval.of(wanted).map(range::isWithin))
                        .orElse(false);
    }

    private Optional<Boolean> narrower(Relation relation, Term has, Term needs) {
        boolean texts = has.is(Term.Kind.TEXT) && needs.is(Term.Kind.TEXT);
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
            case STARTS_WITH -> Optional.of(texts && has.name().startsWith(needs.name()));
            case ENDS_WITH -> Optional.of(texts && has.name().endsWith(needs.name()));
            case SAME_ELEMENTS, ONLY_ELEMENTS ->
                Optional.of(has.is(Term.Kind.LIST)
                        && has.arity() == needs.arity()
                        && Set.copyOf(has.parts()).equals(Set.copyOf(needs.parts())));
            case SUBSEQUENCE ->
                Optional.of(needs.is(Term.Kind.LIST)
                        && has.parts().stream()
                                .filter(needs.parts()::contains)
                                .toList()
                                .equals(needs.parts()));
            case CLOSE_TO ->
                terms.same(has.part(0), needs.part(0))
                        ? has.part(1)
                                .asNumber()
                                .flatMap(tolerance ->
                                        needs.part(1).asNumber().map(other -> tolerance.compareTo(other) <= 0))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }
}
