package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.AffectedTests;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Picks the Java tests that a commit may have affected, and has those read and compared, and no others. */
public final class JavaTests {
    private final TestEdit edit;
    private final List<FileEdit> sources;
    private final AffectedTests affected;
    private final TestChangesBuilder found;
    private final DisabledTests disabled;
    private final FrameworkSetUp framework;
    private final RemovedCode removed;
    private final TestComparisons comparisons;

    public JavaTests(TestEdit edit, List<FileEdit> sources, AffectedTests affected, TestChangesBuilder found) {
        this.edit = edit;
        this.sources = sources;
        this.affected = affected;
        this.found = found;
        this.disabled = new DisabledTests(edit, sources, found);
        this.framework = new FrameworkSetUp(edit, found);
        this.removed = new RemovedCode(edit.production());
        this.comparisons = new TestComparisons(edit, sources, affected, removed, found);
    }

    public void read() {
        List<FileEdit> all =
                Stream.concat(sources.stream(), affected.bystanders().stream()).toList();
        TestPair.ofTests(all, edit.before().tests().codebase()).forEach(this::test);
        for (FileEdit source : sources) {
            helpers(source);
            disabled.compareInheritance(source, removed);
            disabled.findDouble(source);
        }
        framework.findComponents(sources);
        sources.forEach(source -> OwnSignals.find(source, found));

        comparisons.close();
    }

    private void test(TestPair test) {
        Member old = test.old();
        Member now = test.now();
        boolean untouched = test.isUntouched();
        boolean switchedOff = false;
        boolean worthReading = !(untouched || test.isOnlyRenamed()) || (now != null && affected.isWorthReading(now));
        if (old != null && now != null) {
            if (!untouched || affected.affects(now)) {
                touch(old, now);
            }
            if (!untouched || test.source().turnsToJUnit4() || isSurroundedOtherwise(old, now)) {
                if (!DeclaredTest.id(old).equals(DeclaredTest.id(now))) {
                    found.renamed(DeclaredTest.id(old), DeclaredTest.id(now));
                }
                worthReading |= !edit.before()
                        .tests()
                        .conditions(old)
                        .equals(edit.after().tests().conditions(now));
                switchedOff = disabled.compare(old, now);
                framework.compare(test, old, now);
                new Safeguards(edit, found).compareTest(old, now);
            }
        }
        if (!worthReading) {
            return;
        }
        Member bound = old == null || TestMethods.isUnbound(old) ? null : old;
        if (bound == null && (now == null || TestMethods.isUnbound(now))) {
            return;
        }
        boolean dormant = bound != null && (switchedOff || !DeclaredTest.runs(bound));
        comparisons.start(
                new TestPair(bound, now, test.source()),
                TestReader::test,
                List.of(DeclaredTest.id(test.latest())),
                dormant);
    }

    private void touch(Member old, Member now) {
        boolean onlyUnparked = old.bodyHash() == now.bodyHash()
                && !affected.affects(now)
                && TestMethods.parkedBy(old).isPresent()
                && TestMethods.parkedBy(now).isEmpty();
        if (!onlyUnparked && !TestMethods.isUnbound(now)) {
            found.touched(DeclaredTest.ref(now));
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
                comparisons.start(new TestPair(old, now, source), TestReader::alone, tests, false);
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
            found.added(DeclaredTest.wholeFile(step.file().path(), step.className()));
        }
    }
}
