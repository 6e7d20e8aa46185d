package dev.redgreen.atdd.generate;

import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Keeps the tests bound that an earlier release generated from a spec which is read differently today. A marked test is
 * carried over to its scenario as it is read today. Where that cannot be done, as with step methods, which are found by
 * their wording, the scenario stays as it was read then.
 */
final class EarlierBindings {
    private final ProjectSpecs current;
    private final boolean marksTests;

    /** The hand-written code that is stale or orphaned by today's reading. */
    private final Set<TestRef> astray = new HashSet<>();

    private final Map<String, Spec> specs = new TreeMap<>();
    private final Map<TestRef, String> carriedOver = new HashMap<>();
    private final List<String> kept = new ArrayList<>();
    private final Set<SpecItem> settled = new HashSet<>();

    EarlierBindings(Inventory inventory, Style style) {
        this.current = inventory.specs();
        this.marksTests = !style.derivesTests();
        current.all().forEach(spec -> specs.put(spec.path(), spec));
        inventory.orphans().forEach(orphan -> astray.add(orphan.test()));
        inventory.tests().stream()
                .filter(test -> test.binding() == Binding.STALE)
                .forEach(test -> astray.addAll(test.code()));
    }

    boolean arePossible() {
        return !astray.isEmpty();
    }

    boolean areFound() {
        return !carriedOver.isEmpty() || !kept.isEmpty();
    }

    /** Takes up the tests that are in order by this earlier reading. */
    void findIn(Inventory earlier) {
        Set<TestRef> found = new HashSet<>();
        for (Spec spec : earlier.specs().all()) {
            earlier.tests().stream()
                    .filter(test -> test.specPath().equals(spec.path()) && !Generation.staysStale(test))
                    .filter(test -> test.code().stream().anyMatch(astray::contains))
                    .forEach(test -> {
                        settle(spec, test);
                        found.addAll(test.code());
                    });
        }
        astray.removeAll(found);
    }

    /** By each marked test, the scenario that it is to be carried over to, as {@code path#id}. */
    Map<TestRef, String> carriedOver() {
        return carriedOver;
    }

    ProjectSpecs specs() {
        String remark = "Read as an earlier release read them, since tests are bound to that wording: "
                + DefaultNames.shortened(String.join(", ", kept))
                + ". To end that, correct the spec and move the code into the new stubs.";
        return current.with(List.copyOf(specs.values()), kept.isEmpty() ? List.of() : List.of(remark));
    }

    private void settle(Spec earlier, ScenarioTest test) {
        SpecItem old = earlier.items().stream()
                .filter(item -> item.id().equals(test.item().id()))
                .findFirst()
                .orElseThrow();
        Spec spec = specs.getOrDefault(earlier.path(), earlier.withItems(List.of()));
        Optional<SpecItem> successor = spec.items().stream()
                .filter(item -> item.sharesLinesWith(old) && !settled.contains(item))
                .findFirst();
        if (successor
                .filter(item -> item.id().equals(old.id()) && item.content().equals(old.content()))
                .isPresent()) {
            return;
        }
        successor.ifPresent(settled::add);
        if (marksTests
                && successor.filter(item -> item.rows().equals(old.rows())).isPresent()) {
            carriedOver.put(
                    test.code().get(0),
                    spec.path() + "#" + successor.orElseThrow().id());
            return;
        }
        settled.add(old);
        Stream<SpecItem> others = spec.items().stream()
                .filter(item ->
                        !successor.equals(Optional.of(item)) && !item.id().equals(old.id()));
        specs.put(
                spec.path(),
                spec.withItems(Stream.concat(others, Stream.of(old))
                        .sorted(Comparator.comparingInt(SpecItem::line))
                        .toList()));
        kept.add(spec.path() + ":" + old.line());
    }
}
