package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Claim;
import dev.redgreen.atdd.source.tests.model.Term;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What became of a check that is no longer required as it was.
 *
 * @param now the check that took its place, if one did
 * @param what one sentence
 * @param mayBeIdle whether an input came or went that the check may not depend on
 */
public record Loss(Fate fate, Check old, @Nullable Check now, String what, boolean mayBeIdle) {
    Loss(Fate fate, Check old, @Nullable Check now, String what) {
        this(fate, old, now, what, false);
    }

    /** The same as a change of input, by a value that came or went and may have made no difference. */
    Loss asInput() {
        return new Loss(Fate.INPUT_CHANGED, old, now, what, true);
    }

    static Loss of(Fate fate, Check old, Check now, Equivalence terms) {
        Claim was = old.claim();
        Claim is = now.claim();
        boolean printAlike = was.subject().toString().equals(is.subject().toString())
                && was.expectation(is).equals(is.expectation(was));
        if (printAlike && !was.equals(is)) {
            Function<Claim, Term> sides = claim -> Term.list(List.of(claim.subject(), claim.expected()));
            return new Loss(
                    fate,
                    old,
                    now,
                    new Circumstances(terms).change(sides.apply(was), sides.apply(is)) + ", in its check of "
                            + is.subject() + ".");
        }
        String subject =
                was.subject().equals(is.subject()) ? "it" : is.subject().toString();
        return new Loss(
                fate,
                old,
                now,
                "The test expected " + was.subject() + " " + was.expectation(is) + ", and now expects " + subject + " "
                        + is.expectation(was) + ".");
    }

    static Loss hollowed(Check old, Check now) {
        return new Loss(
                Fate.CHECK_WEAKENED,
                old,
                now,
                "The test expected " + old.claim() + ", and the check now holds whatever the code does.");
    }

    static Loss removed(Check old) {
        return new Loss(Fate.CHECK_REMOVED, old, null, "The test no longer expects " + old.claim() + ".");
    }
}
