package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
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
    private final List<PhasedCommit> steps;
    private final Map<PhasedCommit, JudgedCommit> judged = new HashMap<>();

    Cycles(Timeline timeline) {
        this.steps = timeline.allSteps();
    }

    List<JudgedCommit> commits() {
        return steps.stream().filter(PhasedCommit::inRange).map(this::judged).toList();
    }

    /** Reds are of one cycle when they share their first green, or when both are open and of one task. */
    List<Cycle> cycles() {
        Map<Object, List<PhasedCommit>> groups = new LinkedHashMap<>();
        for (PhasedCommit step : steps) {
            if (step.is(Phase.MIXED) && !step.isFixup()) {
                groups.put(List.of("alone", step), List.of(step));
            } else if (step.is(Phase.RED) && (!step.isFixup() || !step.greens().isEmpty())) {
                Object key = step.greens().isEmpty()
                        ? List.of("open", Objects.toString(step.task(), ""))
                        : List.of(step.greens().get(0), step.isAcceptance());
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(step);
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

    private JudgedCommit judged(PhasedCommit step) {
        return judged.computeIfAbsent(
                step,
                unused -> new JudgedCommit(
                        step.commit(),
                        step.phase(),
                        step.declared() && step.phase() == step.actsAs(),
                        step.task(),
                        step.tests(),
                        step.content().tests().renamed(),
                        step.content().production().matters(),
                        step.content().production().followable()));
    }
}
