package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The checks that a test has made so far. Each claim is read in the light of what the test did before it. */
final class ChecksMade {
    private final List<Check> checks = new ArrayList<>();
    private final IdentityHashMap<Term, Integer> keptAt = new IdentityHashMap<>();
    private final Map<Term, List<Claim>> unlessNull = new HashMap<>();
    private final StepsTaken stepsTaken;
    private final DeclaredTypes types;

    ChecksMade(StepsTaken stepsTaken, DeclaredTypes types) {
        this.stepsTaken = stepsTaken;
        this.types = types;
    }

    List<Check> all() {
        return checks;
    }

    int size() {
        return checks.size();
    }

    /** A view of those made since a mark. */
    List<Check> since(Run.Mark mark) {
        return checks.subList(Math.min(mark.checks(), checks.size()), checks.size());
    }

    void add(Claim written, List<Guard> guards, Run.Place place) {
        Claim claim = timed(typed(written));
        Term object = claim.subject().root();
        if (unlessNull.containsKey(object)
                && (!object.equals(claim.subject()) || claim.isNotNull() || claim.is(Relation.INSTANCE_OF))) {
            unlessNull.remove(object).forEach(waiting -> add(waiting, guards, place));
        }
        checks.add(new Check(claim, guards, stepsTaken.before(claim), place.origin(), place.caller(), place.shared()));
    }

    /** These claims become checks once another check shows that the value is not null. */
    void addOnceNotNull(Term value, List<Claim> claims) {
        unlessNull.put(value, claims);
    }

    /** Puts the checks between two marks under more guards. */
    void guard(Run.Mark start, Run.Mark end, List<Guard> more) {
        int to = Math.min(end.checks(), checks.size());
        checks.subList(Math.min(start.checks(), to), to).replaceAll(check -> check.guardedBy(more));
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

    /** On a collection, a text is a whole element and not a piece of one. */
    private Claim typed(Claim claim) {
        Relation relation = claim.relation();
        boolean piece =
                relation == Relation.CONTAINS || relation == Relation.STARTS_WITH || relation == Relation.ENDS_WITH;
        if (!piece
                || !Operators.isText(claim.expected().resolved())
                || !(types.isCollection(claim.subject())
                        || types.of(claim.subject()).equals("Optional"))) {
            return claim;
        }
        return relation == Relation.CONTAINS
                ? new Claim(claim.subject(), Relation.HAS_ELEMENT, claim.expected(), claim.holds())
                : new Claim(claim.subject(), relation, Term.list(List.of(claim.expected())), claim.holds());
    }
}
