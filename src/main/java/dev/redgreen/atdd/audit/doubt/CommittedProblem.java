package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.List;
import java.util.Optional;

/**
 * A problem in the tests, with the commit that made it and the cycles that it touches.
 *
 * @param reds the earlier reds that wrote or extended the affected tests, oldest first
 */
public record CommittedProblem(TestProblem problem, PhasedCommit commit, List<PhasedCommit> reds) {
    public boolean is(ProblemKind kind) {
        return problem.kind() == kind;
    }

    public TestProblem.Part firstPart() {
        return problem.parts().get(0);
    }

    CommittedProblem only(List<TestProblem.Part> parts) {
        return new CommittedProblem(problem.only(parts), commit, reds);
    }

    /** The red that this commit is a green of, if it wrote these tests. */
    public Optional<PhasedCommit> ownRed() {
        return reds.stream().filter(commit.answers()::contains).findFirst();
    }

    /** A red that wrote these tests and still waits for its green, or gets it here. */
    public Optional<PhasedCommit> openRed() {
        return ownRed().or(() -> reds.stream().filter(commit::isOpen).findFirst());
    }
}
