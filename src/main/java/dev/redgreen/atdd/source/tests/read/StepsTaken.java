package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What a test has done so far, and which of those steps a check has seen. */
final class StepsTaken {
    private final List<Term> steps = new ArrayList<>();
    private final IdentityHashMap<Term, Term> readAfter = new IdentityHashMap<>();
    private Term history = Term.NOTHING;

    // Two "new Cart()" are equal as terms. These sets tell the one that the steps used from an untouched twin.
    private final Set<Term> kinds = new HashSet<>();
    private final Set<Term> workedOn = Collections.newSetFromMap(new IdentityHashMap<>());

    List<Term> steps() {
        return steps;
    }

    int size() {
        return steps.size();
    }

    /** The steps as a chain of {@code then} terms. */
    Term history() {
        return history;
    }

    void add(Term step) {
        steps.add(step);
        history = Term.operator("then", history, step);
        Term object = step.root();
        if (step.is(Term.Kind.METHOD) && object.is(Term.Kind.NEW)) {
            kinds.add(object);
            workedOn.add(object);
        }
    }

    /** Takes back the steps since a mark, and gives them. */
    List<Term> rewind(Run.Mark mark) {
        List<Term> later = between(mark.steps(), steps.size());
        List<Term> undone = List.copyOf(later);
        later.clear();
        history = mark.history();
        return undone;
    }

    /** A catch block hides whether the steps between two marks ran to their end. */
    void swallow(Run.Mark start, Run.Mark end, Term type) {
        between(start.steps(), end.steps()).replaceAll(step -> Term.NOTHING);
        history = Term.operator("then", history, Term.operator("catch", type));
    }

    /** A number or a text is kept in a variable, so later steps cannot change it. */
    void keep(Term value) {
        if (value.is(Term.Kind.METHOD) || value.is(Term.Kind.OPERATOR)) {
            readAfter.putIfAbsent(value, history);
        }
    }

    /** The steps that a claim has seen. A claim about an untouched twin gets a different history. */
    Term before(Claim claim) {
        Term kept = readAfter.get(claim.subject());
        Term seen = kept == null || readsAFile(claim.expected()) ? history : kept;
        Term object = claim.subject().root();
        return kinds.contains(object) && !workedOn.contains(object) ? Term.operator("then", seen, object) : seen;
    }

    private static boolean readsAFile(Term term) {
        return term.holds(part -> part.is(Term.Kind.FUNCTION) && part.name().startsWith("read"));
    }

    private List<Term> between(int from, int to) {
        int end = Math.min(to, steps.size());
        return steps.subList(Math.min(from, end), end);
    }
}
