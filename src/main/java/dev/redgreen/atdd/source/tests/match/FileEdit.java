package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Two versions of one Java test file, member by member. A file that is new or gone has an empty other version. */
public final class FileEdit {
    private final JavaFile old;
    private final JavaFile now;
    private final boolean turnsToJUnit4;
    private final Set<Member> tests = new HashSet<>();
    private final Map<Member, Member> successors = new LinkedHashMap<>();
    private final List<Member> removed = new ArrayList<>();
    private final List<Member> added = new ArrayList<>();
    private final Set<Member> changed = new LinkedHashSet<>();

    public FileEdit(JavaFile old, JavaFile now) {
        this.old = old;
        this.now = now;
        this.turnsToJUnit4 = TestMethods.isJUnit4(now) && !TestMethods.isJUnit4(old);
        tests.addAll(TestMethods.in(old));
        tests.addAll(TestMethods.in(now));
        pairByKey(old.members(), now.members());
    }

    private void follow(Member member, Member successor) {
        successors.put(member, successor);
        if (!SignificantTokens.isSame(member, successor)) {
            changed.add(member);
        }
    }

    private void pairByKey(List<Member> before, List<Member> after) {
        Map<String, Deque<Member>> byKey = new LinkedHashMap<>();
        after.forEach(member ->
                byKey.computeIfAbsent(key(member), none -> new ArrayDeque<>(1)).add(member));
        for (Member member : before) {
            Deque<Member> same = byKey.get(key(member));
            Member successor = same == null ? null : same.poll();
            if (successor == null) {
                removed.add(member);
            } else {
                follow(member, successor);
            }
        }
        byKey.values().forEach(added::addAll);
    }

    /** The commit's readable test files, with each that moved or was renamed joined to what it became. */
    public static List<FileEdit> all(TestEdit edit, List<FileChange> changes) {
        List<FileEdit> edits = new ArrayList<>();
        List<JavaFile> gone = new ArrayList<>();
        Set<JavaFile> fresh = new LinkedHashSet<>();
        for (FileChange change : changes) {
            Optional<JavaFile> old = edit.java(edit.before(), change.before());
            Optional<JavaFile> now = edit.java(edit.after(), change.after());
            if (old.isPresent() && now.isPresent()) {
                edits.add(new FileEdit(old.get(), now.get()));
            } else {
                old.ifPresent(gone::add);
                now.ifPresent(fresh::add);
            }
        }
        Map<JavaFile, JavaFile> alike = gone.isEmpty() || fresh.isEmpty()
                ? Map.of()
                : new SimilarityIndex<>(fresh, FileEdit::features).takeAll(gone);
        for (JavaFile file : gone) {
            Optional<JavaFile> successor = Optional.ofNullable(alike.get(file));
            successor.ifPresent(fresh::remove);
            edits.add(new FileEdit(file, successor.orElseGet(() -> JavaFile.scan(file.path(), ""))));
        }
        fresh.forEach(file -> edits.add(new FileEdit(JavaFile.scan(file.path(), ""), file)));
        return edits;
    }

    public JavaFile old() {
        return old;
    }

    public JavaFile now() {
        return now;
    }

    public boolean isTest(Member member) {
        return tests.contains(member);
    }

    public boolean hasTests() {
        return !tests.isEmpty();
    }

    public boolean turnsToJUnit4() {
        return turnsToJUnit4;
    }

    public boolean isDeleted() {
        return now.members().isEmpty();
    }

    /** Each old member that is still there, with its new version. */
    public Map<Member, Member> successors() {
        return successors;
    }

    /** The old versions of the members whose code changed. */
    public Set<Member> changed() {
        return changed;
    }

    public List<Member> removed() {
        return removed;
    }

    public List<Member> added() {
        return added;
    }

    public boolean changesOnlyStubs() {
        if (!old.text().contains(TestMethods.NOT_YET_BOUND) && !now.text().contains(TestMethods.NOT_YET_BOUND)) {
            return false;
        }
        List<Member> differing = Stream.of(
                        removed.stream(),
                        added.stream(),
                        changed.stream().flatMap(member -> Stream.of(member, successors.get(member))))
                .flatMap(members -> members)
                .filter(member -> member != null && !member.isType())
                .toList();
        return differing.isEmpty()
                ? now.members().stream().anyMatch(TestMethods::isUnbound)
                : differing.stream().allMatch(TestMethods::isUnbound);
    }

    /** The same in a class that was renamed. */
    private static String key(Member member) {
        String key = member.key();
        String top = member.file().name();
        boolean inTop = key.startsWith(top)
                && (key.length() == top.length() || !Character.isJavaIdentifierPart(key.charAt(top.length())));
        return inTop ? key.substring(top.length()).replace("#" + top + "(", "#(") : key;
    }

    private static Set<Object> features(JavaFile file) {
        Set<Object> features = new HashSet<>(List.of(file.name(), file.name() + ".java"));
        file.members().stream().filter(member -> !member.isType()).forEach(member -> {
            features.add(member.name());
            features.add(member.bodyHash());
        });
        return features;
    }
}
