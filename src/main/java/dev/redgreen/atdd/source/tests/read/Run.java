package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.library.RunningTest;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One pass through a test: what it has done and required so far, and under which conditions it goes on. */
final class Run implements RunningTest {
    /** How the latest statement ended. */
    enum Flow {
        NEXT,
        JUMP,
        RETURN,
        THROW,
        FAIL
    }

    final MockActivity activity = new MockActivity();
    final StepsTaken stepsTaken = new StepsTaken();

    private final IdentityHashMap<Term, Integer> keptAt = new IdentityHashMap<>();
    private final List<Check> checks = new ArrayList<>();

    private final List<Function<Term, List<Claim>>> expectedAtEnd = new ArrayList<>();

    private final Map<Term, List<Claim>> unlessNull = new HashMap<>();
    private final DeclaredTypes types;

    private List<Guard> guards = List.of();

    private Mark last;
    private Term wrapper = Term.NOTHING;
    private Flow flow = Flow.NEXT;
    private Place place;
    private int lambdaDepth;

    /** Where the run is. {@code shared} says that it is in set-up or tear-down. */
    record Place(Origin origin, Origin caller, boolean shared) {}

    /** A point of the run to return to: how many checks and steps there were, and the term worked out there. */
    record Mark(Term term, int checks, int steps, Term history, List<Guard> guards, Place place) {}

    Run(Origin start, DeclaredTypes types) {
        this.types = types;
        this.place = new Place(start, start, false);
        this.last = mark();
    }

    Mark mark() {
        return new Mark(Term.NOTHING, checks.size(), stepsTaken.size(), stepsTaken.history(), guards, place);
    }

    Flow flow() {
        return flow;
    }

    void flow(Flow next) {
        flow = next;
    }

    Place place() {
        return place;
    }

    void place(Place next) {
        place = next;
    }

    List<Guard> guards() {
        return guards;
    }

    void guards(List<Guard> next) {
        guards = next;
    }

    void guard(List<Guard> more) {
        guards = Stream.concat(guards.stream(), more.stream()).toList();
    }

    /** Drops the conditions that arose since an earlier point. Assumptions outlive the method that made them. */
    void leave(List<Guard> earlier) {
        Stream<Guard> assumptions =
                guards.stream().skip(earlier.size()).filter(guard -> guard.kind() == Guard.Kind.SKIP);
        guards = Stream.concat(earlier.stream(), assumptions).toList();
    }

    /** Remembers the latest expression, which is taken as the one that throws if an exception is expected. */
    void evaluated(Term term, Mark start) {
        if (flow != Flow.FAIL && SideEffects.hasEffect(term)) {
            boolean check = checks.size() > start.checks() && stepsTaken.size() == start.steps();
            last = new Mark(
                    term,
                    check ? start.checks() : checks.size(),
                    stepsTaken.size(),
                    stepsTaken.history(),
                    guards,
                    place);
        }
    }

    /** Notes something that the test does for its effect. */
    void step(Term term) {
        if (SideEffects.hasEffect(term)) {
            stepsTaken.add(term);
        }
    }

    /** The exception of the latest expression. That expression is taken out of the steps and checks, as it never returns. */
    Term thrownByLastStep(Mark start) {
        if (last.checks() >= start.checks()
                && last.steps() >= start.steps()
                && last.checks() <= checks.size()
                && last.steps() <= stepsTaken.size()) {
            checks.subList(last.checks(), checks.size()).clear();
            stepsTaken.rewind(last);
        }
        Term thrown = Term.operator(Operators.THROWN, last.term());
        Term caught = wrapper;
        wrapper = Term.NOTHING;
        if (caught.equals(Term.NOTHING)) {
            return thrown;
        }
        require(Claims.of(thrown, Relation.INSTANCE_OF, caught));
        return thrown.call("getCause");
    }

    /** The test catches an exception of this type and throws its cause. {@link Term#NOTHING} takes that back. */
    void unwraps(Term type) {
        wrapper = type;
    }

    Term lastStep() {
        return last.term();
    }

    /** A catch block hides whatever went wrong between two marks. */
    void swallow(Mark start, Mark end, Term type) {
        List<Guard> swallowed = List.of(new Guard(Guard.Kind.SWALLOW, type));
        int to = Math.min(end.checks(), checks.size());
        checks.subList(Math.min(start.checks(), to), to).replaceAll(check -> check.guardedBy(swallowed));
        stepsTaken.swallow(start, end, type);
        last = new Mark(
                last.term(),
                checks.size(),
                stepsTaken.size(),
                stepsTaken.history(),
                Stream.concat(last.guards().stream(), swallowed.stream()).toList(),
                last.place());
    }

    /** Reads {@code if (a) fail()} as the claim that a is false, for all conditions since a mark. */
    void failedSince(Mark start, Claim otherwise) {
        Term reached = guards.stream()
                .skip(start.guards().size())
                .filter(guard -> guard.kind() == Guard.Kind.BRANCH)
                .map(Guard::condition)
                .reduce(Term.TRUE, (all, next) -> Operators.binary("&&", all, next));
        flow = Flow.NEXT;
        leave(start.guards());
        (reached.equals(Term.TRUE) ? List.of(otherwise) : Claims.truth(reached, false))
                .forEach(claim -> add(claim, List.of()));
    }

    /** Closes the test method that began at a mark. */
    void finish(Mark start) {
        if (!expectedAtEnd.isEmpty()) {
            flow = Flow.NEXT;
            Term thrown = thrownByLastStep(start);
            place = new Place(start.place().origin(), start.place().caller(), false);
            expectedAtEnd.forEach(claims -> require(claims.apply(thrown)));
        } else if (flow == Flow.FAIL) {
            failedSince(start, Claim.IMPOSSIBLE);
        } else if (checks.size() == start.checks()
                && !last.term().equals(Term.NOTHING)
                && last.term().parts().stream().noneMatch(part -> part.is(Term.Kind.CLOSURE))
                && !last.place().shared()) {
            checks.add(new Check(
                    Claim.completes(last.term()),
                    last.guards(),
                    last.history(),
                    last.place().origin(),
                    last.place().caller(),
                    false));
        }
        flow = Flow.NEXT;
        leave(start.guards());
    }

    /** Soft assertions count once something reports them. */
    void report(Term collector) {
        Guard pending = new Guard(Guard.Kind.SWALLOW, collector);
        checks.replaceAll(check -> new Check(
                check.claim(),
                check.guards().stream().filter(guard -> !guard.equals(pending)).toList(),
                check.history(),
                check.origin(),
                check.caller(),
                check.shared()));
    }

    List<Check> checks() {
        return checks;
    }

    @Override
    public void require(List<Claim> claims, List<Guard> more) {
        for (Claim claim : claims) {
            if (claim.equals(Claim.IMPOSSIBLE)) {
                fail();
            } else if (flow == Flow.NEXT) {
                add(claim, more);
            }
        }
    }

    @Override
    public void assume(Term condition) {
        guard(Guard.all(Guard.Kind.SKIP, LiteralConditions.simplify(condition)));
    }

    @Override
    public void guarded(Term condition, Runnable code) {
        List<Guard> outside = guards;
        guard(Guard.all(Guard.Kind.BRANCH, LiteralConditions.simplify(condition)));
        code.run();
        leave(outside);
    }

    @Override
    public List<Guard> neverCalledGuards(Term mock) {
        return activity.neverCalledGuards(mock);
    }

    @Override
    public void fail() {
        flow = Flow.FAIL;
    }

    @Override
    public Term attempt(Term code) {
        Mark start = mark();
        wrapper = Term.NOTHING;
        last = start;
        Term result = code.apply();
        if (!code.is(Term.Kind.CLOSURE) || last.term().equals(Term.NOTHING)) {
            evaluated(result, start);
        }
        flow = Flow.NEXT;
        Term thrown = thrownByLastStep(start);
        last = mark();
        return thrown;
    }

    @Override
    public Term perform(Term code) {
        Term result = code.apply();
        return result.equals(Term.NOTHING) ? last.term() : result;
    }

    @Override
    public Term evaluate(Term function, Term... arguments) {
        Mark start = mark();
        Term result = function.apply(arguments);
        stepsTaken.rewind(start);
        return result;
    }

    /** As {@link #evaluate}, but what else the function does stays in the term, so that a change to it is seen. */
    Term evaluateWithSteps(Term function, Term argument) {
        Mark start = mark();
        Term result = function.apply(argument);
        List<Term> parts = Stream.concat(stepsTaken.rewind(start).stream(), Stream.of(result))
                .distinct()
                .toList();
        return parts.size() == 1 ? result : Term.of(Term.Kind.OPERATOR, "lambda", parts);
    }

    @Override
    public Term conditionOf(Runnable assertions) {
        Mark start = mark();
        assertions.run();
        if (flow == Flow.FAIL) {
            failedSince(start, Claim.IMPOSSIBLE);
        }
        List<Check> made = checks.subList(Math.min(start.checks(), checks.size()), checks.size());
        Term condition = Operators.and(made.stream()
                .map(check -> Operators.or(Stream.concat(
                        check.guards().stream()
                                .skip(start.guards().size())
                                .filter(guard -> guard.kind() == Guard.Kind.BRANCH)
                                .map(guard -> Operators.not(guard.condition())),
                        Stream.of(Claims.condition(List.of(check.claim())))))));
        dropChecksSince(start);
        stepsTaken.rewind(start);
        return condition;
    }

    void dropChecksSince(Mark start) {
        checks.subList(Math.min(start.checks(), checks.size()), checks.size()).clear();
    }

    @Override
    public void requireUnlessNull(Term value, List<Claim> claims) {
        require(Claims.truth(
                Operators.binary("||", Operators.binary("==", value, Term.NULL), Claims.condition(claims)), true));
        unlessNull.put(value, claims);
    }

    @Override
    public String typeOf(Term term) {
        return types.of(term);
    }

    @Override
    public void expectAtEnd(Function<Term, List<Claim>> claims) {
        expectedAtEnd.add(claims);
    }

    @Override
    public Term withoutClosures(Term term) {
        if (!term.is(Term.Kind.CLOSURE)) {
            return term;
        }
        Mark start = mark();
        Mark outer = last;
        lambdaDepth++;
        guard(List.of(new Guard(Guard.Kind.LOOP, Term.symbol("a callback being run"))));
        Term argument = Term.injected("a" + lambdaDepth, "it");
        Term result = term.apply(
                argument, Term.injected("b" + lambdaDepth, "second"), Term.injected("c" + lambdaDepth, "third"));
        lambdaDepth--;
        if (flow == Flow.FAIL) {
            failedSince(
                    start,
                    new Claim(Term.operator("calls", Term.symbol("callback")), Relation.EQUAL, Term.number(0), true));
        }
        // Nobody knows when a callback runs, so what it does is part of its term and not of the test's steps.
        List<Term> done = stepsTaken.rewind(start);
        Term lambda = Term.of(
                Term.Kind.OPERATOR,
                "lambda",
                Stream.concat(done.stream(), Stream.of(result))
                        .filter(part -> !part.equals(Term.NOTHING))
                        .map(part -> SideEffects.asMethodReference(part, argument))
                        .distinct()
                        .toList());

        last = outer;
        leave(start.guards());
        return lambda;
    }

    boolean isInCallback() {
        return lambdaDepth > 0;
    }

    /** On a collection, a text is a whole element and not a piece of one. */
    private Claim typed(Claim claim) {
        Relation relation = claim.relation();
        boolean piece =
                relation == Relation.CONTAINS || relation == Relation.STARTS_WITH || relation == Relation.ENDS_WITH;
        if (!piece
                || !Operators.isText(claim.expected().resolved())
                || !(isCollection(claim.subject()) || typeOf(claim.subject()).equals("Optional"))) {
            return claim;
        }
        return relation == Relation.CONTAINS
                ? new Claim(claim.subject(), Relation.HAS_ELEMENT, claim.expected(), claim.holds())
                : new Claim(claim.subject(), relation, Term.list(List.of(claim.expected())), claim.holds());
    }

    /** A number or a text is kept in a variable. */
    void keep(Term value) {
        stepsTaken.keep(value);
        keptAt.putIfAbsent(value, progress());
    }

    private int progress() {
        return stepsTaken.size() + checks.size();
    }

    /** A value that was kept before the test acted is not the one that the same call gives afterwards. */
    private Claim timed(Claim claim) {
        boolean earlier = claim.subject().equals(claim.expected())
                && keptAt.containsKey(claim.subject()) != keptAt.containsKey(claim.expected())
                && keptAt.getOrDefault(claim.expected(), keptAt.getOrDefault(claim.subject(), 0)) < progress();
        return earlier
                ? new Claim(
                        claim.subject(), claim.relation(), Term.operator("earlier", claim.expected()), claim.holds())
                : claim;
    }

    private void add(Claim written, List<Guard> more) {
        Claim claim = timed(typed(written));
        Term object = claim.subject().root();
        if (unlessNull.containsKey(object)
                && (!object.equals(claim.subject()) || claim.isNotNull() || claim.is(Relation.INSTANCE_OF))) {
            unlessNull.remove(object).forEach(waiting -> add(waiting, more));
        }
        checks.add(new Check(claim, guards, stepsTaken.before(claim), place.origin(), place.caller(), place.shared())
                .guardedBy(more));
    }
}
