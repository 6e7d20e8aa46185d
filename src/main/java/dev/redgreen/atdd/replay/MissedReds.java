package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.runs.Attempt;
import dev.redgreen.atdd.replay.runs.Runs;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds by running the reds that reading missed. A change that the audit found no red for has one after all if it makes
 * a test pass that has failed ever since an earlier commit wrote it, labelled or not.
 */
final class MissedReds {
    /** Each may cost a run. Past them, the audit's finding stands. */
    private static final int MOST_CANDIDATES = 10;

    private static final Set<Rule> ON_THE_RED = Set.of(Rule.RED_WITHOUT_GREEN, Rule.EXPECTATION_CHANGED);

    /** @param tests those of the red that the green made pass */
    private record Pair(JudgedCommit red, JudgedCommit green, List<TestRef> tests) {}

    private final ReplayedHistory replayed;
    private final Runs runs;

    private MissedReds(ReplayedHistory replayed, Runs runs) {
        this.replayed = replayed;
        this.runs = runs;
    }

    /** The audit with those cycles added, and with the findings that they answer as notes. */
    static AuditResult addedTo(ReplayedHistory replayed, Runs runs) {
        MissedReds search = new MissedReds(replayed, runs);
        AuditResult audit = replayed.audit();
        for (JudgedCommit commit : replayed.audit().commits()) {
            Optional<Pair> pair = search.lacksARed(commit) ? search.redOf(commit) : Optional.empty();
            audit = pair.isPresent() ? with(pair.get(), audit) : audit;
        }
        return audit;
    }

    private boolean lacksARed(JudgedCommit commit) {
        return commit.phase() == Phase.GREEN
                && commit.licensedBy().isEmpty()
                && replayed.audit().findings().stream()
                        .anyMatch(finding -> finding.rule() == Rule.GREEN_WITHOUT_RED && isOn(finding, commit));
    }

    private Optional<Pair> redOf(JudgedCommit green) {
        List<JudgedCommit> candidates = replayed.graph().before(green).stream()
                .flatMap(id -> replayed.graph().commit(id).stream())
                .filter(commit ->
                        !CommitOrder.changesCode(commit) && !liveTests(commit).isEmpty())
                .toList();
        return candidates.stream()
                .limit(MOST_CANDIDATES)
                .filter(red -> !madeToPass(red, green, Attempt.FIRST).isEmpty())
                .map(red -> new Pair(red, green, madeToPass(red, green, Attempt.REPEATED)))
                .filter(pair -> !pair.tests().isEmpty())
                .findFirst();
    }

    /** From the green backwards, since most tests drop out at its parent, having passed before it. */
    private List<TestRef> madeToPass(JudgedCommit red, JudgedCommit green, Attempt attempt) {
        OriginalTests original = new OriginalTests(replayed, new ClaimRunner(runs, attempt, replayed), red);
        List<JudgedCommit> way = new ArrayList<>(replayed.graph().between(red, green));
        way.add(0, red);
        List<TestRef> tests = new ArrayList<>(liveTests(red));
        for (int i = way.size() - 1; i >= 0 && !tests.isEmpty(); i--) {
            JudgedCommit commit = way.get(i);
            boolean atGreen = i == way.size() - 1;
            if (i == 0 || i >= way.size() - 2 || CommitOrder.changesCode(commit)) {
                original.asCommitted(commit, List.copyOf(tests)).forEach((test, result) -> {
                    if (atGreen ? !result.is(Outcome.PASSED) : !result.outcome().isFailure()) {
                        tests.remove(test);
                    }
                });
            }
        }
        return tests;
    }

    private List<TestRef> liveTests(JudgedCommit commit) {
        return replayed.testsOf(commit).stream().filter(test -> !test.parked()).toList();
    }

    private static AuditResult with(Pair pair, AuditResult audit) {
        JudgedCommit red = pair.red().seenAs(Phase.RED, List.of());
        JudgedCommit green = pair.green()
                .seenAs(Phase.GREEN, pair.tests().stream().map(TestRef::id).toList());
        UnaryOperator<JudgedCommit> seen = commit -> isSame(commit, red) ? red : isSame(commit, green) ? green : commit;
        List<Cycle> cycles = new ArrayList<>(audit.cycles());
        if (cycles.stream().noneMatch(cycle -> holds(cycle, red))) {
            cycles.add(new Cycle(red.task(), List.of(red), List.of(), null));
        }
        List<JudgedCommit> commits = audit.commits().stream().map(seen).toList();
        cycles.replaceAll(cycle -> new Cycle(
                cycle.task(),
                cycle.reds().stream().map(seen).toList(),
                Stream.concat(cycle.greens().stream().map(seen), holds(cycle, red) ? Stream.of(green) : Stream.empty())
                        .distinct()
                        .sorted(Comparator.comparingInt(commits::indexOf))
                        .toList(),
                null));
        cycles.sort(
                Comparator.comparingInt(cycle -> commits.indexOf(cycle.reds().get(0))));
        return new AuditResult(
                audit.range(),
                commits,
                cycles,
                audit.findings().stream()
                        .map(finding -> answered(finding, pair))
                        .toList(),
                audit.promise());
    }

    private static Finding answered(Finding finding, Pair pair) {
        boolean ofTheseTests = finding.rule() == Rule.RED_WITHOUT_GREEN
                || pair.tests().stream().anyMatch(test -> test.id().toString().equals(finding.test()));
        boolean answered = finding.rule() == Rule.GREEN_WITHOUT_RED
                ? isOn(finding, pair.green())
                : ON_THE_RED.contains(finding.rule()) && isOn(finding, pair.red()) && ofTheseTests;
        return answered
                ? ReplayFindings.answered(
                        finding, pair.red(), pair.green(), pair.tests().get(0))
                : finding;
    }

    private static boolean holds(Cycle cycle, JudgedCommit red) {
        return cycle.reds().stream().anyMatch(other -> isSame(other, red));
    }

    private static boolean isSame(JudgedCommit one, JudgedCommit other) {
        return CommitOrder.id(one).equals(CommitOrder.id(other));
    }

    private static boolean isOn(Finding finding, JudgedCommit commit) {
        return ReplayedHistory.commitOf(finding).equals(CommitOrder.id(commit));
    }
}
