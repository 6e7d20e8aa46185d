package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Guard;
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

    /** A guard if {@code never()} cannot fail here, because nothing has run yet or the mock was just reset. */
    List<Guard> neverCalledGuards(Term mock);

    /** Runs code that is meant to throw, and gives the term for what it throws. */
    Term attempt(Term code);

    /** Runs code as steps of the test, and gives its result. */
    Term perform(Term code);

    /** Applies a predicate or a getter to values, and gives its result. What it calls does not count as a step. */
    Term evaluate(Term function, Term... arguments);

    /** Runs code that holds assertions. They are not required; this gives the condition under which they all pass. */
    Term conditionOf(Runnable assertions);

    /** The claims hold or the value is null, until the test goes on to show that it is not. */
    void requireUnlessNull(Term value, List<Claim> claims);

    /** The simple name of a term's type. It is empty where that is not known. */
    String typeOf(Term term);

    boolean isCollection(Term term);

    /** The test's last step must throw something of which these claims hold. */
    void expectAtEnd(Function<Term, List<Claim>> claims);

    /** Runs a closure with unknown arguments, and gives a term for what it does. Any other term stays as it is. */
    Term withoutClosures(Term term);

    default List<Term> withoutClosures(List<Term> terms) {
        return terms.stream().map(this::withoutClosures).toList();
    }
}
