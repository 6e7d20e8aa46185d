package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.ProductionChanges;
import dev.redgreen.atdd.source.production.ProductionDiff;
import dev.redgreen.atdd.source.tests.TestChangeReader;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guarantees;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what commits hold. Safe for many threads. */
public final class ContentReader {
    private final Layout layout;
    private final boolean scenariosRun;
    private final TestChangeReader tests;
    private final JavaFiles files = new JavaFiles();

    /**
     * Makes a reader for one audit.
     *
     * @param scenariosRun whether every spec runs as it is, and not only Cucumber's feature files
     * @param assertionMethods the names of the team's own methods that check something
     */
    public ContentReader(Layout layout, boolean scenariosRun, List<String> assertionMethods) {
        this.layout = layout;
        this.scenariosRun = scenariosRun;
        this.tests = new TestChangeReader(assertionMethods);
    }

    public Layout layout() {
        return layout;
    }

    public JavaFiles files() {
        return files;
    }

    /** A fresh instance, for one thread. */
    public StepBindings bindings() {
        return new StepBindings(layout, scenariosRun);
    }

    /** Reads a merge. Where it only takes both sides, or has one side's tests follow the other's renames, it adds nothing. */
    public CommitContent readMerge(Revision merge, List<Snapshot> parents) {
        Set<String> settled = SettledConflicts.in(merge, parents, files);
        List<FileChange> own = merge.changes().stream()
                .filter(change -> !settled.contains(change.path()) || layout.roleOf(change.path()) != Role.PRODUCTION)
                .toList();
        Map<String, String> renames = new HashMap<>();
        parents.forEach(parent -> renames.putAll(
                production(testedCodeSince(parent, merge)).followable().renames()));
        return read(new Revision(merge.commit(), merge.before(), merge.after(), own, merge.conflicted()), renames);
    }

    /** What has happened since one parent to the classes that are named in the tests which a merge edits. */
    private Revision testedCodeSince(Snapshot parent, Revision merge) {
        List<FileChange> changes = merge.changes().stream()
                .filter(change -> layout.roleOf(change.path()) == Role.TEST)
                .flatMap(change -> Stream.concat(
                        files.read(merge.before(), change.before()).stream(),
                        files.read(merge.after(), change.after()).stream()))
                .flatMap(test -> JavaFile.capitalisedWords(test.text()).stream())
                .distinct()
                .flatMap(type ->
                        Stream.of(parent, merge.after()).flatMap(side -> side.filesNamed(type + ".java").stream()))
                .map(FileVersion::path)
                .distinct()
                .filter(path -> layout.roleOf(path) == Role.PRODUCTION
                        && !parent.file(path).equals(merge.after().file(path)))
                .map(path -> new FileChange(
                        parent.file(path).orElse(null), merge.after().file(path).orElse(null)))
                .toList();
        return new Revision(merge.commit(), parent, merge.after(), changes);
    }

    public CommitContent read(Revision revision) {
        return read(revision, Map.of());
    }

    private CommitContent read(Revision revision, Map<String, String> earlierRenames) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        List<String> testPaths = new ArrayList<>();
        for (FileChange change : revision.changes()) {
            Role role = layout.roleOf(change.path());
            roles.add(role);
            if (change.before() != null && !change.before().path().equals(change.path())) {
                roles.add(layout.roleOf(change.before().path()));
            }
            if (role == Role.TEST || role == Role.TEST_RESOURCE) {
                testPaths.add(change.path());
            }
        }
        ProductionChanges production = roles.contains(Role.PRODUCTION) ? production(revision) : ProductionChanges.NONE;
        List<String> paths = List.copyOf(testPaths);
        OtherFiles others = OtherFiles.of(revision, layout);
        return guarded(
                () -> content(
                        revision, production, production.followable().after(earlierRenames), paths, others, roles),
                failure -> new CommitContent(
                        production,
                        unreadTests(revision, paths, failure),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        paths,
                        others,
                        roles));
    }

    private CommitContent content(
            Revision revision,
            ProductionChanges production,
            ProductionEdits followable,
            List<String> testPaths,
            OtherFiles others,
            Set<Role> roles) {
        boolean mayAffectTests =
                roles.contains(Role.TEST) || roles.contains(Role.TEST_RESOURCE) || roles.contains(Role.BUILD);
        TestChanges java = mayAffectTests ? tests.read(revision, layout, files, followable) : TestChanges.NONE;
        ScenarioDiff scenarios = ScenarioDiff.of(revision, layout, scenariosRun);
        return new CommitContent(
                production,
                java.and(scenarios.asTests()),
                java.onlyStubs() ? newStubs(revision) : List.of(),
                scenarios.edits(),
                scenarios.broken(),
                Markers.broken(revision, layout, files),
                testPaths,
                others,
                roles);
    }

    public TestEdit open(Revision revision, CommitContent content) {
        return tests.open(revision, layout, files, content.production().followable());
    }

    public ProductionChanges production(Revision revision) {
        return guarded(
                () -> ProductionDiff.of(revision, layout, files), failure -> ProductionDiff.unread(revision, layout));
    }

    /** Code that trips a reader up costs the verdict on its own commit, and not on the whole range. */
    private static <T> T guarded(Supplier<T> reading, Function<Throwable, T> otherwise) {
        try {
            return reading.get();
        } catch (CannotRunException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            return otherwise.apply(e);
        }
    }

    private static TestChanges unreadTests(Revision revision, List<String> testPaths, Throwable failure) {
        String path = testPaths.isEmpty() ? revision.changes().get(0).path() : testPaths.get(0);
        // No later commit gains this, so the finding stands until it is waived.
        Guarantee lost = Guarantee.of("read", revision.commit().id());
        TestProblem problem = new TestProblem(
                ProblemKind.UNREADABLE,
                List.of(),
                new TestProblem.Site(path, 0, "", ""),
                "The audit failed to read this commit's tests and specs, with "
                        + failure.getClass().getName() + ". Please report that as a fault of the plugin.",
                List.of(lost),
                false);
        return new TestChanges(
                List.of(), List.of(), List.of(), List.of(), Map.of(), false, List.of(problem), Guarantees.NONE);
    }

    private List<TestRef> newStubs(Revision revision) {
        List<TestRef> stubs = new ArrayList<>();
        for (FileChange change : revision.changes()) {
            Set<TestId> old =
                    stubs(revision.before(), change.before()).map(TestRef::id).collect(Collectors.toSet());
            stubs(revision.after(), change.after())
                    .filter(stub -> !old.contains(stub.id()))
                    .forEach(stubs::add);
        }
        return stubs;
    }

    private Stream<TestRef> stubs(Snapshot snapshot, @Nullable FileVersion version) {
        return files.read(snapshot, version).stream()
                .flatMap(file -> DeclaredTest.in(file).stream())
                .filter(DeclaredTest::unbound)
                .map(DeclaredTest::ref);
    }
}
