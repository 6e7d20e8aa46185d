package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.Compilation;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One set of files, compiled, whose tests can be run again and again with some classes replaced. For one thread at a time. */
public final class WarmSession implements AutoCloseable {
    /**
     * A module that has Java sources or tests.
     *
     * @param folder from the repository's root, with a closing slash; empty for the root
     * @param sourceFolders those of its production code, named likewise
     * @param classes its production classes, until the session is closed
     * @param classPath that of its tests, with the classes of sibling modules
     */
    public record CompiledModule(String folder, List<String> sourceFolders, Path classes, List<Path> classPath) {}

    private final Workbench bench;
    private final BuildPlan plan;
    private final DifferingClasses differing;
    private final Runnable onClose;

    WarmSession(Workbench bench, WarmBuilds.Ready ready, Runnable onClose) throws IOException, NotWarmException {
        this.bench = bench;
        this.plan = ready.plan();
        this.differing = ready.differing();
        this.onClose = onClose;
        compile();
    }

    /** In build order. */
    public List<CompiledModule> modules() {
        Map<String, CompiledModule> modules = new LinkedHashMap<>();
        plan.build()
                .steps(Compilation.class)
                .forEach(step -> modules.computeIfAbsent(step.module(), folder -> moduleOf(step)));
        return List.copyOf(modules.values());
    }

    /** The test classes whose results here differ from Maven's. No run includes them. */
    public Set<String> leftToMaven() {
        return differing.leftToMaven();
    }

    /** Where tests can leave a file for the caller. What they write among the files under test is cleared away. */
    public Path fileForResults(String name) {
        return bench.checkout().root().resolveSibling(name);
    }

    /** The longest that a test, or the set-up of a class, has taken in these JVMs. */
    public Duration longestStep() {
        return bench.workers().longestStep();
    }

    /** Nothing is cached. A test that hangs, exits or floods has that as its outcome, and harms no later run. */
    public RunResults run(CompiledModule module, TestRequest request) {
        RunResults all = new RunResults(Map.of(), TestResult.MISSING);
        try {
            for (TestExecution tests : testsOf(module.folder())) {
                if (all.isComplete() && !(request.stopAtFirstFailure() && all.hasFailure())) {
                    all = all.and(run(tests, request));
                }
            }
        } catch (IOException | NotWarmException e) {
            all = RunResults.notBuilt(String.valueOf(e.getMessage()));
        }
        return bench.checked(all);
    }

    @Override
    public void close() {
        onClose.run();
    }

    private RunResults run(TestExecution tests, TestRequest request) throws IOException, NotWarmException {
        compile();
        Map<String, byte[]> files = new HashMap<>();
        request.overlay().forEach((path, content) -> {
            String home = tests.folders().stream()
                    .filter(folder -> Files.exists(resolve(folder + path)))
                    .findFirst()
                    .orElse(tests.testClasses());
            files.put(home + path, content);
        });
        Closeable undo = bench.checkout().overlay(files);
        try (undo) {
            return bench.warm().test(plan, tests, request, differing);
        }
    }

    /** Also clears away what the last run left. */
    private void compile() throws IOException, NotWarmException {
        Collection<TestResult> errors =
                bench.warm().compile(plan, plan.compilations()).values();
        if (!errors.isEmpty()) {
            throw new NotWarmException(
                    "It does not compile: " + errors.iterator().next().message());
        }
    }

    private CompiledModule moduleOf(Compilation production) {
        List<Path> classPath = testsOf(production.module()).stream()
                .flatMap(tests -> Stream.concat(
                        tests.folders().stream(), plan.build().moved(tests.libraries(), bench.checkout()).stream()))
                .map(this::resolve)
                .distinct()
                .toList();
        return new CompiledModule(production.module(), production.sources(), resolve(production.output()), classPath);
    }

    private List<TestExecution> testsOf(String module) {
        return plan.testExecutions().stream()
                .filter(tests -> tests.module().equals(module))
                .toList();
    }

    private Path resolve(String path) {
        return bench.checkout().root().resolve(path);
    }
}
