package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.Optional;

/** A fluent assertion in progress. */
@FunctionalInterface
interface Chain {
    /** Takes the next call. Gives the chain that goes on from it, or nothing where the assertion ends. */
    Optional<Chain> next(Call call);

    /** The value that a call takes out of the assertion, for the test to go on with. */
    default Optional<Term> extracted(Call call) {
        return Optional.empty();
    }
}
