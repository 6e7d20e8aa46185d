package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Diagnosis.Judgement;
import dev.redgreen.atdd.source.tests.compare.Diagnosis.Similarity;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares claims that a mock is never called. Here a wider matcher is stricter: {@code any()} forbids the most. */
record ForbiddenCalls(Equivalence terms) {
    boolean implies(Claim given, Claim wanted) {
        if (!Mocks.forbids(given) || !Mocks.forbids(wanted)) {
            return false;
        }
        Term wide = call(given);
        Term narrow = call(wanted);
        return narrow.is(Term.Kind.METHOD)
                && (terms.same(wide, narrow.part(0))
                        || (isSameMethod(wide, narrow)
                                && wide.arity() == narrow.arity()
                                && IntStream.range(1, wide.arity())
                                        .allMatch(i -> Mocks.isWildcard(wide.part(i))
                                                || terms.same(wide.part(i), narrow.part(i)))));
    }

    /** What happened, where two claims count the calls of one mock and at least one allows none. */
    Optional<Judgement> between(Claim old, Claim now) {
        if (!old.subject().isOperator(Mocks.CALLS) || !now.subject().isOperator(Mocks.CALLS)) {
            return Optional.empty();
        }
        if (Mocks.forbids(old) != Mocks.forbids(now)) {
            boolean allowsNone = Mocks.forbids(old) && now.relation().isUpperBound();
            return isSameMethod(call(old), call(now))
                    ? Optional.of(new Judgement(
                            Similarity.SAME_SUBJECT_AND_RELATION,
                            allowsNone ? ProblemKind.CHECK_WEAKENED : ProblemKind.EXPECTATION_CHANGED))
                    : Optional.empty();
        }
        if (implies(old, now)) {
            return Optional.of(new Judgement(Similarity.SAME_SUBJECT_AND_RELATION, ProblemKind.CHECK_WEAKENED));
        }
        boolean otherMethod =
                Mocks.forbids(old) && isOfSameMock(call(old), call(now)) && !terms.sameHead(call(old), call(now));
        return otherMethod
                ? Optional.of(new Judgement(Similarity.SAME_EXPECTATION, ProblemKind.CHECK_REWRITTEN))
                : Optional.empty();
    }

    /** Whether a claim is about an argument that is there no more: its parameter is gone, or the call is now forbidden. */
    boolean isVoid(Claim old, List<Check> now) {
        Term method = old.subject().part(0);
        return old.subject().isOperator(Mocks.ARGUMENT)
                && (terms.isResignatured(method)
                        || now.stream()
                                .limit(CheckMatcher.WINDOW)
                                .map(Check::claim)
                                .anyMatch(claim -> Mocks.forbids(claim) && isSameMethod(method, call(claim))));
    }

    private boolean isSameMethod(Term one, Term other) {
        return isOfSameMock(one, other) && terms.sameHead(one, other);
    }

    private boolean isOfSameMock(Term one, Term other) {
        return one.is(Term.Kind.METHOD) && other.is(Term.Kind.METHOD) && terms.same(one.part(0), other.part(0));
    }

    private static Term call(Claim claim) {
        return claim.subject().part(0);
    }
}
