package dev.redgreen.atdd.replay.process;

import dev.redgreen.atdd.replay.export.Checkout;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;

/**
 * A folder that its process holds a lock in. The system frees the lock however the process ends, so a later replay can
 * tell which folders a killed one left.
 */
record TemporaryFolder(Path path, FileChannel lock) {
    private static final String PREFIX = "atdd-replay-";
    private static final String LOCK = "in-use";
    private static final Duration LONGEST_WITHOUT_LOCK = Duration.ofDays(1);

    /** Also removes the abandoned ones. */
    static TemporaryFolder create() throws IOException {
        String own = PREFIX + ProcessHandle.current().pid() + "-";
        Path path = Files.createTempDirectory(own).toRealPath();
        // The file gets its name only once it is locked, or another replay might find it free.
        Path draft = path.resolve(LOCK + ".new");
        FileChannel lock = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
            Files.move(draft, path.resolve(LOCK));
        } catch (IOException noLocksHere) {
            // The folder then counts as abandoned by its age.
        }
        try (DirectoryStream<Path> others = Files.newDirectoryStream(path.getParent(), PREFIX + "*")) {
            for (Path other : others) {
                // Closing a file frees every lock that this process has on it.
                if (!other.getFileName().toString().startsWith(own) && isAbandoned(other, path)) {
                    remove(other);
                }
            }
        } catch (IOException unlistable) {
            // What others left does not stop this replay.
        }
        return new TemporaryFolder(path, lock);
    }

    void remove() {
        try (lock) {
            remove(path);
        } catch (IOException ignored) {
            // The lock ends with the process.
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder).equals(Files.getOwner(own))) {
                return false;
            }
            if (!Files.exists(folder.resolve(LOCK))) {
                return Files.getLastModifiedTime(folder)
                        .toInstant()
                        .plus(LONGEST_WITHOUT_LOCK)
                        .isBefore(Instant.now());
            }
            try (FileChannel file = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return file.tryLock() != null;
            }
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }

    private static void remove(Path folder) {
        try {
            Checkout.remove(folder);
        } catch (IOException stillInUse) {
            // No verdict depends on it, and the next replay tries again.
        }
    }
}
