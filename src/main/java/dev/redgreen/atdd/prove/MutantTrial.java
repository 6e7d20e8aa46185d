package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.prove.bytecode.Mutant;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.source.TestId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A mutant, the tests that it has yet to meet, and what has become of it. */
final class MutantTrial {
    enum Result {
        CAUGHT_BY_A_PREFERRED_TEST,
        CAUGHT,
        SURVIVED,
        UNDECIDED;

        boolean isCaught() {
            return this == CAUGHT || this == CAUGHT_BY_A_PREFERRED_TEST;
        }
    }

    /**
     * Tests to run together.
     *
     * @param tests none for the module's whole suite
     */
    record Round(String module, List<TestId> tests, boolean preferred) {
        static Round wholeSuite(String module) {
            return new Round(module, List.of(), false);
        }
    }

    final Mutant mutant;
    final Set<TestInModule> testsOfItsMethod;
    final Deque<Round> rounds = new ArrayDeque<>();

    /** Set after it shared a run that ended early, which cannot be blamed on any one mutant. */
    boolean mustRunAlone;

    Result result = Result.SURVIVED;

    private MutantTrial(Mutant mutant) {
        this.mutant = mutant;
        this.testsOfItsMethod = mutant.testsOfItsMethod();
    }

    /** It meets the passing tests that run it, the preferred ones first. What runs in set-up may matter to any test. */
    static MutantTrial of(Mutant mutant, TestedTree tree, Predicate<TestId> preferred) {
        MutantTrial trial = new MutantTrial(mutant);
        List<TestInModule> passing =
                mutant.tests().stream().filter(tree::passes).toList();
        for (boolean first : List.of(true, false)) {
            passing.stream()
                    .filter(test -> preferred.test(test.id()) == first)
                    .collect(Collectors.groupingBy(
                            TestInModule::module,
                            TreeMap::new,
                            Collectors.mapping(TestInModule::id, Collectors.toList())))
                    .forEach((module, tests) -> trial.rounds.add(new Round(module, tests, first)));
        }
        mutant.tests().stream()
                .filter(TestInModule::isSetUp)
                .map(test -> Round.wholeSuite(test.module()))
                .distinct()
                .forEach(trial.rounds::add);
        trial.result = trial.rounds.isEmpty() ? Result.UNDECIDED : Result.SURVIVED;
        return trial;
    }

    /** It meets every test. A value that one test works out may be kept for another to check. */
    static MutantTrial againstAllTests(Mutant mutant, TestedTree tree) {
        MutantTrial trial = of(mutant, tree, test -> false);
        trial.result = Result.SURVIVED;
        tree.unbroken().keySet().stream()
                .map(Round::wholeSuite)
                .filter(round -> !trial.rounds.contains(round))
                .forEach(trial.rounds::add);
        return trial;
    }

    static MutantTrial against(Mutant mutant, TestInModule test) {
        MutantTrial trial = new MutantTrial(mutant);
        trial.rounds.add(new Round(test.module(), List.of(test.id()), false));
        return trial;
    }

    Round next() {
        return rounds.element();
    }

    void end(Result result) {
        this.result = result;
        rounds.clear();
    }

    /** Whether the two can be in one run: neither's tests enter the other's method. */
    boolean canShareARunWith(MutantTrial other) {
        return next().module().equals(other.next().module())
                && !mutant.methodId().equals(other.mutant.methodId())
                && avoids(other)
                && other.avoids(this);
    }

    private boolean avoids(MutantTrial other) {
        return !mustRunAlone
                && !next().tests().isEmpty()
                && other.testsOfItsMethod.stream()
                        .noneMatch(test -> test.isSetUp() || next().tests().contains(test.id()));
    }
}
