package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Which reds wrote which tests, followed through renames as the timeline is walked from its oldest commit. */
final class RedTests {
    private final Timeline timeline;
    private final Map<TestId, List<PhasedCommit>> byTest = new HashMap<>();
    private final Map<String, List<PhasedCommit>> byClass = new HashMap<>();

    RedTests(Timeline timeline) {
        this.timeline = timeline;
    }

    void followRenames(PhasedCommit step) {
        Map<TestId, List<PhasedCommit>> moved = new HashMap<>();
        step.content()
                .tests()
                .renamed()
                .forEach((old, now) -> moved.put(now, List.copyOf(byTest.getOrDefault(old, List.of()))));
        moved.forEach((test, reds) -> reds.forEach(red -> note(test, red)));
    }

    void add(PhasedCommit red) {
        red.tests().forEach(test -> note(test.id(), red));
    }

    /** Where a problem's tests are not known, as for a step class, an open red that changed its file counts. */
    List<PhasedCommit> behind(TestProblem problem, PhasedCommit step) {
        Stream<PhasedCommit> named = problem.tests().stream()
                .flatMap(test -> test.method().isEmpty()
                        ? Stream.of(byClass.get(test.className()))
                        : Stream.of(byTest.get(test), byTest.get(new TestId(test.className(), ""))))
                .filter(Objects::nonNull)
                .flatMap(List::stream);
        Stream<PhasedCommit> byFile = Stream.concat(step.openReds().stream(), step.answers().stream())
                .filter(red -> problem.tests().isEmpty()
                        && red.is(Phase.RED)
                        && red.content().testPaths().contains(problem.site().path()));
        return Stream.concat(named, byFile)
                .distinct()
                .filter(red -> timeline.isAncestor(red, step))
                .sorted(PhasedCommit.OLDEST_FIRST)
                .toList();
    }

    private void note(TestId test, PhasedCommit red) {
        byTest.computeIfAbsent(test, none -> new ArrayList<>(1)).add(red);
        byClass.computeIfAbsent(test.className(), none -> new ArrayList<>(1)).add(red);
    }
}
