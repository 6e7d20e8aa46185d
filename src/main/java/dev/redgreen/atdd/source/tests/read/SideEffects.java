package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.Locale;
import java.util.Set;

/** Which terms do something that a test may depend on. Printing and logging do not. */
final class SideEffects {
    private static final Set<String> NOISE = Words.of("println print printf printStackTrace debug info warn trace");

    private SideEffects() {}

    static boolean hasEffect(Term term) {
        return switch (term.kind()) {
            case METHOD -> !NOISE.contains(term.name()) || !isConsole(term);
            case FUNCTION, NEW -> true;
            case OPERATOR -> !term.isOperator(Operators.THROWN);
            default -> false;
        };
    }

    /** A lambda that only hands its argument on reads like the method reference that may replace it. */
    static Term asMethodReference(Term call, Term argument) {
        int last = call.arity() - 1;
        if (!call.part(last).equals(argument) || call.is(Term.Kind.OPERATOR)) {
            return call;
        }
        return Term.of(
                last == 0 ? Term.Kind.FUNCTION : call.kind(),
                call.name(),
                call.parts().subList(0, last));
    }

    private static boolean isConsole(Term call) {
        String receiver = call.part(0).name();
        return call.name().equals("printStackTrace")
                || receiver.equals("out")
                || receiver.equals("err")
                || receiver.toLowerCase(Locale.ROOT).contains("log");
    }
}
