package dev.redgreen.atdd.replay.runs;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.replay.engine.Engines;
import dev.redgreen.atdd.replay.export.Digest;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The result of any trial, from memory, from the cache, or from an engine. Safe for many threads. */
public final class Runs {
    /** The runs that one trial can have. */
    private enum Slot {
        FIRST,
        SECOND,
        MAVEN
    }

    private final History history;
    private final Engines engines;
    private final RunCache cache;
    private final String environment;
    private final Map<TrialBuild, String> digests = new ConcurrentHashMap<>();
    private final Map<String, Object> locks = new ConcurrentHashMap<>();
    private final Map<String, EngineRun> known = new ConcurrentHashMap<>();
    private final AtomicInteger cached = new AtomicInteger();
    private final AtomicInteger warm = new AtomicInteger();
    private final AtomicInteger maven = new AtomicInteger();

    /**
     * Runs that share a cache with earlier builds.
     *
     * @param environment all that is outside the files and can change a result
     */
    public Runs(History history, Engines engines, Path cacheDirectory, String environment) {
        this.history = history;
        this.engines = engines;
        this.cache = new RunCache(cacheDirectory, history);
        this.environment = environment;
    }

    public RunResults of(TrialBuild trial, Attempt attempt) {
        EngineRun first = in(Slot.FIRST, trial, true);
        if (attempt == Attempt.FIRST) {
            return first.run();
        }
        // A hang costs its whole time-out, so Maven's run of it also serves as the second.
        Slot second = first.warm() && !first.run().isComplete() ? Slot.MAVEN : Slot.SECOND;
        RunResults repeated = first.run()
                .repeatedAs(
                        in(second, trial, first.warm() && second == Slot.SECOND).run());
        return attempt == Attempt.CONFIRMED && first.warm()
                ? in(Slot.MAVEN, trial, false).run().withFlakyOf(repeated)
                : repeated;
    }

    /** Takes these out of the cache, and with them what no build has used for a long time. */
    public void forget(Collection<TrialBuild> trials) throws IOException {
        for (TrialBuild trial : trials) {
            for (Slot slot : Slot.values()) {
                cache.forget(key(slot, trial));
            }
        }
        cache.prune();
    }

    public String tally() {
        return warm + " on the warm engine, " + maven + " on Maven, " + cached + " from the cache";
    }

    private EngineRun in(Slot slot, TrialBuild trial, boolean mayBeWarm) {
        String key = key(slot, trial);
        synchronized (locks.computeIfAbsent(key, unused -> new Object())) {
            EngineRun run = known.get(key);
            if (run == null) {
                Optional<EngineRun> kept = cache.read(key);
                kept.ifPresent(hit -> cached.incrementAndGet());
                run = kept.orElseGet(() -> keep(key, execute(slot, trial, mayBeWarm)));
                known.put(key, run);
            }
            return run;
        }
    }

    private EngineRun execute(Slot slot, TrialBuild trial, boolean mayBeWarm) {
        Export export = new Export(history, trial.tree());
        Optional<RunResults> quick = !mayBeWarm
                ? Optional.empty()
                : slot == Slot.FIRST ? engines.warm(export, trial.only()) : engines.warmAgain(export, trial.only());
        (quick.isPresent() ? warm : maven).incrementAndGet();
        return new EngineRun(quick.orElseGet(() -> engines.maven(export, trial.only())), quick.isPresent());
    }

    /** A broken download, a missing service or a time-out says more of the machine than of the files. */
    private EngineRun keep(String key, EngineRun run) {
        try {
            if (run.run().isComplete()
                    && run.run().tests().values().stream().noneMatch(result -> result.is(Outcome.NOT_BUILT))) {
                cache.write(key, run);
            }
            return run;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String key(Slot slot, TrialBuild trial) {
        return digests.computeIfAbsent(trial, this::digest) + "-" + Choices.id(slot);
    }

    private String digest(TrialBuild trial) {
        Export export = new Export(history, trial.tree());
        return Digest.of(Stream.concat(
                Stream.of(environment, export.digest(export.paths())),
                trial.only().stream().sorted()));
    }
}
