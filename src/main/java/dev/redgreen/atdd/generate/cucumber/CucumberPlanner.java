package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.code.Marker;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.generate.plan.Change;
import dev.redgreen.atdd.generate.plan.DerivedFiles;
import dev.redgreen.atdd.generate.plan.MarkedClass;
import dev.redgreen.atdd.generate.plan.Plan;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.SpecClasses;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.generate.steps.StepClasses;
import dev.redgreen.atdd.generate.steps.UnboundStep;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Plans style {@code cucumber}. A team's own definitions are used as they are, and so is its own suite. */
public final class CucumberPlanner {
    private static final String ENDING = "StepDefinitions";

    private final Workspace workspace;
    private final Plan plan;
    private final Glue glue;
    private final SpecClasses classes;
    private final StepClasses upkeep;
    private final IdentityHashMap<SpecItem, List<StepUse>> steps = new IdentityHashMap<>();
    private final StepCoverage coverage;
    private final String stepsPackage;
    private final String tags;

    private CucumberPlanner(Workspace workspace, Request request, Plan plan, List<SourceFile> files) {
        this.workspace = workspace;
        this.plan = plan;
        this.tags = request.cucumberTags();
        this.glue = Glue.in(files, workspace);
        this.classes = new SpecClasses(workspace, files, Marker.GLUE);
        this.upkeep = new StepClasses(workspace, request, plan, classes);
        List<StepUse> all = new ArrayList<>();
        for (Spec spec : workspace.specs()) {
            for (SpecItem item : wanted(spec)) {
                List<StepUse> own =
                        StepUse.of(spec, item, workspace.selected(spec, item).isPresent(), workspace.names());
                steps.put(item, own);
                all.addAll(own);
            }
        }
        Set<Member> ours = classes.all().stream()
                .filter(found -> !workspace.isOffLimits(found.specPath()))
                .map(MarkedClass::type)
                .collect(Collectors.toSet());
        this.coverage =
                new StepCoverage(all, glue, method -> ours.contains(method.owner()) && UnboundStep.isPristine(method));
        // A team's own suite looks for definitions only where it has some.
        String usual = workspace.layout().packageName();
        boolean elsewhere = glue.suite().isPresent()
                && !glue.packages().isEmpty()
                && !glue.packages().contains(usual);
        this.stepsPackage = elsewhere ? glue.packages().first() : usual;
    }

    public static Plan plan(Workspace workspace, Request request) throws IOException {
        Plan plan = new Plan(workspace);
        List<SourceFile> files = workspace.readable(plan, "cucumber.", "IncludeEngines", Marker.GLUE);
        // Any step may be defined in a file that cannot be read, and a second definition would make it ambiguous.
        if (plan.inventory().errors().isEmpty()) {
            new CucumberPlanner(workspace, request, plan, files).plan();
        }
        return plan;
    }

    private void plan() throws IOException {
        upkeep.followRenames(spec -> wanted(spec).stream()
                .flatMap(item -> definitions(item).stream())
                .flatMap(Optional::stream));

        coverage.missing().stream()
                .collect(Collectors.groupingBy(
                        proposal -> proposal.use().spec().path(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::define);
        Set<Member> definitions =
                glue.definitions().stream().map(Glue.Definition::member).collect(Collectors.toSet());
        upkeep.sweep(definitions::contains, coverage.used());
        upkeep.resetIfForced(coverage.used());
        planSuite();
    }

    private void define(List<Proposal> proposals) {
        Spec spec = proposals.get(0).use().spec();
        classes.claimByName(spec, ENDING, plan);
        Optional<SourceFile> home = classes.homeOf(spec);
        Set<String> taken = new HashSet<>();
        home.ifPresent(file -> classes.typeIn(file).children().stream()
                .filter(member -> coverage.used().contains(member) || !UnboundStep.isPristine(member))
                .forEach(member -> taken.add(member.name())));
        List<String> methods = proposals.stream()
                .map(proposal -> proposal.declaration(taken, workspace.names()))
                .toList();
        if (home.isPresent()) {
            upkeep.append(home.get(), methods);
        } else {
            String name = workspace.classNames(stepsPackage).take(spec, ENDING) + ENDING;
            String type = MarkedClass.compose(
                    Marker.GLUE, spec.path(), StepClasses.ADVICE, "public class " + name + " {", methods);
            plan.add(new Change.Create(workspace.layout().sourceFile(stepsPackage, name), stepsPackage, type));
        }
    }

    private void planSuite() throws IOException {
        TestLayout layout = workspace.layout();
        String name = workspace.classNames(layout.packageName()).take("Cucumber", SpecClasses.TEST_ENDING);
        DerivedFiles derived = new DerivedFiles(layout, plan);
        Suite suite = new Suite(workspace, derived);
        ResultNames results = new ResultNames(workspace.specs());
        for (Spec spec : workspace.specs()) {
            Optional<Member> theirs = glue.suite().filter(found -> workspace.isTestResource(spec));
            String className = theirs.map(Member::className).orElse(layout.packageName() + "." + name);
            List<SpecItem> items = new ArrayList<>();
            for (SpecItem item : wanted(spec)) {
                workspace.selected(spec, item).ifPresent(selected -> {
                    items.add(selected);
                    TestRef test =
                            new TestRef(new TestId(className, item.name()), spec.path(), item.line(), item.pending());
                    upkeep.assess(spec, selected, definitions(item), test, results.of(spec, item));
                });
            }
            if (theirs.isEmpty() && !items.isEmpty()) {
                suite.add(spec, items);
            }
        }
        SortedSet<String> packages = new TreeSet<>(glue.packages());
        packages.add(stepsPackage);
        suite.write(name, packages, tags);
        derived.deleteOthers();
    }

    private List<Optional<Member>> definitions(SpecItem item) {
        return steps.getOrDefault(item, List.of()).stream()
                .map(coverage::definitionOf)
                .toList();
    }

    private static List<SpecItem> wanted(Spec spec) {
        return spec.items().stream().filter(item -> item.links().needsStub()).toList();
    }
}
