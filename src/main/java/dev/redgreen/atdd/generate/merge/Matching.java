package dev.redgreen.atdd.generate.merge;

import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.StepList;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which test belongs to which scenario. The surest signs are tried first, and each test is given away once. */
final class Matching {
    private final IdentityHashMap<Target, MarkedTest> tests = new IdentityHashMap<>();
    private final Map<String, String> successors = new HashMap<>();
    private final List<Target> targets;
    private final Map<MarkedTest, Identity> free = new LinkedHashMap<>();

    /** @param gone whether a spec's path leads nowhere now */
    Matching(List<Target> targets, List<MarkedTest> found, Map<TestRef, String> carriedOver, Predicate<String> gone) {
        this.targets = new ArrayList<>(targets);
        // Of two tests with an equal claim, the one that a person worked on wins.
        found.stream().filter(test -> !test.ownsCode()).forEach(test -> free.put(test, test.identity()));
        found.forEach(test -> free.putIfAbsent(test, test.identity()));

        carryOver(carriedOver);
        pair(it -> List.of(it.spec(), it.id(), it.steps()));
        pair(it -> List.of(it.spec(), it.title(), it.steps()));
        pair(Target::hasIdTag, it -> List.of(it.id()));
        // A title outweighs the steps that it used to have, unless there is a test for the steps that it has now.
        Set<String> written = free.values().stream().map(Identity::steps).collect(Collectors.toSet());
        pair(target -> !written.contains(target.steps()), it -> List.of(it.spec(), it.id(), it.title()));
        pair(Matching::hasSteps, it -> List.of(it.spec(), it.steps()));
        pair(it -> List.of(it.title(), it.steps()));
        pair(Matching::hasSteps, it -> List.of(it.steps()));
        pair(it -> List.of(it.id(), it.title()));
        findSuccessors(targets, gone);
        pair(it -> List.of(successors.getOrDefault(it.spec(), it.spec()), it.id()));
        pair(it -> List.of(successors.getOrDefault(it.spec(), it.spec()), it.title()));
    }

    Optional<MarkedTest> testOf(Target target) {
        return Optional.ofNullable(tests.get(target));
    }

    /** The tests whose scenario is gone. */
    Set<MarkedTest> unmatched() {
        return free.keySet();
    }

    /** The new path of a spec that was renamed. */
    Optional<String> successorOf(String specPath) {
        return Optional.ofNullable(successors.get(specPath));
    }

    /** Gives each of these tests the identity that its scenario has today. */
    private void carryOver(Map<TestRef, String> carriedOver) {
        if (!carriedOver.isEmpty()) {
            Map<String, Identity> today = new HashMap<>();
            targets.forEach(target ->
                    today.put(target.spec().path() + "#" + target.item().id(), target.identity()));
            free.replaceAll((test, identity) ->
                    today.getOrDefault(carriedOver.get(ScenarioTest.reference(test.method())), identity));
        }
    }

    private static boolean hasSteps(Target target) {
        return !StepList.of(target.item()).isEmpty();
    }

    private void pair(Function<Identity, List<String>> sign) {
        pair(target -> true, sign);
    }

    private void pair(Predicate<Target> eligible, Function<Identity, List<String>> sign) {
        Map<List<String>, Deque<MarkedTest>> candidates = new HashMap<>();
        free.forEach((test, identity) -> candidates
                .computeIfAbsent(sign.apply(identity), key -> new ArrayDeque<>())
                .add(test));
        if (candidates.isEmpty()) {
            return;
        }
        for (Target target : targets) {
            Deque<MarkedTest> equal = eligible.test(target) ? candidates.get(sign.apply(target.identity())) : null;
            if (equal != null && !equal.isEmpty()) {
                free.remove(equal.getFirst());
                tests.put(target, equal.removeFirst());
            }
        }
        targets.removeIf(tests::containsKey);
    }

    /** A spec that is gone lives on where most of its tests went. */
    private void findSuccessors(List<Target> all, Predicate<String> gone) {
        Map<String, Map<String, Integer>> votes = new HashMap<>();
        for (Target target : all) {
            testOf(target)
                    .map(MarkedTest::specPath)
                    .filter(path -> !path.isEmpty() && gone.test(path))
                    .ifPresent(path -> votes.computeIfAbsent(path, key -> new LinkedHashMap<>())
                            .merge(target.spec().path(), 1, Integer::sum));
        }
        votes.forEach((path, counts) -> successors.put(
                path,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    }
}
