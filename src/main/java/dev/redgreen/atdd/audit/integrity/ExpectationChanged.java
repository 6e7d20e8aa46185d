package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An expected value may change only ahead of the code: in a red, which a green then answers. */
final class ExpectationChanged implements IntegrityRule {
    /** A red of more files is a sweep, and following each would cost the square of their number. */
    private static final int MOST_FILES = 50;

    private final Timeline timeline;
    private final Map<PhasedCommit, Map<String, Set<TestId>>> unreachedByRed = new HashMap<>();

    ExpectationChanged(Timeline timeline) {
        this.timeline = timeline;
    }

    @Override
    public Rule rule() {
        return Rule.EXPECTATION_CHANGED;
    }

    @Override
    public Set<ProblemKind> kinds() {
        return Set.of(ProblemKind.EXPECTATION_CHANGED);
    }

    @Override
    public Optional<String> cure(CommittedProblem found) {
        PhasedCommit commit = found.commit();
        if (commit.is(Phase.RED)
                && found.openRed().isEmpty()
                && commit.isAnsweredByCode()
                && isReached(found, commit)) {
            return Optional.empty();
        }
        if (found.ownRed().isPresent()) {
            return Optional.of("Restore the value and change the code instead.");
        }
        return Optional.of(
                commit.is(Phase.RED) && commit.declared() && !commit.isFixup()
                        ? "Commit the code that meets the new value, or restore the old one."
                        : "Restore the value. To change what is expected, commit the test first as a red, and then the code.");
    }

    private boolean isReached(CommittedProblem found, PhasedCommit red) {
        Map<String, Set<TestId>> unreached = unreachedByRed.computeIfAbsent(red, key -> unreached(red, timeline));
        return found.problem().tests().isEmpty()
                || !found.problem().tests().stream()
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
}
