package dev.redgreen.atdd.report;

import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings as the build's log shows them. However many there are, the verdict stays within reach. */
public record ConsoleReport(Console console) {
    private static final int MOST_FINDINGS = 50;
    private static final int MOST_NOTES = 10;

    /** Prints the most urgent findings, and counts the others by rule. */
    public void print(List<Finding> findings) {
        Map<String, Integer> hidden = new TreeMap<>();
        int shown = 0;
        int notes = 0;
        for (Finding finding : findings.stream().sorted(Verdict.URGENCY).toList()) {
            if (finding.level() == Level.NOTE && !finding.waived()) {
                notes++;
            }
            if (shown < MOST_FINDINGS && notes <= MOST_NOTES) {
                shown++;
                print(finding);
            } else {
                hidden.merge(finding.rule().id(), 1, Integer::sum);
            }
        }
        if (!hidden.isEmpty()) {
            console.info(hidden.entrySet().stream()
                    .map(rule -> rule.getValue() + " " + rule.getKey())
                    .collect(Collectors.joining(", ", "Not shown here: ", ".")));
        }
    }

    /**
     * Ends a run: its findings, what it looked at, the counts and the verdict.
     *
     * @param summary lines that say what the run looked at
     */
    public Verdict conclude(List<Finding> findings, List<String> summary, FailOn failOn) {
        print(findings);
        summary.forEach(line -> console.info(PlainText.line(line)));
        Verdict verdict = Verdict.of(findings, failOn);
        if (!verdict.passed()) {
            console.error(verdict.sentence());
        } else if (verdict.errors() + verdict.warnings() + verdict.waived() > 0) {
            console.warn(verdict.sentence());
        } else {
            console.info(verdict.sentence());
        }
        return verdict;
    }

    private void print(Finding finding) {
        Consumer<String> out = channel(finding);
        out.accept(PlainText.line(FindingText.title(finding)));
        Stream.of(List.of(FindingText.place(finding)), FindingText.diff(finding), FindingText.explanation(finding))
                .flatMap(List::stream)
                .filter(line -> !line.isEmpty())
                .forEach(line -> out.accept("  " + PlainText.line(line)));
    }

    private Consumer<String> channel(Finding finding) {
        if (finding.waived()) {
            return console::warn;
        }
        return switch (finding.level()) {
            case ERROR -> console::error;
            case WARNING -> console::warn;
            case NOTE, OFF -> console::info;
        };
    }
}
