package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.List;
import java.util.Optional;

/** A test that has no successor. It is no loss if its checks live on, or if the code that it tested is gone too. */
record DeletedTest(TestEdit edit, TestComparison compared, Member old, MovedChecks moved) {

    void report(RemovedCode removed, TestChangesBuilder found) {
        FileEdit source = compared.pair().source();
        VacuousTests.forget(old, found);
        List<Check> own = compared.before().checks().stream()
                .filter(check -> !check.shared())
                .toList();
        // A placeholder that always aborts has nothing to lose.
        List<Check> lost = compared.match().lost().stream()
                .filter(check -> !check.shared() && check.guards().stream().noneMatch(Guard::isImpossible))
                .toList();

        Member remains = source.successors()
                .getOrDefault(
                        old,
                        source.added().stream()
                                .filter(member -> member.bodyHash() == old.bodyHash() && !source.isTest(member))
                                .findFirst()
                                .orElse(null));
        boolean nothingLost = lost.isEmpty() && compared.before().unreadable() == null;
        if (nothingLost
                || (remains != null && edit.after().tests().isMarkedAsTest(remains))
                || isAboutRemovedCode(removed, own)) {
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
                ? new Site(old.file().path(), 1, Origin.of(old).text(), "")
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
        ProblemKind kind = movedOut.isPresent()
                ? ProblemKind.TESTS_EXCLUDED
                : remains != null
                        ? ProblemKind.TEST_DISABLED
                        : !lost.isEmpty() && lost.stream().allMatch(moved::isSuperseded)
                                ? ProblemKind.CHECK_REWRITTEN
                                : moved.isReversed(lost, compared.before(), old.file())
                                        ? ProblemKind.EXPECTATION_CHANGED
                                        : ProblemKind.TEST_DELETED;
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
        Part part = new Part(
                compared.tests(),
                site,
                what,
                lost.stream().map(Guarantee::ofClaim).toList(),
                compared.pair().location(false));
        found.add(kind, compared.dormant(), part, source.isDeleted() ? source : compared.pair());
    }

    private boolean isAboutRemovedCode(RemovedCode removed, List<Check> checks) {
        FileEdit source = compared.pair().source();
        return removed.covers(old, source)
                || checks.stream()
                        .anyMatch(check -> removed.covers(check.claim().subject(), source));
    }
}
