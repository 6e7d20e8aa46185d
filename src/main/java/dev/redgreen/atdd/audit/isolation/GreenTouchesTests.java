package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.List;
import java.util.stream.Stream;

/** The simplest proof that a green bent no test is that it touched none. Taking a parked red's marker off is allowed. */
final class GreenTouchesTests implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        TestChanges tests = commit.joinedContent().tests();
        List<TestRef> changed = Stream.of(tests.touched(), tests.extended(), tests.added())
                .flatMap(List::stream)
                .filter(test -> !tests.unparked().contains(test))
                .toList();
        if (!commit.is(Phase.GREEN) || (changed.isEmpty() && tests.renamed().isEmpty())) {
            return Stream.empty();
        }
        return Stream.of(Findings.at(
                changed,
                Findings.of(
                        Rule.GREEN_TOUCHES_TESTS,
                        commit,
                        "This green changes tests as well as code.",
                        Findings.revertAnd(commit, "commit the code and the change to the tests apart"))));
    }
}
