package dev.redgreen.atdd.generate.steps;

import dev.redgreen.atdd.generate.code.Marker;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.generate.plan.Change;
import dev.redgreen.atdd.generate.plan.DerivedFiles;
import dev.redgreen.atdd.generate.plan.MarkedClass;
import dev.redgreen.atdd.generate.plan.Plan;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.SpecClasses;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.spec.Spec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans style {@code steps}. Each spec has a class of step methods that people own, and a test class that extends it, so
 * that its fields, set-up methods and extensions apply. The tests are written afresh from the spec, values and all.
 */
public final class StepsPlanner {
    private static final String ENDING = "Steps";

    private final Workspace workspace;
    private final Plan plan;
    private final SpecClasses classes;
    private final StepClasses upkeep;
    private final StepMethods methods;

    private final DerivedFiles derived;
    private final Map<String, List<Script>> scripts = new HashMap<>();
    private final Set<Member> used = new HashSet<>();

    private StepsPlanner(Workspace workspace, Request request) {
        this.workspace = workspace;
        this.plan = new Plan(workspace);
        this.classes = new SpecClasses(workspace, workspace.readable(plan, Marker.STEPS), Marker.STEPS);
        this.upkeep = new StepClasses(workspace, request, plan, classes);
        this.methods = new StepMethods(workspace);

        this.derived = new DerivedFiles(workspace.layout(), plan);
        for (Spec spec : workspace.specs()) {
            scripts.put(
                    spec.path(),
                    spec.items().stream()
                            .filter(item -> item.links().needsStub())
                            .map(item -> Script.of(spec, item, workspace))
                            .toList());
        }
    }

    public static Plan plan(Workspace workspace, Request request) throws IOException {
        return new StepsPlanner(workspace, request).plan();
    }

    private Plan plan() throws IOException {
        Map<String, List<Member>> written = classes.all().stream()
                .flatMap(found -> found.type().children().stream())
                .collect(Collectors.groupingBy(Member::name));
        upkeep.followRenames(spec -> scriptsOf(spec).stream()
                .flatMap(script -> script.calls().stream())
                .flatMap(call -> written.getOrDefault(call.method(), List.of()).stream()));
        workspace.specs().stream()
                .filter(spec -> scriptsOf(spec).stream().anyMatch(Script::selected))
                .forEach(spec -> classes.claimByName(spec, ENDING, plan));

        Map<SourceFile, List<Script>> housed = new LinkedHashMap<>();
        Map<String, List<Script>> homeless = new LinkedHashMap<>();
        assign(housed, homeless);
        housed.forEach(this::extend);
        homeless.values().forEach(this::create);
        upkeep.sweep(StepMethods::isStep, used);
        upkeep.resetIfForced(used);
        derived.deleteOthers();
        return plan;
    }

    /** A scenario goes to its spec's class, unless it moved here from another spec and left its bound methods there. */
    private void assign(Map<SourceFile, List<Script>> housed, Map<String, List<Script>> homeless) {
        List<Script> all = workspace.specs().stream()
                .flatMap(spec -> scriptsOf(spec).stream())
                .toList();
        Set<Member> usedAtHome = new HashSet<>();
        all.forEach(script -> classes.homeOf(script.spec()).ifPresent(home -> usedAtHome.addAll(found(script, home))));
        Map<String, List<SourceFile>> leftBehind = new HashMap<>();
        for (MarkedClass found : classes.all()) {
            found.type().children().stream()
                    .filter(method -> !usedAtHome.contains(method) && !workspace.isOffLimits(found.specPath()))
                    .filter(method -> StepMethods.isStep(method) && !UnboundStep.isUnbound(method))
                    .forEach(method -> leftBehind
                            .computeIfAbsent(method.name(), name -> new ArrayList<>())
                            .add(found.file()));
        }
        for (Script script : all) {
            Optional<SourceFile> home = classes.homeOf(script.spec());
            Stream<SourceFile> former =
                    script.calls().stream().flatMap(call -> leftBehind.getOrDefault(call.method(), List.of()).stream());
            Optional<SourceFile> file = leftBehind.isEmpty()
                    ? home
                    : Stream.concat(home.stream(), former)
                            .filter(tried -> isBoundIn(script, tried))
                            .findFirst()
                            .or(() -> home);
            file.ifPresent(chosen -> used.addAll(found(script, chosen)));
            if (script.selected()) {
                file.map(chosen -> housed.computeIfAbsent(chosen, key -> new ArrayList<>()))
                        .orElseGet(() -> homeless.computeIfAbsent(script.spec().path(), key -> new ArrayList<>()))
                        .add(script);
            }
        }
    }

    private void extend(SourceFile file, List<Script> own) {
        Member type = classes.typeIn(file);
        DerivedClass test = new DerivedClass(own, call -> methods.find(call, type), workspace.names());
        upkeep.append(file, test.missingMethods());
        String packageName = file.java().packageName();
        String name = workspace
                .classNames(packageName)
                .take(type.name().replaceFirst(ENDING + "$", ""), SpecClasses.TEST_ENDING);

        test.write(packageName, name, type.key(), methods.of(type).keySet(), derived, upkeep);
    }

    private void create(List<Script> own) {
        Spec spec = own.get(0).spec();
        String packageName = workspace.layout().packageName();
        String stem = workspace.classNames(packageName).take(spec, ENDING, SpecClasses.TEST_ENDING);
        DerivedClass test = new DerivedClass(own, call -> Optional.empty(), workspace.names());
        String type = MarkedClass.compose(
                Marker.STEPS,
                spec.path(),
                StepClasses.ADVICE,
                "abstract class " + stem + ENDING + " {",
                test.missingMethods());
        plan.add(new Change.Create(workspace.layout().sourceFile(packageName, stem + ENDING), packageName, type));
        test.write(packageName, stem + SpecClasses.TEST_ENDING, stem + ENDING, Set.of(), derived, upkeep);
    }

    private List<Script> scriptsOf(Spec spec) {
        return scripts.getOrDefault(spec.path(), List.of());
    }

    private List<Member> found(Script script, SourceFile file) {
        return script.calls().stream()
                .flatMap(call -> methods.find(call, classes.typeIn(file)).stream())
                .toList();
    }

    private boolean isBoundIn(Script script, SourceFile file) {
        List<Member> found = found(script, file);
        return found.size() == script.calls().size() && found.stream().noneMatch(UnboundStep::isUnbound);
    }
}
