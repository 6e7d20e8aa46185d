package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.generate.Generator;
import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.Orphan;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.trace.workflow.Task;
import dev.redgreen.atdd.trace.workflow.Tasks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way in: traces one module. */
public final class Tracer {
    private final TestResults results;
    private final Origins origins;
    private final HandLinks links;
    private final List<TracedScenario> scenarios = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private Tracer(TestResults results, Origins origins, HandLinks links) {
        this.results = results;
        this.origins = origins;
        this.links = links;
    }

    public static Trace trace(ProjectSpecs read, TestLayout layout, TestResults results, Origins origins)
            throws IOException {
        Inventory inventory = Generator.inventory(read, layout);
        ProjectSpecs specs = inventory.specs();
        if (!inventory.errors().isEmpty()) {
            throw new CannotRunException(String.join("\n", inventory.errors()));
        }
        HandLinks links = new HandLinks(specs.all(), layout, testsOf(inventory));
        List<Task> tasks =
                specs.all().isEmpty() ? List.of() : Tasks.in(layout.directory()).all();
        return new Tracer(results, origins, links).join(specs, inventory, new RollUp(specs.all(), tasks));
    }

    private Trace join(ProjectSpecs specs, Inventory inventory, RollUp rollUp) throws IOException {
        Map<ItemKey, ScenarioTest> generated = new HashMap<>();
        inventory
                .tests()
                .forEach(test ->
                        generated.put(new ItemKey(test.specPath(), test.item().id()), test));
        findings.addAll(specs.syntaxErrors());
        for (Spec spec : specs.selected()) {
            for (SpecItem item : spec.items()) {
                add(
                        spec,
                        item,
                        testsOf(generated.get(new ItemKey(spec.path(), item.id())), links.of(spec.path(), item)));
            }
        }
        inventory.orphans().forEach(orphan -> findings.add(orphan.finding()));
        // What seems to be gone may stand in a spec that could not be read.
        if (specs.unreadable().isEmpty()) {
            links.orphans().forEach(orphan -> findings.add(orphan.finding()));
            rollUp.uncovered().forEach(findings::add);
        }
        return new Trace(specs.selected(), scenarios, rollUp.over(specs.selected(), scenarios), findings);
    }

    private void add(Spec spec, SpecItem item, List<ScenarioTest> tests) throws IOException {
        if (tests.isEmpty()) {
            scenarios.add(new TracedScenario(spec.path(), item, Status.PENDING, List.of(), "", "", null));
            return;
        }
        List<TestEvidence> evidence = new ArrayList<>();
        for (ScenarioTest test : tests) {
            evidence.add(new TestEvidence(
                    test, results.of(test, links.notHeirsOf(test)).orElse(null)));
        }
        TestEvidence least = TestEvidence.least(evidence);
        List<TestRef> refs =
                tests.stream().map(ScenarioTest::test).filter(Objects::nonNull).toList();
        // Where scenarios run as they are, the history knows the scenario itself as the test.
        List<TestId> known = Stream.concat(
                        Stream.of(new TestId(spec.name(), item.name())),
                        refs.stream().map(TestRef::id))
                .toList();
        TracedScenario scenario = new TracedScenario(
                spec.path(),
                item,
                least.status(),
                refs,
                least.failure(),
                ScenarioRules.toBind(item, least),
                origins.latestOf(known).orElse(null));
        scenarios.add(scenario);
        ScenarioRules.check(scenario, least, results).ifPresent(findings::add);
    }

    /** A test that is linked by hand takes the place of one that was never generated. */
    private static List<ScenarioTest> testsOf(@Nullable ScenarioTest generated, List<ScenarioTest> linked) {
        return generated == null || (generated.binding() == Binding.MISSING && !linked.isEmpty())
                ? linked
                : Stream.concat(Stream.of(generated), linked.stream()).toList();
    }

    private static Set<TestId> testsOf(Inventory inventory) {
        return Stream.concat(
                        inventory.tests().stream().map(ScenarioTest::test),
                        inventory.orphans().stream().map(Orphan::test))
                .filter(Objects::nonNull)
                .map(TestRef::id)
                .collect(Collectors.toSet());
    }
}
