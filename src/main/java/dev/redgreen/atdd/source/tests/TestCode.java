package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Picks the Java tests that a commit may have affected, and has those read and compared, and no others. */
final class TestCode {
    private final TestEdit edit;
    private final List<FileEdit> sources;
    private final AffectedTests affected;
    private final Ledger ledger;
    private final DisabledTests standing;
    private final FrameworkSetUp framework;
    private final Removals removals;
    private final TestComparisons trials;
    private final List<TestPair> newcomers = new ArrayList<>();

    TestCode(TestEdit edit, List<FileEdit> sources, AffectedTests affected, Ledger ledger) {
        this.edit = edit;
        this.sources = sources;
        this.affected = affected;
        this.ledger = ledger;
        this.standing = new DisabledTests(edit, sources, ledger);
        this.framework = new FrameworkSetUp(edit, ledger);
        this.removals = new Removals(edit.production());
        this.trials = new TestComparisons(edit, sources, affected, removals, ledger);
    }

    void read() {
        List<FileEdit> all =
                Stream.concat(sources.stream(), affected.bystanders().stream()).toList();
        TestPair.ofTests(all, edit.before().tests().codebase()).forEach(this::test);
        for (FileEdit source : sources) {
            helpers(source);
            standing.compareInheritance(source, removals);
            standing.findDouble(source);
        }
        framework.findComponents(sources);
        admitNewcomers();
        trials.close();
    }

    /** A new test that plainly checks something is read only if a check that went missing may turn up in it. */
    private void admitNewcomers() {
        boolean missing = trials.missACheck();
        for (TestPair newcomer : newcomers) {
            Member test = newcomer.latest();
            if (TestMethods.parkedBy(test).isEmpty()) {
                ledger.gains.add(Deletion.restoration(test));
            }
            if (missing) {
                trials.start(newcomer, TestReader::test, List.of(DeclaredTest.id(test)), false);
            } else {
                ledger.added.add(DeclaredTest.ref(test));
            }
        }
    }

    private void test(TestPair test) {
        Member old = test.old();
        Member now = test.now();
        boolean untouched = test.isUntouched();
        boolean worthReading = !(untouched || test.isOnlyRenamed()) || (now != null && affected.isWorthReading(now));
        if (old != null && now != null) {
            if (!untouched || affected.affects(now)) {
                touch(old, now);
            }
            if (!untouched || test.source().turnsToJUnit4() || isSurroundedOtherwise(old, now)) {
                if (!DeclaredTest.id(old).equals(DeclaredTest.id(now))) {
                    ledger.renamed.put(DeclaredTest.id(old), DeclaredTest.id(now));
                }
                worthReading |= !edit.before()
                        .tests()
                        .conditions(old)
                        .equals(edit.after().tests().conditions(now));
                worthReading &= !standing.compare(old, now);
                framework.compare(old, now);
            }
        }
        if (!worthReading) {
            return;
        }
        Member bound = old == null || TestMethods.isUnbound(old) ? null : old;
        if (bound == null && (now == null || TestMethods.isUnbound(now))) {
            return;
        }
        boolean dormant = bound != null
                && (TestMethods.parkedBy(bound).isPresent()
                        || TestMethods.obstacle(bound).isPresent());
        TestPair succession = new TestPair(bound, now, test.source());
        List<TestId> tests = List.of(DeclaredTest.id(test.latest()));
        if (bound == null && now != null && Vacuity.isBeyondDoubt(now)) {
            newcomers.add(succession);
        } else if (bound == null
                || now == null
                || affected.affects(now)
                || !trials.losesNothing(succession, bound, now, dormant)) {
            trials.start(succession, TestReader::test, tests, dormant);
        }
    }

    private void touch(Member old, Member now) {
        boolean onlyUnparked = old.bodyHash() == now.bodyHash()
                && !affected.affects(now)
                && TestMethods.parkedBy(old).isPresent()
                && TestMethods.parkedBy(now).isEmpty();
        if (!onlyUnparked && !TestMethods.isUnbound(now)) {
            ledger.touched.add(DeclaredTest.ref(now));
        }
    }

    private static boolean isSurroundedOtherwise(Member old, Member now) {
        Member was = old.owner();
        Member is = now.owner();
        return !old.file().path().equals(now.file().path())
                || (was != null && is != null && (was.hash() != is.hash() || isSurroundedOtherwise(was, is)));
    }

    /** Step methods, overrides and the methods of fakes change what tests require, though no test that was read calls them. */
    private void helpers(FileEdit source) {
        List<TestId> tests =
                affected.dependents(source).stream().map(DeclaredTest::id).toList();
        for (Member old : source.changed()) {
            Member now = Objects.requireNonNull(source.successors().get(old));
            if (TestMethods.isStep(now) && TestMethods.isUnbound(old)) {
                bind(now);
            } else if (!source.isTest(old)
                    && !source.isTest(now)
                    && !old.isType()
                    && !edit.before().tests().hasVisited(old)
                    && !(old.has("private") && tests.isEmpty())) {
                trials.start(new TestPair(old, now, source), TestReader::alone, tests, false);
            }
        }
        source.added().stream()
                .filter(member -> TestMethods.isStep(member)
                        && !source.isTest(member)
                        && source.removed().isEmpty())
                .forEach(this::bind);
    }

    private void bind(Member step) {
        if (!TestMethods.isUnbound(step)) {
            ledger.added.add(Ledger.whole(step.file().path(), step.className()));
        }
    }
}
