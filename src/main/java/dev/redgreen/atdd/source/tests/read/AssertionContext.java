package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.library.RunningTest;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import dev.redgreen.atdd.source.tests.read.Run.Mark;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an assertion may do with a {@link Run}: require claims, and run the lambdas that it is given. */
final class AssertionContext implements RunningTest {
    private final Run run;
    private final DeclaredTypes types;
    private int lambdaDepth;

    AssertionContext(Run run, DeclaredTypes types) {
        this.run = run;
        this.types = types;
    }

    @Override
    public void require(List<Claim> claims, List<Guard> guards) {
        run.require(claims, guards);
    }

    @Override
    public void requireUnlessNull(Term value, List<Claim> claims) {
        require(Claims.truth(
                Operators.binary("||", Operators.binary("==", value, Term.NULL), Claims.condition(claims)), true));
        run.checksMade.addOnceNotNull(value, claims);
    }

    @Override
    public void expectAtEnd(Function<Term, List<Claim>> claims) {
        run.expectedAtEnd.add(claims);
    }

    @Override
    public void assume(Term condition) {
        run.guard(Guard.all(Guard.Kind.SKIP, LiteralConditions.simplify(condition)));
    }

    @Override
    public void fail() {
        run.flow(Flow.FAIL);
    }

    @Override
    public List<Guard> neverCalledGuards(Term mock) {
        return run.activity.neverCalledGuards(mock);
    }

    @Override
    public String typeOf(Term term) {
        return types.of(term);
    }

    @Override
    public boolean isCollection(Term term) {
        return types.isCollection(term);
    }

    @Override
    public void guarded(Term condition, Runnable code) {
        List<Guard> outside = run.guards();
        run.guard(Guard.all(Guard.Kind.BRANCH, LiteralConditions.simplify(condition)));
        code.run();
        run.leave(outside);
    }

    @Override
    public Term attempt(Term code) {
        Mark start = run.mark();
        run.unwraps(Term.NOTHING);
        run.last(start);
        Term result = code.apply();
        if (!code.is(Term.Kind.CLOSURE) || run.last().term().equals(Term.NOTHING)) {
            run.evaluated(result, start);
        }
        run.flow(Flow.NEXT);
        Term thrown = run.thrownByLastStep(start);
        run.last(run.mark());
        return thrown;
    }

    @Override
    public Term perform(Term code) {
        Term result = code.apply();
        return result.equals(Term.NOTHING) ? run.last().term() : result;
    }

    @Override
    public Term evaluate(Term function, Term... arguments) {
        Mark start = run.mark();
        Term result = function.apply(arguments);
        run.stepsTaken.rewind(start);
        return result;
    }

    /** As {@link #evaluate}, but what else the function does stays in the term, so that a change to it is seen. */
    Term evaluateWithSteps(Term function, Term argument) {
        Mark start = run.mark();
        Term result = function.apply(argument);
        List<Term> parts = Stream.concat(run.stepsTaken.rewind(start).stream(), Stream.of(result))
                .distinct()
                .toList();
        return parts.size() == 1 ? result : Term.of(Term.Kind.OPERATOR, "lambda", parts);
    }

    @Override
    public Term conditionOf(Runnable assertions) {
        Mark start = run.mark();
        assertions.run();
        if (run.flow() == Flow.FAIL) {
            run.failedSince(start, Claim.IMPOSSIBLE);
        }
        List<Check> made = run.checksMade.since(start);
        Term condition = Operators.and(made.stream()
                .map(check -> Operators.or(Stream.concat(
                        check.guards().stream()
                                .skip(start.guards().size())
                                .filter(guard -> guard.kind() == Guard.Kind.BRANCH)
                                .map(guard -> Operators.not(guard.condition())),
                        Stream.of(Claims.condition(List.of(check.claim())))))));
        made.clear();
        run.stepsTaken.rewind(start);
        return condition;
    }

    @Override
    public Term withoutClosures(Term term) {
        if (!term.is(Term.Kind.CLOSURE)) {
            return term;
        }
        Mark start = run.mark();
        Mark outer = run.last();
        lambdaDepth++;
        run.guard(List.of(new Guard(Guard.Kind.LOOP, Term.symbol("a callback being run"))));
        Term argument = Term.injected("a" + lambdaDepth, "it");
        Term result = term.apply(
                argument, Term.injected("b" + lambdaDepth, "second"), Term.injected("c" + lambdaDepth, "third"));
        lambdaDepth--;
        if (run.flow() == Flow.FAIL) {
            run.failedSince(
                    start,
                    new Claim(Term.operator("calls", Term.symbol("callback")), Relation.EQUAL, Term.number(0), true));
        }
        // Nobody knows when a callback runs, so what it does is part of its term and not of the test's steps.
        List<Term> done = run.stepsTaken.rewind(start);
        Term lambda = Term.of(
                Term.Kind.OPERATOR,
                "lambda",
                Stream.concat(done.stream(), Stream.of(result))
                        .filter(part -> !part.equals(Term.NOTHING))
                        .map(part -> SideEffects.asMethodReference(part, argument))
                        .distinct()
                        .toList());

        run.last(outer);
        run.leave(start.guards());
        return lambda;
    }

    boolean isInCallback() {
        return lambdaDepth > 0;
    }
}
