package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CannotRunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;

/** A repository's objects, for many threads at once. A failure to read one becomes a message with its cure. */
final class ObjectStore implements AutoCloseable {
    static final int LARGEST_FILE = 16 * 1024 * 1024;
    private static final int MOST_DIRECTORY_ENTRIES = 100_000;

    private final Repository repository;
    private final Map<Thread, ObjectReader> readers = new ConcurrentHashMap<>();

    /** By tree id, so that commits share the directories that they have in common. An entry takes about 150 bytes. */
    private final LruCache<ObjectId, Directory> directories = new LruCache<>(MOST_DIRECTORY_ENTRIES, Directory::size);

    private final LruCache<ObjectId, Map<String, Directory>> wholeTrees = new LruCache<>(
            MOST_DIRECTORY_ENTRIES,
            all -> all.values().stream().mapToInt(Directory::size).sum());

    /** Content that git does not hold: merged in memory, or not yet committed. */
    private final Map<String, byte[]> unstored = new ConcurrentHashMap<>();

    /** Work that reads objects. */
    interface Reading<T> {
        T from(ObjectReader reader) throws IOException;
    }

    /** Work that follows commits. */
    interface Walking<T> {
        T with(RevWalk walk) throws IOException;
    }

    ObjectStore(Repository repository) {
        this.repository = repository;
    }

    <T> T read(Reading<T> reading) {
        try {
            return reading.from(readers.computeIfAbsent(Thread.currentThread(), t -> repository.newObjectReader()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    <T> T walk(Walking<T> walking) {
        return read(reader -> {
            try (RevWalk walk = new RevWalk(reader)) {
                walk.setRetainBody(false);
                return walking.with(walk);
            }
        });
    }

    Snapshot snapshot(ObjectId tree) {
        return new TreeSnapshot(this, tree.copy());
    }

    Directory directory(ObjectId tree) {
        Directory directory = directories.get(tree);
        if (directory == null) {
            directory = read(reader -> Directory.read(reader, tree));
            directories.put(tree, directory);
        }
        return directory;
    }

    /** Every directory of a tree, by its path with a closing slash. A commit is asked for hundreds of file names in a row. */
    Map<String, Directory> directories(ObjectId tree) {
        Map<String, Directory> all = wholeTrees.get(tree);
        if (all == null) {
            all = new HashMap<>();
            collect(tree, "", all);
            wholeTrees.put(tree, all);
        }
        return all;
    }

    private void collect(ObjectId tree, String prefix, Map<String, Directory> all) {
        Directory directory = directory(tree);
        all.put(prefix, directory);
        directory.subdirectories().forEach((name, child) -> collect(child, prefix + name + "/", all));
    }

    Optional<byte[]> bytes(String id) {
        byte[] held = unstored.get(id);
        if (held != null) {
            return Optional.of(held);
        }
        return read(reader -> {
            ObjectLoader blob = reader.open(ObjectId.fromString(id), Constants.OBJ_BLOB);
            try {
                return blob.getSize() > LARGEST_FILE
                        ? Optional.empty()
                        : Optional.of(blob.getCachedBytes(LARGEST_FILE));
            } catch (LargeObjectException e) {
                return Optional.empty();
            }
        });
    }

    /** Makes content readable under the id that git would give it, without writing it. */
    ObjectId hold(byte[] content) {
        try (var formatter = new ObjectInserter.Formatter()) {
            ObjectId id = formatter.idFor(Constants.OBJ_BLOB, content);
            unstored.put(id.name(), content);
            return id;
        }
    }

    @Override
    public void close() {
        readers.values().forEach(ObjectReader::close);
        readers.clear();
    }

    private CannotRunException unreadable(IOException cause) {
        if (cause instanceof MissingObjectException && isPartial()) {
            return new CannotRunException(
                    "This is a partial clone, and it lacks files of the commits to judge. Clone without --filter"
                            + " (on GitHub, without the checkout's filter and sparse-checkout inputs), or run:"
                            + " git fetch --refetch --no-filter",
                    cause);
        }
        List<String> lost = lostAlternates();
        if (cause instanceof MissingObjectException && !lost.isEmpty()) {
            return new CannotRunException(
                    "This clone was made with --reference or --shared, and borrows its objects from "
                            + String.join(" and ", lost)
                            + ", which is missing here. Mount that directory at the same path, or clone with --dissociate.",
                    cause);
        }
        return new CannotRunException(
                "The git repository at " + repository.getDirectory() + " cannot be read: " + cause.getMessage()
                        + ". Run git fsck to see the damage, or clone it again.",
                cause);
    }

    private List<String> lostAlternates() {
        Path objects = repository.getCommonDirectory().toPath().resolve("objects");
        try {
            return Files.readAllLines(objects.resolve("info/alternates")).stream()
                    .filter(line -> !line.startsWith("#") && !Files.isDirectory(objects.resolve(line)))
                    .toList();
        } catch (IOException noAlternates) {
            return List.of();
        }
    }

    private boolean isPartial() {
        Config config = repository.getConfig();
        return config.getString("extensions", null, "partialClone") != null
                || config.getSubsections("remote").stream()
                        .anyMatch(remote -> config.getBoolean("remote", remote, "promisor", false));
    }
}
