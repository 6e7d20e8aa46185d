package dev.redgreen.atdd.replay.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;

/** Takes jobs from standard input, one a line, and answers each with events on a socket. Its output is the tests' own. */
public final class Worker {
    /** Libraries keep hold of class loaders, so memory creeps up from run to run. */
    private static final int MOST_RUNS = 200;

    private final PrintStream channel;

    /** A socket closes when the thread that writes to it is interrupted, as a test's thread may be. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor();

    private Worker(PrintStream channel) {
        this.channel = channel;
    }

    /** Takes the socket's path, and then {@code compile} or {@code test}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
        InputStream in = System.in;
        Thread listener = new Thread(() -> listen(in, jobs));
        listener.setDaemon(true);
        listener.start();
        SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]));
        Worker worker = new Worker(new PrintStream(Channels.newOutputStream(socket), true, UTF_8));
        worker.work(jobs, arguments[1].equals("compile") ? compiling() : worker.testing());
    }

    private interface Handler {
        Event handle(Job job) throws IOException, InterruptedException;
    }

    private static Handler compiling() throws IOException {
        Compiler compiler = new Compiler();
        compiler.warmUp();
        return job -> Event.ending(
                Event.Kind.DONE, compiler.compile((Job.Compile) job).orElse(TestResult.MISSING));
    }

    private Handler testing() {
        // The writer's thread must be there before the JVM's threads are counted.
        CompletableFuture.runAsync(channel::flush, writer).join();
        TestJvm jvm = new TestJvm(this::say);
        return job -> jvm.run((Job.RunTests) job);
    }

    /** The input ends when Maven does, however it was killed, and then the worker goes too. */
    private static void listen(InputStream in, BlockingQueue<Job> jobs) {
        try {
            new BufferedReader(new InputStreamReader(in, UTF_8))
                    .lines()
                    .map(Job::parse)
                    .forEach(jobs::add);
        } finally {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(1);
        }
    }

    private void work(BlockingQueue<Job> jobs, Handler handler) throws InterruptedException {
        for (int run = 1; run <= MOST_RUNS; run++) {
            Job job = jobs.take();
            Event ending;
            try {
                ending = handler.handle(job);
            } catch (IOException | InterruptedException | RuntimeException | Error e) {
                ending = Event.ending(Event.Kind.SPENT, new TestResult(Outcome.NOT_BUILT, e.toString()));
            }
            say(run < MOST_RUNS ? ending : Event.ending(Event.Kind.SPENT, ending.result()));
        }
    }

    private void say(Event event) {
        CompletableFuture.runAsync(() -> channel.print(event.toLine() + "\n"), writer)
                .join();
    }
}
