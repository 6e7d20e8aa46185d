package dev.redgreen.atdd.replay.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A process and all that it starts. Its output is read and dropped as it comes, so memory stays bounded. */
public final class ChildProcess implements AutoCloseable {
    /** The characters that one step may print. */
    static final long MOST_OUTPUT = 64L << 20;

    private static final int LONGEST_LINE = 1 << 16;
    private static final Duration PULSE = Duration.ofMillis(200);
    private static final Duration TIME_TO_DIE = Duration.ofSeconds(5);

    /**
     * @param text empty at the end of its stream
     * @param watched whether the watcher is to see it; other text only counts towards the limit
     */
    private record Chunk(String text, boolean watched) {}

    private final Process process;
    private final List<Thread> readers = new ArrayList<>();

    private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(16);

    /** Noted while they can be seen: once its parent is gone, a process is nobody's descendant. */
    private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();

    private final StringBuilder unread = new StringBuilder();
    private volatile boolean closed;

    /** @param channel where the process will connect, if it is to be watched there and not by what it prints */
    ChildProcess(Process process, @Nullable ServerSocketChannel channel) {
        this.process = process;
        startReading(process::getInputStream, channel == null);
        if (channel != null) {
            startReading(() -> accept(channel), true);
        }
    }

    public void send(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Shows the watcher each line until it is done, the process ends, or a step takes or prints too much. */
    public WatchEnding watch(Watcher watcher) {
        long printed = 0;
        long progressed = System.nanoTime();
        long noted = progressed;
        while (true) {
            boolean alive = process.isAlive();
            Chunk chunk = nextChunk();
            if (chunk == null ? !alive : chunk.watched() && chunk.text().isEmpty()) {
                return WatchEnding.EXITED;
            }
            Watcher.Signal signal =
                    chunk != null && chunk.watched() ? show(chunk.text(), watcher) : Watcher.Signal.NOISE;
            long now = System.nanoTime();
            printed += chunk == null ? 0 : chunk.text().length();
            if (signal == Watcher.Signal.DONE) {
                return WatchEnding.DONE;
            } else if (signal == Watcher.Signal.PROGRESS) {
                printed = 0;
                progressed = now;
            } else if (printed > MOST_OUTPUT) {
                return WatchEnding.FLOODED;
            } else if (now - progressed > watcher.patience().toNanos()) {
                return WatchEnding.TIMED_OUT;
            }
            if (now - noted > PULSE.toNanos()) {
                noteOffspring();
                noted = now;
            }
        }
    }

    /** Whether a process that it started still runs. */
    public boolean hasOffspring() {
        noteOffspring();
        return !offspring.isEmpty();
    }

    /** Whether it has ended with the status 0. */
    public boolean succeeded() {
        return awaitExit() && process.exitValue() == 0;
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        noteOffspring();
        process.toHandle().destroyForcibly();
        for (ProcessHandle descendant : offspring) {
            List<ProcessHandle> later = descendant.descendants().toList();
            descendant.destroyForcibly();
            later.forEach(ProcessHandle::destroyForcibly);
        }
        readers.forEach(Thread::interrupt);
        awaitExit();
        closed = true;
    }

    private void noteOffspring() {
        process.descendants().forEach(offspring::add);
        offspring.removeIf(descendant -> !descendant.isAlive());
    }

    private boolean awaitExit() {
        try {
            return process.waitFor(TIME_TO_DIE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** The strongest signal among the lines that this chunk completes. */
    private Watcher.Signal show(String chunk, Watcher watcher) {
        unread.append(chunk);
        int whole = unread.lastIndexOf("\n") + 1;
        int end = unread.length() - whole > LONGEST_LINE ? unread.length() : whole;
        String lines = unread.substring(0, end);
        unread.delete(0, end);
        return lines.lines().map(watcher::read).max(Comparator.naturalOrder()).orElse(Watcher.Signal.NOISE);
    }

    private @Nullable Chunk nextChunk() {
        try {
            return chunks.poll(PULSE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The replay was interrupted.");
        }
    }

    private interface Source {
        InputStream open() throws IOException;
    }

    /** Takes one connection. With the socket's file gone, nothing else can make another. */
    private static InputStream accept(ServerSocketChannel channel) throws IOException {
        Path file = ((UnixDomainSocketAddress) channel.getLocalAddress()).getPath();
        try (channel) {
            return Channels.newInputStream(channel.accept());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void startReading(Source source, boolean watched) {
        Thread reader = new Thread(() -> pump(source, watched), "atdd-replay-output");
        reader.setDaemon(true);
        reader.start();
        readers.add(reader);
    }

    private void pump(Source source, boolean watched) {
        try (Reader output = new InputStreamReader(source.open(), UTF_8)) {
            char[] buffer = new char[8192];
            for (int count = output.read(buffer); count > 0; count = output.read(buffer)) {
                chunks.put(new Chunk(new String(buffer, 0, count), watched));
            }
            chunks.put(new Chunk("", watched));
        } catch (IOException | InterruptedException killed) {
            // The watch sees that the process is gone.
        }
    }
}
