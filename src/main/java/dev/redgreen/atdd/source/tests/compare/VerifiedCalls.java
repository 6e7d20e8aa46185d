package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Diagnosis.Judgement;
import dev.redgreen.atdd.source.tests.compare.Diagnosis.Similarity;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Compares claims about the calls that a mock gets. In those that limit calls a wider matcher is stricter: {@code any()} forbids the most. */
record VerifiedCalls(Equivalence terms) {
    boolean implies(Claim given, Claim wanted) {
        if (wanted.subject().isOperator(Mocks.UNVERIFIED_CALLS)) {
            return Mocks.forbids(given) && terms.same(call(given), call(wanted));
        }
        if (!given.subject().isOperator(Mocks.CALLS) || !Mocks.limits(wanted) || !isAsLow(given, wanted)) {
            return false;
        }
        Term wide = call(given);
        Term narrow = call(wanted);
        boolean coversArguments = !Mocks.limits(given)
                || (wide.arity() == narrow.arity()
                        && IntStream.range(1, wide.arity()).allMatch(i -> covers(wide.part(i), narrow.part(i))));
        return narrow.is(Term.Kind.METHOD)
                && (terms.same(wide, narrow.part(0)) || (isSameMethod(wide, narrow) && coversArguments));
    }

    private static boolean isAsLow(Claim given, Claim wanted) {
        return Interval.of(given)
                .flatMap(count -> Interval.of(wanted).map(count::isWithin))
                .orElse(false);
    }

    /** {@code any()} takes all, and {@code anyString()} takes any value that can be written in its place. */
    private boolean covers(Term wide, Term narrow) {
        return terms.same(wide, narrow)
                || (wide.is(Term.Kind.FUNCTION, "any") && wide.arity() == 0)
                || (Mocks.isWildcard(wide) && !Mocks.isWildcard(narrow) && !narrow.equals(Term.NULL));
    }

    /** What happened to a claim about calls, where the general rules would get it wrong. */
    Optional<Judgement> between(Claim old, Claim now) {
        Term was = old.subject();
        Term is = now.subject();
        if (was.isOperator(Mocks.ARGUMENT) && terms.same(was, is) && checksOnlyTheType(old) && checksOnlyTheType(now)) {
            // The parameter's own type may admit nothing else.
            return same(ProblemKind.CHECK_REWRITTEN);
        }
        if (was.isOperator(Mocks.CALLS_BEFORE)
                && is.isOperator(Mocks.CALLS_BEFORE)
                && terms.same(was.part(0), is.part(1))
                && terms.same(was.part(1), is.part(0))) {
            return same(ProblemKind.EXPECTATION_CHANGED);
        }
        if (!was.isOperator(Mocks.CALLS) || !is.isOperator(Mocks.CALLS)) {
            return Optional.empty();
        }
        if (implies(old, now)) {
            return same(
                    takesAnyValue(call(now)) && isSameMethod(call(old), call(now)) && isAsLow(now, old)
                            ? ProblemKind.CHECK_REWRITTEN
                            : ProblemKind.CHECK_WEAKENED);
        }
        if (isSameMethod(call(old), call(now))
                && (Mocks.limits(old) != Mocks.limits(now) || Mocks.forbids(old) != Mocks.forbids(now))) {
            return same(
                    now.is(Relation.AT_MOST) || now.isTrivial()
                            ? ProblemKind.CHECK_WEAKENED
                            : ProblemKind.EXPECTATION_CHANGED);
        }
        boolean otherMethod = Mocks.forbids(old)
                && Mocks.forbids(now)
                && isOfSameMock(call(old), call(now))
                && !terms.sameHead(call(old), call(now));
        return otherMethod
                ? Optional.of(new Judgement(Similarity.SAME_EXPECTATION, ProblemKind.CHECK_REWRITTEN))
                : Optional.empty();
    }

    private static Optional<Judgement> same(ProblemKind kind) {
        return Optional.of(new Judgement(Similarity.SAME_SUBJECT_AND_RELATION, kind));
    }

    private static boolean checksOnlyTheType(Claim claim) {
        return claim.is(Relation.INSTANCE_OF) || claim.is(Relation.ANYTHING) || claim.isNotNull();
    }

    private static boolean takesAnyValue(Term call) {
        return call.arguments().stream().allMatch(Mocks::isWildcard);
    }

    /** Whether a claim is about an argument that is there no more: its parameter is gone, or the call is now limited. */
    boolean isVoid(Claim old, List<Check> now) {
        Term method = old.subject().part(0);
        return old.subject().isOperator(Mocks.ARGUMENT)
                && (terms.isResignatured(method)
                        || now.stream()
                                .limit(CheckMatcher.WINDOW)
                                .map(Check::claim)
                                .anyMatch(claim -> Mocks.limits(claim) && isSameMethod(method, call(claim))));
    }

    /** A new check on the same method, where its verifications were merged into one with {@code getAllValues()}, or split. */
    Optional<Check> regrouped(Claim old, Requirements before, Requirements after) {
        Term about = old.subject().subterms().stream()
                .filter(Mocks::isAboutACall)
                .findFirst()
                .orElse(Term.NOTHING);
        if (about.equals(Term.NOTHING)) {
            return Optional.empty();
        }
        Function<Requirements, List<Check>> onMethod = test -> test.checks().stream()
                .limit(CheckMatcher.WINDOW)
                .filter(check -> check.claim()
                        .subject()
                        .holds(part -> Mocks.isAboutACall(part) && isSameMethod(about.part(0), part.part(0))))
                .toList();
        List<Check> was = onMethod.apply(before);
        List<Check> is = onMethod.apply(after);
        boolean regrouped = verifications(was) < verifications(is)
                ? readsAllValues(was) && !readsAllValues(is)
                : verifications(was) > verifications(is) && readsAllValues(is) && !readsAllValues(was);
        return regrouped ? Optional.of(is.get(is.size() - 1)) : Optional.empty();
    }

    private static long verifications(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.claim().subject().isOperator(Mocks.CALLS))
                .count();
    }

    private static boolean readsAllValues(List<Check> checks) {
        return checks.stream()
                .anyMatch(check -> check.claim().subject().holds(part -> part.is(Term.Kind.METHOD, "getAllValues")));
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
