package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.model.Claim;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The running test, as an assertion sees it. */
public interface RunningTest {
    void require(List<Claim> claims, List<Guard> guards);

    default void require(List<Claim> claims) {
        require(claims, List.of());
    }

    /** The rest of the test is skipped unless the condition holds. */
    void assume(Term condition);

    /** Runs code only where a condition holds. */
    void guarded(Term condition, Runnable code);

    void fail();

    /** What keeps a claim that a mock got no calls from seeing any, at this point of the test. */
    List<Guard> blindSpots(Term mock);

    /** Runs code that is meant to throw, and gives the term for what it throws. */
    Term attempt(Term code);

    /** Runs code as steps of the test, and gives its result. */
    Term perform(Term code);

    /** Gives what a function makes of some values, which is no step of the test. */
    Term ask(Term function, Term... arguments);

    /** The test's last step must throw something of which these claims hold. */
    void expectAtEnd(Function<Term, List<Claim>> claims);

    /** Runs a closure with unknown arguments, and gives a term for what it does. Any other term stays as it is. */
    Term settle(Term term);

    default List<Term> settle(List<Term> terms) {
        List<Term> settled = new ArrayList<>(terms.size());
        for (int i = 0; i < terms.size(); i++) {
            settled.add(settle(terms.get(i)));
        }
        return settled;
    }
}
