package dev.redgreen.atdd.generate;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.generate.cucumber.CucumberPlanner;
import dev.redgreen.atdd.generate.merge.MergePlanner;
import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.Plan;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.generate.steps.StepsPlanner;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The way in: plans a module's tests in its style, and writes them. */
public final class Generator {
    private Generator() {}

    /** Each scenario's test as it stands on disk. Nothing is written. */
    public static Inventory inventory(ProjectSpecs specs, TestLayout layout) throws IOException {
        return plan(specs, layout, Request.USUAL).inventory();
    }

    /** Writes or updates the tests. A file that cannot be updated is an error in the outcome, and stops no other. */
    public static Generation generate(ProjectSpecs specs, TestLayout layout, Request request) throws IOException {
        if (!request.accept().isEmpty()) {
            requireOneEach(request.accept(), inventory(specs, layout));
        }
        if (!request.dryRun()) {
            AtomicFiles.deleteLeftovers(layout.allRoots());
        }
        Plan plan = plan(specs, layout, request);
        ChangeWriter writer = new ChangeWriter(layout, request.dryRun());
        plan.changes().forEach(writer::write);
        Inventory inventory = plan.inventory();
        List<String> errors = Stream.concat(inventory.errors().stream(), writer.errors().stream())
                .toList();
        return new Generation(inventory, writer.written(), errors, request.dryRun());
    }

    /** A test that seems stale or orphaned may only be bound to an earlier release's reading of its spec. */
    private static Plan plan(ProjectSpecs specs, TestLayout layout, Request request) throws IOException {
        Plan plan = plan(specs, layout, request, Map.of());
        EarlierBindings earlier = new EarlierBindings(plan.inventory(), layout.style());
        for (ProjectSpecs reading :
                earlier.arePossible() ? specs.earlierReadings(layout.directory()) : List.<ProjectSpecs>of()) {
            earlier.findIn(plan(reading, layout, Request.USUAL, Map.of()).inventory());
        }
        return earlier.areFound() ? plan(earlier.specs(), layout, request, earlier.carriedOver()) : plan;
    }

    private static Plan plan(ProjectSpecs specs, TestLayout layout, Request request, Map<TestRef, String> carriedOver)
            throws IOException {
        Workspace workspace = new Workspace(layout, specs);
        return switch (layout.style()) {
            case STUBS, EZSPEC -> MergePlanner.plan(workspace, request, carriedOver);
            case STEPS -> StepsPlanner.plan(workspace, request);
            case CUCUMBER -> CucumberPlanner.plan(workspace, request);
        };
    }

    /** A mistyped id must not pass for an acceptance, nor one id accept tests that nobody looked at. */
    private static void requireOneEach(List<String> accept, Inventory inventory) {
        for (String reference : accept) {
            List<ScenarioTest> named = inventory.tests().stream()
                    .filter(test -> Request.names(reference, test.specPath(), test.item()))
                    .toList();
            List<String> stale = named.stream()
                    .filter(test -> test.binding() == Binding.STALE)
                    .map(test -> test.specPath() + "#" + test.item().id())
                    .toList();
            if (named.isEmpty() && inventory.errors().isEmpty()) {
                throw new CannotRunException("atdd.accept names \"" + reference + "\", which is no scenario's id."
                        + " Use the id from the scenario-stale message, or from the test's atdd:test comment.");
            }
            if (stale.size() > 1) {
                throw new CannotRunException("atdd.accept names \"" + reference + "\", which several stale scenarios"
                        + " answer to. Name those that you mean: " + String.join(",", stale));
            }
        }
    }
}
