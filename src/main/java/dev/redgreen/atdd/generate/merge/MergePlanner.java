package dev.redgreen.atdd.generate.merge;

import dev.redgreen.atdd.generate.code.Marker;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.generate.plan.MarkedClass;
import dev.redgreen.atdd.generate.plan.Orphan;
import dev.redgreen.atdd.generate.plan.Plan;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.SpecClasses;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans the tests of styles {@code stubs} and {@code ezspec}: one method for each scenario, in a class people edit. */
public final class MergePlanner {
    private final Workspace workspace;
    private final Request request;
    private final Plan plan;
    private final IdentityHashMap<Spec, List<Target>> targets = new IdentityHashMap<>();
    private final Map<SourceFile, List<MarkedTest>> tests = new LinkedHashMap<>();
    private final Set<Member> dropped = new HashSet<>();
    private final SpecClasses classes;
    private final Matching matching;

    private MergePlanner(Workspace workspace, Request request, Map<TestRef, String> carriedOver) {
        this.workspace = workspace;
        this.plan = new Plan(workspace);
        this.request = request.alsoAccepting(carriedOver.values());
        List<SourceFile> files = workspace.readable(plan, Marker.TEST, Marker.SPEC);
        this.classes = new SpecClasses(workspace, files, Marker.SPEC);
        files.forEach(file -> tests.put(file, MarkedTest.in(file, classes.specOf(file))));
        List<Target> all = new ArrayList<>();
        for (Spec spec : workspace.specs()) {
            List<Target> own = spec.items().stream()
                    .map(item -> Target.of(spec, item, workspace.names()))
                    .toList();
            targets.put(spec, own);
            all.addAll(own);
        }
        List<MarkedTest> claimable = tests.values().stream()
                .flatMap(List::stream)
                .filter(test -> !workspace.isOffLimits(test.specPath()))
                .toList();
        this.matching = new Matching(all, claimable, carriedOver, workspace::isGone);
    }

    /**
     * Plans them.
     *
     * @param carriedOver tests that are known to be current, each with its scenario as {@code path#id}
     */
    public static Plan plan(Workspace workspace, Request request, Map<TestRef, String> carriedOver) {
        return new MergePlanner(workspace, request, carriedOver).plan();
    }

    private Plan plan() {
        settleClasses();
        dropUnwantedStubs();
        ClassMerge merge = new ClassMerge(workspace, request, plan, classes, dropped);
        for (Spec spec : workspace.specs()) {
            merge.write(spec, selected(spec), matching);
        }
        reportOrphans();
        removeDropped(merge.extended());
        return plan;
    }

    private List<Target> selected(Spec spec) {
        return targets.getOrDefault(spec, List.of()).stream()
                .filter(target -> workspace.selected(spec, target.item()).isPresent())
                .toList();
    }

    /** A renamed spec keeps its class if a person worked on it. Otherwise it gets one that bears its new name. */
    private void settleClasses() {
        for (MarkedClass found : classes.all()) {
            matching.successorOf(found.specPath())
                    .filter(path -> !isDisposable(found, MarkedTest::isPristine))
                    .ifPresent(path -> classes.follow(found, path, plan));
        }
        for (Spec spec : workspace.specs()) {
            if (!selected(spec).isEmpty()) {
                classes.claimByName(spec, SpecClasses.TEST_ENDING, plan);
            }
        }
    }

    /** A stub that nobody touched goes when its scenario does, and is written afresh where its scenario went. */
    private void dropUnwantedStubs() {
        List<MarkedTest> unwanted = new ArrayList<>(matching.unmatched());
        for (Spec spec : workspace.specs()) {
            for (Target target : selected(spec)) {
                matching.testOf(target)
                        .filter(test -> !target.item().links().needsStub()
                                || !classes.specOf(test.file()).equals(spec.path()))
                        .ifPresent(unwanted::add);
            }
        }
        unwanted.stream().filter(MarkedTest::isPristine).map(MarkedTest::method).forEach(dropped::add);
    }

    private void reportOrphans() {
        Map<List<String>, Member> byScenario = new HashMap<>();
        targets.values().stream()
                .flatMap(List::stream)
                .forEach(target -> matching.testOf(target)
                        .ifPresent(test -> byScenario.put(
                                List.of(target.spec().path(), target.item().id()), test.method())));
        for (MarkedTest test : matching.unmatched()) {
            if (!dropped.contains(test.method())) {
                Member rival =
                        byScenario.get(List.of(test.specPath(), test.marker().get("id")));
                plan.add(new Orphan(ScenarioTest.reference(test.method()), orphanMessage(test, rival)));
            }
        }
    }

    /** @param rival the test that its scenario has instead, as when a test is copied with its marker */
    private static String orphanMessage(MarkedTest test, @Nullable Member rival) {
        String place = test.specPath().isEmpty() ? "any spec" : test.specPath();
        String fate = rival == null
                ? "is no longer in " + place
                : "has another test: " + rival.typeName() + "#" + rival.name();
        return "Its scenario, " + test.marker().get("id") + ", " + fate + ".\n"
                + "Delete the test, or delete its atdd:test comment to keep it as an ordinary one."
                + " If the scenario was rewritten, put its new id in that comment.";
    }

    private void removeDropped(Set<SourceFile> extended) {
        tests.forEach((file, own) -> own.stream()
                .filter(test -> dropped.contains(test.method()))
                .forEach(test -> plan.edit(file).removeMember(test.start(), test.method())));
        for (MarkedClass found : classes.all()) {
            if (!extended.contains(found.file())
                    && !workspace.isOffLimits(found.specPath())
                    && isDisposable(found, test -> dropped.contains(test.method()))) {
                plan.delete(found.file());
            }
        }
    }

    private boolean isDisposable(MarkedClass found, Predicate<MarkedTest> goes) {
        List<MarkedTest> own = tests.getOrDefault(found.file(), List.of());
        return own.stream().allMatch(goes)
                && found.holdsOnly(own.stream().collect(Collectors.toMap(MarkedTest::method, MarkedTest::start)));
    }
}
