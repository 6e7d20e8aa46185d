package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;

/** A second red changes what the first expects, before any green. That is how a wrong test is put right. */
record RedCorrectsCycle(NearbyCommits nearby) implements Doubt {
    @Override
    public String id() {
        return "red-corrects-cycle";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        boolean corrects = found.openRed().isPresent()
                && found.ownRed().isEmpty()
                && (found.is(ProblemKind.EXPECTATION_CHANGED)
                        ? found.commit().is(Phase.RED)
                        : found.is(ProblemKind.CHECK_REWRITTEN) && verifiesAnotherMethod(found));
        return Optional.of("This commit corrects an open red. Make sure that the first version was the wrong one.")
                .filter(sentence -> corrects);
    }

    @Override
    public boolean appliesInsideACycle() {
        return true;
    }

    /** As {@code verify(orders).deleteById(1)} for {@code verify(orders).delete(order)}: the same mock, as often, and no less exact. */
    private boolean verifiesAnotherMethod(CommittedProblem found) {
        Optional<TestVersions> test = nearby.versions(found);
        List<Check> lost = test.map(each -> each.lostIn(found.firstPart())).orElse(List.of());
        List<Claim> claims = test.map(TestVersions::newClaims).orElse(List.of());
        return !lost.isEmpty()
                && !found.commit().joinedContent().production().hasLogic()
                && lost.stream().allMatch(old -> claims.stream().anyMatch(now -> isOfSameMock(old.claim(), now)));
    }

    private static boolean isOfSameMock(Claim old, Claim now) {
        Term was = old.subject();
        Term is = now.subject();
        return was.part(0).part(0).equals(is.part(0).part(0))
                && (was.isOperator(Mocks.CALLS)
                        ? is.isOperator(Mocks.CALLS) && now.about(was).equals(old)
                        : was.isOperator(Mocks.ARGUMENT) && is.isOperator(Mocks.ARGUMENT) && now.is(old.relation()));
    }
}
