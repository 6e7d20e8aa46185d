package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds source files by the name of their type, and remembers the type names that each one mentions. */
final class Sources {
    private static final int MOST_REMEMBERED = 16_384;

    private final History history;
    private final Layout layout;
    private final JavaFiles files;
    private final Map<FileVersion, List<String>> typeNames = new HashMap<>();
    private final Map<String, List<FileVersion>> filesByName = new HashMap<>();
    private @Nullable Snapshot lastSearched;

    Sources(History history, Layout layout, JavaFiles files) {
        this.history = history;
        this.layout = layout;
        this.files = files;
    }

    Layout layout() {
        return layout;
    }

    JavaFiles files() {
        return files;
    }

    Snapshot after(ReadCommit commit) {
        return history.snapshot(commit.commit().id());
    }

    /** The files of each of its parents. */
    Stream<Snapshot> before(ReadCommit commit) {
        return commit.commit().parents().stream().map(history::snapshot);
    }

    List<FileVersion> named(Snapshot snapshot, String type, Role role) {
        if (!snapshot.equals(lastSearched)) {
            lastSearched = snapshot;
            filesByName.clear();
        }
        return filesByName.computeIfAbsent(type + ".java", snapshot::filesNamed).stream()
                .filter(file -> layout.roleOf(file.path()) == role)
                .toList();
    }

    List<String> typeNames(Snapshot snapshot, FileVersion file) {
        if (typeNames.size() > MOST_REMEMBERED) {
            typeNames.clear();
        }
        return typeNames.computeIfAbsent(
                file,
                unused -> files.text(snapshot, file)
                        .map(JavaFile::capitalisedWords)
                        .orElse(List.of()));
    }
}
