package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.detect.BuildSettings;
import dev.redgreen.atdd.source.tests.detect.DeferredFixes;
import dev.redgreen.atdd.source.tests.detect.JavaTests;
import dev.redgreen.atdd.source.tests.detect.TestChangesBuilder;
import dev.redgreen.atdd.source.tests.detect.TestResources;
import dev.redgreen.atdd.source.tests.detect.UnreadableFiles;
import dev.redgreen.atdd.source.tests.match.AffectedTests;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TypeIndex;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads what a commit did to the tests. Safe for many threads. */
public final class TestChangeReader {
    private final Set<String> assertionMethods;
    private final TypeIndex index = new TypeIndex();

    /** @param assertionMethods the names of the team's own methods that check something */
    public TestChangeReader(Collection<String> assertionMethods) {
        this.assertionMethods = assertionMethods.stream()
                .map(name -> name.strip().replaceFirst(".*[.#]", ""))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A commit with the readers of its two sides, for a second look at it. */
    public TestEdit open(Revision revision, Layout layout, JavaFiles files, ProductionEdits edits) {
        return new TestEdit(
                revision, layout, files, TestResources.addMovesTo(edits, revision, layout), assertionMethods);
    }

    public TestChanges read(Revision revision, Layout layout, JavaFiles files, ProductionEdits edits) {
        TestEdit edit = open(revision, layout, files, edits);

        TestChangesBuilder found = new TestChangesBuilder();
        UnreadableFiles opaque = new UnreadableFiles(edit, found);
        List<FileEdit> sources = FileEdit.all(edit, opaque.read());
        AffectedTests affected = new AffectedTests(edit, sources, index);
        new JavaTests(edit, sources, affected, found).read();
        sources.forEach(source -> DeferredFixes.read(source, found));
        new TestResources(edit, found).read();
        new BuildSettings(edit, found).read();
        return found.build(
                !sources.isEmpty() && !opaque.changed() && sources.stream().allMatch(FileEdit::changesOnlyStubs));
    }
}
