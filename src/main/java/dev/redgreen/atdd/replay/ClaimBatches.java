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

/** The claims of a history, in bundles that share their runs, so each bundle belongs on one thread and in one shard. */
final class ClaimBatches {
    private final ReplayedHistory story;
    private final Set<String> planned = new HashSet<>();
    private final Map<String, Set<TestId>> asked = new HashMap<>();

    private ClaimBatches(ReplayedHistory story) {
        this.story = story;
        for (Cycle cycle : story.audit().cycles()) {
            for (JudgedCommit green : cycle.greens()) {
                asked.computeIfAbsent(CommitGraph.id(green), id -> new HashSet<>())
                        .addAll(cycle.tests());
            }
        }
    }

    /** This shard's bundles. */
    static List<List<TestableClaim>> of(ReplayedHistory story) {
        ClaimBatches agenda = new ClaimBatches(story);
        Shard shard = story.settings().shard();
        List<List<TestableClaim>> cycles = story.audit().cycles().stream()
                .map(cycle -> new CycleClaim(story, cycle))
                .filter(claim -> !claim.reds().isEmpty())
                .map(claim -> Stream.concat(
                                Stream.of(claim), agenda.suites(claim.cycle().greens()))
                        .toList())
                .toList();
        List<List<TestableClaim>> others =
                agenda.suites(story.audit().commits()).map(List::of).toList();
        return Stream.concat(shard.of(cycles).stream(), shard.of(others).stream())
                .toList();
    }

    /** A claim for each of these commits that must break nothing, and has none yet. */
    private Stream<TestableClaim> suites(List<JudgedCommit> commits) {
        List<TestableClaim> claims = new ArrayList<>();
        for (JudgedCommit commit : commits) {
            if (mustBreakNothing(commit) && planned.add(CommitGraph.id(commit))) {
                claims.add(new NothingBroke(story, commit, asked.getOrDefault(CommitGraph.id(commit), Set.of())));
            }
        }
        return claims.stream();
    }

    private boolean mustBreakNothing(JudgedCommit commit) {
        return story.settings().policy().enables(Rule.GREEN_BROKE_TESTS)
                && CommitGraph.changesCode(commit)
                && !commit.commit().isRoot()
                && story.changes(commit).stream().map(FileChange::path).anyMatch(story::isInProject);
    }
}
