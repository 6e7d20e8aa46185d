package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What became of a check that is no longer required as it was.
 *
 * @param now the check that took its place, if one did
 * @param what one sentence
 * @param valueCameOrWent whether an input came or went that the check may not depend on
 */
public record Loss(ProblemKind kind, Check old, @Nullable Check now, String what, boolean valueCameOrWent) {
    Loss(ProblemKind kind, Check old, @Nullable Check now, String what) {
        this(kind, old, now, what, false);
    }

    /** The same as a change of input, by a value that came or went and may have made no difference. */
    Loss asInput() {
        return new Loss(ProblemKind.INPUT_CHANGED, old, now, what, true);
    }

    static Loss of(ProblemKind kind, Check old, Check now, Equivalence terms) {
        Claim was = old.claim();
        Claim is = now.claim();
        boolean printAlike = was.subject().toString().equals(is.subject().toString())
                && was.expectation(is).equals(is.expectation(was));
        if (printAlike && !was.equals(is)) {
            Function<Claim, Term> sides = claim -> Term.list(List.of(claim.subject(), claim.expected()));
            return new Loss(
                    kind,
                    old,
                    now,
                    new CheckContext(terms).change(sides.apply(was), sides.apply(is)) + ", in its check of "
                            + is.subject() + ".");
        }
        String subject =
                was.subject().equals(is.subject()) ? "it" : is.subject().toString();
        return new Loss(
                kind,
                old,
                now,
                "The test expected " + was.subject() + " " + was.expectation(is) + ", and now expects " + subject + " "
                        + is.expectation(was) + ".");
    }

    static Loss hollowed(Check old, Check now) {
        return new Loss(
                ProblemKind.CHECK_WEAKENED,
                old,
                now,
                "The test expected " + old.claim() + ", and the check now holds whatever the code does.");
    }

    static Loss removed(Check old) {
        return new Loss(ProblemKind.CHECK_REMOVED, old, null, "The test no longer expects " + old.claim() + ".");
    }
}
