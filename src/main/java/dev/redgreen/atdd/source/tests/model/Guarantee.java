package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.tests.claim.Hashes;

/**
 * One thing that the tests guarantee, such as a check being made or a test being run. A problem loses some, and a later
 * commit that gains them all undoes it. It holds only a hash, so that a whole history's worth can be kept.
 */
public record Guarantee(long hash) {
    /** That a check is made, after whatever steps. */
    public static Guarantee ofClaim(Check check) {
        return new Guarantee(Hashes.mix(check.claim().hash(), check.guards().size()));
    }

    /** That a check is made after the same steps. */
    public static Guarantee ofClaimAndSteps(Check check) {
        return new Guarantee(check.fingerprint());
    }

    /** Any other, as in {@code of("readable", path)}. */
    public static Guarantee of(String what, Object about) {
        return new Guarantee(Hashes.of(what + " " + about));
    }
}
