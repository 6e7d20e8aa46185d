package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Whether anything has run that could have called a mock, since the test began or the mock was reset. */
final class MockActivity {
    private static final Set<String> RESETS = Words.of("reset clearInvocations");
    private static final Set<String> STUBBING = Words.of("""
            mock when given lenient eq thenReturn thenThrow thenAnswer willReturn willThrow willAnswer doReturn doThrow
            doAnswer doNothing never times atMost atMostOnce inOrder argThat same isNull notNull""");
    private static final List<Guard> CANNOT_SEE_CALLS = List.of(
            new Guard(Guard.Kind.LENIENCY, Term.symbol("all calls, since it comes before them or after a reset")));

    private final List<Term> reset = new ArrayList<>();
    private boolean acted;

    /** Takes note of a call that is neither an assertion nor a helper of the tests, and gives it back. */
    Term note(Term call) {
        if (call.is(Term.Kind.FUNCTION) && RESETS.contains(call.name())) {
            reset.addAll(call.parts());
        } else if (mayReachAMock(call)) {
            acted = true;
            reset.clear();
        }
        return call;
    }

    List<Guard> neverCalledGuards(Term mock) {
        return acted && !reset.contains(mock) ? List.of() : CANNOT_SEE_CALLS;
    }

    private static boolean mayReachAMock(Term call) {
        return !STUBBING.contains(call.name())
                && !Mocks.isWildcard(call)
                && !(call.is(Term.Kind.METHOD) && Mocks.isMock(call.part(0)));
    }
}
