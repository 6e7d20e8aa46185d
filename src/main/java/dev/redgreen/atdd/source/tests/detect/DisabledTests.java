package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.pom.SelectableTest;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.SelectableTests;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.Codebase;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a test that stays in the source still runs, going by its annotations, modifiers, class, name and place. */
final class DisabledTests {
    private final TestEdit edit;

    private final TestChangesBuilder found;
    private final Set<String> extendedByNewClasses = new HashSet<>();
    private final Set<String> extendedByChangedClasses = new HashSet<>();

    DisabledTests(TestEdit edit, List<FileEdit> sources, TestChangesBuilder found) {
        this.edit = edit;

        this.found = found;
        for (FileEdit source : sources) {
            source.added().forEach(member -> extendedByNewClasses.addAll(member.supertypes()));
            source.changed().stream()
                    .map(source.successors()::get)
                    .forEach(member -> extendedByChangedClasses.addAll(member.supertypes()));
        }
    }

    static Guarantee runs(Member test) {
        return runs(test.name());
    }

    static Guarantee runs(String test) {
        return Guarantee.of("runs", test);
    }

    /** Gives whether the test was switched off by this commit. */
    boolean compare(Member old, Member now) {
        Guarantee runs = runs(now);
        Optional<Member> parked = TestMethods.parkedBy(now);
        boolean wasParked = TestMethods.parkedBy(old).isPresent();
        if (wasParked && parked.isEmpty()) {
            found.unparked(DeclaredTest.ref(now));
            found.gain(runs(old));
        }
        if (wasParked || TestMethods.isUnbound(old)) {
            return false;
        }
        if (parked.isPresent()) {
            report(
                    ProblemKind.TEST_DISABLED,
                    now,
                    parked.get(),
                    parked.get().isType() ? "The class is switched off." : "The test is switched off.",
                    runs);
            return true;
        }
        Optional<String> before = obstacle(old, edit.before(), now);
        Optional<String> after = obstacle(now, edit.after(), old);
        if (before.isPresent() && after.isEmpty()) {
            found.gain(runs(old));
        } else if (before.isEmpty() && after.isPresent()) {
            boolean own = ownObstacle(now, old).isPresent();
            Member cause = own && now.hash() != old.hash() ? now : Objects.requireNonNullElse(now.owner(), now);
            report(
                    own ? ProblemKind.TEST_DISABLED : ProblemKind.TESTS_EXCLUDED,
                    now,
                    own || old.hash() == now.hash() ? cause : now,
                    after.get(),
                    runs);
            return true;
        }
        return false;
    }

    /** Reports a new class that runs in another's place. Deleting it undoes that. */
    void findDouble(FileEdit source) {
        Guarantee gone = Guarantee.of("deleted", source.old().path());
        if (source.isDeleted()) {
            found.gain(gone);
        } else if (source.old().members().isEmpty()) {
            Site site = new Site(
                    source.now().path(),
                    1,
                    "",
                    source.now().types().stream()
                            .findFirst()
                            .map(type -> Origin.of(type).text())
                            .orElse(""));
            new ShadowingClasses(edit)
                    .harmOf(source.now())
                    .ifPresent(harm -> found.add(ProblemKind.CHECK_WEAKENED, List.of(), site, harm, gone));
        }
    }

    /** Reports the classes that no longer inherit tests which are still there. */
    void compareInheritance(FileEdit source, RemovedCode removed) {
        Codebase before = edit.before().tests().codebase();
        Codebase after = edit.after().tests().codebase();
        for (Member type : source.old().types()) {
            Member now = source.successors().get(type);
            if (type.has("abstract")
                    || (now != null && now.hash() == type.hash())
                    || (now == null && type.owner() != null)) {
                continue;
            }
            Set<String> kept = now == null
                    ? Set.of()
                    : after.lineage(now).stream().map(Member::name).collect(Collectors.toSet());
            Set<String> keptTests = now == null
                    ? Set.of()
                    : after.lineage(now).stream()
                            .flatMap(DisabledTests::testsOf)
                            .collect(Collectors.toSet());
            if (now == null && type.supertypes().stream().anyMatch(parent -> isExtended(parent, true))) {
                continue;
            }
            kept.forEach(base -> found.gain(Guarantee.of(type.name() + " inherits", base)));
            before.lineage(type).stream()
                    .skip(1)
                    .filter(base ->
                            !kept.contains(base.name()) && !testsOf(base).allMatch(keptTests::contains))
                    .filter(base ->
                            edit.after().snapshot().file(base.file().path()).isPresent()
                                    && !isExtended(base.name(), now == null))
                    .filter(base ->
                            !removed.covers(source.old().name(), source.old().identifiers()))
                    .findFirst()
                    .ifPresent(base -> {
                        Site site = new Site(
                                source.now().path(),
                                now == null ? type.line() : now.line(),
                                Origin.of(type).text(),
                                now == null ? "" : Origin.of(now).text());
                        found.add(
                                ProblemKind.TEST_DELETED,
                                List.of(new TestId(type.className(), "")),
                                site,
                                "The class no longer runs the tests that it inherited from " + base.name() + ".",
                                Guarantee.of(type.name() + " inherits", base.name()));
                    });
        }
    }

    private Optional<String> obstacle(Member test, TestEdit.Side side, Member other) {
        Optional<String> own = ownObstacle(test, other).map(reason -> "The test no longer runs, since " + reason + ".");
        if (own.isPresent() || isInherited(test)) {
            boolean orphaned = !isInherited(other)
                    && test.className().equals(other.className())
                    && !isExtended(test.typeName(), false);
            return own.or(() ->
                    orphaned ? Optional.of("The class is now abstract, and nothing extends it.") : Optional.empty());
        }
        TestEdit.Side otherSide = side.equals(edit.before()) ? edit.after() : edit.before();
        SelectableTest selectable = new SelectableTests(side.tests().codebase()).of(test);
        boolean same = selectable.equals(new SelectableTests(otherSide.tests().codebase()).of(other));
        return same || isInherited(other)
                ? Optional.empty()
                : side.build()
                        .exclusion(selectable)
                        .map(obstacle -> "With this name, place or tag the tests no longer count: " + obstacle.setting()
                                + " " + obstacle.effect() + ".");
    }

    /** Surefire leaves static nested classes out, and only a runner of JUnit 4 finds them by itself. */
    private static Optional<String> ownObstacle(Member test, Member other) {
        Member owner = test.owner();
        Member otherOwner = other.owner();
        boolean turnedStatic = owner != null
                && owner.owner() != null
                && owner.has("static")
                && !owner.has("abstract")
                && otherOwner != null
                && !otherOwner.has("static")
                && otherOwner.annotations().contains("Nested");
        return turnedStatic ? Optional.of("its class is static and not @Nested") : TestMethods.obstacle(test);
    }

    private static Stream<String> testsOf(Member type) {
        return type.children().stream()
                .filter(member -> member.annotations().contains("Test"))
                .map(Member::name);
    }

    private static boolean isInherited(Member test) {
        Member owner = test.owner();
        return owner != null && (owner.has("abstract") || owner.keyword().equals("interface"));
    }

    private boolean isExtended(String type, boolean byNewClass) {
        return extendedByNewClasses.contains(type) || (!byNewClass && extendedByChangedClasses.contains(type));
    }

    private void report(ProblemKind kind, Member test, Member cause, String what, Guarantee lost) {
        found.add(
                kind,
                List.of(DeclaredTest.id(test)),
                new Site(cause.file().path(), cause.line(), "", Origin.of(cause).text()),
                what,
                lost);
    }
}
