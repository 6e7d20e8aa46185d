package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.Optional;

/**
 * Mockito's {@code verify}, waiting for the call that it is about.
 *
 * @param mode as in {@code times(2)}
 */
record MockitoVerification(RunningTest runningTest, Term mock, Term mode, boolean ordered) implements Chain {
    static final Term ONCE = Term.function("", "times", List.of(Term.number(1)));

    @Override
    public Optional<Chain> next(Call call) {
        List<Term> arguments = runningTest.withoutClosures(call.arguments());
        boolean never = mode.name().equals("never")
                || (mode.name().equals("times") && mode.part(mode.arity() - 1).equals(Term.number(0)));
        if (never) {
            // The wider the matchers, the more this forbids, so they are no claims of their own.
            runningTest.require(
                    Claims.of(
                            Term.operator(Mocks.CALLS, mock.call(call.name(), arguments)),
                            Relation.EQUAL,
                            Term.number(0)),
                    runningTest.neverCalledGuards(mock));
            return Optional.empty();
        }
        Term method = mock.call(call.name());
        runningTest.require(count(Term.operator(Mocks.CALLS, method)));
        for (int i = 0; i < arguments.size(); i++) {
            Term argument = Term.operator(Mocks.ARGUMENT, method, Term.number(i));
            Term matcher = arguments.get(i);
            if (matcher.is(Term.Kind.FUNCTION, "contains")) {
                runningTest.require(Claims.of(argument, Relation.CONTAINS, matcher.part(0)));
            } else if (!matcher.is(Term.Kind.METHOD, "capture")) {
                runningTest.require(MatcherReader.matchOrEqual(argument, matcher));
            }
        }
        if (ordered) {
            runningTest.require(Claims.truth(Term.operator("inOrder", method), true));
        }
        return Optional.empty();
    }

    private List<Claim> count(Term calls) {
        Term number = mode.part(mode.arity() - 1);
        Term one = Term.number(1);
        return switch (mode.name()) {
            case "times" -> Claims.of(calls, Relation.EQUAL, number);
            case "only", "timeout", "after", "description" -> Claims.of(calls, Relation.EQUAL, one);
            case "atLeast", "calls" -> Claims.of(calls, Relation.AT_LEAST, number);
            case "atLeastOnce" -> Claims.of(calls, Relation.AT_LEAST, one);
            case "atMost" -> Claims.of(calls, Relation.AT_MOST, number);
            case "atMostOnce" -> Claims.of(calls, Relation.AT_MOST, one);
            default -> Claims.of(calls, Relation.OTHER, mode);
        };
    }
}
