package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.Obstacle;
import dev.redgreen.atdd.replay.build.Recording;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.process.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the recorded build that fits an export, and has Maven record one where none does. The first for each set of
 * POMs is also the one on which the warm engine must agree with Maven. Safe for many threads.
 */
final class WarmBuilds {
    /** Files that decide how Maven builds, and jars, which stay open in a warm JVM. */
    private static final Pattern BUILD_FILE = Pattern.compile("(.*/)?(pom\\.xml|\\.mvn/.*|.*\\.jar)");

    /** A name that no class has, for a build that is to run no test. */
    private static final Set<String> NO_TESTS = Set.of("-");

    private static final int MOST_UNFINISHED_BUILDS = 2;

    /** An export, and how the warm engine is to run it. */
    record Ready(BuildPlan plan, DifferingClasses differing) {}

    /** What is known of one set of POMs. */
    private static final class PomSet {
        final List<RecordedBuild> builds = new ArrayList<>();

        DifferingClasses differing = DifferingClasses.NONE;

        volatile @Nullable NotWarmException refusal;
        boolean triedNewest;

        /** Whether the warm engine has been held to Maven on some tests. A build with none shows nothing. */
        boolean trusted;

        int unfinishedBuilds;
    }

    private final Scratch scratch;
    private final String projectPrefix;
    private final Consumer<String> progress;
    private final Map<String, PomSet> pomSets = new ConcurrentHashMap<>();
    private final Map<String, RunResults> moduleResults = new ConcurrentHashMap<>();
    private final Map<String, RunResults> mavenResults = new ConcurrentHashMap<>();
    private volatile List<Supplier<Export>> newestFirst = List.of();
    private volatile Set<String> wanted = Set.of();

    WarmBuilds(Scratch scratch, String projectPrefix, Consumer<String> progress) {
        this.scratch = scratch;
        this.projectPrefix = projectPrefix;
        this.progress = progress;
    }

    void expect(List<Supplier<Export>> newestFirst, Set<String> wanted) {
        this.newestFirst = newestFirst;
        this.wanted = wanted;
        moduleResults.clear();
    }

    /** What each module's tests have given on the warm engine, by all that they depend on. */
    Map<String, RunResults> moduleResults() {
        return moduleResults;
    }

    /** What Maven gave while it recorded these files, if that answers the question. It is handed out once. */
    Optional<RunResults> takeMavenResults(Export export) {
        return Optional.ofNullable(mavenResults.remove(export.digest(export.paths())));
    }

    Ready find(Export export, Workbench bench) throws IOException, NotWarmException {
        if (export.pathsUnder(projectPrefix).stream().anyMatch(path -> path.endsWith("/module-info.java"))) {
            throw NotWarmException.build("has a module-info.java");
        }
        String key = pomsOf(export);
        PomSet poms = pomSets.computeIfAbsent(key, unused -> new PomSet());
        if (poms.refusal == null) {
            bench.warm().prepareFor(key);
        }
        synchronized (poms) {
            if (!poms.triedNewest) {
                poms.triedNewest = true;
                Optional<Export> newest = newestFirst.stream()
                        .map(Supplier::get)
                        .filter(other -> pomsOf(other).equals(key))
                        .findFirst()
                        .filter(other -> !other.differences(export).isEmpty());
                if (newest.isPresent()) {
                    record(newest.get(), poms, bench);
                }
            }
            Optional<RecordedBuild> build = fitting(export, poms);
            if (build.isEmpty() && poms.refusal == null) {
                build = record(export, poms, bench);
            }
            if (poms.refusal != null) {
                throw poms.refusal;
            }
            RecordedBuild found = build.orElseThrow(() -> NotWarmException.build("fails under Maven"));
            return new Ready(new BuildPlan(found, export, bench.checkout()), poms.differing);
        }
    }

    private Optional<RecordedBuild> fitting(Export export, PomSet poms) throws IOException {
        Optional<String> changed = Optional.empty();
        for (RecordedBuild build : poms.builds) {
            changed = build.fileForMaven(export);
            if (changed.isEmpty()) {
                return Optional.of(build);
            }
        }
        changed.ifPresent(
                path -> progress.accept("Maven builds a commit, as only it knows what to make of " + path + "."));
        return Optional.empty();
    }

    /** Nothing where the build fails, or the warm engine cannot take it. */
    private Optional<RecordedBuild> record(Export export, PomSet poms, Workbench bench) throws IOException {
        boolean first = !poms.trusted;
        Set<String> only = first ? wanted : NO_TESTS;
        if (first) {
            progress.accept("Maven builds one commit, which the warm engine must then repeat with the same results.");
        }
        Recording recording = new Recording(Files.createTempDirectory(scratch.directory(), "recording"));
        RunResults maven = bench.maven().record(export, only, recording);
        if (only.isEmpty() && maven.isComplete()) {
            mavenResults.put(export.digest(export.paths()), maven);
        }
        try {
            if (!maven.isComplete() && ++poms.unfinishedBuilds >= MOST_UNFINISHED_BUILDS) {
                throw NotWarmException.build("does not come to its end");
            }
            if (!maven.rest().is(Outcome.MISSING)) {
                return Optional.empty();
            }
            RecordedBuild build = new RecordedBuild(export, bench.checkout().root(), recording, false);
            List<Obstacle> obstacles = build.steps(Obstacle.class);
            if (!obstacles.isEmpty()) {
                throw NotWarmException.build(obstacles.get(0).reason());
            }
            if (first) {
                BuildPlan plan = new BuildPlan(build, export, bench.checkout());
                poms.differing =
                        new Calibration(bench.warm(), plan, maven, progress).findDiffering(wanted, moduleResults);
                poms.trusted = !maven.tests().isEmpty();
            }
            poms.builds.add(build);
            return Optional.of(build);
        } catch (NotWarmException e) {
            poms.refusal = e;
            return Optional.empty();
        }
    }

    private static String pomsOf(Export export) {
        return export.digest(
                export.paths().stream().filter(BUILD_FILE.asMatchPredicate()).toList());
    }
}
