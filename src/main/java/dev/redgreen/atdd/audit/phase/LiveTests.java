package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.StepBindings;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which tests of a red can fail at a later commit. One that is deleted, switched off or unbound cannot, and asks for nothing. */
final class LiveTests {
    private final Ancestry ancestry;
    private final Sources sources;
    private final StepBindings bindings;
    private final Map<TestId, TestId> renamedTo = new HashMap<>();
    private final Map<TestId, List<ReadCommit>> switchedOnBy = new HashMap<>();
    private final Map<TestId, List<ReadCommit>> lostBy = new HashMap<>();

    LiveTests(List<ReadCommit> commits, Ancestry ancestry, Sources sources, StepBindings bindings) {
        this.ancestry = ancestry;
        this.sources = sources;
        this.bindings = bindings;
        for (ReadCommit commit : commits) {
            renamedTo.putAll(commit.own().tests().renamed());
            commit.own().expectations().stream()
                    .filter(test -> !test.parked())
                    .forEach(test -> add(switchedOnBy, test.id(), commit));
            commit.own().tests().problems().stream()
                    .filter(problem -> !problem.dormant()
                            && (problem.kind() == ProblemKind.TEST_DELETED
                                    || problem.kind() == ProblemKind.TEST_DISABLED))
                    .forEach(problem -> problem.tests().forEach(test -> add(lostBy, test, commit)));
        }
    }

    /** A parked test counts where this commit, or a later one, switches it on. */
    List<TestRef> of(ReadCommit red, ReadCommit commit) {
        // The others are from its fixups, which may come later than the commit.
        Set<TestRef> own = Set.copyOf(red.own().expectations());
        boolean hasScenarios = red.testFiles().stream().anyMatch(this::isSpec);
        Stream<TestRef> kept = red.joined().expectations().stream()
                // A class of step definitions stands for the scenarios that run it.
                .filter(test -> !test.id().method().isEmpty() || !(hasScenarios || areIdleSteps(test.path(), commit)))
                .filter(test ->
                        !test.parked() || changedBy(switchedOnBy, test).anyMatch(later -> isAncestor(commit, later)))
                .filter(test -> changedBy(lostBy, test).noneMatch(loss -> isBetween(red, loss, commit)));
        return byFile(kept).entrySet().stream()
                .flatMap(file -> isSpec(file.getKey())
                        ? bindings.bound(sources.after(commit), file.getKey(), file.getValue()).stream()
                        : file.getValue().stream()
                                .filter(test ->
                                        red.equals(commit) || !own.contains(test) || isStillWritten(test, commit)))
                .toList();
    }

    /** What some tests run at a commit. */
    CalledMembers calls(List<TestRef> tests, ReadCommit commit) {
        return calls(tests, sources.after(commit));
    }

    /** Whether some tests, as they were before a commit, use what only that commit supplies. */
    boolean waitFor(List<TestRef> tests, ReadCommit commit) {
        return sources.before(commit).anyMatch(parent -> calls(tests, parent).waitFor(commit));
    }

    /** Where a commit has the code of some tests: they may have moved, and scenarios have theirs in steps. */
    List<String> codeOf(List<TestRef> tests, ReadCommit commit) {
        return codeOf(tests, sources.after(commit));
    }

    private CalledMembers calls(List<TestRef> tests, Snapshot snapshot) {
        Set<String> methods =
                tests.stream().flatMap(this::names).map(TestId::method).collect(Collectors.toSet());
        boolean wholeFiles = methods.contains("") || tests.stream().anyMatch(test -> isSpec(test.path()));
        return new CalledMembers(
                sources,
                snapshot,
                Stream.concat(codeOf(tests, snapshot).stream(), tests.stream().map(TestRef::path))
                        .distinct()
                        .toList(),
                // A static method may supply arguments, and is then named only in a string.
                member ->
                        wholeFiles || methods.contains(member.name()) || (member.isCallable() && member.has("static")));
    }

    private List<String> codeOf(List<TestRef> tests, Snapshot snapshot) {
        return byFile(tests.stream()).entrySet().stream()
                .flatMap(file -> isSpec(file.getKey())
                        ? bindings.of(snapshot, file.getKey()).stream()
                        : snapshot.file(file.getKey())
                                .map(Stream::of)
                                .orElseGet(() -> file.getValue().stream()
                                        .flatMap(this::names)
                                        .flatMap(test -> filesOf(test, snapshot))))
                .map(FileVersion::path)
                .distinct()
                .toList();
    }

    static Map<String, List<TestRef>> byFile(Stream<TestRef> tests) {
        return tests.collect(Collectors.groupingBy(TestRef::path, LinkedHashMap::new, Collectors.toList()));
    }

    /** Whether a red that has no test of its own changes fixtures or steps, which may make an older test fail. */
    boolean changesLiveFixtures(ReadCommit red, ReadCommit commit) {
        List<String> paths = red.joined().testPaths();
        return red.joined().expectations().isEmpty()
                && !red.joined().tests().onlyStubs()
                && (paths.isEmpty() || !paths.stream().allMatch(path -> areIdleSteps(path, commit)));
    }

    private boolean areIdleSteps(String path, ReadCommit commit) {
        return bindings.areIdle(sources.after(commit), path);
    }

    boolean isSpec(String path) {
        return sources.layout().roleOf(path) == Role.SPEC;
    }

    /** A test that goes together with its code is not reported as lost, so the file has to tell. */
    private boolean isStillWritten(TestRef test, ReadCommit commit) {
        return renamedTo.containsKey(test.id())
                || sources.before(commit)
                        .anyMatch(parent -> parent.file(test.path())
                                .map(Stream::of)
                                .orElseGet(() -> filesOf(test.id(), parent))
                                .anyMatch(file -> sources.files()
                                        .text(parent, file)
                                        .map(text -> text.contains(test.id().method()))
                                        .orElse(true)));
    }

    private Stream<FileVersion> filesOf(TestId test, Snapshot snapshot) {
        return sources.named(snapshot, test.className().replaceAll(".*\\.|\\$.*", ""), Role.TEST).stream();
    }

    private Stream<ReadCommit> changedBy(Map<TestId, List<ReadCommit>> changes, TestRef test) {
        return names(test)
                .flatMap(id -> Stream.of(id, new TestId(id.className(), "")))
                .flatMap(id -> changes.getOrDefault(id, List.of()).stream());
    }

    /** Its id, and those that it is given later. */
    private Stream<TestId> names(TestRef test) {
        Set<TestId> seen = new HashSet<>();
        return Stream.iterate(test.id(), id -> id != null && seen.add(id), renamedTo::get).toList().stream();
    }

    private boolean isBetween(ReadCommit first, ReadCommit middle, ReadCommit last) {
        return first.index() < middle.index() && middle.index() < last.index() && isAncestor(middle, last);
    }

    private boolean isAncestor(ReadCommit older, ReadCommit newer) {
        return ancestry.isAncestor(older.commit(), newer.commit());
    }

    private static void add(Map<TestId, List<ReadCommit>> changes, TestId test, ReadCommit commit) {
        changes.computeIfAbsent(test, unused -> new ArrayList<>(1)).add(commit);
    }
}
