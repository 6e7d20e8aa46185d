package dev.redgreen.atdd.audit.status;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Uncommitted;
import dev.redgreen.atdd.source.TestRef;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an audit says of work that is still under way. Its last commit may be the uncommitted change. */
public final class CycleStatus {
    private static final String AS_RED = "red: uncommitted change";

    private final AuditResult audit;
    private final Optional<JudgedCommit> change;
    private final List<JudgedCommit> committed;
    private final boolean passesAsRed;
    private final List<Finding> findings;

    private CycleStatus(AuditResult audit, boolean passesAsRed) {
        this.audit = audit;
        this.change = audit.commits().stream().filter(CycleStatus::isChange).findFirst();
        this.committed =
                audit.commits().stream().filter(commit -> !isChange(commit)).toList();
        this.passesAsRed = passesAsRed;
        this.findings = findings(commit -> phase(commit) == Phase.RED);
    }

    /**
     * Audits the branch with its change. A change of tests that fails is tried again as a declared red, which is how a
     * change of mind is committed. Where it has no message yet, that verdict stands.
     */
    public static CycleStatus of(Uncommitted change, Function<Uncommitted, AuditResult> audit, FailOn failOn) {
        CycleStatus status = new CycleStatus(audit.apply(change), false);
        boolean mayBeRed = status.change
                .filter(found -> !found.declared() && !found.changesProduction())
                .isPresent();
        if (!mayBeRed || status.ofChange().stream().noneMatch(failOn::fails)) {
            return status;
        }
        CycleStatus asRed =
                new CycleStatus(audit.apply(new Uncommitted(change.scope(), change.amends(), AS_RED)), false);
        if (asRed.ofChange().stream().anyMatch(failOn::fails)) {
            return status;
        }
        return change.message().isBlank() ? asRed : new CycleStatus(status.audit, true);
    }

    /** The audit's findings, less those that only say that a red has no green yet. */
    public List<Finding> findings() {
        return findings;
    }

    /** The same for one who is about to stop. An expected value that changed with no label may never get its green. */
    public List<Finding> findingsAtTheEnd() {
        return findings(commit -> commit.declared() && commit.phase() == Phase.RED && !isChange(commit));
    }

    private List<Finding> findings(Predicate<JudgedCommit> isRed) {
        Set<CommitRef> waiting = Stream.concat(waitingReds().stream(), change.stream())
                .filter(isRed)
                .map(commit -> commit.commit().ref())
                .collect(Collectors.toCollection(HashSet::new));
        return audit.findings().stream()
                .filter(finding ->
                        finding.rule() != Rule.RED_WITHOUT_GREEN && finding.level() != Level.NOTE && !finding.waived())
                .filter(finding -> finding.rule() != Rule.EXPECTATION_CHANGED || !waiting.contains(finding.commit()))
                .map(finding -> isOfChange(finding) ? withoutCureForACommit(finding) : finding)
                .toList();
    }

    /** Those of the {@link #findings} that are about the uncommitted change. */
    public List<Finding> ofChange() {
        return findings.stream().filter(this::isOfChange).toList();
    }

    /** Whether the change fails only for want of a red's label. */
    public boolean passesAsRed() {
        return passesAsRed;
    }

    public Optional<Phase> changePhase() {
        return change.map(CycleStatus::phase);
    }

    /** The tests that the uncommitted change adds, or whose expectations it changes. */
    public List<TestRef> testsOfChange() {
        return change.map(JudgedCommit::tests).orElse(List.of());
    }

    public String range() {
        return audit.range().description();
    }

    public List<JudgedCommit> commits() {
        return committed;
    }

    /** The reds that have no committed green. The audit calls a test with no label a red only once a green has answered it. */
    public List<JudgedCommit> waitingReds() {
        Stream<JudgedCommit> declared = audit.cycles().stream()
                .filter(cycle -> committedGreens(cycle) == 0)
                .flatMap(cycle -> cycle.reds().stream());
        int start = committed.size();
        while (start > 0 && committed.get(start - 1).phase() == Phase.TEST) {
            start--;
        }
        Stream<JudgedCommit> unlabelled = committed.stream().skip(start).filter(commit -> phase(commit) == Phase.RED);
        return Stream.concat(declared, unlabelled)
                .filter(red -> !isChange(red))
                .distinct()
                .toList();
    }

    /** The cycles that have a green and room for more: a declared red may have one for each of its tests. */
    public List<Cycle> unfinishedCycles() {
        return audit.cycles().stream()
                .filter(cycle ->
                        committedGreens(cycle) > 0 && cycle.reds().stream().anyMatch(JudgedCommit::declared))
                .filter(cycle -> committedGreens(cycle) < cycle.tests().size())
                .toList();
    }

    /** The last commit, if it is a green that a red asked for. */
    public Optional<JudgedCommit> closingGreen() {
        return committed.stream()
                .skip(Math.max(0, committed.size() - 1))
                .filter(last -> last.phase() == Phase.GREEN)
                .filter(last ->
                        audit.cycles().stream().anyMatch(cycle -> cycle.greens().contains(last)))
                .findFirst();
    }

    private static long committedGreens(Cycle cycle) {
        return cycle.greens().stream().filter(green -> !isChange(green)).count();
    }

    private boolean isOfChange(Finding finding) {
        return change.filter(found -> found.commit().ref().equals(finding.commit()))
                .isPresent();
    }

    /** A change that is not committed is simply edited. What tells how to revert or waive it by its id would mislead. */
    private static Finding withoutCureForACommit(Finding finding) {
        String id = Objects.requireNonNull(finding.commit()).shortId();
        List<String> paragraphs = finding.message().lines().toList();
        return finding.withMessage(Stream.concat(
                        paragraphs.stream().limit(1),
                        paragraphs.stream().skip(1).filter(line -> !line.contains(id)))
                .collect(Collectors.joining("\n")));
    }

    private static Phase phase(JudgedCommit commit) {
        return commit.phase() == Phase.TEST
                        && !commit.declared()
                        && !commit.tests().isEmpty()
                ? Phase.RED
                : commit.phase();
    }

    private static boolean isChange(JudgedCommit commit) {
        return Uncommitted.is(commit.commit());
    }
}
