package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a test has lost, told check by check as a {@link CheckComparison} finds what became of each. */
final class Losses {
    private final Requirements before;
    private final Requirements now;
    private final Equivalence terms;
    private final Circumstances circumstances;
    private final Implicit implicit;
    private final List<Loss> losses = new ArrayList<>();
    private Predicate<Check> obsolete = check -> false;
    private boolean expectsMore;

    Losses(Requirements before, Requirements now, Equivalence terms, Implicit implicit) {
        this.before = before;
        this.now = now;
        this.terms = terms;
        this.circumstances = new Circumstances(terms);
        this.implicit = implicit;
    }

    List<Loss> all() {
        return List.copyOf(losses);
    }

    /** Whether an expected value or an input changed, which asks something new of the code. */
    boolean expectsMore() {
        return expectsMore;
    }

    void mayGo(Predicate<Check> obsolete) {
        this.obsolete = obsolete;
    }

    void rewritten(Check old, Check successor) {
        losses.add(Loss.of(Fate.CHECK_REWRITTEN, old, successor, terms));
    }

    /** A check is still made, though perhaps under other conditions or after other steps. */
    void survived(Check old, Check successor) {
        if (old.fingerprint() == successor.fingerprint() && old.guards().equals(successor.guards())) {
            return;
        }
        circumstances
                .guards(old, successor)
                .filter(loss -> !implicit.isInBothArms(successor) && !implicit.failsOtherwise(successor))
                .ifPresent(losses::add);
        if (losses.size() < CheckComparison.WINDOW) {
            if (old.fingerprint() != successor.fingerprint()) {
                OwnAnswers.between(old, successor).ifPresent(losses::add);
            }
            circumstances.steps(old, successor).ifPresent(loss -> {
                losses.add(loss);
                expectsMore |= loss.fate() == Fate.INPUT_CHANGED && !loss.mayBeIdle();
            });
        }
    }

    void replaced(Check old, Check successor, Fate fate) {
        expectsMore |= fate == Fate.EXPECTATION_CHANGED || fate == Fate.INPUT_CHANGED;
        Optional<Loss> supplied =
                fate.compareTo(Fate.CHECK_REWRITTEN) >= 0 ? OwnAnswers.between(old, successor) : Optional.empty();
        if (fate == Fate.CHECK_REWRITTEN && Outcomes.isReplaced(old, before, now)) {
            outdated(old);
        } else if (fate == Fate.CHECK_REMOVED) {
            removed(old, List.of());
        } else if (supplied.isPresent()) {
            losses.add(supplied.get());
        } else if (fate == Fate.INPUT_CHANGED || fate == Fate.SET_UP_CHANGED) {
            losses.add(circumstances.otherInput(fate, old, successor));
            circumstances.guards(old, successor).ifPresent(losses::add);
        } else {
            losses.add(
                    now.isHollow(successor.claim())
                            ? Loss.hollowed(old, successor)
                            : Loss.of(fate, old, successor, terms));
        }
    }

    void removed(Check old, List<Check> successors) {
        if (obsolete.test(old) || new ForbiddenCalls(terms).isVoid(old.claim(), now.checks())) {
            return;
        }
        if (losses.size() < CheckComparison.WINDOW && Outcomes.isReplaced(old, before, now)) {
            outdated(old);
        } else {
            losses.add(Absorption.of(old, successors)
                    .or(() -> rewrittenWith(old))
                    .map(check -> Loss.of(Fate.CHECK_REWRITTEN, old, check, terms))
                    .orElseGet(() -> Loss.removed(old)));
        }
    }

    private void outdated(Check old) {
        expectsMore = true;
        losses.add(new Loss(
                Fate.EXPECTATION_CHANGED,
                old,
                null,
                "The test expected " + old.claim() + ", and now expects another outcome."));
    }

    /** One call of an assertion may make many claims. What stands for one of them in an unknown way may stand for all. */
    private Optional<Check> rewrittenWith(Check old) {
        return losses.stream()
                .limit(CheckComparison.WINDOW)
                .filter(loss -> loss.fate() == Fate.CHECK_REWRITTEN
                        && loss.old().origin().equals(old.origin())
                        && loss.old().caller().equals(old.caller())
                        && Pool.call(loss.old().claim()).equals(Pool.call(old.claim())))
                .flatMap(loss -> Stream.ofNullable(loss.now()))
                .findFirst();
    }
}
