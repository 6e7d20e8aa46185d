package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what became of each old check of a {@link CheckMatch}. For one use. */
final class Losses {
    private static final int WINDOW = CheckMatcher.WINDOW;

    private final CheckMatch match;
    private final Requirements before;
    private final Requirements now;
    private final Implication logic;
    private final Equivalence terms;
    private final CheckContext context;
    private final ImplicitChecks implicit;
    private final Predicate<Check> obsolete;
    private final List<Loss> losses = new ArrayList<>();
    private final BitSet usedSpare = new BitSet();
    private boolean expectsMore;

    /** A lost check and a spare one that may have taken its place, each by its index. */
    private record Candidate(int lost, int spare, Diagnosis.Judgement judgement) {}

    Losses(CheckMatch match, Implication logic, Predicate<Check> obsolete) {
        this.match = match;
        this.before = match.before();
        this.now = match.after();
        this.logic = logic;
        this.terms = logic.terms();
        this.context = new CheckContext(terms);
        this.implicit = new ImplicitChecks(now, logic);
        this.obsolete = obsolete;
    }

    CheckComparison compare() {
        match.kept().forEach(pair -> survived(pair.old(), pair.now()));
        match.rewritten()
                .forEach(pair -> losses.add(Loss.of(ProblemKind.CHECK_REWRITTEN, pair.old(), pair.now(), terms)));
        explainLost();
        losses.addAll(new JointChecks(logic).separated(before, now));
        expectsMore |= IntStream.range(0, match.spare().size())
                .filter(index -> !usedSpare.get(index))
                .mapToObj(match.spare()::get)
                .anyMatch(check -> !check.shared() && !wasRequired(check));
        return new CheckComparison(List.copyOf(losses), expectsMore);
    }

    /** Pairs each lost check with the spare one that most likely took its place. The rest were removed. */
    private void explainLost() {
        BitSet explained = new BitSet();
        for (int i = 0; i < Math.min(match.lost().size(), WINDOW); i++) {
            Check old = match.lost().get(i);
            Optional<Check> regrouped = new VerifiedCalls(terms).regrouped(old.claim(), before, now);
            regrouped.ifPresent(check -> losses.add(Loss.of(ProblemKind.CHECK_REWRITTEN, old, check, terms)));
            explained.set(i, regrouped.isPresent());
        }
        for (Candidate candidate : likeliestFirst()) {
            if (!explained.get(candidate.lost()) && !usedSpare.get(candidate.spare())) {
                explained.set(candidate.lost());
                usedSpare.set(candidate.spare());
                Check old = match.lost().get(candidate.lost());
                Check successor = match.spare().get(candidate.spare());
                if (successor.claim().isNotNull()
                        && CombinedChecks.of(old, match.spare()).isPresent()) {
                    removed(old, match.spare());
                } else {
                    replaced(old, successor, candidate.judgement().kind());
                }
            }
        }
        IntStream.range(0, match.lost().size())
                .filter(index -> !explained.get(index))
                .forEach(index -> removed(match.lost().get(index), match.spare()));
    }

    private List<Candidate> likeliestFirst() {
        Diagnosis diagnosis = new Diagnosis(logic);
        List<Check> spare = match.spare();
        List<Candidate> candidates = new ArrayList<>();
        int near = WINDOW / 4;
        for (int i = 0; i < match.lost().size(); i++) {
            for (int j = Math.max(0, Math.min(i, spare.size()) - near); j < Math.min(spare.size(), i + near); j++) {
                Check old = match.lost().get(i);
                Check check = spare.get(j);
                // An any() in some other verification took the place of nothing.
                if (!check.claim().is(Relation.ANYTHING)
                        || terms.same(old.claim().subject(), check.claim().subject())) {
                    candidates.add(new Candidate(i, j, diagnosis.of(old, check, now.cannotFail(check.claim()))));
                }
            }
        }
        candidates.sort(Comparator.comparing(
                        (Candidate each) -> each.judgement().similarity())
                .reversed()
                .thenComparing(each -> match.lost().get(each.lost()).guards().size()
                        != spare.get(each.spare()).guards().size())
                .thenComparingInt(each -> Math.abs(each.lost() - each.spare())));
        return candidates;
    }

    /** The same claim at another step is a new check, and a claim that follows from the old ones is not. */
    private boolean wasRequired(Check check) {
        Claim claim = check.claim();
        Predicate<Claim> followed = wanted -> before.checks().stream()
                .limit(WINDOW)
                .anyMatch(old -> logic.implies(old.claim(), wanted)
                        && !isOtherCall(old, wanted)
                        && (wanted.isNotNull() || terms.same(old.history(), check.history())));
        List<Claim> parts = Consequences.parts(claim);
        return (claim.relation() == Relation.COMPLETES && !before.checks().isEmpty())
                || claim.is(Relation.ANYTHING)
                || followed.test(claim)
                || (!parts.isEmpty() && parts.stream().allMatch(followed));
    }

    /** A changed signature lets a call with other arguments pass for the old one, but not while the old one stands beside it. */
    private boolean isOtherCall(Check old, Claim now) {
        return !old.claim().subject().equals(now.subject())
                && now.subject().holds(terms::isResignatured)
                && match.kept().stream().anyMatch(pair -> pair.now().claim().equals(old.claim()));
    }

    /** A check is still made, though perhaps under other conditions or after other steps. */
    private void survived(Check old, Check successor) {
        if (old.fingerprint() == successor.fingerprint() && old.guards().equals(successor.guards())) {
            return;
        }
        context.guards(old, successor)
                .filter(loss -> !implicit.isInBothArms(successor) && !implicit.failsOtherwise(successor))
                .ifPresent(losses::add);
        if (old.fingerprint() != successor.fingerprint()) {
            SuppliedAnswers.between(old, successor).ifPresent(losses::add);
        }
        if (losses.size() < WINDOW) {
            context.steps(old, successor).ifPresent(loss -> {
                losses.add(loss);
                expectsMore |= loss.kind() == ProblemKind.INPUT_CHANGED && !loss.valueCameOrWent();
            });
        }
    }

    private void replaced(Check old, Check successor, ProblemKind kind) {
        expectsMore |= kind == ProblemKind.EXPECTATION_CHANGED || kind == ProblemKind.INPUT_CHANGED;
        Optional<Loss> supplied = kind == ProblemKind.CHECK_REWRITTEN || kind.leavesChecksAlone()
                ? SuppliedAnswers.between(old, successor)
                : Optional.empty();
        if (kind == ProblemKind.CHECK_REWRITTEN && Outcomes.isReplaced(old, before, now)) {
            outdated(old);
        } else if (kind == ProblemKind.CHECK_REMOVED) {
            removed(old, List.of());
        } else if (supplied.isPresent()) {
            losses.add(supplied.get());
        } else if (kind.leavesChecksAlone()) {
            losses.add(context.otherInput(kind, old, successor));
            context.guards(old, successor).ifPresent(losses::add);
        } else {
            losses.add(
                    kind == ProblemKind.CHECK_WEAKENED && now.cannotFail(successor.claim())
                            ? Loss.hollowed(old, successor)
                            : Loss.of(kind, old, successor, terms));
        }
    }

    private void removed(Check old, List<Check> successors) {
        if (obsolete.test(old) || new VerifiedCalls(terms).isVoid(old.claim(), now.checks())) {
            return;
        }
        if (losses.size() < WINDOW && Outcomes.isReplaced(old, before, now)) {
            outdated(old);
        } else {
            losses.add(CombinedChecks.of(old, successors)
                    .or(() -> rewrittenWith(old))
                    .map(check -> Loss.of(ProblemKind.CHECK_REWRITTEN, old, check, terms))
                    .orElseGet(() -> Loss.removed(old)));
        }
    }

    private void outdated(Check old) {
        expectsMore = true;
        losses.add(new Loss(
                ProblemKind.EXPECTATION_CHANGED,
                old,
                null,
                "The test expected " + old.claim() + ", and now expects another outcome."));
    }

    /** One call of an assertion may make many claims. What stands for one of them in an unknown way may stand for all. */
    private Optional<Check> rewrittenWith(Check old) {
        return losses.stream()
                .limit(WINDOW)
                .filter(loss -> loss.kind() == ProblemKind.CHECK_REWRITTEN
                        && loss.old().origin().equals(old.origin())
                        && loss.old().caller().equals(old.caller())
                        && NewChecks.call(loss.old().claim()).equals(NewChecks.call(old.claim())))
                .flatMap(loss -> Stream.ofNullable(loss.now()))
                .findFirst();
    }
}
