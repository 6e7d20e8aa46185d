package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An expected value may change only ahead of the code: in a red, which a green then answers. */
final class ExpectationChanged implements LapseRule {
    /** A red of more files is a sweep, and following each would cost the square of their number. */
    private static final int MOST_FILES = 50;

    private final Upgrades upgrades;
    private final Map<PhasedCommit, Map<String, Set<TestId>>> unreachedByRed = new HashMap<>();

    ExpectationChanged(Timeline timeline) {
        this.upgrades = new Upgrades(timeline);
    }

    @Override
    public Set<TestProblem.Kind> kinds() {
        return Set.of(TestProblem.Kind.EXPECTATION_CHANGED);
    }

    @Override
    public Optional<Finding> judge(Case problem) {
        PhasedCommit step = problem.step();
        if (step.is(Phase.RED)) {
            return inRed(problem, step);
        }
        boolean combined = problem.timeline().policy().preset() == Preset.COMBINED
                && step.content().production().matters();
        if (combined && problem.ownRed().filter(PhasedCommit::declared).isEmpty()) {
            return doubt(
                    problem, "Make sure that the new value is what the software should do, and not just what it does.");
        }
        if (problem.openRed().isEmpty() && upgrades.precede(step)) {
            return doubt(
                    problem, "It follows a dependency upgrade. Make sure that the new value is one that you want.");
        }
        return plain(problem);
    }

    private Optional<Finding> inRed(Case problem, PhasedCommit red) {
        if (problem.openRed().isPresent()) {
            return doubt(problem, "This red corrects its own cycle. Make sure that the first value was the wrong one.");
        }
        if (red.isAnsweredByCode()) {
            return isReached(problem, red)
                    ? Optional.empty()
                    : doubt(
                            problem,
                            "Its green changes no code that this test reaches, so the value may only follow what the code did already.");
        }
        if (!red.declared() || (red.isFixup() && red.greens().isEmpty())) {
            return plain(problem);
        }
        return doubt(
                problem,
                red.greens().isEmpty()
                        ? "No green has answered this red yet. Commit the code that meets the new value."
                        : "Its green changed no production code, so the value may only follow what the code did already.");
    }

    private boolean isReached(Case problem, PhasedCommit red) {
        Map<String, Set<TestId>> unreached =
                unreachedByRed.computeIfAbsent(red, key -> unreached(red, problem.timeline()));
        return problem.problem().tests().isEmpty()
                || !problem.problem().tests().stream()
                        .allMatch(test -> unreached.values().stream().anyMatch(tests -> tests.contains(test)));
    }

    /** The tests of a red, by file, that lead to nothing which its greens change. A red of one file has none. */
    private static Map<String, Set<TestId>> unreached(PhasedCommit red, Timeline timeline) {
        Map<String, Set<TestId>> byFile = red.tests().stream()
                .collect(Collectors.groupingBy(
                        TestRef::path, HashMap::new, Collectors.mapping(TestRef::id, Collectors.toSet())));
        if (byFile.size() == 1 || byFile.size() > MOST_FILES) {
            return Map.of();
        }
        byFile.keySet()
                .removeIf(path -> red.greens().stream()
                        .anyMatch(green -> green.joinedContent().changesResourcesOrBuild()
                                || timeline.reaches(red, List.of(path), green)));
        return byFile;
    }

    private static Optional<Finding> plain(Case problem) {
        return Optional.of(
                problem.finding(
                        Rule.EXPECTATION_CHANGED,
                        problem.ownRed().isPresent()
                                ? "Restore the value and change the code instead."
                                : "Restore the value. To change what is expected, commit the test first as a red, and then the code."));
    }

    private static Optional<Finding> doubt(Case problem, String advice) {
        return Optional.of(problem.finding(Rule.EXPECTATION_CHANGED, advice, Weight.DOUBTFUL));
    }
}
