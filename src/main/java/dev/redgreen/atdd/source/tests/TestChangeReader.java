package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.ProductionEdits;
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

    public TestChanges read(Revision revision, Layout layout, JavaFiles files, ProductionEdits edits) {
        TestEdit edit =
                new TestEdit(revision, layout, files, Resources.addMovesTo(edits, revision, layout), assertionMethods);

        Ledger ledger = new Ledger();
        OpaqueFiles opaque = new OpaqueFiles(edit, ledger);
        List<FileEdit> sources = FileEdit.all(edit, opaque.read());
        AffectedTests affected = new AffectedTests(edit, sources, index);
        new TestCode(edit, sources, affected, ledger).read();
        sources.forEach(source -> DeferredFixes.read(source, ledger));
        new Resources(edit, ledger).read();
        new BuildSettings(edit, ledger).read();
        return ledger.close(
                !sources.isEmpty() && !opaque.changed() && sources.stream().allMatch(FileEdit::changesOnlyStubs));
    }
}
