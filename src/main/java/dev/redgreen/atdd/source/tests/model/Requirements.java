package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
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

    /** Whether two readings came out the same in every term, which a closure that was never run would hide. */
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
    public boolean isHollow(Claim claim) {
        for (int i = 0; claim.is(Relation.EQUAL) && i < stubbings.size(); i++) {
            if (stubs(stubbings.get(i), claim)) {
                return true;
            }
        }
        return claim.isTrivial();
    }

    private static List<Term> stubbingsAmong(List<Term> steps) {
        List<Term> found = new ArrayList<>();
        for (Term step : steps) {
            if (namesItsAnswerFirst(step)
                    || step.is(Term.Kind.METHOD, "thenReturn")
                    || step.is(Term.Kind.METHOD, "willReturn")) {
                found.add(step);
            }
        }
        return found;
    }

    private static boolean namesItsAnswerFirst(Term step) {
        return step.part(0).is(Term.Kind.METHOD, "when") && step.part(0).part(0).is(Term.Kind.FUNCTION, "doReturn");
    }

    private static boolean stubs(Term step, Claim claim) {
        Term stubber = step.part(0);
        if (namesItsAnswerFirst(step)) {
            return step.name().equals(claim.subject().name())
                    && stubber.part(1).equals(claim.subject().part(0))
                    && stubber.part(0).part(0).equals(claim.expected());
        }
        return stubber.part(0).equals(claim.subject()) && step.part(1).equals(claim.expected());
    }
}
