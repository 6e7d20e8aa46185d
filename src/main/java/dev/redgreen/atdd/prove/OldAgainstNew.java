package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.prove.MutantTrial.Result;
import dev.redgreen.atdd.prove.TestedTree.NotMeasuredException;
import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.bytecode.Mutant;
import dev.redgreen.atdd.prove.bytecode.Mutants;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.logic.FileLogic;
import dev.redgreen.atdd.source.logic.Operation.Use;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets the tests that a commit reworked, as they were, and the tests at the head meet the same mutants of the head's code. */
final class OldAgainstNew {
    private final ProveContext context;
    private final TestedTree old;
    private final MutantRuns oldRuns;
    private final Map<String, JavaFile> sources = new TreeMap<>();

    /** The mutants of what the old tests run, with the path of each. */
    private final Map<Mutant, String> mutants = new LinkedHashMap<>();

    private final Map<String, Result> atHead = new HashMap<>();

    private OldAgainstNew(ProveContext context, TestedTree old) {
        this.context = context;
        this.old = old;
        this.oldRuns = new MutantRuns(context, old);
    }

    static Map<TestId, Settlement> compare(ProveContext context, JudgedCommit commit, List<TestId> tests)
            throws IOException, NotMeasuredException {
        Map<TestId, TestId> oldNames = new LinkedHashMap<>();
        tests.forEach(test -> oldNames.put(test, test));
        commit.renamedTests().forEach((before, after) -> oldNames.replace(after, before));
        try (TestedTree old = new TestedTree(context, headWithTestsBefore(context, commit))) {
            OldAgainstNew comparison = new OldAgainstNew(context, old);
            comparison.findMutants(List.copyOf(oldNames.values()));
            comparison.tryAtHead();
            Map<TestId, Settlement> answers = new HashMap<>();
            for (Map.Entry<TestId, TestId> test : oldNames.entrySet()) {
                answers.put(test.getKey(), comparison.settle(test.getValue()));
            }
            return answers;
        }
    }

    private static Tree headWithTestsBefore(ProveContext context, JudgedCommit commit) {
        Set<Role> tests = Set.of(Role.TEST, Role.TEST_RESOURCE, Role.SPEC);
        Map<String, Tree.Edit> undone = new HashMap<>();
        for (FileChange change : context.history().revision(commit.commit()).changes()) {
            if (tests.contains(context.settings().layout().roleOf(change.path()))) {
                undone.putIfAbsent(change.path(), new Tree.Removed());
                Optional.ofNullable(change.before())
                        .ifPresent(file -> undone.put(file.path(), new Tree.Restored(file)));
            }
        }
        return context.head().with(undone);
    }

    private void findMutants(List<TestId> tests) throws NotMeasuredException {
        Snapshot head = context.headFiles();
        JavaFiles files = new JavaFiles();
        head.files().stream()
                .filter(version -> context.isProduction(version.path()))
                .flatMap(version -> files.read(head, version).stream())
                .forEach(file -> sources.put(file.path(), file));
        new TreeMap<>(old.measure(sources.values(), tests))
                .forEach((path, file) -> mutantsOf(path, file)
                        .filter(mutant -> mutant.tests().stream().anyMatch(old::passes))
                        .forEach(mutant -> mutants.put(mutant, path)));
        sources.keySet().retainAll(mutants.values());
    }

    /** Guards and accessors are among them: a test that they had must not be lost. */
    private Stream<Mutant> mutantsOf(String path, CompiledFile file) {
        return Stream.ofNullable(sources.get(path))
                .filter(source -> !file.testsOf(1, Integer.MAX_VALUE).isEmpty())
                .flatMap(source -> FileLogic.of(source).stream())
                .flatMap(logic -> Mutants.of(logic, file, Set.of(Use.LOGIC, Use.EXEMPT)).stream());
    }

    /** One that no test at the head runs survives. */
    private void tryAtHead() throws IOException, NotMeasuredException {
        Set<String> wanted = mutants.keySet().stream()
                .limit(context.maxMutants())
                .map(Mutant::id)
                .collect(Collectors.toSet());
        wanted.forEach(id -> atHead.put(id, Result.SURVIVED));
        try (TestedTree head = new TestedTree(context, context.head())) {
            List<MutantTrial> trials = new TreeMap<>(head.measure(sources.values(), List.of()))
                    .entrySet().stream()
                            .flatMap(file -> mutantsOf(file.getKey(), file.getValue()))
                            .filter(mutant -> wanted.contains(mutant.id())
                                    && !mutant.tests().isEmpty())
                            .map(mutant -> MutantTrial.of(mutant, head, test -> false))
                            .toList();
            new MutantRuns(context, head).decide(trials);
            trials.forEach(trial -> atHead.put(trial.mutant.id(), trial.result));
            if (!head.testsThatCouldNotRun().isEmpty()) {
                atHead.values().removeIf(Result.SURVIVED::equals);
            }
        }
    }

    private Settlement settle(TestId test) throws IOException {
        List<Mutant> own = mutants.keySet().stream()
                .filter(mutant -> runsOf(test, mutant).findAny().isPresent())
                .toList();
        if (own.isEmpty()) {
            return new Settlement.Open(
                    "As it was, the test does not pass on the head's code, or runs nothing to mutate.");
        }
        Optional<Mutant> lost = firstCaught(
                test,
                own.stream()
                        .filter(mutant -> resultAtHead(mutant) == Result.SURVIVED)
                        .toList());
        if (lost.isPresent()) {
            return new Settlement.LostCheck(
                    Objects.requireNonNull(mutants.get(lost.get())), lost.get().change());
        }
        if (own.stream().anyMatch(mutant -> resultAtHead(mutant) == Result.UNDECIDED)) {
            return new Settlement.Open("Not all " + own.size()
                    + " mutants of the code that it ran could be tried, within atdd.maxMutants and this engine.");
        }
        return firstCaught(
                                test,
                                own.stream()
                                        .filter(mutant -> resultAtHead(mutant).isCaught())
                                        .toList())
                        .isPresent()
                ? new Settlement.Harmless("the tests at the head catch every mutant that this test did, of "
                        + own.size() + " in the code that it ran.")
                : new Settlement.Open("As it was, the test catches no mutant.");
    }

    private Result resultAtHead(Mutant mutant) {
        return atHead.getOrDefault(mutant.id(), Result.UNDECIDED);
    }

    private Optional<Mutant> firstCaught(TestId test, List<Mutant> candidates) throws IOException {
        for (Mutant mutant : candidates) {
            List<MutantTrial> trials = runsOf(test, mutant)
                    .map(run -> MutantTrial.against(mutant, run))
                    .toList();
            oldRuns.decide(trials);
            if (trials.stream().anyMatch(trial -> trial.result.isCaught())) {
                return Optional.of(mutant);
            }
        }
        return Optional.empty();
    }

    /** The passing tests that run a mutant, of those that a method or a class stands for. */
    private Stream<TestInModule> runsOf(TestId test, Mutant mutant) {
        return mutant.tests().stream()
                .filter(run -> run.id().equals(test) || new TestId(run.id().className(), "").equals(test))
                .filter(old::passes);
    }
}
