package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a test requires, or fails to, beyond what its checks say one by one. */
record ImplicitChecks(Requirements now, Implication logic) {
    private static final Pattern CONSUMING = Pattern.compile("(next|read|poll|pop|take|remove|consume|increment).*");

    /** Any test fails if a step throws, or if it calls a method of null. */
    boolean isStillRun(Claim wanted) {
        if (wanted.subject().equals(Requirements.CLASS_ROWS)) {
            return now.checks().stream()
                    .noneMatch(check -> check.claim().subject().equals(Requirements.CLASS_ROWS));
        }
        if (wanted.isNotNull()) {
            return now.steps().stream()
                    .limit(CheckMatcher.WINDOW)
                    .anyMatch(step -> logic.isDereferenced(wanted.subject(), step));
        }
        return wanted.relation() == Relation.COMPLETES
                && Stream.concat(
                                now.steps().stream(),
                                now.checks().stream()
                                        .map(check -> check.claim().subject())
                                        .filter(subject ->
                                                !subject.contains(Term.operator(Operators.THROWN, wanted.subject()))
                                                        && !subject.isOperator(Operators.THROWN)))
                        .limit(CheckMatcher.WINDOW)
                        .anyMatch(step -> step.contains(wanted.subject()));
    }

    /** A check that stands in both arms of a condition runs either way. */
    boolean isInBothArms(Check check) {
        return check.guards().stream()
                .anyMatch(guard -> guard.kind() == Guard.Kind.BRANCH
                        && now.checks().stream()
                                .limit(CheckMatcher.WINDOW)
                                .anyMatch(other -> other.claim().equals(check.claim())
                                        && other.guards()
                                                .containsAll(Guard.all(
                                                        Guard.Kind.BRANCH, Operators.not(guard.condition())))));
    }

    /** A condition lets no check off if the test fails wherever it does not hold. */
    boolean failsOtherwise(Check check) {
        return check.guards().stream()
                .allMatch(guard -> guard.kind() == Guard.Kind.BRANCH
                        && Claims.truth(guard.condition(), true).stream().allMatch(this::isAlwaysRequired));
    }

    private boolean isAlwaysRequired(Claim claim) {
        return now.checks().stream()
                .limit(CheckMatcher.WINDOW * 10L)
                .anyMatch(check -> check.guards().isEmpty() && check.claim().equals(claim));
    }

    /** Two checks on {@code next()} read alike and are not the same. */
    static boolean isConsuming(Claim wanted, Check check) {
        return wanted.equals(check.claim())
                && wanted.subject()
                        .holds(part -> part.is(Term.Kind.METHOD)
                                && CONSUMING.matcher(part.name()).matches());
    }
}
