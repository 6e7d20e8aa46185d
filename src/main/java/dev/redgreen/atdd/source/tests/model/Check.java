package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Hashes;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * A claim at its place in a test.
 *
 * @param history the steps that come before it, as a chain of {@code then} terms
 * @param origin the statement that makes the claim, which may be in a helper
 * @param caller the statement of the test, or of its set-up, that leads there
 * @param shared whether set-up or tear-down makes it, for every test of the class
 */
public record Check(Claim claim, List<Guard> guards, Term history, Origin origin, Origin caller, boolean shared) {
    public Check guardedBy(List<Guard> more) {
        return more.isEmpty()
                ? this
                : new Check(
                        claim, Stream.concat(guards.stream(), more.stream()).toList(), history, origin, caller, shared);
    }

    public Check claiming(Claim other) {
        return new Check(other, guards, history, origin, caller, shared);
    }

    /** Equal wherever the same is required after the same steps, under as many conditions. */
    public long fingerprint() {
        return Hashes.mix(Hashes.mix(claim.hash(), history.hash()), guards.size());
    }
}
