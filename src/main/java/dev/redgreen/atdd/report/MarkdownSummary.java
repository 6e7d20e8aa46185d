package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.MarkdownText.text;
import static dev.redgreen.atdd.report.PlainText.count;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An audit in GitHub-flavoured Markdown, small enough to be posted as a comment on a pull request. */
final class MarkdownSummary {
    /** With the tables, this stays under the 65,536 characters of a comment. */
    private static final int BYTES_FOR_FINDINGS = 35_000;

    private static final int MOST_CYCLES = 25;
    private static final int MOST_IDS = 3;
    private static final int LONGEST_NAME = 80;

    private MarkdownSummary() {}

    static String of(AuditResult result, Verdict verdict) {
        List<String> blocks = new ArrayList<>();
        blocks.add("## " + (verdict.passed() ? "✅" : "❌") + " ATDD audit");
        blocks.add("**" + verdict.sentence() + "**");
        blocks.add(text(AuditScope.sentence(result)));
        blocks.addAll(findings(result.findings()));
        blocks.addAll(PromiseSummary.blocks(result.promise()));
        if (!result.cycles().isEmpty()) {
            blocks.addAll(cycles(result.cycles()));
        }
        return String.join("\n\n", blocks) + "\n";
    }

    private static List<String> findings(List<Finding> findings) {
        List<String> blocks = new ArrayList<>();
        int room = BYTES_FOR_FINDINGS;
        for (Finding finding : findings.stream().sorted(Verdict.URGENCY).toList()) {
            String block = finding(finding);
            room -= block.getBytes(UTF_8).length;
            if (room < 0) {
                blocks.add("_Not shown: " + count(findings.size() - blocks.size(), "more finding")
                        + ". See `index.html`._");
                break;
            }
            blocks.add(block);
        }
        return blocks;
    }

    private static String finding(Finding finding) {
        List<String> blocks = new ArrayList<>();
        blocks.add("### " + label(finding) + ": " + text(FindingText.heading(finding)));
        if (finding.waiver() != null) {
            blocks.add("> **" + text(FindingText.excuse(finding.waiver())) + "**");
        }
        blocks.add(text(FindingText.place(finding)));
        blocks.add(MarkdownText.diff(FindingText.diff(finding)));
        FindingText.message(finding).forEach(line -> blocks.add(text(line)));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private static String label(Finding finding) {
        if (finding.waived()) {
            return "Waived";
        }
        return switch (finding.level()) {
            case ERROR -> "Error";
            case WARNING -> "Warning";
            case NOTE, OFF -> "Note";
        };
    }

    private static List<String> cycles(List<Cycle> cycles) {
        int hidden = Math.max(0, cycles.size() - MOST_CYCLES);
        String table = MarkdownText.table(
                List.of("cycle", "red", "green", "tests", "state"),
                cycles.stream().skip(hidden).map(MarkdownSummary::row));
        return hidden == 0
                ? List.of("### Cycles", table)
                : List.of("### Cycles", "_Not shown: " + count(hidden, "earlier cycle") + "._", table);
    }

    private static List<String> row(Cycle cycle) {
        String name = cycle.task() != null
                ? cycle.task()
                : cycle.reds().stream()
                        .findFirst()
                        .map(red -> red.commit().subject())
                        .orElse("");
        String state = cycle.proof() != null ? cycle.proof().id() : cycle.isOpen() ? "open" : "closed";
        return List.of(
                PlainText.shorten(name, LONGEST_NAME),
                ids(cycle.reds()),
                ids(cycle.greens()),
                String.valueOf(cycle.tests().size()),
                state);
    }

    private static String ids(List<JudgedCommit> commits) {
        return commits.stream()
                        .limit(MOST_IDS)
                        .map(judged -> judged.commit().ref().shortId())
                        .collect(Collectors.joining(" "))
                + (commits.size() > MOST_IDS ? " ..." : "");
    }
}
