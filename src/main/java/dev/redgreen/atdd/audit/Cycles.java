package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the timeline into the commits and cycles that reports and replay read. */
final class Cycles {
    private final List<PhasedCommit> commits;
    private final Map<PhasedCommit, JudgedCommit> judged = new HashMap<>();

    Cycles(Timeline timeline) {
        this.commits = timeline.allSteps();
    }

    List<JudgedCommit> commits() {
        return commits.stream().filter(PhasedCommit::inRange).map(this::judged).toList();
    }

    /** Reds are of one cycle when they share their first green, or when both are open and of one task. */
    List<Cycle> cycles() {
        Map<Object, List<PhasedCommit>> groups = new LinkedHashMap<>();
        for (PhasedCommit commit : commits) {
            if (commit.is(Phase.MIXED) && !commit.isFixup()) {
                groups.put(List.of("alone", commit), List.of(commit));
            } else if (commit.is(Phase.RED)
                    && (!commit.isFixup() || !commit.greens().isEmpty())) {
                Object key = commit.greens().isEmpty()
                        ? List.of("open", Objects.toString(commit.task(), ""))
                        : List.of(commit.greens().get(0), commit.isAcceptance());
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(commit);
            }
        }
        return groups.values().stream().flatMap(reds -> cycle(reds).stream()).toList();
    }

    private Optional<Cycle> cycle(List<PhasedCommit> reds) {
        Stream<PhasedCommit> answers =
                reds.stream().flatMap(red -> red.is(Phase.MIXED) ? Stream.of(red) : red.greens().stream());
        List<PhasedCommit> greens =
                answers.distinct().sorted(PhasedCommit.OLDEST_FIRST).toList();
        if (!greens.isEmpty() && greens.stream().noneMatch(PhasedCommit::inRange)) {
            return Optional.empty();
        }
        String task = Stream.concat(reds.stream(), greens.stream())
                .map(PhasedCommit::task)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return Optional.of(new Cycle(
                task,
                reds.stream().map(this::judged).toList(),
                greens.stream().map(this::judged).toList(),
                null));
    }

    /** Tasks, fixups, acceptance reds and repairs keep their further greens, whatever the tests do. */
    private static boolean isFurtherGreen(PhasedCommit commit) {
        return commit.is(Phase.GREEN)
                && commit.task() == null
                && !commit.isFixup()
                && commit.mends().isEmpty()
                && commit.content().production().hasLogic()
                && commit.content().tests().unparked().isEmpty()
                && !commit.answers().isEmpty()
                && commit.answers().stream()
                        .allMatch(red -> !red.isAcceptance() && red.greens().indexOf(commit) > 0);
    }

    private JudgedCommit judged(PhasedCommit commit) {
        return judged.computeIfAbsent(
                commit,
                unused -> new JudgedCommit(
                        commit.commit(),
                        commit.phase(),
                        commit.declared() && commit.phase() == commit.actsAs(),
                        commit.task(),
                        commit.tests(),
                        commit.licensedBy().stream().map(TestRef::id).distinct().toList(),
                        isFurtherGreen(commit),
                        commit.content().tests().renamed(),
                        commit.content().production().matters(),
                        commit.content().production().followable()));
    }
}
