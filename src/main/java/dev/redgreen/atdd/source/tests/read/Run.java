package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where one pass through a test stands: its place, the conditions in force, and how its latest statement ended. */
final class Run {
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

    final ChecksMade checksMade;
    final List<Function<Term, List<Claim>>> expectedAtEnd = new ArrayList<>();

    private List<Guard> guards = List.of();

    private Mark last;
    private Term wrapper = Term.NOTHING;
    private Flow flow = Flow.NEXT;
    private Place place;

    /** Where the run is. {@code shared} says that it is in set-up or tear-down. */
    record Place(Origin origin, Origin caller, boolean shared) {}

    /** A point of the run to return to: how many checks and steps there were, and the term worked out there. */
    record Mark(Term term, int checks, int steps, Term history, List<Guard> guards, Place place) {}

    Run(Origin start, DeclaredTypes types) {
        this.checksMade = new ChecksMade(stepsTaken, types);
        this.place = new Place(start, start, false);
        this.last = mark();
    }

    Mark mark() {
        return new Mark(Term.NOTHING, checksMade.size(), stepsTaken.size(), stepsTaken.history(), guards, place);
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

    /** The latest expression that did something. */
    Mark last() {
        return last;
    }

    void last(Mark next) {
        last = next;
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
            boolean check = checksMade.size() > start.checks() && stepsTaken.size() == start.steps();
            last = new Mark(
                    term,
                    check ? start.checks() : checksMade.size(),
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
                && last.checks() <= checksMade.size()
                && last.steps() <= stepsTaken.size()) {
            checksMade.since(last).clear();
            stepsTaken.rewind(last);
        }
        Term thrown = Term.operator(Operators.THROWN, last.term());
        Term caught = wrapper;
        wrapper = Term.NOTHING;
        if (caught.equals(Term.NOTHING)) {
            return thrown;
        }
        require(Claims.of(thrown, Relation.INSTANCE_OF, caught), List.of());
        return thrown.call("getCause");
    }

    /** The test catches an exception of this type and throws its cause. {@link Term#NOTHING} takes that back. */
    void unwraps(Term type) {
        wrapper = type;
    }

    /** A catch block hides whatever went wrong between two marks. */
    void swallow(Mark start, Mark end, Term type) {
        List<Guard> swallowed = List.of(new Guard(Guard.Kind.SWALLOW, type));
        checksMade.guard(start, end, swallowed);
        stepsTaken.swallow(start, end, type);
        last = new Mark(
                last.term(),
                checksMade.size(),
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
                .forEach(claim -> checksMade.add(claim, guards, place));
    }

    /** Closes the test method that began at a mark. */
    void finish(Mark start) {
        if (!expectedAtEnd.isEmpty()) {
            flow = Flow.NEXT;
            Term thrown = thrownByLastStep(start);
            place = new Place(start.place().origin(), start.place().caller(), false);
            expectedAtEnd.forEach(claims -> require(claims.apply(thrown), List.of()));
        } else if (flow == Flow.FAIL) {
            failedSince(start, Claim.IMPOSSIBLE);
        } else if (checksMade.size() == start.checks()
                && !last.term().equals(Term.NOTHING)
                && last.term().parts().stream().noneMatch(part -> part.is(Term.Kind.CLOSURE))
                && !last.place().shared()) {
            checksMade
                    .all()
                    .add(new Check(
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

    void require(List<Claim> claims, List<Guard> more) {
        for (Claim claim : claims) {
            if (claim.equals(Claim.IMPOSSIBLE)) {
                flow = Flow.FAIL;
            } else if (flow == Flow.NEXT) {
                checksMade.add(
                        claim, Stream.concat(guards.stream(), more.stream()).toList(), place);
            }
        }
    }
}
