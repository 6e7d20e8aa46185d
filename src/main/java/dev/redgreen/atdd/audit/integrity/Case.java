package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A lapse, with what its commit's place on the timeline adds to it.
 *
 * @param reds the earlier reds that wrote or extended the affected tests, oldest first
 */
record Case(TestProblem problem, PhasedCommit step, List<PhasedCommit> reds, Timeline timeline) {
    /** The red that this commit is a green of, if it wrote these tests. */
    Optional<PhasedCommit> ownRed() {
        return reds.stream().filter(step.answers()::contains).findFirst();
    }

    /** A red that wrote these tests and still waits for its green, or gets it here. */
    Optional<PhasedCommit> openRed() {
        return ownRed().or(() -> reds.stream().filter(step.openReds()::contains).findFirst());
    }

    /** Between a red and its green, doubt counts against the change. */
    Weight weight() {
        if (ownRed().isPresent()) {
            return Weight.FROZEN;
        }
        if (openRed().isPresent() && !step.is(Phase.RED)) {
            return Weight.SERIOUS;
        }
        boolean doubtful = problem.doubtful() && openRed().isEmpty();
        return doubtful || step.resolvedAConflictIn(problem.site().path()) ? Weight.DOUBTFUL : Weight.USUAL;
    }

    Finding finding(Rule rule, String cure) {
        return finding(rule, cure, weight());
    }

    Finding finding(Rule rule, String cure, Weight weight) {
        TestProblem.Site site = problem.site();
        int others = problem.tests().size() - 1;
        String message = problem.what() + (others > 0 ? " This affects " + (others + 1) + " tests." : "") + "\n"
                + openRed()
                        .map(red -> "The red commit " + red.commit().ref().shortId() + " wrote this test. ")
                        .orElse("")
                + cure + "\n" + otherwise(rule, weight);
        return Finding.of(rule, message)
                .at(site.path(), site.line())
                .about(test().map(TestId::toString).orElse(null))
                .showing(site.before(), site.after())
                .weighing(weight);
    }

    /** Of many tests, one of the red's says most. */
    private Optional<TestId> test() {
        Set<TestId> frozen = openRed().stream()
                .flatMap(red -> red.tests().stream())
                .map(TestRef::id)
                .collect(Collectors.toSet());
        return problem.tests().stream()
                .filter(frozen::contains)
                .findFirst()
                .or(() -> problem.tests().stream().findFirst());
    }

    private String otherwise(Rule rule, Weight weight) {
        return weight == Weight.FROZEN
                ? "If the test was wrong, restore it, then correct it in a red commit of its own."
                : "If it is meant, waive it in a later commit's message: Atdd-Waive: " + rule.id() + " "
                        + step.commit().ref().shortId() + " -- <reason>";
    }
}
