package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.compare.Diagnosis.Verdict;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Claim;
import dev.redgreen.atdd.source.tests.model.Relation;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Two versions of one test. It first accounts for each old check that a new one implies. Those that are left may yet
 * turn up in other tests, and {@link #conclude} says what became of the rest.
 */
public final class CheckComparison {
    /** How many checks one is held against, which keeps a huge test from costing the square of its size. */
    static final int WINDOW = 150;

    private final Requirements before;
    private final Requirements now;
    private final Implication logic;
    private final Implicit implicit;
    private final List<Check> lost = new ArrayList<>();
    private final BitSet unmatched = new BitSet();
    private final Losses losses;
    private boolean expectsMore;

    public CheckComparison(Requirements old, Requirements now, Implication logic) {
        this.before = old;
        this.now = now;
        this.logic = logic;
        this.implicit = new Implicit(now, logic);
        this.losses = new Losses(old, now, logic.terms(), implicit);
        unmatched.set(0, now.checks().size());
        for (Check check : old.checks()) {
            if (!old.isHollow(check.claim())) {
                lost.add(check);
            }
        }
        int hollowBefore = old.checks().size() - lost.size();
        for (int index = 0; hollowBefore > 0 && index < now.checks().size(); index++) {
            if (now.isHollow(now.checks().get(index).claim())) {
                unmatched.clear(index);
                hollowBefore--;
            }
        }
        matchBy(Check::fingerprint);
        matchBy(check -> Term.mix(check.claim().hash(), check.guards().size()));
        matchBy(check -> check.claim().hash());
        lost.removeIf(this::isImplied);
    }

    /** Whether every old check is there as it was, under the same conditions and after the same steps. */
    public boolean isIntact() {
        return lost.isEmpty() && losses.all().isEmpty();
    }

    /** The old checks that nothing accounts for so far. */
    public List<Check> lost() {
        return List.copyOf(lost);
    }

    /** The new checks that account for nothing so far. */
    public List<Check> spare() {
        List<Check> spare = new ArrayList<>();
        for (int index = unmatched.nextSetBit(0); index >= 0; index = unmatched.nextSetBit(index + 1)) {
            spare.add(now.checks().get(index));
        }
        return spare;
    }

    /** Accounts for the lost checks whose successors differ for a good reason. */
    public void follow(BiPredicate<Claim, Claim> reason) {
        lost.removeIf(old -> {
            int index = firstSpare(check -> reason.test(old.claim(), check.claim()));
            return index >= 0 && take(index) && survives(old, now.checks().get(index));
        });
    }

    /** Accounts for the lost checks that another test now makes. */
    public void findElsewhere(Function<Check, Optional<Check>> search) {
        lost.removeIf(
                old -> search.apply(old).map(found -> survives(old, found)).orElse(false));
    }

    /** Lets go of the lost checks that have a good reason to be gone. */
    public void excuse(Predicate<Check> reason) {
        lost.removeIf(reason);
    }

    /** Accounts for the lost checks that another test makes in another way, as far as this one has none left to stand for them. */
    public void findRewritten(Function<Check, Optional<Check>> search) {
        int spare = unmatched.cardinality();
        if (lost.size() <= spare) {
            return;
        }
        Set<Term> subjects =
                spare().stream().map(check -> check.claim().subject()).collect(Collectors.toSet());
        for (int i = lost.size() - 1; i >= 0 && lost.size() > spare; i--) {
            Check old = lost.get(i);
            Optional<Check> found =
                    old.shared() || subjects.contains(old.claim().subject()) ? Optional.empty() : search.apply(old);
            if (found.isPresent()) {
                losses.rewritten(lost.remove(i), found.get());
            }
        }
    }

    /** Says which checks may go if nothing takes their place, since the code that they were about is gone. */
    public void mayGo(Predicate<Check> obsolete) {
        losses.mayGo(obsolete);
    }

    /** These new checks came here from another test. */
    public void inherit(Predicate<Check> moved) {
        for (int index = unmatched.nextSetBit(0); index >= 0; index = unmatched.nextSetBit(index + 1)) {
            unmatched.set(index, !moved.test(now.checks().get(index)));
        }
    }

    public List<Loss> conclude() {
        if (!lost.isEmpty()) {
            diagnose();
        }
        expectsMore |= losses.expectsMore()
                || (!unmatched.isEmpty() && spare().stream().anyMatch(check -> !check.shared() && !wasRequired(check)));
        return losses.all();
    }

    /** Pairs each lost check with the spare one that most likely took its place. */
    private void diagnose() {
        Diagnosis diagnosis = new Diagnosis(logic);
        record Candidate(int old, int now, Verdict verdict, int distance) {}
        List<Integer> spare = unmatched.stream().boxed().toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < lost.size(); i++) {
            for (int j = Math.max(0, Math.min(i, spare.size()) - WINDOW / 4);
                    j < Math.min(spare.size(), i + WINDOW / 4);
                    j++) {
                Check check = now.checks().get(spare.get(j));
                candidates.add(new Candidate(
                        i,
                        spare.get(j),
                        diagnosis.of(lost.get(i), check, now.isHollow(check.claim())),
                        Math.abs(i - j)));
            }
        }
        candidates.sort(
                (one, other) -> one.verdict().kinship() == other.verdict().kinship()
                        ? Integer.compare(one.distance(), other.distance())
                        : other.verdict().kinship().compareTo(one.verdict().kinship()));
        Set<Integer> explained = new HashSet<>();
        List<Check> successors = spare();
        for (Candidate candidate : candidates) {
            if (!explained.contains(candidate.old()) && take(candidate.now())) {
                explained.add(candidate.old());
                Check successor = now.checks().get(candidate.now());
                Check old = lost.get(candidate.old());
                boolean absorbed = successor.claim().isNotNull()
                        && Absorption.of(old, successors).isPresent();
                if (absorbed) {
                    losses.removed(old, successors);
                } else {
                    losses.replaced(old, successor, candidate.verdict().fate());
                }
            }
        }
        IntStream.range(0, lost.size())
                .filter(i -> !explained.contains(i))
                .forEach(i -> losses.removed(lost.get(i), successors));
        lost.clear();
    }

    /** Whether the new version expects something that the old did not. Ask after {@link #conclude}. */
    public boolean expectsMore() {
        return expectsMore;
    }

    /** The same claim at another step is a new check, and a claim that follows from the old ones is not. */
    private boolean wasRequired(Check check) {
        Claim claim = check.claim();
        Predicate<Claim> followed = wanted -> before.checks().stream()
                .limit(WINDOW)
                .anyMatch(
                        old -> logic.implies(old.claim(), wanted) && (wanted.isNotNull() || isAtSameStep(old, check)));
        List<Claim> parts = Consequences.parts(claim);
        return (claim.relation() == Relation.COMPLETES && !before.checks().isEmpty())
                || followed.test(claim)
                || (!parts.isEmpty() && parts.stream().allMatch(followed));
    }

    private void matchBy(ToLongFunction<Check> key) {
        if (lost.isEmpty() || unmatched.isEmpty()) {
            return;
        }
        Map<Long, Deque<Integer>> offered = new HashMap<>();
        for (int index = unmatched.nextSetBit(0); index >= 0; index = unmatched.nextSetBit(index + 1)) {
            Check check = now.checks().get(index);
            if (!now.isHollow(check.claim())) {
                offered.computeIfAbsent(key.applyAsLong(check), none -> new ArrayDeque<>(1))
                        .add(index);
            }
        }
        lost.removeIf(old -> {
            Deque<Integer> same = offered.get(key.applyAsLong(old));
            Integer index = same == null ? null : same.poll();
            return index != null && take(index) && survives(old, now.checks().get(index));
        });
    }

    /** The place of the first spare check that fits, or -1. */
    private int firstSpare(Predicate<Check> fits) {
        int index = unmatched.nextSetBit(0);
        for (int tried = 0; index >= 0 && tried < WINDOW; tried++) {
            if (fits.test(now.checks().get(index))) {
                return index;
            }
            index = unmatched.nextSetBit(index + 1);
        }
        return -1;
    }

    /** Gives whether a new check was still spare, which it no longer is. */
    private boolean take(int index) {
        boolean spare = unmatched.get(index);
        unmatched.clear(index);
        return spare;
    }

    private boolean isImplied(Check old) {
        Claim wanted = old.claim();
        int fresh = firstSpare(check -> implies(check, wanted));
        if (fresh >= 0) {
            Check check = now.checks().get(fresh);
            if (logic.implies(wanted, check.claim())) {
                unmatched.clear(fresh);
            }
            return survives(old, check);
        }
        // A check that already stands for another can stand for this one too, unless a step lies between them.
        List<Check> alongside = now.checks().stream()
                .limit(WINDOW * 10L)
                .filter(check -> wanted.isNotNull() || isAtSameStep(old, check))
                .limit(WINDOW)
                .toList();
        Optional<Check> other = alongside.stream()
                .filter(check -> implies(check, wanted) && !Implicit.isConsuming(wanted, check))
                .findFirst();
        if (other.isPresent()) {
            return wanted.isNotNull() || survives(old, other.get());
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
        return logic.implies(check.claim(), wanted) && !now.isHollow(check.claim());
    }

    private boolean survives(Check old, Check successor) {
        losses.survived(old, successor);
        return true;
    }
}
