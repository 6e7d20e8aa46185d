package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A check may stay word for word while the test comes to supply its answer, with a setter or a mock. */
public final class SuppliedAnswers {
    private static final Set<String> REAL = Words.of("thenCallRealMethod willCallRealMethod doCallRealMethod");

    private static final Pattern GETTER = Pattern.compile("^(get|is)(?=\\p{Lu})");

    private SuppliedAnswers() {}

    static Optional<Loss> between(Check old, Check now) {
        boolean mocked = isMocked(now) && !isMocked(old);
        boolean called = callsTheMockItself(now) && !callsTheMockItself(old);
        if (!mocked && !called && !(isSet(now) && !wasPutIn(old)) && !(isWrittenFirst(now) && !isWrittenFirst(old))) {
            return Optional.empty();
        }
        String how = mocked
                ? "a mock now gives the answer."
                : called ? "the test now makes that call itself." : "the test now sets that value itself.";
        return Optional.of(
                new Loss(ProblemKind.CHECK_WEAKENED, old, now, "The test expected " + old.claim() + ", and " + how));
    }

    /** Whether a step of the test makes the very call that the check verifies. */
    private static boolean callsTheMockItself(Check check) {
        Term verified = check.claim().subject().part(0);
        return check.claim().subject().isOperator(Mocks.CALLS)
                && verified.is(Term.Kind.METHOD)
                && !Mocks.forbids(check.claim())
                && Stream.iterate(check.history(), link -> link.isOperator("then"), link -> link.part(0))
                        .map(link -> link.part(1))
                        .anyMatch(step -> step.is(Term.Kind.METHOD, verified.name())
                                && step.part(0).equals(verified.part(0))
                                && Mocks.isMock(step.part(0)));
    }

    /** Whether the last step before a check on a property sets it to the expected value. */
    public static boolean isSet(Check check) {
        Claim claim = check.claim();
        Term getter = claim.subject();
        if (!claim.is(Relation.EQUAL) || !getter.is(Term.Kind.METHOD) || getter.arity() != 1) {
            return false;
        }
        Term step = check.history().part(1);
        Term object = getter.part(0);
        Term value = claim.expected();
        String property = GETTER.matcher(getter.name()).replaceFirst("");
        boolean setter =
                step.name().equalsIgnoreCase("set" + property) && step.parts().equals(List.of(object, value));
        boolean field = step.isOperator("=")
                && step.part(0).name().equalsIgnoreCase(property)
                && List.of(step.part(0).part(0), step.part(1)).equals(List.of(object, value));
        boolean reflection = step.name().endsWith("setField")
                && step.part(1).name().equalsIgnoreCase(property)
                && List.of(step.part(0), step.part(2)).equals(List.of(object, value));
        return setter || field || reflection;
    }

    /** Whether a step writes one side of a comparison into the file that the other side reads. */
    private static boolean isWrittenFirst(Check check) {
        Claim claim = check.claim();
        Term link = check.history();
        for (int back = 0; claim.is(Relation.EQUAL) && back < CheckMatcher.WINDOW && link.isOperator("then"); back++) {
            Term step = link.part(1);
            if (step.is(Term.Kind.FUNCTION)
                    && step.name().startsWith("write")
                    && (copies(step, claim.subject(), claim.expected())
                            || copies(step, claim.expected(), claim.subject()))) {
                return true;
            }
            link = link.part(0);
        }
        return false;
    }

    private static boolean copies(Term write, Term written, Term read) {
        return !written.isValue()
                && write.part(1).contains(written)
                && read.contains(write.part(0))
                && !written.contains(write.part(0));
    }

    /** A test that hands a value in and expects it back may do so in any way. */
    private static boolean wasPutIn(Check check) {
        return Term.list(List.of(check.claim().subject(), check.history()))
                .contains(check.claim().expected());
    }

    /** With anything but a plain value on the other side, production may still have a say. */
    private static boolean isMocked(Check check) {
        Term call = check.claim().subject();
        while (call.isOperator(Operators.THROWN) || call.isOperator(Operators.SIZE)) {
            call = call.part(0);
        }
        if (!check.claim().expected().isValue() || !(call.is(Term.Kind.METHOD) || call.is(Term.Kind.FUNCTION))) {
            return false;
        }
        Term link = check.history();
        for (int back = 0; back < CheckMatcher.WINDOW && link.isOperator("then"); back++) {
            if (stubs(link.part(1), call)) {
                return !link.part(1).holds(part -> REAL.contains(part.name()));
            }
            link = link.part(0);
        }
        return call.is(Term.Kind.METHOD) && Mocks.isMock(call.part(0));
    }

    private static boolean stubs(Term step, Term call) {
        return Mocks.stubbedBy(step)
                .filter(stubbed -> stubbed.name().equals(call.name())
                        && stubbed.arity() == call.arity()
                        && IntStream.range(0, call.arity()).allMatch(i -> accepts(stubbed.part(i), call.part(i))))
                .isPresent();
    }

    private static boolean accepts(Term pattern, Term argument) {
        return pattern.equals(argument)
                || (pattern.is(Term.Kind.FUNCTION, "eq") && pattern.part(0).equals(argument))
                || Mocks.isWildcard(pattern);
    }
}
