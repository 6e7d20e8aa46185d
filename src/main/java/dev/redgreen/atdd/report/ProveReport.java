package dev.redgreen.atdd.report;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.prove.ProveResult;
import dev.redgreen.atdd.prove.ProveResult.Mark;
import dev.redgreen.atdd.prove.ProveResult.MarkedLine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What {@code prove} adds to {@code audit.json}, where its fields are public and permanent, and to the summary. */
final class ProveReport {
    private static final int MOST_COMMITS = 25;
    private static final List<Set<Mark>> COLUMNS = List.of(
            Set.of(Mark.NEEDED),
            Set.of(Mark.PINNED),
            Set.of(Mark.UNPINNED),
            Set.of(Mark.RUN),
            Set.of(Mark.PARTLY_RUN, Mark.NEVER_RUN));

    private ProveReport() {}

    static Json json(ProveResult proof) {
        return new Json()
                .put("coverage", new Json().put("lines", proof.linesOfLogic()).put("run", proof.linesRun()))
                .put(
                        "mutants",
                        new Json()
                                .put("caught", proof.mutants().caught())
                                .put("survived", proof.mutants().survived())
                                .put("undecided", proof.mutants().undecided())
                                .put("leftOut", proof.mutants().leftOut()))
                .objects(
                        "lines",
                        proof.lines(),
                        line -> new Json()
                                .put("commit", line.commit())
                                .put("path", line.path())
                                .put("line", line.line())
                                .put("text", line.text())
                                .put("mark", line.mark().id()));
    }

    static String markdown(ProveResult proof) {
        Map<String, List<MarkedLine>> byCommit =
                proof.lines().stream().collect(Collectors.groupingBy(MarkedLine::commit));
        List<String> rows = proof.replay().audit().commits().stream()
                .filter(commit -> byCommit.containsKey(commit.commit().id()))
                .map(commit -> row(commit, byCommit.getOrDefault(commit.commit().id(), List.of())))
                .toList();
        int hidden = Math.max(0, rows.size() - MOST_COMMITS);
        String table = (hidden > 0 ? "\n_Not shown: " + PlainText.count(hidden, "earlier commit") + "._\n" : "")
                + "\n| commit | needed by its red | pinned by another test | run but unpinned | run, no mutant | not fully run |\n"
                + "| --- | --- | --- | --- | --- | --- |\n"
                + String.join("", rows.subList(hidden, rows.size()));
        return "\n### New lines\n\n" + proof.sentence() + "\n" + (rows.isEmpty() ? "" : table);
    }

    private static String row(JudgedCommit commit, List<MarkedLine> lines) {
        return COLUMNS.stream()
                .map(marks -> String.valueOf(lines.stream()
                        .filter(line -> marks.contains(line.mark()))
                        .count()))
                .collect(Collectors.joining(" | ", "| " + commit.commit().ref().shortId() + " | ", " |\n"));
    }
}
