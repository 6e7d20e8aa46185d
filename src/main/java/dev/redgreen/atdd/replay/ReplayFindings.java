package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.stream.Collectors;

/** The findings of replay, each with its cure. */
final class ReplayFindings {
    private static final int MOST_LINES = 8;

    private ReplayFindings() {}

    static Finding didNotFail(JudgedCommit red, boolean combined, TestRef test, TestResult result) {
        String where = combined ? "without this commit's production change" : "at this red";
        String cure = result.is(Outcome.PASSED)
                ? "A test that never failed proves nothing. Before the green, make it fail in another red commit;"
                        + " after it, waive this with the reason, such as that the test only adds coverage."
                : "Let the build run the test, with -P if it needs a profile, or waive this with the reason.";
        String coverage = red.declared() || combined
                ? ""
                : "\nSo this commit only adds coverage, and the code after it has no red.";
        return at(
                test,
                red,
                Rule.RED_DID_NOT_FAIL,
                "No new or changed test fails " + where + ": " + describe(test.id(), result) + coverage + "\n" + cure);
    }

    static Finding wrongReason(JudgedCommit red, TestRef test, TestResult result) {
        String step = switch (result.outcome()) {
            case NOT_COMPILED -> "add the scaffold that the test needs to compile";
            case UNBOUND -> "bind the test to real checks";
            case FAILED_IN_SET_UP -> "let the set-up succeed, so that the test itself runs";
            default -> "let the test end on a failed check";
        };
        return at(
                test,
                red,
                Rule.RED_WRONG_REASON,
                "No test got as far as a check: " + describe(test.id(), result) + "\nIn a commit before the green, "
                        + step + ". After the green, waive this with the reason.");
    }

    static Finding didNotPass(JudgedCommit red, JudgedCommit green, TestRef test, TestResult result, int others) {
        return at(
                test,
                green,
                Rule.GREEN_DID_NOT_PASS,
                "As " + red.commit().ref().shortId() + " wrote it, " + describe(test.id(), result) + also(others)
                        + "\nChange the code in another green until the test passes unaltered."
                        + " If the test was wrong, waive this with the reason.");
    }

    static Finding redWasMet(JudgedCommit green, JudgedCommit red) {
        return Finding.of(
                        Rule.GREEN_WITHOUT_RED,
                        "Every test of " + red.commit().ref().shortId()
                                + " passed before this commit, so no failing test asks for its code."
                                + "\nRevert it, and commit a failing test before the code."
                                + " If it changes no behaviour, commit it again as \"refactor: ...\".")
                .in(green.commit().ref());
    }

    static Finding stillOpen(JudgedCommit red, TestRef test, TestResult result, int others) {
        return at(
                test,
                red,
                Rule.RED_WITHOUT_GREEN,
                "This red is still open at the end of the range: " + describe(test.id(), result) + also(others)
                        + "\nCommit the code that makes its tests pass.");
    }

    /** An audit's finding as a note, since running has shown the cycle that reading missed. */
    static Finding answered(Finding finding, JudgedCommit red, JudgedCommit green, TestRef test) {
        return finding.cleared("No fault: " + test.id()
                        + " failed from " + red.commit().ref().shortId() + " on, and "
                        + green.commit().ref().shortId() + " made it pass.")
                .withLevel(Level.NOTE);
    }

    static Finding broke(JudgedCommit commit, TestId test, TestResult result, int others) {
        return Finding.of(
                        Rule.GREEN_BROKE_TESTS,
                        "A test that passed before this commit no longer does: " + describe(test, result) + also(others)
                                + "\nMend the code in a later commit. If the old behaviour was meant to go, change the test in a red, or waive this with the reason.")
                .in(commit.commit().ref())
                .about(test.toString());
    }

    static Finding inconclusive(JudgedCommit commit, TestRef test, TestResult result) {
        return inconclusive(commit, describe(test.id(), result), result)
                .at(test.path(), test.line())
                .about(test.id().toString());
    }

    static Finding inconclusive(JudgedCommit commit, String what, TestResult result) {
        String cure = result.is(Outcome.FLAKY)
                ? "It both passed and failed on the same files. If tests share a port or a database, set atdd.threads=1;"
                        + " otherwise mend the test, and waive this."
                : "Replay runs a commit's tracked files alone. Give it what they need, such as a profile, a repository"
                        + " or a longer atdd.timeout, or waive this with the reason.";
        return Finding.of(Rule.REPLAY_INCONCLUSIVE, "Nothing is proved here: " + what + "\n" + cure)
                .in(commit.commit().ref());
    }

    static String describe(TestId test, TestResult result) {
        String name = test.className().substring(test.className().lastIndexOf('.') + 1);
        return describe(new TestId(name, test.method()).toString(), result);
    }

    static String describe(String subject, TestResult result) {
        String reason = result.message()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(MOST_LINES)
                .collect(Collectors.joining("\n"));
        return subject + " " + result.outcome().phrase() + "." + (reason.isEmpty() ? "" : "\n" + reason);
    }

    private static String also(int others) {
        return others == 0 ? "" : "\nThe same goes for " + others + (others == 1 ? " more test." : " more tests.");
    }

    private static Finding at(TestRef test, JudgedCommit commit, Rule rule, String message) {
        return Finding.of(rule, message)
                .in(commit.commit().ref())
                .at(test.path(), test.line())
                .about(test.id().toString());
    }
}
