package dev.redgreen.atdd.audit.steplog;

import dev.redgreen.atdd.audit.waiver.WrittenWaiver;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The test changes that an execution log shows to be escalated and approved. Each counts as a waiver trailer. */
public final class Escalations {
    private record Approved(LoggedStep step, String path) {}

    private Escalations() {}

    /** One plea for each test-integrity rule that an approved step's commit broke, and so none that matches nothing. */
    public static List<WrittenWaiver> waiversFor(List<Finding> findings, History history) {
        Map<String, Commit> steps = history.commits().stream()
                .filter(commit -> commit.message().toLowerCase(Locale.ROOT).contains("step-id"))
                .collect(Collectors.toMap(Commit::id, commit -> commit));
        List<Finding> excusable = findings.stream()
                .filter(finding ->
                        finding.rule().group() == Rule.Group.INTEGRITY && finding.rule() != Rule.POLICY_WEAKENED)
                .filter(finding -> finding.weight() != Weight.FROZEN
                        && finding.commit() != null
                        && steps.containsKey(finding.commit().id()))
                .toList();
        List<Approved> approved = excusable.isEmpty() ? List.of() : approvedIn(history);
        return excusable.stream()
                .flatMap(finding -> {
                    Commit commit = Objects.requireNonNull(
                            steps.get(Objects.requireNonNull(finding.commit()).id()));
                    return approved.stream()
                            .filter(found -> found.step().isNamedBy(commit))
                            .limit(1)
                            .map(found -> written(finding, commit, found));
                })
                .distinct()
                .toList();
    }

    /** Step ids restart with each feature, so an escalation that was closed before the range licenses nothing in it. */
    private static List<Approved> approvedIn(History history) {
        Snapshot head = history.snapshot(history.range().head());
        List<Approved> approved = new ArrayList<>();
        for (FileVersion log : head.filesNamed(ExecutionLog.FILE_NAME)) {
            Set<String> closed = ExecutionLog.committedBefore(history, log.path());
            ExecutionLog.in(head, log.path()).steps().stream()
                    .filter(step -> step.mayChangeTests() && !closed.contains(step.id()))
                    .forEach(step -> approved.add(new Approved(step, log.path())));
        }
        return approved;
    }

    private static WrittenWaiver written(Finding finding, Commit commit, Approved approved) {
        LoggedStep step = approved.step();
        String reason = "Step " + step.id() + " was escalated and approved (" + step.approval() + ")";
        return new WrittenWaiver(finding.rule().id(), "", reason, "", commit.ref(), approved.path(), step.line());
    }
}
