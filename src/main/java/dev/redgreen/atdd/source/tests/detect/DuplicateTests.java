package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.match.CamelCase;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tests of other classes that already required what a deleted one did. Names alone do not show that both ran the
 * same code, so this is no proof.
 */
final class DuplicateTests {
    private static final int MOST_SEARCHED = 1000;

    private final TestEdit edit;
    private final Set<Long> required = new HashSet<>();
    private final Map<Long, Set<Member>> moved = new HashMap<>();
    private final Map<String, List<FileVersion>> families = new HashMap<>();
    private final Map<FileVersion, String> texts = new HashMap<>();

    DuplicateTests(TestEdit edit) {
        this.edit = edit;
    }

    /** Takes a test that was read anyway. All of those come before the first question about a deleted one. */
    void add(TestComparison compared) {
        Member old = compared.pair().old();
        if (compared.dormant()) {
            return;
        }
        for (Check check : compared.after().checks()) {
            required.add(check.fingerprint());
        }
        if (old != null
                && !DeclaredTest.id(old).equals(DeclaredTest.id(compared.pair().latest()))) {
            compared.after()
                    .checks()
                    .forEach(check -> moved.computeIfAbsent(check.claim().hash(), none -> new HashSet<>())
                            .add(old));
        }
    }

    /** Whether such tests make these checks, or a namesake makes at least half of them after the same steps. */
    boolean hold(List<Check> lost, Member test) {

        List<Long> wanted = lost.stream().map(Check::fingerprint).toList();
        return !wanted.isEmpty()
                && (wanted.stream().allMatch(required::contains)
                        || haveMoved(lost, test)
                        || wanted.stream().filter(ofNamesakes(test)::contains).count() * 2 >= wanted.size());
    }

    /** Whether other tests that were moved or renamed make these claims, after whatever steps. */
    boolean haveMoved(List<Check> lost, Member test) {
        return lost.stream()
                .allMatch(check -> moved.getOrDefault(check.claim().hash(), Set.of()).stream()
                        .anyMatch(other -> !other.equals(test)));
    }

    private Set<Long> ofNamesakes(Member test) {
        return relatives(test).stream()
                .filter(file -> !file.path().equals(test.file().path()))
                .filter(file -> texts.computeIfAbsent(file, edit.after()::text).contains(test.name()))
                .flatMap(file -> namesakes(test, file).stream())
                .flatMap(copy -> edit.after().tests().test(copy).checks().stream())
                .map(Check::fingerprint)
                .collect(Collectors.toSet());
    }

    /** The files of the same name, and for a telling test name those whose names start with the same word. */
    private List<FileVersion> relatives(Member test) {
        String name = test.file().name();
        if (!CamelCase.isDistinctive(test.name())) {
            return edit.after().snapshot().filesNamed(name + ".java");
        }
        return families.computeIfAbsent(
                name.replaceFirst("(?<=\\p{Ll})[\\p{Lu}_].*", ""),
                word -> edit.testSources().stream()
                        .filter(file -> file.name().startsWith(word))
                        .limit(MOST_SEARCHED)
                        .toList());
    }

    private List<Member> namesakes(Member test, FileVersion file) {
        return edit.java(edit.after(), file).stream()
                .flatMap(java -> TestMethods.in(java).stream())
                .filter(copy -> copy.name().equals(test.name()) && MovedChecks.runs(copy))
                .filter(copy -> edit.after()
                        .build()
                        .exclusion(new SelectableTests(edit.after().tests().codebase()).of(copy))
                        .isEmpty())
                .toList();
    }
}
