package dev.redgreen.atdd.replay.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one job's tests after another, each as if the JVM were new, and knows when it no longer can. */
final class TestJvm {
    private static final long MILLIS_FOR_THREADS_TO_END = 500;

    private final PrintStream out = System.out;
    private final Set<Thread> ownThreads = Thread.getAllStackTraces().keySet();
    private final Consumer<Event> events;
    private @Nullable Libraries kept;
    private volatile boolean usedOldClasses;

    TestJvm(Consumer<Event> events) {
        this.events = events;
    }

    /** The event that ends the run. A class loader renews the project's state; the JVM's is put back by hand. */
    Event run(Job.RunTests job) throws IOException, InterruptedException {
        boolean isolated = job.options().contains(Job.Option.ISOLATED);
        Libraries libraries = isolated
                ? new Libraries(Stream.concat(job.folders().stream(), job.libraries().stream())
                        .toList())
                : keptLibraries(job);
        OwnFirstLoader loader = isolated ? libraries : libraries.load(job.folders());
        Properties properties = (Properties) System.getProperties().clone();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        enter(job, loader);
        boolean fit;
        try {
            new JUnitLaunch(job, events).run();
        } finally {
            Thread.interrupted();
            fit = reset(libraries) && threadsEnded(loader);
            System.setProperties(properties);
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
            loader.retire(() -> usedOldClasses = true);
        }
        if (usedOldClasses) {
            return Event.ending(
                    Event.Kind.SPENT, new TestResult(Outcome.NOT_BUILT, "A library kept classes of an earlier run."));
        }
        return Event.ending(fit ? Event.Kind.DONE : Event.Kind.SPENT, TestResult.MISSING);
    }

    private Libraries keptLibraries(Job.RunTests job) {
        if (kept == null) {
            kept = new Libraries(job.libraries());
        }
        return kept;
    }

    private void enter(Job.RunTests job, ClassLoader loader) {
        // The threads of a library's pool outlive a run, with the loader of the run that started them.
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getContextClassLoader() instanceof OwnFirstLoader) {
                thread.setContextClassLoader(loader);
            }
        }
        Thread.currentThread().setContextClassLoader(loader);
        usedOldClasses = false;
        System.setIn(InputStream.nullInputStream());
        System.setOut(unclosable());
        System.setErr(unclosable());
        job.properties().stream()
                .map(property -> property.split("=", 2))
                .forEach(pair -> System.setProperty(pair[0], pair[1]));
    }

    private static boolean reset(Libraries libraries) {
        try {
            libraries.reset();
            return true;
        } catch (Exception | LinkageError unknownVersion) {
            return false;
        }
    }

    /** A thread that a test left behind may hold a port or a file. An idle daemon of a library does no harm. */
    private boolean threadsEnded(URLClassLoader project) throws InterruptedException {
        for (Map.Entry<Thread, StackTraceElement[]> entry :
                Thread.getAllStackTraces().entrySet()) {
            Thread thread = entry.getKey();
            if (!ownThreads.contains(thread) && (!thread.isDaemon() || runsProjectCode(entry.getValue(), project))) {
                thread.join(MILLIS_FOR_THREADS_TO_END);
                if (thread.isAlive()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean runsProjectCode(StackTraceElement[] stack, URLClassLoader project) {
        return Stream.of(stack)
                .map(frame -> project.findResource(frame.getClassName().replace('.', '/') + ".class"))
                .anyMatch(file -> file != null && file.getProtocol().equals("file"));
    }

    private PrintStream unclosable() {
        return new PrintStream(out, true, UTF_8) {
            @Override
            public void close() {
                flush();
            }
        };
    }
}
