package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.content.ScenarioEdit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.List;

/** What a range does to what the software promises. None of it need be wrong, and all of it deserves a reviewer's eye. */
public record PromiseChanges(List<ScenarioEdit> scenarios, List<ChangedValue> expectedValues) {
    public static final PromiseChanges NONE = new PromiseChanges(List.of(), List.of());

    /** An expected value that a red changed. */
    public record ChangedValue(CommitRef red, TestProblem change) {}

    static PromiseChanges in(List<PhasedCommit> range) {
        return new PromiseChanges(
                ScenarioEdit.net(range.stream().flatMap(commit -> commit.content().scenarioEdits().stream())),
                range.stream()
                        .filter(commit -> commit.is(Phase.RED))
                        .flatMap(red -> red.content().tests().problems().stream()
                                .filter(problem -> problem.kind() == ProblemKind.EXPECTATION_CHANGED)
                                .map(problem -> new ChangedValue(red.commit().ref(), problem)))
                        .toList());
    }
}
