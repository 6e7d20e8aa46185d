package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the later commit that brings back all that a problem lost. */
final class Repairs {
    private final Timeline timeline;
    private final Map<Guarantee, List<PhasedCommit>> gainedBy = new HashMap<>();

    Repairs(Timeline timeline) {
        this.timeline = timeline;
        List<PhasedCommit> steps = timeline.steps();
        steps.stream()
                .flatMap(step -> step.content().tests().problems().stream())
                .flatMap(problem -> problem.lost().stream())
                .forEach(lost -> gainedBy.putIfAbsent(lost, new ArrayList<>(0)));
        for (PhasedCommit step : steps) {
            step.content().tests().gains().stream()
                    .map(gainedBy::get)
                    .filter(Objects::nonNull)
                    .forEach(gainers -> gainers.add(step));
        }
    }

    /** The commits that together undo a problem, oldest first. None where some of it stands. */
    List<PhasedCommit> of(TestProblem problem, PhasedCommit step) {
        Set<PhasedCommit> repairs = new TreeSet<>(PhasedCommit.OLDEST_FIRST);
        for (Guarantee lost : problem.lost()) {
            Optional<PhasedCommit> repair = gainedBy.getOrDefault(lost, List.of()).stream()
                    .filter(later -> !later.equals(step) && timeline.isAncestor(step, later))
                    .findFirst();
            if (repair.isEmpty()) {
                return List.of();
            }
            repairs.add(repair.get());
        }
        return List.copyOf(repairs);
    }
}
