package dev.redgreen.atdd.source.tests.claim;

import java.util.Optional;

/** How the calls that a mock gets are written as terms. */
public final class Mocks {
    /** How often its operand is called: a mock, or one of its methods. */
    public static final String CALLS = "calls";

    /** What a method of a mock is given, in the place that the second operand names. */
    public static final String ARGUMENT = "argument";

    /** How many calls to its second operand come before the call that is its first. */
    public static final String CALLS_BEFORE = "callsBefore";

    /** How many calls to a mock no verification has matched. */
    public static final String UNVERIFIED_CALLS = "unverifiedCalls";

    private Mocks() {}

    /** Whether a term is the count, an argument or the position of the verified call that is its first operand. */
    public static boolean isAboutACall(Term term) {
        return term.isOperator(CALLS) || term.isOperator(ARGUMENT) || term.isOperator(CALLS_BEFORE);
    }

    /** Whether a claim says that something is called never, or at most so often. */
    public static boolean limits(Claim claim) {
        return forbids(claim) || (claim.subject().isOperator(CALLS) && claim.is(Relation.AT_MOST));
    }

    /** One that is given a default answer may call the real methods. */
    public static boolean isMock(Term object) {
        return (object.is(Term.Kind.FUNCTION, "mock")
                        && object.arity() == 1
                        && object.part(0).is(Term.Kind.TYPE))
                || (object.is(Term.Kind.SYMBOL) && object.name().startsWith("mock "));
    }

    public static boolean isWildcard(Term matcher) {
        String name = matcher.name();
        return matcher.is(Term.Kind.FUNCTION)
                && name.startsWith("any")
                && (name.length() == 3 || Character.isUpperCase(name.charAt(3)));
    }

    /** The call whose answer a step sets, as in {@code when(cart.total()).thenReturn(9)} or {@code doReturn(9).when(cart).total()}. */
    public static Optional<Term> stubbedBy(Term step) {
        Term opening = step.part(0);
        if (!step.is(Term.Kind.METHOD)
                || !(opening.name().equals("when") || opening.name().equals("given"))) {
            return Optional.empty();
        }
        Term last = opening.part(opening.arity() - 1);
        if (opening.is(Term.Kind.METHOD) && opening.part(0).name().matches("(do|will)\\p{Lu}.*")) {
            return Optional.of(last.call(step.name(), step.parts().subList(1, step.arity())));
        }
        return Optional.of(last.isOperator("lambda") ? last.part(last.arity() - 1) : last);
    }

    /** Whether a claim says that something is never called. */
    public static boolean forbids(Claim claim) {
        return claim.subject().isOperator(CALLS)
                && claim.is(Relation.EQUAL)
                && claim.expected().is(Term.Kind.NUMBER, "0");
    }
}
