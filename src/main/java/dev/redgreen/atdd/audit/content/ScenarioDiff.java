package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.audit.content.ScenarioEdit.Written;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Excerpt;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guarantees;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one commit did to the scenarios: to all of them as promises, and to those that run as tests. */
final class ScenarioDiff {
    private final List<BrokenAgreement> broken = new ArrayList<>();
    private final List<ScenarioEdit> edits = new ArrayList<>();
    private final List<TestRef> added = new ArrayList<>();
    private final List<TestRef> extended = new ArrayList<>();
    private final List<TestRef> touched = new ArrayList<>();
    private final List<TestRef> unparked = new ArrayList<>();
    private final Map<TestId, TestId> renamed = new LinkedHashMap<>();
    private final List<TestProblem> problems = new ArrayList<>();
    private final Stream.Builder<Guarantee> gains = Stream.builder();
    private final List<ScenarioVersion> before = new ArrayList<>();
    private final List<ScenarioVersion> after = new ArrayList<>();

    private ScenarioDiff() {}

    static ScenarioDiff of(Revision revision, Layout layout, boolean scenariosRun) {
        ScenarioDiff diff = new ScenarioDiff();

        ScenarioVersions old = new ScenarioVersions(revision.before(), scenariosRun);
        ScenarioVersions current = new ScenarioVersions(revision.after(), scenariosRun);
        for (FileChange change : affectedSpecs(revision, layout)) {
            Optional<List<ScenarioVersion>> was = old.in(spec(change.before(), layout));
            Optional<List<ScenarioVersion>> is = current.in(spec(change.after(), layout));
            if (was.isPresent() && is.isPresent()) {
                diff.before.addAll(was.get());
                diff.after.addAll(is.get());
            }
        }
        diff.compare();
        return diff;
    }

    List<BrokenAgreement> broken() {
        return List.copyOf(broken);
    }

    List<ScenarioEdit> edits() {
        return List.copyOf(edits);
    }

    TestChanges asTests() {
        return new TestChanges(
                added, extended, touched, unparked, renamed, false, problems, Guarantees.of(gains.build()));
    }

    private static boolean isOfSpec(FileChange change, Layout layout) {
        return spec(change.before(), layout) != null || spec(change.after(), layout) != null;
    }

    /** The changed specs, and all those of a module whose pending list changed. */
    private static List<FileChange> affectedSpecs(Revision revision, Layout layout) {
        List<FileChange> specs = new ArrayList<>(revision.changes().stream()
                .filter(change -> isOfSpec(change, layout))
                .toList());
        List<String> modules = revision.changes().stream()
                .flatMap(change -> ScenarioVersions.moduleListedBy(change.path()).stream())
                .toList();
        if (!modules.isEmpty()) {
            Set<String> changed = specs.stream().map(FileChange::path).collect(Collectors.toSet());
            revision.after().files().stream()
                    .filter(file -> modules.stream().anyMatch(file.path()::startsWith)
                            && !changed.contains(file.path())
                            && spec(file, layout) != null)
                    .forEach(file -> specs.add(new FileChange(file, file)));
        }
        return specs;
    }

    private static @Nullable FileVersion spec(@Nullable FileVersion file, Layout layout) {
        return file != null && layout.roleOf(file.path()) == Role.SPEC ? file : null;
    }

    private void compare() {
        match(version ->
                List.of(version.path(), version.item().id(), version.item().content()));
        match(version -> version.item().content());
        match(version -> List.of(version.path(), version.item().name()));
        match(version -> List.of(version.path(), version.item().id()));
        match(ScenarioVersion::id);
        match(version -> List.of(version.path(), StepValues.wording(version.item())));
        before.forEach(old -> edits.add(new ScenarioEdit(Written.of(old), null)));
        after.forEach(now -> edits.add(new ScenarioEdit(null, Written.of(now))));
        before.stream()
                .filter(old -> !old.item().pending())
                .forEach(old -> lose(old, null, "removes", ProblemKind.TEST_DELETED));
        after.stream().filter(ScenarioVersion::runs).forEach(version -> gain(version, added));
    }

    private void match(Function<ScenarioVersion, Object> key) {
        if (before.isEmpty() || after.isEmpty()) {
            return;
        }
        Map<Object, Deque<ScenarioVersion>> waiting = new HashMap<>();
        after.forEach(version -> waiting.computeIfAbsent(key.apply(version), unused -> new ArrayDeque<>())
                .add(version));
        Set<ScenarioVersion> matched = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ScenarioVersion old : before) {
            ScenarioVersion now =
                    waiting.getOrDefault(key.apply(old), new ArrayDeque<>()).poll();
            if (now != null) {
                Collections.addAll(matched, old, now);
                follow(old, now);
            }
        }
        before.removeIf(matched::contains);
        after.removeIf(matched::contains);
    }

    private void follow(ScenarioVersion old, ScenarioVersion now) {
        if (!Written.of(old).key().equals(Written.of(now).key())) {
            edits.add(new ScenarioEdit(Written.of(old), Written.of(now)));
        }
        if (old.runs() && !old.id().equals(now.id())) {
            renamed.put(old.id(), now.id());
        }
        if (old.item().pending()) {
            if (now.runs() && !now.item().pending()) {
                gain(now, old.lines().equals(now.lines()) ? unparked : added);
            }
        } else if (now.item().pending()) {
            lose(old, now, "makes pending", ProblemKind.TEST_DISABLED);
        } else if (old.runs() && !now.runs()) {
            lose(old, now, "stops running", ProblemKind.TESTS_EXCLUDED);
        } else if (!old.item().content().equals(now.item().content())) {
            alter(old, now);
        }
    }

    private void alter(ScenarioVersion old, ScenarioVersion now) {
        Optional<ProblemKind> loss = StepValues.loss(old.item(), now.item());
        loss.ifPresent(kind -> lose(old, now, "alters", kind));
        if (now.runs()) {
            touched.add(now.ref());
            gains.add(now.fingerprint());
            if (loss.isEmpty()
                    || loss.get() == ProblemKind.EXPECTATION_CHANGED
                    || loss.get() == ProblemKind.INPUT_CHANGED) {
                extended.add(now.ref());
            }
        }
    }

    private void gain(ScenarioVersion version, List<TestRef> list) {
        list.add(version.ref());
        if (!version.item().pending()) {
            gains.add(version.fingerprint());
        }
    }

    private void lose(ScenarioVersion old, @Nullable ScenarioVersion now, String verb, ProblemKind kind) {
        ScenarioVersion at = now == null ? old : now;
        Excerpt excerpt =
                new Excerpt(at.path(), at.item().line(), old.linesNotIn(now), now == null ? "" : now.linesNotIn(old));
        String what = verb + " the scenario \"" + old.item().name() + "\"";
        if (kind != ProblemKind.TESTS_EXCLUDED) {
            broken.add(new BrokenAgreement(what, excerpt));
        }
        if (old.runs()) {
            TestProblem.Site site =
                    new TestProblem.Site(excerpt.path(), excerpt.line(), excerpt.before(), excerpt.after());
            problems.add(new TestProblem(
                    kind, List.of(at.id()), site, "This commit " + what + ".", List.of(old.fingerprint()), false));
        }
    }
}
