package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.Compilation;
import dev.redgreen.atdd.replay.build.BuildStep.ResourceCopy;
import dev.redgreen.atdd.replay.build.BuildStep.SpecGeneration;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Digest;
import dev.redgreen.atdd.replay.export.Export;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A recorded build, applied to one export. It names each step by all that the step depends on, so equal work is done once. */
final class BuildPlan {
    private final RecordedBuild build;
    private final Export export;
    private final Export prepared;
    private final Map<Compilation, String> ids = new LinkedHashMap<>();

    BuildPlan(RecordedBuild build, Export export, Checkout checkout) {
        this.build = build;
        this.export = export;
        this.prepared = build.prepared(export, checkout);
        for (Compilation step : build.compilations()) {
            Stream<String> upstream = providing(step.needs()).stream().map(this::idOf);
            Stream<String> own = Stream.of(build.id(), String.valueOf(ids.size()), prepared.digest(inputsOf(step)));
            ids.put(step, Digest.of(Stream.concat(own, upstream)));
        }
    }

    RecordedBuild build() {
        return build;
    }

    /** All files that are there before javac runs. */
    Export files() {
        return prepared;
    }

    /** In build order. */
    List<Compilation> compilations() {
        return List.copyOf(ids.keySet());
    }

    List<TestExecution> testExecutions() {
        return build.steps(TestExecution.class);
    }

    /** The compilations that write to these folders. */
    List<Compilation> providing(List<String> folders) {
        return ids.keySet().stream()
                .filter(step -> folders.contains(step.output()))
                .toList();
    }

    List<SpecGeneration> specsFor(Compilation step) {
        return build.steps(SpecGeneration.class).stream()
                .filter(specs -> specs.output().equals(step.output()))
                .toList();
    }

    String idOf(Compilation step) {
        return Objects.requireNonNull(ids.get(step));
    }

    /** Tests may read any file, so only the sources and resources of modules that they do not need are left out. */
    String idOf(TestExecution tests) {
        List<String> unrelated = Stream.concat(
                        ids.keySet().stream()
                                .filter(step -> !tests.folders().contains(step.output()))
                                .filter(step -> !isUpstream(step, tests.folders()))
                                .flatMap(step -> step.sources().stream()),
                        build.steps(ResourceCopy.class).stream()
                                .filter(copy -> tests.folders().stream().noneMatch(copy.output()::startsWith))
                                .map(ResourceCopy::folder)
                                .filter(folder -> folder.contains("/src/") && !folder.startsWith(tests.module())))
                .toList();
        List<String> paths = export.paths().stream()
                .filter(path -> unrelated.stream().noneMatch(path::startsWith))
                .toList();
        return Digest.of(Stream.of(build.id(), String.valueOf(testExecutions().indexOf(tests)), export.digest(paths)));
    }

    /** Whether one of these classes is among the module's tests, compiled or as source, or may be generated for it. */
    boolean mayHold(TestExecution tests, Set<String> classes) {
        return holds(tests.testClasses(), classes, ".class")
                || providing(List.of(tests.testClasses())).stream()
                        .anyMatch(step -> !specsFor(step).isEmpty()
                                || step.sources().stream().anyMatch(folder -> holds(folder, classes, ".java")));
    }

    private boolean holds(String folder, Set<String> classes, String extension) {
        return classes.stream()
                .map(name -> folder + name.replace('.', '/') + extension)
                .anyMatch(prepared.paths()::contains);
    }

    /** A processor in a sibling module shapes the classes without being on their class path. */
    private boolean isUpstream(Compilation step, List<String> folders) {
        return providing(folders).stream().anyMatch(user -> user.needs().contains(step.output()));
    }

    /** Its sources, the resources beside its output, Lombok's settings, and any file that may be a spec of its tests. */
    private List<String> inputsOf(Compilation step) {
        boolean fromSpecs = !specsFor(step).isEmpty();
        return prepared.paths().stream()
                .filter(path -> path.startsWith(step.output())
                        || step.sources().stream().anyMatch(path::startsWith)
                        || path.endsWith("lombok.config")
                        || (fromSpecs && !path.endsWith(".java")))
                .toList();
    }
}
