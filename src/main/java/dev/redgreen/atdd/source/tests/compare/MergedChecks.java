package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Difference;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The new checks that run for several cases, into which an old one may have been merged beyond recognition. */
public final class MergedChecks {
    private final Equivalence terms;
    private final Map<String, List<Check>> byCall = new HashMap<>();

    public MergedChecks(Equivalence terms) {
        this.terms = terms;
    }

    /** Takes the new checks of one test that runs. A loop or a table makes many of one statement. */
    public void add(List<Check> checks) {
        Map<Origin, Long> subjects = checks.stream()
                .collect(Collectors.groupingBy(
                        Check::caller,
                        Collectors.collectingAndThen(
                                Collectors.mapping(check -> NewChecks.call(check.claim()), Collectors.toSet()),
                                calls -> (long) calls.size())));
        checks.stream()
                .filter(check -> subjects.getOrDefault(check.caller(), 0L) > 1)
                .forEach(check -> byCall.computeIfAbsent(
                                NewChecks.call(check.claim()).name(), none -> new ArrayList<>())
                        .add(check));
    }

    /**
     * Whether such a check asks the same of the same method, on one of the old values. If the cases can be laid beside
     * the old one, then it is plain that its own is missing or expects something else.
     */
    public boolean mayHold(Check old) {
        Term call = NewChecks.call(old.claim());
        List<Check> cases = byCall.getOrDefault(call.name(), List.of()).stream()
                .limit(CheckMatcher.WINDOW)
                .toList();
        if (cases.isEmpty() || cases.stream().anyMatch(check -> isOfOneForm(old, check))) {
            return false;
        }
        List<Term> values = call.subterms().stream()
                .filter(part -> part.is(Term.Kind.TEXT) || part.is(Term.Kind.NUMBER))
                .toList();
        return cases.stream()
                .anyMatch(check -> check.claim().relation() == old.claim().relation()
                        && check.claim().holds() == old.claim().holds()
                        && (old.claim().is(Relation.EQUAL)
                                || terms.same(
                                        old.claim().expected(), check.claim().expected()))
                        && NewChecks.call(check.claim()).holds(values::contains));
    }

    /** Whether two checks are about one call, with at most other values. */
    private boolean isOfOneForm(Check old, Check now) {
        return terms.between(NewChecks.call(old.claim()), NewChecks.call(now.claim())) != Difference.FORM;
    }

    /** Whether a check stood in one arm of a condition, and a new one on its subject now stands for all arms. */
    public static boolean joinsBranches(Check old, Requirements before, Requirements after) {
        boolean otherArm = before.checks().stream()
                .limit(CheckMatcher.WINDOW)
                .anyMatch(check -> isInBranch(check)
                        && !check.guards().equals(old.guards())
                        && check.claim().subject().equals(old.claim().subject()));
        return otherArm && isInBranch(old) && !checksAlways(before, old) && checksAlways(after, old);
    }

    private static boolean checksAlways(Requirements test, Check like) {
        return test.checks().stream()
                .limit(CheckMatcher.WINDOW)
                .anyMatch(check -> !isInBranch(check)
                        && !check.claim().isNotNull()
                        && check.claim().subject().equals(like.claim().subject()));
    }

    private static boolean isInBranch(Check check) {
        return check.guards().stream().anyMatch(guard -> guard.kind() == Guard.Kind.BRANCH);
    }
}
