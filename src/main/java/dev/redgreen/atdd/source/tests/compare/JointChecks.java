package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Checks that must hold for one and the same call or element. If {@code pay("ann", 1)} and {@code pay("bob", 2)}
 * swap their amounts, each claim is still there, but no longer beside the others.
 */
record JointChecks(Implication logic) {
    /** The checks on one verified call, or on one element that must exist. */
    private record Group(Term about, List<Check> checks) {}

    List<Loss> separated(Requirements before, Requirements after) {
        List<Group> old = groups(before);
        List<Group> now = groups(after);
        return old.stream()
                .filter(group -> isSeparated(group, alike(group, old).size(), alike(group, now)))
                .map(group -> new Loss(
                        ProblemKind.EXPECTATION_CHANGED,
                        group.checks().get(0),
                        null,
                        "The test expected "
                                + group.checks().stream()
                                        .map(check -> check.claim().toString())
                                        .collect(Collectors.joining(" and "))
                                + ", and no longer expects these together."))
                .toList();
    }

    /** With fewer groups than before, one was removed or moved, which is reported as such. */
    private boolean isSeparated(Group group, int groupsBefore, List<Group> now) {
        return now.size() >= Math.max(2, groupsBefore)
                && now.stream().noneMatch(other -> group.checks().stream().allMatch(check -> implies(other, check)))
                && group.checks().stream().allMatch(check -> now.stream().anyMatch(other -> implies(other, check)));
    }

    private boolean implies(Group group, Check wanted) {
        return group.checks().stream().anyMatch(check -> logic.implies(check.claim(), wanted.claim()));
    }

    private List<Group> alike(Group group, List<Group> all) {
        return all.stream()
                .filter(other -> logic.terms().same(group.about(), other.about()))
                .toList();
    }

    /** Checks belong together where they share one term object, which the reader makes anew for each call or element. */
    private static List<Group> groups(Requirements test) {
        List<Group> groups = new ArrayList<>();
        IdentityHashMap<Term, Group> byTerm = new IdentityHashMap<>();
        for (Check check : test.checks().stream().limit(CheckMatcher.WINDOW).toList()) {
            about(check.claim())
                    .ifPresent(about -> byTerm.computeIfAbsent(about, first -> {
                                groups.add(new Group(first, new ArrayList<>()));
                                return groups.get(groups.size() - 1);
                            })
                            .checks()
                            .add(check));
        }
        return groups;
    }

    private static Optional<Term> about(Claim claim) {
        return claim.isTrivial() || Mocks.limits(claim)
                ? Optional.empty()
                : claim.subject().subterms().stream()
                        .filter(part -> part.isOperator(Elements.SOME) || Mocks.isAboutACall(part))
                        .map(part -> part.isOperator(Elements.SOME) ? part : part.part(0))
                        .findFirst();
    }
}
