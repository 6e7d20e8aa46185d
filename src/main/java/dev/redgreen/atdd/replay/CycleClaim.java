package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.replay.GreenSearch.Miss;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The reds' tests fail at the reds, for a right reason, and pass on a green's code as the reds wrote them. */
record CycleClaim(ReplayedHistory replayed, Cycle cycle) implements TestableClaim {
    @Override
    public JudgedCommit commit() {
        return cycle.reds().get(0);
    }

    /** The reds that have a test which this build can run. */
    List<JudgedCommit> reds() {
        return cycle.reds().stream()
                .filter(red -> !replayed.testsOf(red).isEmpty())
                .toList();
    }

    @Override
    public ClaimResult judge(ClaimRunner runner) {
        List<RedRun> reds = reds().stream()
                .map(red -> RedRun.of(red, isGreen(red), replayed, runner))
                .toList();
        List<Finding> findings = new ArrayList<>();
        List<TestRun> runs = new ArrayList<>();
        List<GreenSearch> searches = new ArrayList<>();
        for (RedRun red : reds) {
            red.results().forEach((test, result) -> runs.add(TestRun.of(red.red(), TestRun.Stage.RED, test, result)));
            judgeRed(red, reds, runner).ifPresent(findings::add);
            List<JudgedCommit> greens = greensAfter(red.red());
            if (!greens.isEmpty()) {
                searches.add(new GreenSearch(replayed, runner, red, greens));
            }
        }
        for (GreenSearch search : searches) {
            runs.addAll(search.runs());
            judgeGreen(search, searches, runner).ifPresent(findings::add);
        }
        boolean parked = !searches.isEmpty() && searches.stream().allMatch(GreenSearch::isStillParked);
        return new ClaimResult(
                findings,
                runs.stream().distinct().toList(),
                cycle.isOpen()
                        || parked
                        || findings.stream().anyMatch(finding -> finding.rule() == Rule.RED_WITHOUT_GREEN));
    }

    /** A commit that claims nothing may be added coverage, and is no fault where the cycle has a better red. */
    private Optional<Finding> judgeRed(RedRun red, List<RedRun> all, ClaimRunner runner) {
        if (!red.red().declared()
                && all.stream().anyMatch(other -> other.grade().compareTo(red.grade()) < 0)) {
            return Optional.empty();
        }
        Weight weight = !red.red().declared() && greensServe(other -> true) ? Weight.DOUBTFUL : Weight.USUAL;
        return red.finding(runner)
                .map(finding -> finding.weighing(failsBeforeGreen(red, runner) ? Weight.MOOT : weight));
    }

    /** A scaffold, a binding or a correction may have made a true red of it in time. */
    private boolean failsBeforeGreen(RedRun red, ClaimRunner runner) {
        if (red.combined()) {
            return false;
        }
        List<JudgedCommit> greens = greensAfter(red.red());
        List<JudgedCommit> way = replayed
                .graph()
                .between(
                        red.red(),
                        greens.isEmpty() ? cycle.reds().get(cycle.reds().size() - 1) : greens.get(0))
                .stream()
                .takeWhile(commit -> !isGreen(commit))
                .toList();
        return !way.isEmpty()
                && new OriginalTests(replayed, runner, red.red())
                                .asCommitted(
                                        way.get(way.size() - 1),
                                        List.copyOf(red.results().keySet()))
                                .values()
                                .stream()
                                .anyMatch(result -> result.is(Outcome.FAILED));
    }

    private Optional<Finding> judgeGreen(GreenSearch search, List<GreenSearch> all, ClaimRunner runner) {
        Map<TestRef, Miss> misses = new LinkedHashMap<>(search.misses());
        if (all.stream().anyMatch(GreenSearch::madeOnePass) || greensServe(other -> true)) {
            misses.keySet().removeIf(test -> search.isStillParked(test) || failedBefore(search, test, runner));
        }
        List<Map.Entry<TestRef, Miss>> certain = misses.entrySet().stream()
                .filter(miss ->
                        !search.isDoubtful(miss.getKey(), miss.getValue().result()))
                .toList();
        if (certain.isEmpty()) {
            return misses.entrySet().stream()
                    .findFirst()
                    .map(miss -> ReplayFindings.inconclusive(
                            miss.getValue().green(),
                            miss.getKey(),
                            miss.getValue().result()));
        }
        Miss miss = certain.get(0).getValue();
        if (isUnderWay(search) && !isOuterLoop(search, all)) {
            return Optional.of(ReplayFindings.stillOpen(
                    search.red().red(), certain.get(0).getKey(), miss.result(), certain.size() - 1));
        }
        Finding finding = ReplayFindings.didNotPass(
                search.red().red(), miss.green(), certain.get(0).getKey(), miss.result(), certain.size() - 1);
        return Optional.of(isOuterLoop(search, all) ? finding.weighing(Weight.DOUBTFUL) : finding);
    }

    /**
     * Whether no commit has yet claimed to meet the whole of a declared red: each green so far passed some of its tests,
     * or was only a resource with no label. What is left must fail as it did at the red, for all to see.
     */
    private boolean isUnderWay(GreenSearch search) {
        RedRun red = search.red();
        long failed = red.results().values().stream()
                .filter(result -> result.outcome().isFailure())
                .count();
        boolean partly = search.madeOnePass()
                && cycle.greens().size() <= failed - search.misses().size();
        boolean unclaimed = cycle.greens().stream().noneMatch(green -> green.declared() || green.changesProduction());
        return red.red().declared()
                && !red.combined()
                && (partly || unclaimed)
                && search.misses().keySet().stream()
                        .allMatch(test -> red.outcomeOf(test).isFailure() && search.stillFails(test));
    }

    /** The greens answered a later red, and this one is plainly still open: work in progress, and no false claim. */
    private boolean isOuterLoop(GreenSearch search, List<GreenSearch> all) {
        List<JudgedCommit> later = replayed.graph().after(search.red().red());
        boolean innerRed =
                all.subList(all.indexOf(search) + 1, all.size()).stream().anyMatch(GreenSearch::madeOnePass)
                        || greensServe(other -> other.reds().stream().anyMatch(later::contains));
        return innerRed
                && !search.madeOnePass()
                && search.misses().keySet().stream().allMatch(search::stillFails);
    }

    /** Whether each of its greens also answers another cycle of this kind. */
    private boolean greensServe(Predicate<Cycle> kind) {
        List<Cycle> others = replayed.audit().cycles().stream()
                .filter(other -> !other.equals(cycle))
                .filter(kind)
                .toList();
        return !cycle.isOpen()
                && cycle.greens().stream()
                        .allMatch(green ->
                                others.stream().anyMatch(other -> other.greens().contains(green)));
    }

    /** A test that already failed before the red, and still does, is not this cycle's to make pass. */
    private boolean failedBefore(GreenSearch search, TestRef test, ClaimRunner runner) {
        JudgedCommit red = search.red().red();
        boolean leftFailing = (!red.declared() && !replayed.graph().isInRange(CommitOrder.id(red)))
                || red.commit().parents().stream()
                        .flatMap(parent -> runner.tests(Tree.of(parent), List.of(test)).values().stream())
                        .anyMatch(result -> result.is(Outcome.FAILED));
        return leftFailing && search.stillFails(test);
    }

    private List<JudgedCommit> greensAfter(JudgedCommit red) {
        Set<String> later =
                replayed.graph().after(red).stream().map(CommitOrder::id).collect(Collectors.toSet());
        return cycle.greens().stream()
                .filter(green -> later.contains(CommitOrder.id(green))
                        || CommitOrder.id(green).equals(CommitOrder.id(red)))
                .toList();
    }

    private boolean isGreen(JudgedCommit commit) {
        return cycle.greens().stream().map(CommitOrder::id).anyMatch(CommitOrder.id(commit)::equals);
    }
}
