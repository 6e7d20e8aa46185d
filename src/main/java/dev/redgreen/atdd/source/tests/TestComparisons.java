package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.TestProblem.Kind;
import dev.redgreen.atdd.source.tests.TestProblem.Site;
import dev.redgreen.atdd.source.tests.compare.CheckComparison;
import dev.redgreen.atdd.source.tests.compare.Equivalence;
import dev.redgreen.atdd.source.tests.compare.Implication;
import dev.redgreen.atdd.source.tests.compare.TypeHierarchy;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.Term;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Compares the two versions of each test that is read. Those that lost or gained a check stay open until all are in. */
final class TestComparisons {
    private final TestEdit edit;
    private final List<FileEdit> sources;
    private final AffectedTests affected;
    private final Ledger ledger;
    private final Removals removals;
    private final Equivalence terms;
    private final Implication logic;
    private final Signs doubts;
    private final List<TestComparison> open = new ArrayList<>();

    TestComparisons(TestEdit edit, List<FileEdit> sources, AffectedTests affected, Removals removals, Ledger ledger) {
        this.edit = edit;
        this.sources = sources;
        this.affected = affected;
        this.removals = removals;
        this.ledger = ledger;
        this.terms = new Equivalence(TestRenames.addTo(edit.production(), sources));
        this.logic = new Implication(terms, new TypeHierarchy(this::ancestors));
        this.doubts = Signs.of(edit, terms, removals);
    }

    /** Whether some old check is not accounted for so far. */
    boolean missACheck() {
        return open.stream().anyMatch(trial -> !trial.comparison().lost().isEmpty());
    }

    /** Looks for each missing check in the other tests, and reports what is not found. */
    void close() {
        Survivors survivors = new Survivors(edit, logic, doubts, missACheck() ? open : List.of());
        open.forEach(trial -> survivors.search(trial, removals));
        open.forEach(survivors::searchLoosely);
        open.forEach(trial -> conclude(trial, survivors));
    }

    void start(
            TestPair succession,
            BiFunction<TestReader, Member, Requirements> reading,
            List<TestId> tests,
            boolean dormant) {
        Member old = succession.old();
        Member now = succession.now();
        Requirements before =
                old == null ? Requirements.NONE : reading.apply(edit.before().tests(), old);
        Requirements after =
                now == null ? Requirements.NONE : reading.apply(edit.after().tests(), now);
        if (now != null && (before.unreadable() != null || after.unreadable() != null)) {
            unreadable(succession, now, after.unreadable(), tests);
            return;
        }
        enter(new TestComparison(succession, before, after, new CheckComparison(before, after, logic), tests, dormant));
    }

    /** A first look at no more than what differs. It settles the test unless that shows a loss. */
    boolean losesNothing(TestPair succession, Member old, Member now, boolean dormant) {
        Optional<Abridgement> texts = succession.isUntouched() ? Optional.empty() : Abridgement.of(old, now);
        if (texts.isEmpty()) {
            return false;
        }
        Requirements before = edit.before().tests().test(old, texts.get().old());
        Requirements after = edit.after().tests().test(now, texts.get().now());
        CheckComparison comparison = new CheckComparison(before, after, logic);
        boolean intact = before.unreadable() == null && after.unreadable() == null && comparison.isIntact();
        if (intact) {
            enter(new TestComparison(succession, before, after, comparison, List.of(DeclaredTest.id(now)), dormant));
        }
        return intact;
    }

    private void enter(TestComparison trial) {
        Member old = trial.succession().old();
        Member now = trial.succession().now();
        if (now != null && (trial.dormant() || TestMethods.parkedBy(now).isEmpty())) {
            trial.noteGains(ledger);
            doubts.copies().add(trial);
        }
        if (old != null
                && now != null
                && trial.comparison().lost().isEmpty()
                && trial.comparison().spare().isEmpty()) {
            settle(trial, now);
        } else {
            open.add(trial);
        }
    }

    private void unreadable(TestPair succession, Member now, @Nullable Member culprit, List<TestId> tests) {
        if (succession.source().isTest(succession.latest())) {
            (succession.old() == null ? ledger.added : ledger.extended).add(DeclaredTest.ref(now));
        }
        long readable = Ledger.fact("readable", now.file().path());
        if (culprit == null) {
            ledger.gains.add(readable);
            return;
        }
        Site site = new Site(culprit.file().path(), culprit.line(), "", "");
        ledger.add(
                Kind.UNREADABLE,
                tests,
                site,
                culprit.key() + " is not valid Java, or is too large to follow.",
                readable);
        if (succession.old() != null) {
            ledger.add(Kind.SET_UP_CHANGED, tests, site, "The test changed, and cannot be read.", readable);
        }
    }

    private void conclude(TestComparison trial, Survivors survivors) {
        Member old = trial.succession().old();
        Member now = trial.succession().now();
        boolean inherits = trial.comparison().spare().stream()
                .anyMatch(check -> !check.shared() && survivors.cameFromElsewhere(check));
        trial.comparison().inherit(survivors::cameFromElsewhere);
        if (old != null && now != null) {
            settle(trial, now);
        } else if (old != null) {
            new Deletion(edit, trial, old, survivors).report(removals, doubts, ledger);
        } else if (now != null
                && (!inherits || trial.comparison().spare().stream().anyMatch(check -> !check.shared()))) {
            ledger.added.add(DeclaredTest.ref(now));
            Vacuity.judge(now, trial.after(), edit, ledger);
        }
    }

    private void settle(TestComparison trial, Member now) {
        trial.report(trial.comparison().conclude(), doubts, ledger);
        FileEdit source = trial.succession().source();
        boolean isTest = source.isTest(Objects.requireNonNull(trial.succession().old()))
                || now.annotations().contains("Test");
        if (isTest) {
            Vacuity.forgive(now, trial.after(), ledger);
        } else if (trial.before().checks().isEmpty()
                && !terms.same(
                        Term.list(trial.before().steps()),
                        Term.list(trial.after().steps()))) {
            ledger.add(
                    Kind.SET_UP_CHANGED,
                    trial.tests(),
                    new Site(now.file().path(), now.line(), "", ""),
                    now.key() + ", which the test rests on, does something else now.",
                    Ledger.fact("helper", Term.list(trial.before().steps()).hash()));
            ledger.gains.add(
                    Ledger.fact("helper", Term.list(trial.after().steps()).hash()));
        }
        if (trial.comparison().expectsMore()) {
            Collection<Member> tests = isTest ? List.of(now) : affected.dependents(source);
            tests.forEach(test -> ledger.extended.add(DeclaredTest.ref(test)));
            if (tests.isEmpty()) {
                ledger.extended.add(Ledger.whole(now.file().path(), now.className()));
            }
        }
    }

    private Set<String> ancestors(String type) {
        return sources.stream()
                .filter(source -> source.now().text().contains(type))
                .findFirst()
                .map(source -> edit.after().tests().codebase().ancestors(source.now(), type))
                .orElse(Set.of());
    }
}
