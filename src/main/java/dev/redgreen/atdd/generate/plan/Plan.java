package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.generate.code.Editor;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a style found, and what it would change. Making a plan writes nothing. */
public final class Plan {
    private final List<ScenarioTest> tests = new ArrayList<>();
    private final List<Orphan> orphans = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Map<SourceFile, Editor> editors = new LinkedHashMap<>();
    private final Set<SourceFile> losingCode = new HashSet<>();

    private final ProjectSpecs specs;

    public Plan(Workspace workspace) {
        this.specs = workspace.project();
    }

    public void add(ScenarioTest test) {
        tests.add(test);
    }

    public void add(Orphan orphan) {
        orphans.add(orphan);
    }

    public void add(Change change) {
        changes.add(change);
    }

    public void error(String message) {
        errors.add(message);
    }

    public Editor edit(SourceFile file) {
        return editors.computeIfAbsent(file, Editor::new);
    }

    /** An editor that may discard hand-written code, of which a copy is then saved. */
    public Editor overwrite(SourceFile file) {
        losingCode.add(file);
        return edit(file);
    }

    public void delete(SourceFile file) {
        editors.remove(file);
        changes.add(new Change.Delete(file));
    }

    public Inventory inventory() {
        return new Inventory(specs, tests, orphans, errors);
    }

    public List<Change> changes() {
        Stream<Change> edits = editors.values().stream()
                .filter(editor -> !editor.isUnchanged())
                .map(editor -> new Change.Edit(editor, losingCode.contains(editor.file())));
        return Stream.concat(edits, changes.stream()).toList();
    }
}
