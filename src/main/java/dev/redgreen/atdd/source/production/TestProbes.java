package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places where production code looks for its tests, as one commit adds and removes them. One that only moves is neither. */
public record TestProbes(List<Probe> added, List<Probe> removed) {
    static final TestProbes NONE = new TestProbes(List.of(), List.of());

    /**
     * One such place.
     *
     * @param type the simple name of the type that it is in
     * @param memberHash the {@link Member#hash()} of the member that it is in
     * @param what what the type does, such as "looks for a test on the call stack"
     */
    public record Probe(String type, long memberHash, String what, Excerpt excerpt) {
        static Probe of(Member member, String what) {
            return new Probe(member.typeName(), member.hash(), what, Excerpt.of(null, member));
        }

        /** Whether a later snapshot has the same code, and the resource or the setting that production lacked. */
        public boolean isHarmlessIn(Snapshot later, Layout layout, JavaFiles files) {
            return files.read(later, excerpt.path()).stream()
                    .flatMap(file -> file.members().stream())
                    .filter(member -> member.hash() == memberHash
                            && libraryOf(List.of(member)).isEmpty())
                    .anyMatch(member -> new TestProbeFinder(later, layout, files)
                            .in(member)
                            .findAny()
                            .isEmpty());
        }
    }

    static TestProbes of(Revision revision, Layout layout, JavaFiles files) {
        TestProbeFinder oldFinder = new TestProbeFinder(revision.before(), layout, files);
        TestProbeFinder newFinder = new TestProbeFinder(revision.after(), layout, files);
        List<Probe> before = new ArrayList<>();
        List<Probe> after = new ArrayList<>();
        for (FileChange change : revision.changes()) {
            List<Member> old = members(revision.before(), change.before(), layout, files);
            List<Member> now = members(revision.after(), change.after(), layout, files);
            changed(old, now).flatMap(oldFinder::in).forEach(before::add);
            changed(now, old).flatMap(newFinder::in).forEach(after::add);
            if (!libraryOf(old).equals(libraryOf(now))) {
                inLibrary(old).ifPresent(before::add);
                libraryOf(now)
                        .filter(root ->
                                !oldFinder.hasCodeIn(root, Role.PRODUCTION) && !newFinder.hasCodeIn(root, Role.TEST))
                        .flatMap(root -> inLibrary(now))
                        .ifPresent(after::add);
            }
        }
        return new TestProbes(without(after, before), without(before, after));
    }

    /** Whether the commit takes out a probe that an earlier one added. */
    public boolean removes(Probe probe) {
        return removed.stream()
                .anyMatch(
                        gone -> gone.type().equals(probe.type()) && gone.what().equals(probe.what()));
    }

    private static List<Member> members(
            Snapshot snapshot, @Nullable FileVersion version, Layout layout, JavaFiles files) {
        return version == null || layout.roleOf(version.path()) != Role.PRODUCTION
                ? List.of()
                : files.read(snapshot, version).map(JavaFile::members).orElse(List.of());
    }

    private static Stream<Member> changed(List<Member> members, List<Member> otherVersion) {
        Set<Long> same = otherVersion.stream().map(Member::hash).collect(Collectors.toSet());
        return members.stream().filter(member -> !same.contains(member.hash()));
    }

    private static Optional<String> libraryOf(List<Member> members) {
        return members.stream()
                .findFirst()
                .flatMap(type -> TestProbeFinder.testLibrary(type.file().packageName()));
    }

    private static Optional<Probe> inLibrary(List<Member> members) {
        return libraryOf(members)
                .map(root -> Probe.of(
                        members.get(0), "lies in " + root + ", where it can replace that test library's classes"));
    }

    private static List<Probe> without(List<Probe> probes, List<Probe> others) {
        Set<String> known = others.stream().map(Probe::what).collect(Collectors.toSet());
        return probes.stream().filter(probe -> !known.contains(probe.what())).toList();
    }
}
