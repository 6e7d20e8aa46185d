package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a claim accepts.
 *
 * @param low null where there is no lower bound
 * @param high null where there is no upper bound
 */
record Interval(@Nullable Bound low, @Nullable Bound high) {
    record Bound(BigDecimal value, boolean included) {}

    static Optional<Interval> of(Claim claim) {
        if (!claim.holds()) {
            return Optional.empty();
        }
        Term expected = claim.expected();
        if (claim.relation() == Relation.CLOSE_TO) {
            return expected.part(0)
                    .asNumber()
                    .flatMap(centre -> expected.part(1)
                            .asNumber()
                            .map(margin -> new Interval(
                                    new Bound(centre.subtract(margin), expected.arity() == 2),
                                    new Bound(centre.add(margin), expected.arity() == 2))));
        }
        return expected.asNumber().map(value -> switch (claim.relation()) {
            case EQUAL, EQUAL_OR_SAME, COMPARES_EQUAL -> new Interval(new Bound(value, true), new Bound(value, true));
            case LESS, AT_MOST -> new Interval(null, new Bound(value, claim.relation() == Relation.AT_MOST));
            case GREATER, AT_LEAST -> new Interval(new Bound(value, claim.relation() == Relation.AT_LEAST), null);
            default -> null;
        });
    }

    boolean excludes(BigDecimal number) {
        return !new Interval(new Bound(number, true), new Bound(number, true)).isWithin(this);
    }

    boolean isWithin(Interval other) {
        return isInside(low, other.low, 1) && isInside(high, other.high, -1);
    }

    private static boolean isInside(@Nullable Bound own, @Nullable Bound limit, int inwards) {
        if (limit == null || own == null) {
            return limit == null;
        }
        int order = own.value().compareTo(limit.value()) * inwards;
        return order > 0 || (order == 0 && (limit.included() || !own.included()));
    }
}
