package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A call either throws or returns, and a response has one status. The checks on one outcome cannot hold on another. */
public final class Outcomes {
    private Outcomes() {}

    /** Whether a check rests on an outcome in whose place the test now expects another. */
    public static boolean isReplaced(Check old, Requirements before, Requirements after) {
        Term subject = old.claim().subject();
        Set<Term> threw = throwing(before);
        Set<Term> throwsNow = throwing(after);
        boolean returnsNow = threw.stream()
                .anyMatch(
                        call -> subject.contains(call) && !throwsNow.contains(call) && isFollowedByACheck(call, after));
        boolean throwsInstead = throwsNow.stream()
                .anyMatch(call -> !threw.contains(call)
                        && (subject.contains(call)
                                || old.history().contains(call)
                                || wasTheLastStep(call, old, threw)));
        return returnsNow
                || throwsInstead
                || claims(before)
                        .anyMatch(status -> hasOtherStatus(status, after)
                                && subject.contains(status.subject().part(0)));
    }

    /** The method that a test acted through, on an object that may be set up in another way now. */
    private static boolean wasTheLastStep(Term call, Check old, Set<Term> threw) {
        return threw.isEmpty()
                && call.is(Term.Kind.METHOD)
                && old.history().part(1).is(Term.Kind.METHOD, call.name());
    }

    private static Set<Term> throwing(Requirements test) {
        return claims(test)
                .map(Claim::subject)
                .filter(subject -> subject.isOperator(Operators.THROWN))
                .map(subject -> subject.part(0))
                .collect(Collectors.toSet());
    }

    private static boolean isFollowedByACheck(Term call, Requirements test) {
        return test.checks().stream()
                .limit(CheckMatcher.WINDOW)
                .anyMatch(check -> (check.claim().relation() != Relation.COMPLETES
                                || check.guards().isEmpty())
                        && !test.cannotFail(check.claim())
                        && (check.claim().subject().contains(call)
                                || check.history().contains(call)));
    }

    private static boolean hasOtherStatus(Claim old, Requirements now) {
        return old.is(Relation.EQUAL)
                && old.subject().is(Term.Kind.METHOD, "status")
                && claims(now)
                        .anyMatch(claim -> claim.is(Relation.EQUAL)
                                && claim.subject().equals(old.subject())
                                && !claim.expected().equals(old.expected()));
    }

    private static Stream<Claim> claims(Requirements test) {
        return test.checks().stream().limit(CheckMatcher.WINDOW).map(Check::claim);
    }
}
