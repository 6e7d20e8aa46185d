package dev.redgreen.atdd.source;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.LruCache;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The scanned files that are kept: the latest version of each, while there is room, and any version that is still in use.
 * So a member is the same object for as long as anyone holds it, whatever other threads read. Safe for many threads.
 */
final class ScanCache {
    private static final long MOST_CHARACTERS = 16_000_000;
    private static final int FEWEST_TO_SWEEP = 1024;

    private final Map<FileVersion, WeakReference<JavaFile>> inUse = new HashMap<>();
    private final LruCache<String, JavaFile> latestByPath =
            new LruCache<>(MOST_CHARACTERS, file -> file.text().length());
    private int sweepAt = FEWEST_TO_SWEEP;

    synchronized @Nullable JavaFile get(FileVersion version) {
        WeakReference<JavaFile> known = inUse.get(version);
        return known == null ? null : known.get();
    }

    /** Returns the file to use: this one, or that of a thread which scanned the same version first. */
    synchronized JavaFile keep(FileVersion version, JavaFile file) {
        JavaFile raced = get(version);
        if (raced != null) {
            return raced;
        }
        if (inUse.size() >= sweepAt) {
            inUse.values().removeIf(known -> known.refersTo(null));
            sweepAt = FEWEST_TO_SWEEP + 2 * inUse.size();
        }
        inUse.put(version, new WeakReference<>(file));
        latestByPath.put(version.path(), file);
        return file;
    }
}
