package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.process.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs exports on either engine. Safe for many threads: each run borrows a checkout that no other is using. */
public final class Engines implements AutoCloseable {
    private interface Work {
        Optional<RunResults> on(Workbench bench) throws IOException;
    }

    private final EngineSettings settings;
    private final Consumer<String> progress;
    private final Scratch scratch;
    private final WarmBuilds builds;
    private final PrecompiledBuilds precompiled;
    private final Deque<Workbench> idle = new ConcurrentLinkedDeque<>();
    private final AtomicInteger benches = new AtomicInteger();
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    public Engines(EngineSettings settings, Consumer<String> progress) throws IOException {
        this.settings = settings;
        this.progress = progress;
        this.scratch = new Scratch();
        this.builds = new WarmBuilds(scratch, settings.projectPrefix(), progress);
        this.precompiled = new PrecompiledBuilds(scratch, progress);
    }

    /**
     * Says what is to come, so that the warm engine is held to Maven where that shows most.
     *
     * @param newestFirst commits that are likely to build; the newest has the most tests
     * @param classes the top-level test classes that matter, or none for all
     */
    public void expect(List<Supplier<Export>> newestFirst, Set<String> classes) {
        builds.expect(newestFirst, classes);
    }

    /**
     * Nothing where the warm engine cannot take the build. A module that has run with the same files is not run again.
     *
     * @param only the top-level classes to run, or none for all
     */
    public Optional<RunResults> warm(Export export, Set<String> only) {
        return warm(export, only, builds.moduleResults());
    }

    /** As {@link #warm}, but every module runs. */
    public Optional<RunResults> warmAgain(Export export, Set<String> only) {
        return warm(export, only, new HashMap<>());
    }

    public RunResults maven(Export export, Set<String> only) {
        return run(export, bench -> {
                    Optional<RunResults> recorded = builds.takeMavenResults(export);
                    return recorded.isPresent()
                            ? recorded
                            : Optional.of(bench.maven().run(export, only));
                })
                .orElseThrow();
    }

    /** Compiles the files, by Maven if need be, and keeps them and their JVMs for the caller until it closes the session. */
    public WarmSession open(Export export) throws NotWarmException {
        if (!settings.warm()) {
            throw new NotWarmException("atdd.engine is maven.");
        }
        Workbench bench = borrow();
        try {
            return new WarmSession(bench, ready(export, bench), () -> idle.push(bench));
        } catch (NotWarmException e) {
            idle.push(bench);
            throw e;
        } catch (IOException | UncheckedIOException e) {
            throw new NotWarmException(unwritable(e));
        }
    }

    @Override
    public void close() {
        scratch.close();
    }

    private WarmBuilds.Ready ready(Export export, Workbench bench) throws IOException, NotWarmException {
        try {
            return builds.find(export, bench);
        } catch (NotWarmException cannotCompile) {
            return precompiled.find(export, bench);
        }
    }

    private Optional<RunResults> warm(Export export, Set<String> only, Map<String, RunResults> known) {
        if (!settings.warm()) {
            return Optional.empty();
        }
        return run(export, bench -> {
            try {
                WarmBuilds.Ready ready = builds.find(export, bench);
                Set<String> differing = new HashSet<>(ready.differing().leftToMaven());
                differing.removeIf(name -> !only.isEmpty() && !only.contains(name));
                if (!only.isEmpty() && differing.equals(only)) {
                    return Optional.empty();
                }
                RunResults run = bench.warm().run(ready.plan(), only, ready.differing(), known);
                return Optional.of(
                        differing.isEmpty() || !run.isComplete()
                                ? run
                                : run.and(bench.maven().run(export, differing)));
            } catch (NotWarmException e) {
                if (told.add(String.valueOf(e.getMessage()))) {
                    progress.accept(e.getMessage() + " Maven runs such commits.");
                }
                return Optional.empty();
            }
        });
    }

    private Optional<RunResults> run(Export export, Work work) {
        String pom = settings.projectPrefix() + "pom.xml";
        if (!export.paths().contains(pom)) {
            return Optional.of(RunResults.notBuilt("The commit has no " + pom + "."));
        }
        Workbench bench = borrow();
        Optional<RunResults> run;
        try {
            run = work.on(bench).map(bench::checked);
            idle.push(bench);
        } catch (IOException | UncheckedIOException e) {
            run = Optional.of(bench.checked(RunResults.notBuilt(unwritable(e))));
        }
        scratch.requireOpen();
        return run;
    }

    private static String unwritable(Exception e) {
        return "Its files could not be written or read: " + e.getMessage();
    }

    private Workbench borrow() {
        scratch.requireOpen();
        return Objects.requireNonNullElseGet(idle.poll(), this::newBench);
    }

    private Workbench newBench() {
        Path root = scratch.directory().resolve(benches.incrementAndGet() + "/tree");
        Checkout checkout = new Checkout(root, settings.projectPrefix());
        Timeouts timeouts = new Timeouts(settings.timeout());
        WorkerPool workers = new WorkerPool(scratch);
        return new Workbench(
                checkout,
                workers,
                new WarmEngine(workers, checkout, settings.maven(), timeouts),
                new MavenEngine(scratch, checkout, settings.outer(), timeouts));
    }
}
