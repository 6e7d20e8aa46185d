package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.pom.Build;
import dev.redgreen.atdd.source.tests.read.Codebase;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One commit, with the readers of its two sides. For one thread. */
public final class TestEdit {
    private final Revision revision;
    private final Layout layout;
    private final JavaFiles files;
    private final ProductionEdits production;
    private final Map<Role, List<FileChange>> changes = new EnumMap<>(Role.class);
    private final Side before;
    private final Side after;
    private @Nullable List<FileVersion> testSources;

    /** The tests and the build as they stand on one side of the commit. */
    public record Side(Snapshot snapshot, JavaFiles files, TestReader tests, Build build) {
        public String text(@Nullable FileVersion file) {
            return file == null ? "" : files.text(snapshot, file).orElse("");
        }
    }

    public TestEdit(
            Revision revision,
            Layout layout,
            JavaFiles files,
            ProductionEdits production,
            Set<String> assertionMethods) {
        this.revision = revision;
        this.layout = layout;
        this.files = files;
        this.production = production;
        this.before = side(revision.before(), assertionMethods);
        this.after = side(revision.after(), assertionMethods);
        for (FileChange change : revision.changes()) {
            Stream.of(change.before(), change.after())
                    .filter(Objects::nonNull)
                    .map(file -> layout.roleOf(file.path()))
                    .distinct()
                    .forEach(role -> changes.computeIfAbsent(role, none -> new ArrayList<>())
                            .add(change));
        }
    }

    public Side before() {
        return before;
    }

    public Side after() {
        return after;
    }

    public boolean isMerge() {
        return revision.commit().isMerge();
    }

    public ProductionEdits production() {
        return production;
    }

    /** The changes to files that have this role on either side. */
    public List<FileChange> changes(Role role) {
        return changes.getOrDefault(role, List.of());
    }

    public Role roleOf(FileVersion file) {
        return layout.roleOf(file.path());
    }

    public boolean isTest(@Nullable FileVersion file) {
        return file != null && roleOf(file) == Role.TEST;
    }

    /** Whether the top-level type of this qualified name is production code after the commit. */
    public boolean isProduction(String type) {
        String path = type.replace('.', '/') + ".java";
        return revision.after().filesNamed(path.substring(path.lastIndexOf('/') + 1)).stream()
                .anyMatch(file -> file.path().endsWith(path) && layout.roleOf(file.path()) == Role.PRODUCTION);
    }

    public Optional<JavaFile> java(Side side, @Nullable FileVersion file) {
        return isTest(file) ? files.read(side.snapshot(), file) : Optional.empty();
    }

    /** A file as it was before the commit, scanned as Java whatever it is. One that was not there is empty. */
    public JavaFile oldCode(FileChange change) {
        return code(before, change.before(), change.path());
    }

    /** The same after the commit. */
    public JavaFile newCode(FileChange change) {
        return code(after, change.after(), change.path());
    }

    /** Every test source file after the commit. It walks the whole tree. */
    public List<FileVersion> testSources() {
        if (testSources == null) {
            testSources = revision.after().files().stream().filter(this::isTest).toList();
        }
        return testSources;
    }

    private JavaFile code(Side side, @Nullable FileVersion file, String path) {
        return files.read(side.snapshot(), file).orElseGet(() -> JavaFile.scan(path, side.text(file)));
    }

    private Side side(Snapshot snapshot, Set<String> assertionMethods) {
        return new Side(
                snapshot,
                files,
                new TestReader(new Codebase(snapshot, layout, files), assertionMethods),
                new Build(snapshot));
    }
}
