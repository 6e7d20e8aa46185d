package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.TestId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The claims of a history, in batches that share their runs, so each batch belongs on one thread and in one shard. */
final class ClaimBatches {
    private final ReplayedHistory replayed;
    private final Set<String> planned = new HashSet<>();
    private final Map<String, Set<TestId>> asked = new HashMap<>();

    private ClaimBatches(ReplayedHistory replayed) {
        this.replayed = replayed;
        for (Cycle cycle : replayed.audit().cycles()) {
            for (JudgedCommit green : cycle.greens()) {
                asked.computeIfAbsent(CommitOrder.id(green), id -> new HashSet<>())
                        .addAll(cycle.tests());
            }
        }
    }

    /** This shard's batches. */
    static List<List<TestableClaim>> of(ReplayedHistory replayed) {
        ClaimBatches batches = new ClaimBatches(replayed);
        Shard shard = replayed.settings().shard();
        List<List<TestableClaim>> cycles = replayed.audit().cycles().stream()
                .map(cycle -> new CycleClaim(replayed, cycle))
                .filter(claim -> !claim.reds().isEmpty())
                .map(claim -> Stream.of(
                                Stream.of(claim),
                                batches.suites(claim.cycle().greens()),
                                batches.furtherGreens(claim.cycle()))
                        .<TestableClaim>flatMap(claims -> claims)
                        .toList())
                .toList();
        List<List<TestableClaim>> others =
                batches.suites(replayed.audit().commits()).map(List::of).toList();
        return Stream.concat(shard.of(cycles).stream(), shard.of(others).stream())
                .toList();
    }

    private Stream<TestableClaim> furtherGreens(Cycle cycle) {
        return cycle.greens().stream()
                .filter(green ->
                        green.furtherGreen() && replayed.settings().policy().enables(Rule.GREEN_WITHOUT_RED))
                .map(green -> new FurtherGreenClaim(replayed, cycle, green));
    }

    /** A claim for each of these commits that must break nothing, and has none yet. */
    private Stream<TestableClaim> suites(List<JudgedCommit> commits) {
        List<TestableClaim> claims = new ArrayList<>();
        for (JudgedCommit commit : commits) {
            if (mustBreakNothing(commit) && planned.add(CommitOrder.id(commit))) {
                claims.add(
                        new NothingBrokeClaim(replayed, commit, asked.getOrDefault(CommitOrder.id(commit), Set.of())));
            }
        }
        return claims.stream();
    }

    private boolean mustBreakNothing(JudgedCommit commit) {
        return replayed.settings().policy().enables(Rule.GREEN_BROKE_TESTS)
                && CommitOrder.changesCode(commit)
                && !commit.commit().isRoot()
                && replayed.changes(commit).stream().map(FileChange::path).anyMatch(replayed::isInProject);
    }
}
