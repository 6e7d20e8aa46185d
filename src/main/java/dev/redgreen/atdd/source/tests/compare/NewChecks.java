package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The checks that a commit added anywhere, among which one that left its test may turn up. */
public final class NewChecks {
    /** How many are tried where no subject is quite the same, as after a rename. */
    private static final int MOST_TRIED = 200;

    private final Implication logic;
    private final Map<Term, List<Check>> bySubject = new HashMap<>();
    private final Map<Term, List<Check>> byExpected = new HashMap<>();
    private final Set<Check> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Check> alike = Collections.newSetFromMap(new IdentityHashMap<>());

    public NewChecks(Implication logic) {
        this.logic = logic;
    }

    public void add(Check check) {
        bySubject
                .computeIfAbsent(check.claim().subject(), none -> new ArrayList<>())
                .add(check);
        byExpected
                .computeIfAbsent(check.claim().expected(), none -> new ArrayList<>())
                .add(check);
    }

    /** A check that implies the old one, and under the fewest conditions. */
    public Optional<Check> find(Check old) {
        Claim wanted = old.claim();
        Optional<Check> found = Stream.of(bySubject.get(wanted.subject()), byExpected.get(wanted.expected()))
                .filter(Objects::nonNull)
                .flatMap(candidates -> candidates.stream()
                        .limit(MOST_TRIED)
                        .filter(check -> logic.implies(check.claim(), wanted))
                        .min(Comparator.comparing(
                                        (Check check) -> check.guards().size())
                                .thenComparing(check -> !check.history().equals(old.history()))
                                .thenComparing(taken::contains))
                        .stream())
                .findFirst();
        found.ifPresent(check -> bySubject.getOrDefault(check.claim().subject(), List.of()).stream()
                .limit(MOST_TRIED)
                .filter(other -> other.caller().equals(check.caller()) && logic.implies(wanted, other.claim()))
                .forEach(taken::add));
        return found;
    }

    /** A check of another test that expects the same of the same method, with other arguments. Each is given out once. */
    public Optional<Check> findAlike(Check old, Requirements except) {
        Claim wanted = old.claim();
        Optional<Check> found = byExpected.getOrDefault(wanted.expected(), List.of()).stream()
                .filter(check -> !taken.contains(check) && !alike.contains(check))
                .limit(MOST_TRIED)
                .filter(check -> check.claim().about(wanted.subject()).equals(wanted)
                        && logic.terms().sameHead(call(wanted), call(check.claim())))
                .filter(check -> check.guards().size() <= old.guards().size()
                        && except.checks().stream()
                                .noneMatch(own -> own.caller().equals(check.caller())))
                .findFirst();
        found.ifPresent(alike::add);
        return found;
    }

    /** The call under test, less what is asked of its result. */
    public static Term call(Claim claim) {
        Term call = claim.subject();
        while (call.is(Term.Kind.OPERATOR)
                || (call.is(Term.Kind.METHOD) && call.part(0).isOperator(Operators.THROWN))) {
            call = call.part(0);
        }
        return call;
    }

    public boolean isTaken(Check check) {
        return taken.contains(check);
    }
}
