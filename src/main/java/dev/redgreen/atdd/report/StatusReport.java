package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.PlainText.count;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.status.CycleStatus;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.trace.advice.Advice;
import dev.redgreen.atdd.trace.advice.LatestTests;
import dev.redgreen.atdd.trace.advice.OpenTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the work stands and what to do next: for the log, as JSON, and as a stop hook's answer. */
public record StatusReport(CycleStatus status, LatestTests tests, Advice advice, FailOn failOn) {
    private static final int SCHEMA_VERSION = 1;
    private static final int MOST_TESTS = 5;

    /** Claude Code cuts a hook's output at 10,000 characters. */
    private static final int LONGEST_REASON = 6000;

    /** What the build would say of the specs and of the commits. */
    public List<Finding> findings() {
        return Stream.concat(tests.specErrors().stream(), status.findings().stream())
                .toList();
    }

    /** The lines for the log, which call the change by this heading, such as "Staged change". */
    public List<String> lines(String heading) {
        long ofChange = status.ofChange().stream().filter(failOn::fails).count();
        int earlier = (int) (status.findings().stream().filter(failOn::fails).count() - ofChange);
        List<String> lines = new ArrayList<>();
        lines.add("Range: " + count(status.commits().size(), "commit") + ", " + status.range() + "."
                + (earlier == 0 ? "" : " " + count(earlier, "finding") + " in earlier commits will fail the audit."));
        lines.add("Cycle: " + cycle());
        lines.add(heading + ": "
                + status.changePhase()
                        .map(phase -> phase.id() + ". The audit would " + (ofChange == 0 ? "pass" : "fail") + " it.")
                        .orElse("none."));
        if (advice.next() == Advice.Next.RUN_TESTS
                || (advice.next() != Advice.Next.BIND && !advice.openTests().isEmpty())) {
            lines.add("Tests: " + results() + "Run them with: " + advice.testCommand());
        }
        lines.add("Next: " + advice.text());
        return lines.stream().map(PlainText::line).toList();
    }

    /** The content of {@code atdd.statusFile}. Its fields are public and permanent. */
    public Json json() {
        return json(status.changePhase().map(Phase::id).orElse(null), advice, findings(), failOn);
    }

    public static Json beforeTheFirstCommit() {
        return json(null, Advice.FIRST_COMMIT, List.of(), FailOn.ERROR);
    }

    /** What a coding agent's stop hook prints: nothing to object to, or a block with the findings as its reason. */
    public Json stopAnswer() {
        String findings = status.findingsAtTheEnd().stream()
                .filter(failOn::fails)
                .flatMap(finding -> Stream.of(
                        List.of("", FindingText.title(finding), FindingText.place(finding)),
                        FindingText.diff(finding),
                        FindingText.message(finding)))
                .flatMap(List::stream)
                .map(PlainText::line)
                .collect(Collectors.joining("\n"));
        return findings.isEmpty()
                ? new Json()
                : new Json()
                        .put("decision", "block")
                        .put(
                                "reason",
                                "The audit would fail this branch. Clear these findings, or tell a person why you cannot. Do not waive them.\n"
                                        + PlainText.shorten(findings, LONGEST_REASON));
    }

    private static Json json(@Nullable String phase, Advice advice, List<Finding> findings, FailOn failOn) {
        return new Json()
                .put("schemaVersion", SCHEMA_VERSION)
                .put("phase", phase)
                .put("passes", findings.stream().noneMatch(failOn::fails))
                .put("advice", advice.text())
                .put("testCommand", advice.testCommand())
                .put("next", advice.next().id())
                .objects(
                        "openTests",
                        advice.openTests(),
                        test -> new Json()
                                .put("test", test.id().toString())
                                .put("outcome", test.result().id()))
                .objects("findings", findings, FindingJson::of);
    }

    private String cycle() {
        List<JudgedCommit> reds = status.waitingReds();
        if (reds.isEmpty()) {
            return status.closingGreen()
                    .map(green -> "green. " + name(green) + " answered its red.")
                    .orElse("none is open.");
        }
        return "red. " + reds.stream().map(StatusReport::name).collect(Collectors.joining(" and "))
                + (reds.size() == 1 ? " waits" : " wait") + " for a green.";
    }

    private String results() {
        List<OpenTest> open = advice.openTests();
        String named = open.stream()
                .limit(MOST_TESTS)
                .map(test -> test.id()
                        + (test.result() == OpenTest.Result.UNKNOWN
                                ? ""
                                : " " + test.result().id()))
                .collect(Collectors.joining(", "));
        return (open.isEmpty()
                        ? ""
                        : named + (open.size() > MOST_TESTS ? " and " + (open.size() - MOST_TESTS) + " more. " : ". "))
                + (tests.areOutdated() ? "The latest results are older than the code. " : "");
    }

    private static String name(JudgedCommit commit) {
        return commit.commit().ref().shortId() + " \"" + commit.commit().subject() + "\""
                + (commit.task() == null ? "" : " (task " + commit.task() + ")");
    }
}
