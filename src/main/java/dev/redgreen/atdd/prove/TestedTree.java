package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.bytecode.Coverage;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.replay.engine.NotWarmException;
import dev.redgreen.atdd.replay.engine.TestRequest;
import dev.redgreen.atdd.replay.engine.WarmSession;
import dev.redgreen.atdd.replay.engine.WarmSession.CompiledModule;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A set of files, compiled in the warm engine, and what its tests do with nothing broken. */
final class TestedTree implements AutoCloseable {
    /** Nothing can be said of the tree's code. The message says why, in a sentence. */
    static final class NotMeasuredException extends Exception {
        private static final long serialVersionUID = 1;

        NotMeasuredException(String reason) {
            super(reason);
        }
    }

    private final ProveContext context;
    private final Export export;
    private final WarmSession session;
    private final Map<String, RunResults> unbroken = new LinkedHashMap<>();
    private final Set<TestId> disturbed = new LinkedHashSet<>();
    private Duration longestStep = Duration.ZERO;

    TestedTree(ProveContext context, Tree tree) throws NotMeasuredException {
        this.context = context;
        this.export = new Export(context.history(), tree);
        try {
            this.session = context.engines().open(export);
        } catch (NotWarmException e) {
            throw new NotMeasuredException(String.valueOf(e.getMessage()));
        }
    }

    /** Equal for equal files. */
    String digest() {
        return export.digest(export.paths());
    }

    /**
     * Runs tests with coverage.
     *
     * @param only the tests, or none for all that can reach these files
     * @return those of the files that the build compiles, by path
     */
    Map<String, CompiledFile> measure(Collection<JavaFile> files, List<TestId> only) throws NotMeasuredException {
        try {
            Map<String, CompiledFile> compiled = new HashMap<>();
            Set<Path> outputs = new HashSet<>();
            for (CompiledModule module : session.modules()) {
                Map<String, CompiledFile> own = classesOf(module, files);
                compiled.putAll(own);
                own.forEach((path, file) -> outputs.add(module.classes()));
            }
            Coverage coverage = new Coverage(compiled.values());
            for (CompiledModule module : session.modules()) {
                if (!Collections.disjoint(module.classPath(), outputs)) {
                    measure(module, only, coverage);
                }
            }
            coverage.finish();
            return compiled;
        } catch (IOException | IllegalArgumentException e) {
            throw new NotMeasuredException("Its classes could not be measured: " + e.getMessage() + ".");
        }
    }

    /** Runs these tests of a module, or all where there are none. */
    RunResults run(
            String module,
            List<TestId> tests,
            Map<String, byte[]> overlay,
            boolean stopAtFirstFailure,
            Duration timeout) {
        return session.run(
                session.modules().stream()
                        .filter(known -> known.folder().equals(module))
                        .findFirst()
                        .orElseThrow(),
                new TestRequest(tests, overlay, stopAtFirstFailure, timeout));
    }

    RunResults runUnbroken(String module, List<TestId> tests) {
        return run(module, tests, Map.of(), false, context.settings().engines().timeout());
    }

    List<String> modules() {
        return session.modules().stream().map(CompiledModule::folder).toList();
    }

    /** The results of each module that was measured. */
    Map<String, RunResults> unbroken() {
        return unbroken;
    }

    /** How long the slowest test, or set-up, had taken by the time that the tree was measured. */
    Duration longestStep() {
        return longestStep;
    }

    boolean passes(TestInModule test) {
        return !test.isSetUp()
                && Objects.requireNonNull(unbroken.get(test.module()))
                        .of(test.id())
                        .is(Outcome.PASSED);
    }

    /** The tests that might run more code in the build itself than they did here, each with a clause that says why. */
    Map<TestId, String> testsThatCouldNotRun() {
        Map<TestId, String> tests = new LinkedHashMap<>();
        session.leftToMaven().stream()
                .sorted()
                .forEach(name -> tests.put(new TestId(name, ""), name + " runs only under Maven"));
        unbroken.values()
                .forEach(run -> run.tests().forEach((test, result) -> {
                    if (result.couldNotRun() || result.is(Outcome.FAILED_IN_SET_UP)) {
                        String cause = result.couldNotRun() ? " (" + result.message() + ")" : "";
                        tests.put(test, test + " " + result.outcome().phrase() + cause);
                    }
                }));
        disturbed.forEach(test -> tests.put(test, test + " fails only while coverage is measured"));
        return tests;
    }

    @Override
    public void close() {
        session.close();
    }

    private void measure(CompiledModule module, List<TestId> only, Coverage coverage)
            throws IOException, NotMeasuredException {
        Path log = session.fileForResults("probes");
        Files.deleteIfExists(log);
        RunResults run = run(
                module.folder(),
                only,
                coverage.overlay(module.classPath(), log),
                false,
                context.settings().engines().timeout());
        longestStep = session.longestStep();
        if (!run.isComplete()) {
            throw new NotMeasuredException(run.rest().message());
        }
        if (!coverage.collect(module.folder(), log) && !run.tests().isEmpty()) {
            throw new NotMeasuredException("The tests ran, but left no record of what they reached.");
        }
        unbroken.put(module.folder(), run);
        noteDisturbed(module, run);
    }

    /** Probes cannot run in a process that a test starts, and a test of the architecture may object to them. */
    private void noteDisturbed(CompiledModule module, RunResults measured) {
        List<TestId> failed = measured.tests().keySet().stream()
                .filter(test -> measured.of(test).is(Outcome.FAILED))
                .toList();
        if (!failed.isEmpty()) {
            RunResults plain = runUnbroken(module.folder(), failed);
            failed.stream().filter(test -> plain.of(test).is(Outcome.PASSED)).forEach(disturbed::add);
        }
    }

    private static Map<String, CompiledFile> classesOf(CompiledModule module, Collection<JavaFile> files)
            throws IOException {
        Map<String, Map<String, String>> pathsByPackage = files.stream()
                .filter(file -> module.sourceFolders().stream().anyMatch(file.path()::startsWith))
                .collect(Collectors.groupingBy(
                        JavaFile::packageName,
                        Collectors.toMap(file -> file.name() + ".java", JavaFile::path, (first, second) -> first)));
        Map<String, CompiledFile> compiled = new HashMap<>();
        for (Map.Entry<String, Map<String, String>> paths : pathsByPackage.entrySet()) {
            CompiledFile.read(
                            module.classes().resolve(paths.getKey().replace('.', '/')),
                            paths.getValue().keySet(),
                            module.classPath())
                    .forEach((name, file) -> compiled.put(paths.getValue().get(name), file));
        }
        compiled.values().removeIf(file -> !file.hasLineNumbers());
        return compiled;
    }
}
