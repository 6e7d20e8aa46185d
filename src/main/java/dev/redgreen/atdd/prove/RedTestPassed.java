package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.replay.TestRun;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A test that hides behind another's failure has never been seen to fail. */
public final class RedTestPassed {
    private RedTestPassed() {}

    /** The replay with this rule's findings as notes, which is all that they are without {@code prove}. */
    public static ReplayResult noted(History history, ReplayResult replay, Policy policy) {
        List<Finding> notes = find(history, replay)
                .map(finding -> finding.weighing(Weight.MOOT))
                .toList();
        return replay.withAudit(replay.audit()
                .withFindings(Stream.concat(replay.audit().findings().stream(), policy.grade(notes).stream())
                        .toList()));
    }

    static Stream<Finding> find(History history, ReplayResult replay) {
        List<TestRun> runs = replay.runs().stream()
                .flatMap(List::stream)
                .filter(run -> run.stage() == TestRun.Stage.RED)
                .toList();
        return replay.audit().commits().stream()
                .filter(commit -> commit.phase() == Phase.RED)
                .flatMap(red -> withOutcome(runs, red, Outcome.FAILED).findFirst().stream()
                        .flatMap(failed -> red.tests().stream()
                                .filter(test ->
                                        withOutcome(runs, red, Outcome.PASSED).anyMatch(test.id()::equals))
                                .filter(test -> isNew(history, red, test))
                                .map(test -> finding(red, test, failed))));
    }

    private static Stream<TestId> withOutcome(List<TestRun> runs, JudgedCommit red, Outcome outcome) {
        return runs.stream()
                .filter(run -> run.commit().equals(red.commit().id()) && run.outcome() == outcome)
                .map(TestRun::test);
    }

    private static boolean isNew(History history, JudgedCommit red, TestRef test) {
        Snapshot before = history.revision(red.commit()).before();
        Pattern name = Pattern.compile("(?<!\\w)" + Pattern.quote(test.id().method()) + "(?!\\w)");
        return !red.renamedTests().containsValue(test.id())
                && before.file(test.path())
                        .flatMap(before::text)
                        .filter(name.asPredicate())
                        .isEmpty();
    }

    private static Finding finding(JudgedCommit red, TestRef test, TestId failed) {
        return Finding.of(
                        Rule.RED_TEST_PASSED,
                        "This new test passed at once, while " + failed
                                + " failed. So it has never been seen to fail.\n"
                                + "Break the code once to see that it can, and waive this. Next time, commit such a test by itself, as coverage.")
                .in(red.commit().ref())
                .at(test.path(), test.line())
                .about(test.id().toString());
    }
}
