package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.process.ChildProcess;
import dev.redgreen.atdd.replay.process.Scratch;
import dev.redgreen.atdd.replay.process.WatchEnding;
import dev.redgreen.atdd.replay.worker.Job;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The warm JVMs of one checkout. Each is replaced once a job has spoilt it. For one thread at a time. */
final class WorkerPool {
    /** Named as text: the worker's classes need JUnit, which Maven's JVM does not have. */
    private static final String MAIN = "dev.redgreen.atdd.replay.worker.Worker";

    /** A Spring application's JVM holds some hundred megabytes. */
    private static final int MOST_ALIVE = 5;

    /**
     * What makes one worker differ from another.
     *
     * @param role {@code compile} or {@code test}
     * @param libraries those that it keeps loaded
     */
    record Kind(
            String role,
            List<String> jvmOptions,
            List<String> classPath,
            List<String> libraries,
            Path directory,
            Map<String, String> environment) {}

    private final Scratch scratch;
    private final Map<Kind, ChildProcess> alive = new LinkedHashMap<>();
    private Duration longestStep = Duration.ZERO;

    WorkerPool(Scratch scratch) {
        this.scratch = scratch;
    }

    /** Where this plugin's own classes are. */
    static Path pluginClasses() throws IOException {
        try {
            return Path.of(Job.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** A worker that broke for no test's fault gets a second try in a new JVM, if earlier jobs may have caused it. */
    RunResults run(Kind kind, Job job, Timeouts timeouts) throws IOException, NotWarmException {
        boolean used = alive.containsKey(kind);
        ChildProcess worker = start(kind);
        WorkerLog log = new WorkerLog(timeouts);
        WatchEnding ending;
        try {
            worker.send(job.toLine());
            ending = worker.watch(log);
        } catch (IOException gone) {
            ending = WatchEnding.EXITED;
        }
        longestStep = Collections.max(List.of(longestStep, log.longestStep()));
        if (!log.isFitForMore() || (job instanceof Job.RunTests && worker.hasOffspring())) {
            stop(kind);
        }
        Optional<RunResults> results = log.run(ending);
        if (results.isEmpty() && used) {
            stop(kind);
            return run(kind, job, timeouts);
        }
        return results.or(log::outOfMemory)
                .orElseThrow(() -> new NotWarmException("The warm JVM broke: " + log.fault()));
    }

    /** Of all runs so far, and so of a JVM that was cold too. */
    Duration longestStep() {
        return longestStep;
    }

    ChildProcess start(Kind kind) throws IOException {
        ChildProcess worker = alive.get(kind);
        if (worker == null) {
            if (alive.size() >= MOST_ALIVE) {
                // Modules run in a circle, so the one that ran last is the one that is needed last.
                stop(List.copyOf(alive.keySet()).get(alive.size() - 1));
            }
            List<String> command = command(kind);
            worker = scratch.startWithChannel(
                    socket -> Stream.concat(command.stream(), Stream.of(socket, kind.role()))
                            .toList(),
                    kind.directory(),
                    kind.environment());
            alive.put(kind, worker);
        }
        return worker;
    }

    void stopAll() {
        List.copyOf(alive.keySet()).forEach(this::stop);
    }

    private void stop(Kind kind) {
        Optional.ofNullable(alive.remove(kind)).ifPresent(ChildProcess::close);
    }

    /** Short runs never repay the optimising compiler or a parallel collector. */
    private static List<String> command(Kind kind) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:TieredStopAtLevel=1"));
        if (!(kind.jvmOptions() + " " + System.getenv("JAVA_TOOL_OPTIONS")).contains("GC")) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(kind.jvmOptions());
        List<String> classPath = new ArrayList<>(kind.classPath());
        classPath.add(pluginClasses().toString());
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), MAIN));
        return command;
    }
}
