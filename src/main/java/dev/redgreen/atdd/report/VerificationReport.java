package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.PlainText.count;

import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.trace.Status;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.TracedRequirement;
import dev.redgreen.atdd.trace.TracedScenario;
import dev.redgreen.atdd.trace.workflow.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The content of {@code verification.md}: whether each requirement and scenario of a module is shown to hold. */
final class VerificationReport {
    private final String prefix;

    private enum Result {
        PASS,
        PARTIAL,
        FAIL
    }

    private VerificationReport(String module) {
        this.prefix = module.isEmpty() ? "" : module + "/";
    }

    /** @param module its directory, from that of the build */
    static String of(Trace trace, String module) {
        VerificationReport report = new VerificationReport(module);
        List<String> blocks = new ArrayList<>(List.of("# Verification", TraceTable.sentence(trace)));
        if (!trace.requirements().isEmpty()) {
            blocks.add("## Requirements");
            blocks.add(table("Requirement", trace.requirements().stream().map(report::row)));
        }
        if (!trace.scenarios().isEmpty()) {
            blocks.add("## Scenarios");
            blocks.add(table("Scenario", trace.scenarios().stream().map(report::row)));
        }
        return String.join("\n\n", blocks) + "\n";
    }

    private static String table(String subject, Stream<List<String>> rows) {
        return MarkdownText.table(List.of("Result", subject, "Where", "Evidence"), rows);
    }

    private List<String> row(TracedRequirement traced) {
        Requirement requirement = traced.requirement();
        List<String> evidence = new ArrayList<>();
        if (!traced.scenarios().isEmpty()) {
            long passed = traced.scenarios().stream()
                    .filter(scenario -> scenario.status() == Status.PASSED)
                    .count();
            evidence.add(passed + " of " + count(traced.scenarios().size(), "scenario") + " passed");
        }
        if (!traced.tasks().isEmpty()) {
            evidence.add(traced.tasks().stream().filter(Task::done).count() + " of "
                    + count(traced.tasks().size(), "task") + " done");
        }
        traced.unknown().forEach(id -> evidence.add("no scenario has the id " + id));
        boolean idSaysAll = requirement.text().isEmpty() || requirement.text().equals(requirement.id());
        return List.of(
                result(traced).name(),
                requirement.id() + (idSaysAll ? "" : ": " + requirement.text()),
                place(traced.path(), requirement.line()),
                evidence.isEmpty() ? "nothing is linked to it" : String.join("; ", evidence));
    }

    private List<String> row(TracedScenario traced) {
        String tests = traced.tests().stream()
                .map(test -> test.id() + ", " + place(test.path(), test.line()))
                .collect(Collectors.joining("; "));
        return List.of(
                result(traced.status()).name(),
                traced.item().name(),
                place(traced.path(), traced.item().line()),
                traced.status().id() + (tests.isEmpty() ? "" : ": " + tests));
    }

    /** One failing scenario fails a requirement, however many others pass. */
    private static Result result(TracedRequirement traced) {
        if (traced.scenarios().stream().anyMatch(scenario -> scenario.status() == Status.FAILED)) {
            return Result.FAIL;
        }
        return switch (traced.coverage()) {
            case COVERED -> Result.PASS;
            case PARTLY -> Result.PARTIAL;
            case UNCOVERED ->
                traced.scenarios().stream().anyMatch(scenario -> result(scenario.status()) == Result.PARTIAL)
                        ? Result.PARTIAL
                        : Result.FAIL;
        };
    }

    private static Result result(Status status) {
        return switch (status) {
            case PASSED -> Result.PASS;
            case NOT_RUN, PENDING, STALE -> Result.PARTIAL;
            case FAILED, UNBOUND, MISSING -> Result.FAIL;
        };
    }

    private String place(String path, int line) {
        return prefix + path + ":" + line;
    }
}
