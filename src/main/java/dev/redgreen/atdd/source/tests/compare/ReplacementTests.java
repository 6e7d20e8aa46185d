package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Difference;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests with new checks, one of which may be a deleted test written anew in another class. */
public final class ReplacementTests {
    private static final int SHORTEST_TEXT = 3;
    private static final int MOST_REVERSALS = 10;

    private final Equivalence terms;
    private final List<Heir> heirs = new ArrayList<>();

    private record Heir(JavaFile file, List<Check> checks) {}

    public ReplacementTests(Equivalence terms) {
        this.terms = terms;
    }

    /** Takes the new checks of one test that runs. */
    public void add(JavaFile file, List<Check> checks) {
        heirs.add(new Heir(file, checks));
    }

    /**
     * Whether a test in a class that calls the same method has half of the old input texts. If it makes the old call
     * in the old form, then it is plain that it asks something else of it.
     */
    public boolean mayReplace(List<Check> lost, JavaFile home) {
        Set<String> inputs = texts(lost, check -> Stream.of(check.claim().subject(), check.history()));
        List<Term> calls = lost.stream()
                .map(check -> NewChecks.call(check.claim()))
                .distinct()
                .toList();
        List<Heir> alike = heirs.stream()
                .filter(heir -> !inputs.isEmpty() && !heir.file().name().equals(home.name()))
                .filter(heir -> calls.stream()
                        .anyMatch(call -> heir.file().identifiers().contains(call.name())))
                .limit(CheckMatcher.WINDOW)
                .filter(heir -> hasHalfOf(inputs, heir))
                .toList();
        return !alike.isEmpty() && alike.stream().noneMatch(heir -> repeatsOneOf(calls, heir));
    }

    /** Whether a new test of the same class expects another outcome in the place of all that a deleted one checked. */
    public boolean reverse(List<Check> lost, Requirements deleted, JavaFile home) {
        return !lost.isEmpty()
                && lost.size() < CheckMatcher.WINDOW
                && heirs.stream()
                        .filter(heir -> heir.file().name().equals(home.name()))
                        .limit(MOST_REVERSALS)
                        .map(heir -> new Requirements(heir.checks(), List.of(), null))
                        .anyMatch(heir -> lost.stream().allMatch(check -> Outcomes.isReplaced(check, deleted, heir)));
    }

    private static boolean hasHalfOf(Set<String> inputs, Heir heir) {
        Set<String> own = texts(
                heir.checks(),
                check -> Stream.of(check.claim().subject(), check.claim().expected(), check.history()));
        return inputs.stream()
                                .filter(input -> own.stream().anyMatch(text -> text.contains(input)))
                                .count()
                        * 2
                >= inputs.size();
    }

    private boolean repeatsOneOf(List<Term> calls, Heir heir) {
        return parts(heir.checks(), check -> Stream.of(check.claim().subject())).stream()
                .anyMatch(part -> calls.stream().anyMatch(call -> terms.between(call, part) != Difference.FORM));
    }

    private static Set<String> texts(List<Check> checks, Function<Check, Stream<Term>> sides) {
        return parts(checks, sides).stream()
                .filter(part -> part.is(Term.Kind.TEXT) && part.name().length() >= SHORTEST_TEXT)
                .map(Term::name)
                .collect(Collectors.toSet());
    }

    private static Set<Term> parts(List<Check> checks, Function<Check, Stream<Term>> sides) {
        return Term.list(checks.stream()
                        .limit(CheckMatcher.WINDOW)
                        .flatMap(sides)
                        .toList())
                .subterms();
    }
}
