package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that one test requires.
 *
 * @param steps what it does besides checking
 * @param stubbings those of the steps that tell a mock what to answer
 * @param unreadable a member that it needs and that is not valid Java, if there is one
 */
public record Requirements(
        List<Check> checks,
        List<Term> steps,
        List<Term> stubbings,
        @Nullable Member unreadable) {
    /** The subject of the claims that stand for the rows of a parameterized JUnit 4 class. */
    public static final Term CLASS_ROWS = Term.symbol("the rows");

    public static final Requirements NONE = new Requirements(List.of(), List.of(), null);

    public Requirements(List<Check> checks, List<Term> steps, @Nullable Member unreadable) {
        this(checks, steps, stubbingsAmong(steps), unreadable);
    }

    /** Whether two versions of a test do and require the same. False if a lambda was not run, since it may differ. */
    public boolean isSameAs(Requirements other) {
        Function<Check, List<Object>> substance = check -> List.of(check.fingerprint(), check.guards());
        return unreadable == null
                && other.unreadable == null
                && steps.equals(other.steps)
                && checks.stream()
                        .map(substance)
                        .toList()
                        .equals(other.checks.stream().map(substance).toList())
                && steps.stream().noneMatch(step -> step.parts().stream().anyMatch(part -> part.is(Term.Kind.CLOSURE)));
    }

    /** Whether a claim holds whatever production code does: by itself, or since a mock was told what to answer. */
    public boolean cannotFail(Claim claim) {
        return claim.isTrivial()
                || (claim.is(Relation.EQUAL) && stubbings.stream().anyMatch(step -> stubs(step, claim)));
    }

    private static List<Term> stubbingsAmong(List<Term> steps) {
        return steps.stream()
                .filter(step -> isDoReturn(step)
                        || step.is(Term.Kind.METHOD, "thenReturn")
                        || step.is(Term.Kind.METHOD, "willReturn"))
                .toList();
    }

    private static boolean isDoReturn(Term step) {
        return step.part(0).is(Term.Kind.METHOD, "when") && step.part(0).part(0).is(Term.Kind.FUNCTION, "doReturn");
    }

    private static boolean stubs(Term step, Claim claim) {
        Term stubber = step.part(0);
        if (isDoReturn(step)) {
            return step.name().equals(claim.subject().name())
                    && stubber.part(1).equals(claim.subject().part(0))
                    && stubber.part(0).part(0).equals(claim.expected());
        }
        return stubber.part(0).equals(claim.subject()) && step.part(1).equals(claim.expected());
    }
}
