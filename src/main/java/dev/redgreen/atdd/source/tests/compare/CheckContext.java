package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Both;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Difference;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Compares what surrounds a check that survives: the conditions that it runs under, and the steps before it. */
record CheckContext(Equivalence terms) {
    Optional<Loss> guards(Check old, Check now) {
        if (old.guards().equals(now.guards())) {
            return Optional.empty();
        }
        List<Guard> added = missing(now.guards(), old.guards());
        List<Guard> gone = missing(old.guards(), now.guards());
        return added.stream()
                .map(guard -> new Loss(
                        kind(guard, added, gone),
                        old,
                        now,
                        (guard.kind() == Guard.Kind.SKIP ? "The test now " : "The check now ") + guard.effect() + "."))
                .min(Comparator.comparing((Loss loss) -> loss.kind() != ProblemKind.TEST_DISABLED)
                        .thenComparing(Loss::kind));
    }

    Optional<Loss> steps(Check old, Check now) {
        Difference difference = terms.between(old.history(), now.history());
        if (difference == Difference.NONE) {
            return Optional.empty();
        }
        List<Term> before = unchained(old.history());
        List<Term> after = unchained(now.history());
        int first = 0;
        while (first < Math.min(before.size(), after.size()) && terms.same(before.get(first), after.get(first))) {
            first++;
        }
        String what = before.size() < after.size()
                ? "A new step comes before the check: " + after.get(first)
                : before.size() > after.size()
                        ? "A step before the check is gone: " + before.get(first)
                        : change(Term.at(before, first), Term.at(after, first));
        Loss loss = new Loss(
                difference == Difference.VALUES ? ProblemKind.INPUT_CHANGED : ProblemKind.SET_UP_CHANGED,
                old,
                now,
                what + ".");
        boolean oneStepGone = before.size() == after.size() + 1
                && before.subList(first + 1, before.size()).equals(after.subList(first, after.size()))
                && putsValuesIn(before.get(first));
        return Optional.of(
                isInPlace(old, now) && (oneStepGone || differInBuilderCalls(old.history(), now.history()))
                        ? loss.asInput()
                        : loss);
    }

    Loss otherInput(ProblemKind kind, Check old, Check now) {
        boolean sameSubject = terms.same(old.claim().subject(), now.claim().subject());
        Function<Claim, Term> side = sameSubject ? Claim::expected : Claim::subject;
        Loss loss = new Loss(kind, old, now, change(side.apply(old.claim()), side.apply(now.claim())) + ".");
        return !sameSubject
                        && isInPlace(old, now)
                        && differInBuilderCalls(
                                old.claim().subject(), now.claim().subject())
                ? loss.asInput()
                : loss;
    }

    /** Names the innermost part that differs, with no full stop. */
    String change(Term old, Term now) {
        if (old.equals(now)) {
            return "The steps before the check changed";
        }
        Both change = terms.differences(old, now).stream().findFirst().orElse(new Both(old, now));
        return "The test used " + change.old().against(change.now()) + " and now uses "
                + change.now().against(change.old());
    }

    /** A test that is split off rightly leaves out the steps of the other part. */
    private static boolean isInPlace(Check old, Check now) {
        return old.caller().member().name().equals(now.caller().member().name());
    }

    private static boolean putsValuesIn(Term call) {
        return call.is(Term.Kind.METHOD)
                && call.arity() > 1
                && call.parts().stream().skip(1).anyMatch(argument -> argument.holds(Term::isLiteral));
    }

    private boolean differInBuilderCalls(Term old, Term now) {
        List<Both> changes = terms.differences(old, now);
        return !changes.isEmpty()
                && changes.stream()
                        .allMatch(change ->
                                addsACall(change.old(), change.now()) || addsACall(change.now(), change.old()));
    }

    private static boolean addsACall(Term shorter, Term longer) {
        return putsValuesIn(longer) && longer.part(0).equals(shorter);
    }

    private static ProblemKind kind(Guard guard, List<Guard> added, List<Guard> gone) {
        boolean more = added.size() > gone.size() || guard.isImpossible();
        boolean replaces = gone.stream().anyMatch(other -> other.kind() == guard.kind());
        return switch (guard.kind()) {
            case SKIP -> more ? ProblemKind.TEST_DISABLED : ProblemKind.CHECK_REWRITTEN;
            case BRANCH -> more ? ProblemKind.CHECK_WEAKENED : ProblemKind.SET_UP_CHANGED;
            case LOOP -> more && !replaces ? ProblemKind.CHECK_REWRITTEN : ProblemKind.SET_UP_CHANGED;
            case SWALLOW -> more || !replaces ? ProblemKind.CHECK_WEAKENED : ProblemKind.CHECK_REWRITTEN;
            case LENIENCY ->
                (more || !replaces) && gone.stream().noneMatch(CheckContext::ignoresUnknownFields)
                        ? ProblemKind.CHECK_WEAKENED
                        : ProblemKind.CHECK_REWRITTEN;
        };
    }

    /** What is not written out may be any number of fields. */
    private static boolean ignoresUnknownFields(Guard guard) {
        return guard.kind() == Guard.Kind.LENIENCY && !guard.condition().isValue();
    }

    private List<Guard> missing(List<Guard> these, List<Guard> from) {
        return these.stream()
                .filter(guard -> from.stream().noneMatch(other -> terms.same(other.condition(), guard.condition())))
                .distinct()
                .toList();
    }

    private static List<Term> unchained(Term history) {
        Deque<Term> steps = new ArrayDeque<>();
        for (Term link = history; link.isOperator("then"); link = link.part(0)) {
            steps.push(link.part(1));
        }
        return List.copyOf(steps);
    }
}
