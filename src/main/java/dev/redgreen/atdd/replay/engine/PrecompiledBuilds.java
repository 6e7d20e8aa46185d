package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.Obstacle;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.build.Recording;
import dev.redgreen.atdd.replay.engine.WarmBuilds.Ready;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.process.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Has Maven compile an export that the warm engine cannot, and keeps the classes. That is too slow for every commit,
 * but lets the tests of one run again and again in a warm JVM.
 */
final class PrecompiledBuilds {
    private record Known(RecordedBuild build, DifferingClasses differing) {}

    private final Scratch scratch;
    private final Consumer<String> progress;
    private final Map<String, Known> byContent = new HashMap<>();

    PrecompiledBuilds(Scratch scratch, Consumer<String> progress) {
        this.scratch = scratch;
        this.progress = progress;
    }

    synchronized Ready find(Export export, Workbench bench) throws IOException, NotWarmException {
        String content = export.digest(export.paths());
        Known known = byContent.get(content);
        if (known == null) {
            known = build(export, bench);
            byContent.put(content, known);
        }
        return new Ready(new BuildPlan(known.build(), export, bench.checkout()), known.differing());
    }

    private Known build(Export export, Workbench bench) throws IOException, NotWarmException {
        progress.accept("Maven compiles the code, and the warm engine runs its tests.");
        Recording recording = new Recording(Files.createTempDirectory(scratch.directory(), "recording"));
        RunResults maven = bench.maven().record(export, Set.of(), recording);
        if (!maven.rest().is(Outcome.MISSING)) {
            throw new NotWarmException("Under Maven it "
                    + maven.rest().outcome().phrase() + ": " + maven.rest().message());
        }
        for (BuildStep step : recording.read()) {
            if (step instanceof Obstacle obstacle && obstacle.stopsTests()) {
                throw NotWarmException.build(obstacle.reason());
            } else if (step instanceof TestExecution tests) {
                keep(tests.folders(), bench.checkout(), recording);
            }
        }
        RecordedBuild build = new RecordedBuild(export, bench.checkout().root(), recording, true);
        BuildPlan plan = new BuildPlan(build, export, bench.checkout());
        return new Known(
                build, new Calibration(bench.warm(), plan, maven, progress).findDiffering(Set.of(), new HashMap<>()));
    }

    private static void keep(List<String> folders, Checkout checkout, Recording recording) throws IOException {
        for (Path file : checkout.filesIn(folders)) {
            Path copy = recording.files().resolve(checkout.root().relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
