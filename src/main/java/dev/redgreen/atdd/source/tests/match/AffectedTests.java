package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests that did not have to change to be affected: those that rest on a changed helper, constant or fixture. */
public final class AffectedTests {

    private final TestEdit edit;
    private final TypeIndex index;
    private final Map<String, FileEdit> byPath = new LinkedHashMap<>();
    private final List<FileEdit> bystanders = new ArrayList<>();
    private final Set<Member> affected = new HashSet<>();
    private final Set<Member> toRead = new HashSet<>();
    private final Map<FileEdit, Set<Member>> dependents = new LinkedHashMap<>();

    public AffectedTests(TestEdit edit, List<FileEdit> sources, TypeIndex index) {
        this.edit = edit;
        this.index = index;
        sources.forEach(source -> byPath.put(source.now().path(), source));
        for (FileEdit source : sources) {
            if (!source.old().members().isEmpty() && !source.isDeleted()) {
                follow(source);
            }
        }
    }

    /** The files that did not change, and hold affected tests. */
    public List<FileEdit> bystanders() {
        return bystanders;
    }

    /** Takes a test's new version. */
    public boolean affects(Member test) {
        return affected.contains(test);
    }

    public boolean isWorthReading(Member test) {
        return toRead.contains(test);
    }

    /** The new versions of the tests that rest on something that changed in a file. */
    public Set<Member> dependents(FileEdit source) {
        return dependents.getOrDefault(source, Set.of());
    }

    /** The members other than tests that changed, came or went in the files whose changes a test rests on. */
    public List<TestPair> editsBehind(Member test) {
        return dependents.keySet().stream()
                .filter(source -> dependents(source).contains(test))
                .flatMap(source -> Stream.of(
                                source.changed().stream()
                                        .map(old -> new TestPair(
                                                old, source.successors().get(old), source)),
                                source.added().stream().map(now -> new TestPair(null, now, source)),
                                source.removed().stream().map(old -> new TestPair(old, null, source)))
                        .flatMap(pairs -> pairs))
                .filter(pair -> !pair.source().isTest(pair.latest()))
                .toList();
    }

    private void follow(FileEdit source) {
        List<Member> altered = source.changed().stream()
                .filter(member -> !source.isTest(member) && !doesTheSame(member, source))
                .map(source.successors()::get)
                .filter(Objects::nonNull)
                .toList();
        // A new method of a fake changes nothing for the tests that are there, but a new helper may hide an assertion.
        Stream<Member> fresh = source.added().stream()
                .filter(member -> !source.isTest(member) && (Usages.isAmbient(member) || isOverload(member, source)));
        List<Member> starts =
                new ArrayList<>(Stream.concat(altered.stream(), fresh).toList());
        // A set-up or tear-down method that loses its annotation is as good as gone.
        List<Member> gone = Stream.concat(
                        source.removed().stream(),
                        source.changed().stream()
                                .filter(old -> Usages.isAmbient(old)
                                        && !Usages.isAmbient(Objects.requireNonNull(
                                                source.successors().get(old)))))
                .filter(member -> !source.isTest(member))
                .toList();
        if (gone.stream().anyMatch(Usages::isAmbient)) {
            source.now().members().stream().filter(source::isTest).forEach(starts::add);
        }
        Set<String> names = new HashSet<>(redirected(source));
        gone.stream()
                .filter(member -> member.has("static") || member.annotations().contains("Override"))
                .forEach(member -> names.add(member.name()));
        if (starts.isEmpty() && names.isEmpty()) {
            return;
        }
        Set<Member> reached = new Usages(source.now(), source::isTest).restingOn(starts, names);
        Set<Member> tests = dependents.computeIfAbsent(source, none -> new LinkedHashSet<>());
        reached.stream().filter(source::isTest).forEach(tests::add);
        toRead.addAll(tests);
        spread(
                source,
                Stream.concat(reached.stream(), gone.stream().filter(Usages::isAmbient))
                        .toList(),
                tests,
                new HashSet<>());
        affected.addAll(tests);
    }

    /** Reading one helper by itself is far cheaper than reading all the tests that rest on it. */
    private boolean doesTheSame(Member old, FileEdit source) {
        Member now = Objects.requireNonNull(source.successors().get(old));
        boolean sameRole = Usages.isAmbient(old)
                ? TestMethods.isSetUp(old) == TestMethods.isSetUp(now) && Usages.isAmbient(now)
                : old.annotations().equals(now.annotations());
        return sameRole
                && !old.isType()
                && (old.bodyHash() != now.bodyHash() || Usages.isAmbient(old))
                && edit.before()
                        .tests()
                        .alone(old)
                        .isSameAs(edit.after().tests().alone(now));
    }

    private static boolean isOverload(Member member, FileEdit source) {
        Member owner = member.owner();
        return owner != null
                && (owner.owner() == null || owner.annotations().contains("Nested"))
                && !member.isType()
                && source.old().text().contains(member.name() + (member.isCallable() ? "(" : ""));
    }

    /** The names that a static import now takes from test code, which may put a fake in an assertion's place. */
    private List<String> redirected(FileEdit source) {
        if (source.old().imports().equals(source.now().imports())) {
            return List.of();
        }
        Set<String> known = source.old().imports().stream().map(Import::name).collect(Collectors.toSet());
        Set<String> bare = source.old().imports().stream()
                .filter(declaration -> declaration.name().startsWith("org.")
                        || declaration.name().startsWith("com.google."))
                .map(Import::simpleName)
                .collect(Collectors.toSet());
        return source.now().imports().stream()
                .filter(declaration -> declaration.isStatic()
                        && !known.contains(declaration.name())
                        && (bare.contains(declaration.simpleName()) || bare.contains("*")))
                .flatMap(declaration -> edit.after().tests().codebase().importedFrom(source.now(), declaration).stream()
                        .flatMap(type -> type.children().stream()
                                .map(Member::name)
                                .filter(name -> declaration.isWildcard() || name.equals(declaration.simpleName()))))
                .filter(name -> name.startsWith("assert")
                        || name.startsWith("verify")
                        || name.equals("fail")
                        || name.equals("then"))
                .toList();
    }

    /** Carries a change from a file that others use into those others. */
    private void spread(FileEdit source, Collection<Member> reached, Set<Member> tests, Set<FileEdit> seen) {
        boolean shared = !source.hasTests()
                || source.now().types().stream().anyMatch(type -> type.owner() == null && type.has("abstract"));
        List<Member> exported = reached.stream()
                .filter(member -> !source.isTest(member)
                        && !member.isType()
                        && TestMethods.outwards(member).noneMatch(each -> each.has("private")))
                .filter(member ->
                        shared || (member.has("static") && member.has("public") && member.kind() == Member.Kind.FIELD))
                .toList();
        if (exported.isEmpty() || !seen.add(source)) {
            return;
        }
        String type = source.now().name();
        for (FileVersion file : edit.testSources()) {
            if (!file.path().equals(source.now().path()) && index.mayMention(edit.after(), file, type)) {
                user(file).ifPresent(user -> enter(user, type, exported, tests, seen));
            }
        }
    }

    private void enter(FileEdit user, String type, List<Member> exported, Set<Member> tests, Set<FileEdit> seen) {
        boolean inherits =
                user.now().types().stream().anyMatch(each -> each.supertypes().contains(type));
        List<Member> starts = inherits && exported.stream().anyMatch(Usages::isAmbient)
                ? user.now().members().stream().filter(user::isTest).toList()
                : List.of();
        Usages usages = new Usages(user.now(), user::isTest);
        Set<Member> direct =
                usages.restingOn(starts, exported.stream().map(Member::name).toList());
        boolean instances = !inherits && exported.stream().anyMatch(member -> !member.has("static"));
        Set<Member> reached = new LinkedHashSet<>(direct);
        reached.addAll(instances ? usages.restingOn(List.of(), List.of(type)) : Set.of());
        reached.stream().filter(user::isTest).forEach(tests::add);
        direct.stream().filter(user::isTest).forEach(toRead::add);
        spread(user, reached, tests, seen);
    }

    private Optional<FileEdit> user(FileVersion file) {
        return Optional.ofNullable(byPath.get(file.path()))
                .or(() -> edit.java(edit.after(), file)
                        .filter(JavaFile::isWellFormed)
                        .map(java -> {
                            FileEdit unchanged = new FileEdit(java, java);
                            byPath.put(file.path(), unchanged);
                            bystanders.add(unchanged);
                            return unchanged;
                        }));
    }
}
