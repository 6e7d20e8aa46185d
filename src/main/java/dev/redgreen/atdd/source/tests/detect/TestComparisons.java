package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.CheckComparison;
import dev.redgreen.atdd.source.tests.compare.CheckMatch;
import dev.redgreen.atdd.source.tests.compare.CheckMatcher;
import dev.redgreen.atdd.source.tests.compare.Equivalence;
import dev.redgreen.atdd.source.tests.compare.Implication;
import dev.redgreen.atdd.source.tests.compare.TypeHierarchy;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.AffectedTests;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.match.TestRenames;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Compares the two versions of each test that is read. Those that lost or gained a check stay open until all are in. */
final class TestComparisons {
    private final TestEdit edit;
    private final List<FileEdit> sources;
    private final AffectedTests affected;
    private final TestChangesBuilder found;
    private final RemovedCode removed;
    private final Equivalence terms;
    private final Implication logic;
    private final LossReport losses;
    private final List<TestComparison> open = new ArrayList<>();

    TestComparisons(
            TestEdit edit,
            List<FileEdit> sources,
            AffectedTests affected,
            RemovedCode removed,
            TestChangesBuilder found) {
        this.edit = edit;
        this.sources = sources;
        this.affected = affected;
        this.removed = removed;
        this.found = found;
        this.terms = new Equivalence(TestRenames.addTo(edit.production(), sources));
        this.logic = new Implication(terms, new TypeHierarchy(this::ancestors));
        this.losses = new LossReport(edit, removed, affected, found);
    }

    /** Whether some old check is not accounted for so far. */
    private boolean missACheck() {
        return open.stream().anyMatch(compared -> !compared.match().lost().isEmpty());
    }

    /** Looks for each missing check in the other tests, and reports what is not found. */
    void close() {
        MovedChecks moved = new MovedChecks(edit, logic, missACheck() ? open : List.of());
        List<TestComparison> searched = open.stream().map(moved::search).toList();
        searched.stream().map(moved::searchLoosely).toList().forEach(compared -> conclude(compared, moved));
    }

    void start(
            TestPair pair, BiFunction<TestReader, Member, Requirements> reading, List<TestId> tests, boolean dormant) {
        Member old = pair.old();
        Member now = pair.now();
        Requirements before =
                old == null ? Requirements.NONE : reading.apply(edit.before().tests(), old);
        Requirements after =
                now == null ? Requirements.NONE : reading.apply(edit.after().tests(), now);
        if (now != null && (before.unreadable() != null || after.unreadable() != null)) {
            unreadable(pair, now, after.unreadable(), tests);
            return;
        }
        enter(new TestComparison(pair, CheckMatcher.match(before, after, logic), tests, dormant));
    }

    private void enter(TestComparison compared) {
        Member old = compared.pair().old();
        Member now = compared.pair().now();
        if (now != null && (compared.dormant() || TestMethods.parkedBy(now).isEmpty())) {
            compared.gains().forEach(found::gain);
        }
        if (old != null
                && now != null
                && compared.match().lost().isEmpty()
                && compared.match().spare().isEmpty()) {
            settle(compared, now);
        } else {
            open.add(compared);
        }
    }

    private void unreadable(TestPair pair, Member now, @Nullable Member culprit, List<TestId> tests) {
        if (pair.source().isTest(pair.latest())) {
            if (pair.old() == null) {
                found.added(DeclaredTest.ref(now));
            } else {
                found.extended(DeclaredTest.ref(now));
            }
        }
        Guarantee readable = Guarantee.of("readable", now.file().path());
        if (culprit == null) {
            found.gain(readable);
            return;
        }
        Site site = new Site(culprit.file().path(), culprit.line(), "", "");
        found.add(
                ProblemKind.UNREADABLE,
                tests,
                site,
                nameOf(culprit) + " is not valid Java, or is too large to follow.",
                readable);
        if (pair.old() != null) {
            found.add(ProblemKind.SET_UP_CHANGED, tests, site, "The test changed, and cannot be read.", readable);
        }
    }

    private void conclude(TestComparison compared, MovedChecks moved) {
        Member old = compared.pair().old();
        Member now = compared.pair().now();
        CheckMatch match = compared.match().withoutSpare(moved::cameFromElsewhere);
        boolean onlyGathers = compared.match().spare().stream().anyMatch(check -> !check.shared())
                && match.spare().stream().allMatch(Check::shared);
        if (old != null && now != null) {
            settle(compared.with(match), now);
        } else if (old != null) {
            // The checks that moved may have lost something on the way. Those that are gone are the deletion's.
            report(compared.with(match.withoutLost(check -> true)));
            new DeletedTest(edit, compared, old, moved).report(removed, found);
        } else if (now != null && !onlyGathers) {
            found.added(DeclaredTest.ref(now));
            VacuousTests.judge(now, compared.after(), edit, found);
        }
    }

    private CheckComparison report(TestComparison compared) {
        CheckComparison comparison = CheckComparison.of(
                compared.match(),
                logic,
                check -> removed.covers(check, compared.pair().source()));
        losses.report(compared, comparison.losses());
        return comparison;
    }

    private void settle(TestComparison compared, Member now) {
        CheckComparison comparison = report(compared);
        FileEdit source = compared.pair().source();
        boolean isTest = source.isTest(Objects.requireNonNull(compared.pair().old()))
                || now.annotations().contains("Test");
        if (isTest) {
            VacuousTests.forgive(now, compared.after(), found);
        } else if (compared.before().checks().isEmpty()
                && !terms.same(
                        Term.list(compared.before().steps()),
                        Term.list(compared.after().steps()))) {
            Part part = new Part(
                    compared.tests(),
                    ChangedLines.between(compared.pair().old(), now),
                    nameOf(now) + ", which the test rests on, does something else now.",
                    List.of(Guarantee.of(
                            "helper", Term.list(compared.before().steps()).hash())),
                    compared.pair().location(false));
            found.add(ProblemKind.SET_UP_CHANGED, false, part, compared.pair());
            found.gain(
                    Guarantee.of("helper", Term.list(compared.after().steps()).hash()));
        }
        if (comparison.expectsMore()) {
            Collection<Member> tests = isTest ? List.of(now) : affected.dependents(source);
            tests.forEach(test -> found.extended(DeclaredTest.ref(test)));
            if (tests.isEmpty()) {
                found.extended(DeclaredTest.wholeFile(now.file().path(), now.className()));
            }
        }
    }

    private static String nameOf(Member member) {
        return member.kind() == Member.Kind.CONSTRUCTOR || member.name().isEmpty()
                ? member.typeName()
                : member.typeName() + "." + member.name();
    }

    private Set<String> ancestors(String type) {
        return sources.stream()
                .filter(source -> source.now().text().contains(type))
                .findFirst()
                .map(source -> edit.after().tests().codebase().ancestors(source.now(), type))
                .orElse(Set.of());
    }
}
