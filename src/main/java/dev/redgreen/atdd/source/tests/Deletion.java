package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.TestProblem.Kind;
import dev.redgreen.atdd.source.tests.TestProblem.Site;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Origin;
import java.util.List;
import java.util.Optional;

/** A test that has no successor. It is no loss if its checks live on, or if the code that it tested is gone too. */
record Deletion(TestEdit edit, TestComparison trial, Member old, Survivors survivors) {
    /** A long test may come back without being read, so it counts as restored when its body is. */
    static long restoration(Member test) {
        return Ledger.fact("body", test.bodyHash());
    }

    void report(Removals removals, Signs doubts, Ledger ledger) {
        FileEdit source = trial.succession().source();
        Vacuity.forget(old, ledger);
        List<Check> own = trial.before().checks().stream()
                .filter(check -> !check.shared())
                .toList();
        List<Check> lost = trial.comparison().lost().stream()
                .filter(check -> !check.shared())
                .toList();
        trial.comparison().excuse(check -> true);
        trial.report(trial.comparison().conclude(), doubts, ledger);
        Member remains = source.successors()
                .getOrDefault(
                        old,
                        source.added().stream()
                                .filter(member -> member.bodyHash() == old.bodyHash() && !source.isTest(member))
                                .findFirst()
                                .orElse(null));
        boolean nothingLost = lost.isEmpty() && trial.before().unreadable() == null;
        if (nothingLost
                || (remains != null && edit.after().tests().isMarkedAsTest(remains))
                || isAboutRemovedCode(removals, own)) {
            return;
        }
        Optional<String> movedOut = edit.changes(Role.TEST).stream()
                .filter(change -> source.isDeleted()
                        && change.before() != null
                        && change.before().path().equals(source.old().path()))
                .map(FileChange::after)
                .filter(moved -> moved != null && !edit.isTest(moved))
                .map(FileVersion::path)
                .findFirst();
        Site site = source.isDeleted()
                ? new Site(old.file().path(), 1, "", "")
                : remains != null
                        ? new Site(
                                remains.file().path(),
                                remains.line(),
                                Origin.of(old).text(),
                                Origin.of(remains).text())
                        : new Site(
                                source.now().path(),
                                Math.min(
                                        old.line(),
                                        source.now().lineAt(source.now().text().length())),
                                Origin.of(old).text(),
                                "");
        Kind kind = movedOut.isPresent()
                ? Kind.TESTS_EXCLUDED
                : remains != null
                        ? Kind.TEST_DISABLED
                        : !lost.isEmpty() && lost.stream().allMatch(survivors::isSuperseded)
                                ? Kind.CHECK_REWRITTEN
                                : doubts.heirs().reverse(lost, trial.before(), old.file())
                                        ? Kind.EXPECTATION_CHANGED
                                        : Kind.TEST_DELETED;
        String what = switch (kind) {
            case TESTS_EXCLUDED -> "The file moved to " + movedOut.orElse("") + ", where no tests are run.";
            case CHECK_REWRITTEN -> "The test is gone. It only made a call, which a new test makes too.";
            case EXPECTATION_CHANGED -> "The test is gone, and a new one expects another outcome of its call.";
            case TEST_DISABLED -> "The method is no longer marked as a test.";
            default ->
                (source.isDeleted() ? "The file is deleted" : "The test is deleted")
                        + lost.stream()
                                .findFirst()
                                .map(check -> ", and no other test expects " + check.claim() + ".")
                                .orElse(".");
        };
        ledger.add(
                new TestProblem(
                                kind,
                                trial.tests(),
                                site,
                                what,
                                Vacuity.isBeyondDoubt(old)
                                        ? List.of(restoration(old))
                                        : lost.stream()
                                                .map(TestComparison::requirement)
                                                .toList(),
                                trial.dormant())
                        .doubted(kind == Kind.TEST_DELETED ? doubts.aboutDeleting(lost, old, trial) : Optional.empty()),
                source.isDeleted() ? site : trial.succession());
    }

    private boolean isAboutRemovedCode(Removals removals, List<Check> checks) {
        FileEdit source = trial.succession().source();
        return removals.covers(old, source)
                || checks.stream()
                        .anyMatch(check -> removals.covers(check.claim().subject(), source));
    }
}
