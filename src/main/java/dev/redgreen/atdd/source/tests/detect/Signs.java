package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Equivalence;
import dev.redgreen.atdd.source.tests.compare.Loss;
import dev.redgreen.atdd.source.tests.compare.MergedChecks;
import dev.redgreen.atdd.source.tests.compare.ReplacementTests;
import dev.redgreen.atdd.source.tests.compare.SuppliedAnswers;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;

/**
 * The signs that a loss is an allowed change which the comparison could not prove. Each gives a sentence for the
 * finding, which is then a warning outside a cycle.
 */
record Signs(
        TestEdit edit,
        MessageTexts messages,
        MergedChecks merges,
        RemovedCode removed,
        TrimmedMethods cuts,
        TrimmedClasses shrinkage,
        ReplacementTests heirs,
        DuplicateTests copies) {
    private static final String REWORDED = "It may only follow a text that this commit rewords in production.";
    private static final String WITHDRAWN = "It may go with its code: this commit takes that text out of production.";
    private static final String CUT = "It may go with its code: this commit only takes from a method that it calls.";
    private static final String SHRUNK = "It may go with its code, from which this commit only takes away.";
    private static final String IDLE = "It may go with its code: it rules out a type that production stops using.";
    private static final String DELETED = "It may follow its code: the test names something that this commit deletes.";
    private static final String MERGED = "It may have been merged into a new check that runs for several cases.";

    private static final String IDLE_VALUE = "The check may not depend on that value.";
    private static final String COPIED = "Another test seems to require the same.";
    private static final String REPLACED = "It may have been written anew: another class gains a test on its values.";
    private static final String RENUMBERED = "A stack trace names the same methods and files as before.";
    private static final String RENAMED = "The text only follows the test's new name.";
    private static final String UNDER_TEST =
            "Its assertions are production code here, so it may test as much as before.";
    private static final String SWALLOWED = "The old check could not fail the test.";

    static Signs of(TestEdit edit, Equivalence terms, RemovedCode removed) {
        return new Signs(
                edit,
                new MessageTexts(edit),
                new MergedChecks(terms),
                removed,
                new TrimmedMethods(edit),
                new TrimmedClasses(edit),
                new ReplacementTests(terms),
                new DuplicateTests(edit));
    }

    Optional<String> about(Loss loss, TestComparison compared) {
        Check old = loss.old();
        Check now = loss.now();
        if (loss.mayBeIdle()) {
            return Optional.of(IDLE_VALUE);
        }
        if (mayBeMisread(loss, compared)
                && VacuousTests.testsItsAssertions(old.caller().member(), edit)) {
            return Optional.of(UNDER_TEST);
        }
        if (loss.kind() == ProblemKind.CHECK_REMOVED) {
            return when(MergedChecks.joinsBranches(old, compared.before(), compared.after()), MERGED)
                    .or(() -> when(
                            messages.mayExplain(old.claim(), old.claim(), compared.before(), compared.after()),
                            REWORDED))
                    .or(() -> when(copies.haveMoved(List.of(old), old.caller().member()), COPIED))
                    .or(() -> aboutLosing(List.of(old), compared));
        }
        if (loss.kind() == ProblemKind.CHECK_WEAKENED && now != null && SuppliedAnswers.isSet(now)) {
            return when(removed.covers(old.history(), compared.pair().source()), DELETED);
        }
        if (loss.kind() != ProblemKind.EXPECTATION_CHANGED || now == null) {
            return Optional.empty();
        }
        return when(messages.mayExplain(old.claim(), now.claim()), REWORDED)
                .or(() -> when(
                        messages.mayExplain(old.claim(), now.claim(), compared.before(), compared.after()), REWORDED))
                .or(() -> when(MessageTexts.differOnlyInFrames(old.claim(), now.claim()), RENUMBERED))
                .or(() -> when(MessageTexts.differOnlyInName(old.claim(), now.claim(), compared.pair()), RENAMED))
                .or(() -> when(
                        removed.force(old.claim(), now.claim(), compared.pair().source()), DELETED))
                .or(() -> when(isProductionsOwn(old.claim()), UNDER_TEST))
                .or(() -> when(isCaught(old), SWALLOWED));
    }

    /** About the checks that went with a test. */
    Optional<String> aboutDeleting(List<Check> lost, Member test, TestComparison compared) {
        return when(copies.hold(lost, test), COPIED)
                .or(() -> aboutLosing(lost, compared))
                .or(() -> when(heirs.mayReplace(lost, test.file()), REPLACED))
                .or(() -> when(shrinkage.explains(test), SHRUNK));
    }

    private Optional<String> aboutLosing(List<Check> lost, TestComparison compared) {
        Member test = compared.pair().old();
        return when(lost.stream().anyMatch(check -> messages.isWithdrawn(check.claim())), WITHDRAWN)
                .or(() -> when(!lost.isEmpty() && lost.stream().allMatch(merges::mayHold), MERGED))
                .or(() -> when(
                        test != null && removed.mayCover(test, compared.pair().source()), DELETED))
                .or(() -> when(lost.stream().anyMatch(cuts::explain), CUT))
                .or(() -> when(lost.stream().anyMatch(cuts::makeIdle), IDLE));
    }

    /** A check on literals, or one that is still written there though it no longer reads as a check. */
    private static boolean mayBeMisread(Loss loss, TestComparison compared) {
        Check now = loss.now();
        Member test = compared.pair().now();
        if (now != null && VacuousTests.isOwnMaking(loss.old().claim().subject())) {
            return true;
        }
        return now != null
                ? loss.kind() == ProblemKind.CHECK_WEAKENED && now.claim().isTrivial()
                : test != null
                        && TestComparison.squeezed(test.text())
                                .contains(TestComparison.squeezed(
                                        loss.old().caller().text()));
    }

    /** The arguments of an assertion that is under test are its inputs. */
    private boolean isProductionsOwn(Claim claim) {
        String name = claim.expected().name();
        return claim.is(Relation.OTHER)
                && name.startsWith("assert")
                && edit.changes(Role.PRODUCTION).stream()
                        .anyMatch(change -> edit.before().text(change.before()).contains("void " + name + "("));
    }

    private static boolean isCaught(Check check) {
        return check.guards().stream()
                .anyMatch(guard ->
                        guard.kind() == Guard.Kind.SWALLOW && guard.condition().is(Term.Kind.TYPE));
    }

    private static Optional<String> when(boolean sign, String reason) {
        return sign ? Optional.of(reason) : Optional.empty();
    }
}
