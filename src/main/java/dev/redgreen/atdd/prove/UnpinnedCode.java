package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.prove.MutantTrial.Result;
import dev.redgreen.atdd.prove.ProveResult.Mark;
import dev.redgreen.atdd.prove.ProveResult.MutantCount;
import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.bytecode.Mutant;
import dev.redgreen.atdd.prove.bytecode.Mutants;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.logic.Operation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test that runs a line, and passes with it broken, does not say what the line must do. */
final class UnpinnedCode {
    private final TestedTree head;
    private final List<Cycle> cycles;
    private final Optional<String> absentTest;
    private final Map<CompiledFile, List<Mutant>> mutantsByFile = new HashMap<>();
    private final IdentityHashMap<ChangedRoutine, List<MutantTrial>> trials = new IdentityHashMap<>();
    private final IdentityHashMap<JudgedCommit, Set<TestId>> testsOfReds = new IdentityHashMap<>();
    private final Layout layout;
    private final MutantRuns runs;
    private int leftOut;

    UnpinnedCode(ProveContext context, TestedTree head, List<Cycle> cycles, Optional<String> absentTest) {
        this.head = head;
        this.cycles = cycles;
        this.absentTest = absentTest;
        this.layout = context.settings().layout();
        this.runs = new MutantRuns(context, head);
    }

    /** Tries the mutants of a shard's {@code own} code. They are chosen from {@code all}, so that shards try what one build would. */
    void tryMutants(List<ChangedRoutine> all, List<ChangedRoutine> own, int most) throws IOException {
        Set<Mutant> chosen = choose(all.stream().map(this::mutantsOf).toList(), most);
        for (ChangedRoutine code : own) {
            List<Mutant> possible = mutantsOf(code);
            trials.put(
                    code,
                    possible.stream()
                            .filter(chosen::contains)
                            .map(mutant -> trialOf(code, mutant))
                            .toList());
            leftOut += possible.size() - trialsOf(code).size();
        }
        runs.decide(own.stream().flatMap(code -> trialsOf(code).stream()).toList());
    }

    /** One finding for a method that nothing pins, or else one for each line that a mutant survived on. */
    Stream<Finding> check(ChangedRoutine code) throws IOException {
        Map<Integer, Mutant> survivors = new TreeMap<>();
        trialsOf(code).stream()
                .filter(trial -> trial.result == Result.SURVIVED)
                .forEach(trial -> survivors.putIfAbsent(trial.mutant.change().line(), trial.mutant));
        boolean unchecked = code.isNew() && allSurvived(trialsOf(code)) && survivesEmptied(code);
        return survivors.values().stream()
                .limit(unchecked ? 1 : survivors.size())
                .map(mutant -> finding(code, mutant, unchecked));
    }

    /** A line on which a mutant could not be judged. */
    Optional<Integer> undecidedLine(ChangedRoutine code) {
        return trialsOf(code).stream()
                .filter(trial -> trial.result == Result.UNDECIDED)
                .map(trial -> trial.mutant.change().line())
                .findFirst();
    }

    private boolean survivesEmptied(ChangedRoutine code) throws IOException {
        List<MutantTrial> emptied = Mutants.emptied(code.compiled(), code.routine()).stream()
                .map(mutant -> MutantTrial.againstAllTests(mutant, head))
                .toList();
        runs.decide(emptied);
        return allSurvived(emptied);
    }

    private static boolean allSurvived(List<MutantTrial> tried) {
        return !tried.isEmpty() && tried.stream().allMatch(trial -> trial.result == Result.SURVIVED);
    }

    /** A line that is not fully run has its finding already. */
    private List<Mutant> mutantsOf(ChangedRoutine code) {
        Set<Integer> lines = code.lines().stream()
                .filter(line -> Gap.on(code, line).isEmpty())
                .collect(Collectors.toSet());
        return mutantsByFile
                .computeIfAbsent(code.compiled(), file -> Mutants.of(code.logic(), file, Set.of(Operation.Use.LOGIC)))
                .stream()
                .filter(mutant -> lines.contains(mutant.change().line())
                        && !mutant.tests().isEmpty())
                .toList();
    }

    /** The tests of the line's own red go first. */
    private MutantTrial trialOf(ChangedRoutine code, Mutant mutant) {
        return MutantTrial.of(mutant, head, isOfItsRed(code, mutant));
    }

    private Predicate<TestId> isOfItsRed(ChangedRoutine code, Mutant mutant) {
        Set<TestId> ofTheRed =
                testsOfReds.computeIfAbsent(code.writerOf(mutant.change().line()), this::testsThatAskedFor);
        return test -> ofTheRed.contains(test) || ofTheRed.contains(new TestId(test.className(), ""));
    }

    /** As the runner names them. */
    private Set<TestId> testsThatAskedFor(JudgedCommit green) {
        return cycles.stream()
                .filter(cycle -> cycle.greens().contains(green))
                .flatMap(cycle -> cycle.reds().stream())
                .flatMap(red -> red.tests().stream())
                .flatMap(test -> layout.roleOf(test.path()) == Role.SPEC
                        ? head.unbroken().values().stream().flatMap(run -> run.testsOfScenario(test.id()).stream())
                        : Stream.of(test.id()))
                .collect(Collectors.toSet());
    }

    Mark markOf(ChangedRoutine code, int line) {
        Set<Result> results = trialsOf(code).stream()
                .filter(trial -> trial.mutant.change().line() == line)
                .map(trial -> trial.result)
                .collect(Collectors.toSet());
        if (results.contains(Result.SURVIVED)) {
            return Mark.UNPINNED;
        }
        return results.contains(Result.CAUGHT_BY_A_PREFERRED_TEST)
                ? Mark.NEEDED
                : results.contains(Result.CAUGHT) ? Mark.PINNED : Mark.RUN;
    }

    MutantCount count() {
        return new MutantCount(
                count(Result::isCaught), count(Result.SURVIVED::equals), count(Result.UNDECIDED::equals), leftOut);
    }

    /** Every method gets a mutant before any gets a second, and within a method so does every line. */
    private static Set<Mutant> choose(List<List<Mutant>> byMethod, int most) {
        return inTurn(byMethod.stream()
                        .map(mutants -> inTurn(mutants.stream()
                                .collect(Collectors.groupingBy(
                                        mutant -> mutant.change().line(), TreeMap::new, Collectors.toList()))
                                .values()))
                        .toList())
                .stream()
                .limit(most)
                .collect(Collectors.toSet());
    }

    private static List<Mutant> inTurn(Collection<List<Mutant>> groups) {
        List<Mutant> all = new ArrayList<>();
        for (int turn = 0; turn < groups.stream().mapToInt(List::size).max().orElse(0); turn++) {
            for (List<Mutant> group : groups) {
                group.stream().skip(turn).findFirst().ifPresent(all::add);
            }
        }
        return all;
    }

    private Finding finding(ChangedRoutine code, Mutant mutant, boolean unchecked) {
        Mutant.Change change = mutant.change();
        List<TestId> tests = mutant.tests().stream()
                .filter(head::passes)
                .map(TestInModule::id)
                .sorted(Comparator.comparing(isOfItsRed(code, mutant).negate()::test)
                        .thenComparing(TestId::toString))
                .toList();
        String passing = tests.size() == 1
                ? tests.get(0) + " still passes"
                : "all " + (tests.isEmpty() ? "" : tests.size() + " ") + "tests still pass";
        String message = (unchecked
                        ? "No test checks what " + code.name() + " does: the whole suite passes with its body gone. "
                        : "")
                + "In " + code.name() + ", " + change.phrase() + ", " + passing + "."
                + absentTest
                        .map(test -> "\nPossibly fine: " + test + ", and may check this code.")
                        .orElse("")
                + "\nAdd a test that tells the two versions apart"
                + (tests.size() > 1 ? ", beside " + tests.get(0) : "")
                + ". If none can, simplify the code.";
        Weight weight = absentTest.isPresent() ? Weight.DOUBTFUL : unchecked ? Weight.SERIOUS : Weight.USUAL;
        return code.finding(Rule.UNPINNED_CODE, weight, change.line(), message)
                .showing(change.before(), change.after());
    }

    private List<MutantTrial> trialsOf(ChangedRoutine code) {
        return trials.getOrDefault(code, List.of());
    }

    private int count(Predicate<Result> wanted) {
        return (int) trials.values().stream()
                .flatMap(List::stream)
                .filter(trial -> wanted.test(trial.result))
                .count();
    }
}
