package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.read.PendingList;
import dev.redgreen.atdd.spec.read.SpecReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the specs of one commit, with the pending lists of the modules that they are in. */
final class ScenarioVersions {
    private final Snapshot snapshot;
    private final boolean scenariosRun;
    private final Map<String, PendingList> lists = new HashMap<>();

    ScenarioVersions(Snapshot snapshot, boolean scenariosRun) {
        this.snapshot = snapshot;
        this.scenariosRun = scenariosRun;
    }

    /** The directory, ending in a slash or empty, whose specs this file lists as pending; if it is such a list. */
    static Optional<String> moduleListedBy(String path) {
        for (String list : List.of(PendingList.FILE, PendingList.SPEC_TREE_FILE)) {
            if (path.endsWith(list) && (path.equals(list) || path.endsWith("/" + list))) {
                return Optional.of(path.substring(0, path.length() - list.length()));
            }
        }
        return Optional.empty();
    }

    /** What a spec promises, or nothing where it cannot be read, which is not the same as promising nothing. */
    Optional<List<ScenarioVersion>> in(@Nullable FileVersion file) {
        if (file == null) {
            return Optional.of(List.of());
        }
        String module = moduleOf(file.path());
        boolean runs =
                scenariosRun || (file.path().endsWith(".feature") && file.path().contains("/resources/"));
        PendingList pending = lists.computeIfAbsent(
                module,
                unused -> PendingList.read(list -> snapshot.file(module + list).flatMap(snapshot::bytes)));
        String path = file.path().substring(module.length());
        Supplier<List<Spec>> earlier = () -> snapshot.bytes(file)
                .map(bytes -> SpecReader.earlierReadings(path, bytes))
                .orElse(List.of());
        return snapshot.bytes(file)
                .map(bytes -> SpecReader.read(path, bytes))
                .filter(read -> !read.unreadable())
                .map(read -> read.spec().map(spec -> pending.mark(spec, earlier)).stream()
                        .flatMap(spec -> spec.items().stream()
                                .map(item -> new ScenarioVersion(
                                        file.path(), spec.name(), item, runs && item instanceof Scenario)))
                        .toList());
    }

    private String moduleOf(String path) {
        for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
            String directory = path.substring(0, slash + 1);
            if (Stream.of("pom.xml", PendingList.FILE, PendingList.SPEC_TREE_FILE)
                    .anyMatch(sign -> snapshot.file(directory + sign).isPresent())) {
                return directory;
            }
        }
        return "";
    }
}
