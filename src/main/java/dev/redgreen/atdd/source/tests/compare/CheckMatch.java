package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which new check stands for which old one, in two versions of a test. Each method gives a match that accounts for more.
 *
 * @param kept the old checks that a new one implies
 * @param rewritten the old checks that another test makes in another way
 * @param lost the old checks that nothing accounts for
 * @param spare the new checks that account for nothing
 */
public record CheckMatch(
        Requirements before,
        Requirements after,
        List<Successor> kept,
        List<Successor> rewritten,
        List<Check> lost,
        List<Check> spare) {
    /** An old check, and the new one that took its place. */
    record Successor(Check old, Check now) {}

    public CheckMatch {
        kept = List.copyOf(kept);
        rewritten = List.copyOf(rewritten);
        lost = List.copyOf(lost);
        spare = List.copyOf(spare);
    }

    /** Pairs lost checks with spare ones that differ from them for a good reason. */
    public CheckMatch following(BiPredicate<Claim, Claim> reason) {
        List<Check> left = new ArrayList<>(spare);
        return keptBy(old -> {
                    Optional<Check> now = left.stream()
                            .limit(CheckMatcher.WINDOW)
                            .filter(check -> reason.test(old.claim(), check.claim()))
                            .findFirst();
                    now.ifPresent(left::remove);
                    return now;
                })
                .withSpare(left);
    }

    /** Pairs lost checks with those that a search finds, as in another test. */
    public CheckMatch keptBy(Function<Check, Optional<Check>> search) {
        List<Successor> pairs = new ArrayList<>(kept);
        List<Check> left = new ArrayList<>();
        for (Check old : lost) {
            search.apply(old).ifPresentOrElse(now -> pairs.add(new Successor(old, now)), () -> left.add(old));
        }
        return new CheckMatch(before, after, pairs, rewritten, left, spare);
    }

    /** Pairs lost checks with those that another test makes in another way, as far as this test has too few spare ones. */
    public CheckMatch rewrittenAs(Function<Check, Optional<Check>> search) {
        Set<Term> subjects =
                spare.stream().map(check -> check.claim().subject()).collect(Collectors.toSet());
        List<Successor> pairs = new ArrayList<>(rewritten);
        List<Check> left = new ArrayList<>(lost);
        for (int i = left.size() - 1; i >= 0 && left.size() > spare.size(); i--) {
            Check old = left.get(i);
            Optional<Check> now =
                    old.shared() || subjects.contains(old.claim().subject()) ? Optional.empty() : search.apply(old);
            if (now.isPresent()) {
                pairs.add(new Successor(left.remove(i), now.get()));
            }
        }
        return new CheckMatch(before, after, kept, pairs, left, spare);
    }

    public CheckMatch withoutLost(Predicate<Check> accountedFor) {
        return new CheckMatch(
                before,
                after,
                kept,
                rewritten,
                lost.stream().filter(accountedFor.negate()).toList(),
                spare);
    }

    public CheckMatch withoutSpare(Predicate<Check> accountedFor) {
        return withSpare(spare.stream().filter(accountedFor.negate()).toList());
    }

    private CheckMatch withSpare(List<Check> left) {
        return new CheckMatch(before, after, kept, rewritten, lost, left);
    }
}
