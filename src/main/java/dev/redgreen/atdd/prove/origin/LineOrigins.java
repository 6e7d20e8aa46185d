package dev.redgreen.atdd.prove.origin;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Like {@code git blame} for a range, but a line keeps its commit when it is reformatted, moved or renamed. */
public final class LineOrigins {
    /** A file at the head, and the commit that wrote each of those lines that the range did. */
    public record WrittenFile(JavaFile file, Map<Integer, JudgedCommit> lines) {}

    /**
     * A line that a commit rewrote or removed, as its parent had it.
     *
     * @param writer null for a line from before the range
     */
    public record ReplacedLine(
            String path, int line, String member, @Nullable JudgedCommit writer) {}

    private final History history;
    private final List<JudgedCommit> commits;
    private final Predicate<String> judged;
    private final JavaFiles files = new JavaFiles();
    private final Map<FileVersion, int[]> origins = new HashMap<>();
    private final Map<String, List<ReplacedLine>> replaced = new HashMap<>();

    /** Follows the files whose paths are {@code judged} through the commits, which come parents first. */
    public LineOrigins(History history, List<JudgedCommit> commits, Predicate<String> judged) {
        this.history = history;
        this.commits = commits;
        this.judged = judged.and(path -> path.endsWith(".java"));
        for (int position = 0; position < commits.size(); position++) {
            follow(position);
        }
    }

    /** In path order. */
    public List<WrittenFile> atHead() {
        Snapshot head = history.snapshot(history.range().head());
        List<WrittenFile> written = new ArrayList<>();
        for (TracedFile traced : traced(head, head.files().stream().filter(origins::containsKey))) {
            Map<Integer, JudgedCommit> lines = new TreeMap<>();
            traced.originsByLine()
                    .forEach((line, origin) -> writer(origin).ifPresent(commit -> lines.put(line, commit)));
            if (!lines.isEmpty()) {
                written.add(new WrittenFile(traced.file, lines));
            }
        }
        return written;
    }

    public List<ReplacedLine> replacedBy(JudgedCommit commit) {
        return replaced.getOrDefault(commit.commit().id(), List.of());
    }

    private void follow(int position) {
        JudgedCommit judgedCommit = commits.get(position);
        Commit commit = judgedCommit.commit();
        Snapshot snapshot = history.snapshot(commit.id());
        List<FileChange> changes = commit.isMerge()
                ? mergedFiles(commit)
                : history.revision(commit).changes();
        List<TracedFile> before =
                traced(snapshot, changes.stream().flatMap(change -> Stream.ofNullable(change.before())));
        Map<FileVersion, TracedFile> after = new LinkedHashMap<>();
        int own = judgedCommit.phase() == Phase.IMPORT ? TracedFile.BEFORE_THE_RANGE : position;
        changes.stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .filter(version -> judged.test(version.path()))
                .forEach(version ->
                        files.read(snapshot, version).ifPresent(file -> after.put(version, new TracedFile(file, own))));
        List<TracedFile> base = after.keySet().stream()
                .flatMap(version -> atBase(version.path()).stream())
                .toList();
        replaced.put(
                commit.id(),
                new CarriedCode(before, List.copyOf(after.values()))
                        .carry(base, !judgedCommit.changesProduction()).stream()
                                .flatMap(old -> old.piece().lines().stream()
                                        .distinct()
                                        .map(line -> new ReplacedLine(
                                                old.in().file.path(),
                                                line,
                                                old.piece().member(),
                                                writer(old.in().originOf(old.piece()))
                                                        .orElse(null))))
                                .toList());
        after.forEach((version, traced) -> origins.put(version, traced.origins));
    }

    /** The files in which a merge differs from all its parents, as changes from each of them. */
    private List<FileChange> mergedFiles(Commit merge) {
        List<Snapshot> parents = merge.parents().stream().map(history::snapshot).toList();
        List<FileChange> changes = new ArrayList<>();
        for (FileVersion merged : history.snapshot(merge.id()).files()) {
            List<FileVersion> sources = parents.stream()
                    .flatMap(parent ->
                            parent
                                    .file(merged.path())
                                    .or(() -> parent.filesNamed(merged.name()).stream()
                                            .findFirst())
                                    .stream())
                    .toList();
            if (judged.test(merged.path()) && !sources.contains(merged)) {
                changes.add(new FileChange(null, merged));
                sources.forEach(source -> changes.add(new FileChange(source, null)));
            }
        }
        return changes;
    }

    private Optional<TracedFile> atBase(String path) {
        return Optional.ofNullable(history.range().base())
                .flatMap(base -> files.read(history.snapshot(base), path))
                .map(file -> new TracedFile(file, TracedFile.BEFORE_THE_RANGE));
    }

    private List<TracedFile> traced(Snapshot snapshot, Stream<FileVersion> versions) {
        return versions.filter(version -> judged.test(version.path()))
                .flatMap(version -> files.read(snapshot, version).stream().map(file -> {
                    TracedFile traced = new TracedFile(file, TracedFile.BEFORE_THE_RANGE);
                    int[] known = origins.getOrDefault(version, traced.origins);
                    System.arraycopy(known, 0, traced.origins, 0, known.length);
                    return traced;
                }))
                .toList();
    }

    private Optional<JudgedCommit> writer(int origin) {
        return origin < 0 ? Optional.empty() : Optional.of(commits.get(origin));
    }
}
