package dev.redgreen.atdd.replay.process;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder and the processes that work in it. Both are gone when it is closed, or when the JVM is told to
 * stop. It lies outside the work tree, so that no build in it finds the user's {@code .git}, {@code .mvn} or parent POM.
 */
public final class Scratch implements AutoCloseable {
    /** In a git hook these point at the user's repository and index. The others hold the outer build's arguments and filters. */
    private static final Pattern WITHHELD = Pattern.compile(
            "GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)"
                    + "|MAVEN_(ARGS|CONFIG|BASEDIR|PROJECTBASEDIR|CMD_LINE_ARGS|DEBUG_OPTS)|CUCUMBER_(FILTER_.*|FEATURES)");

    private final TemporaryFolder folder;
    private final Thread onInterrupt = new Thread(this::clear, "atdd-replay-cleanup");
    private final List<ChildProcess> children = new ArrayList<>();
    private boolean closed;

    public Scratch() throws IOException {
        folder = TemporaryFolder.create();
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public Path directory() {
        return folder.path();
    }

    /** Starts a process that is watched by what it prints. */
    public ChildProcess start(List<String> command, Path workingDirectory, Map<String, String> environment)
            throws IOException {
        return start(command, workingDirectory, environment, null);
    }

    /**
     * Starts a process that reports on a socket, so that nothing which it prints can pass for a result.
     *
     * @param command given the socket's path
     */
    public ChildProcess startWithChannel(
            Function<String, List<String>> command, Path workingDirectory, Map<String, String> environment)
            throws IOException {
        // The system picks the path, since one in a deep temporary folder would be too long for a socket.
        ServerSocketChannel channel =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null);
        Path socket = ((UnixDomainSocketAddress) channel.getLocalAddress()).getPath();
        try {
            return start(command.apply(socket.toString()), workingDirectory, environment, channel);
        } catch (IOException | CancellationException e) {
            channel.close();
            Files.deleteIfExists(socket);
            throw e;
        }
    }

    private synchronized ChildProcess start(
            List<String> command,
            Path workingDirectory,
            Map<String, String> environment,
            @Nullable ServerSocketChannel channel)
            throws IOException {
        requireOpen();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(workingDirectory.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(WITHHELD.asMatchPredicate());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        children.removeIf(ChildProcess::isClosed);
        ChildProcess child = new ChildProcess(builder.start(), channel);
        children.add(child);
        return child;
    }

    /** What a run gave is worthless if the run was killed from here. */
    public synchronized void requireOpen() {
        if (closed) {
            throw new CancellationException("The replay was interrupted.");
        }
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyStopping) {
            // The hook has the same job, and finds it done.
        }
    }

    private synchronized void clear() {
        closed = true;
        children.forEach(ChildProcess::close);
        folder.remove();
    }
}
