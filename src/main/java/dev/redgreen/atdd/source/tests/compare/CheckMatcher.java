package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.compare.CheckMatch.Successor;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Finds, for each check in the old version of a test, a check in the new version that implies it. */
public final class CheckMatcher {
    /** How many checks one is held against, which keeps a huge test from costing the square of its size. */
    static final int WINDOW = 150;

    private final Requirements now;
    private final Implication logic;
    private final ImplicitChecks implicit;
    private final List<Check> lost = new ArrayList<>();
    private final BitSet unmatched = new BitSet();
    private final List<Successor> kept = new ArrayList<>();

    private CheckMatcher(Requirements now, Implication logic) {
        this.now = now;
        this.logic = logic;
        this.implicit = new ImplicitChecks(now, logic);
    }

    public static CheckMatch match(Requirements old, Requirements now, Implication logic) {
        return new CheckMatcher(now, logic).match(old);
    }

    private CheckMatch match(Requirements old) {
        unmatched.set(0, now.checks().size());
        old.checks().stream().filter(check -> !old.cannotFail(check.claim())).forEach(lost::add);
        // As many checks that cannot fail as there were before are nothing new.
        int hollowBefore = old.checks().size() - lost.size();
        for (int index = 0; hollowBefore > 0 && index < now.checks().size(); index++) {
            if (now.cannotFail(now.checks().get(index).claim())) {
                unmatched.clear(index);
                hollowBefore--;
            }
        }
        matchBy(Check::fingerprint);
        // Of several checks with one claim, the successor is the one that follows the same step.
        matchBy(check ->
                Guarantee.ofClaim(check).hash() + check.history().part(1).hash());
        matchBy(check -> Guarantee.ofClaim(check).hash());
        matchBy(check -> check.claim().hash());
        lost.removeIf(this::isImplied);
        return new CheckMatch(
                old,
                now,
                kept,
                List.of(),
                lost,
                unmatched.stream().mapToObj(now.checks()::get).toList());
    }

    private void matchBy(ToLongFunction<Check> key) {
        if (lost.isEmpty() || unmatched.isEmpty()) {
            return;
        }
        Map<Long, Deque<Integer>> offered = new HashMap<>();
        for (int index = unmatched.nextSetBit(0); index >= 0; index = unmatched.nextSetBit(index + 1)) {
            Check check = now.checks().get(index);
            if (!now.cannotFail(check.claim())) {
                offered.computeIfAbsent(key.applyAsLong(check), none -> new ArrayDeque<>(1))
                        .add(index);
            }
        }
        lost.removeIf(old -> {
            Deque<Integer> same = offered.get(key.applyAsLong(old));
            Integer index = same == null ? null : same.poll();
            if (index != null) {
                unmatched.clear(index);
            }
            return index != null && keep(old, now.checks().get(index));
        });
    }

    private boolean isImplied(Check old) {
        Claim wanted = old.claim();
        int fresh = unmatched.stream()
                .limit(WINDOW)
                .filter(index -> implies(now.checks().get(index), wanted))
                .findFirst()
                .orElse(-1);
        if (fresh >= 0) {
            Check check = now.checks().get(fresh);
            if (logic.implies(wanted, check.claim())) {
                unmatched.clear(fresh);
            }
            return keep(old, check);
        }
        // A check that already stands for another can stand for this one too, unless a step lies between them.
        List<Check> alongside = now.checks().stream()
                .limit(WINDOW * 10L)
                .filter(check -> wanted.isNotNull() || isAtSameStep(old, check))
                .limit(WINDOW)
                .toList();
        Optional<Check> other = alongside.stream()
                .filter(check -> implies(check, wanted) && !ImplicitChecks.isConsuming(wanted, check))
                .findFirst();
        if (other.isPresent()) {
            return wanted.isNotNull() || keep(old, other.get());
        }
        List<Claim> parts = Consequences.parts(wanted);
        return (!parts.isEmpty()
                        && parts.stream().allMatch(part -> alongside.stream().anyMatch(check -> implies(check, part))))
                || implicit.isStillRun(wanted);
    }

    private boolean isAtSameStep(Check old, Check check) {
        return logic.terms().same(old.history(), check.history());
    }

    private boolean implies(Check check, Claim wanted) {
        return logic.implies(check.claim(), wanted) && !now.cannotFail(check.claim());
    }

    private boolean keep(Check old, Check successor) {
        return kept.add(new Successor(old, successor));
    }
}
