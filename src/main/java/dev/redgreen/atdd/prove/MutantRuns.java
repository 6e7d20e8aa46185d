package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.prove.MutantTrial.Result;
import dev.redgreen.atdd.prove.MutantTrial.Round;
import dev.redgreen.atdd.prove.bytecode.Mutant;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.replay.ReplayProgress;
import dev.redgreen.atdd.replay.export.Digest;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.runs.EngineRun;
import dev.redgreen.atdd.replay.runs.RunCache;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs mutants against their tests. Mutants that no test can confuse share a run, since starting an application costs
 * far more than testing it.
 */
final class MutantRuns {
    private static final Duration SPARE_TIME = Duration.ofSeconds(3);
    private static final int MUTANTS_FOR_A_REPORT = 10;

    /** With more tests than this, stopping at the first failure saves more than sharing the run. */
    private static final int MOST_TESTS_TO_SHARE = 20;

    private final ProveContext context;
    private final TestedTree tree;
    private final RunCache cache;
    private final String environment;
    private final Set<TestInModule> passWithoutTheRest = new HashSet<>();

    MutantRuns(ProveContext context, TestedTree tree) {
        this.context = context;
        this.tree = tree;
        this.cache = new RunCache(context.settings().cacheDirectory(), context.history());
        this.environment = context.settings().environment() + " " + tree.digest();
    }

    /** Gives each its result. */
    void decide(List<MutantTrial> trials) throws IOException {
        List<MutantTrial> pending = pending(trials);
        ReplayProgress progress = new ReplayProgress(pending.size(), 1, System::nanoTime);
        for (int done = 0; !pending.isEmpty(); pending = pending(pending)) {
            List<MutantTrial> batch = batchOf(pending);
            run(batch);
            for (MutantTrial trial :
                    batch.stream().filter(tried -> tried.rounds.isEmpty()).toList()) {
                String line = progress.finished(trial.mutant.change().phrase());
                if (++done % MUTANTS_FOR_A_REPORT == 0) {
                    context.progress().accept("Tried mutant " + line);
                }
            }
        }
    }

    /** Those with rounds left, once the rounds that the cache knows are played. */
    private List<MutantTrial> pending(List<MutantTrial> trials) {
        for (MutantTrial trial : trials) {
            while (!trial.rounds.isEmpty()) {
                Optional<EngineRun> known = cache.read(key(trial));
                if (known.isEmpty()) {
                    break;
                }
                advance(trial, known.get().run().rest().is(Outcome.FAILED));
            }
        }
        return trials.stream().filter(trial -> !trial.rounds.isEmpty()).toList();
    }

    private static List<MutantTrial> batchOf(List<MutantTrial> pending) {
        List<MutantTrial> batch = new ArrayList<>(pending.subList(0, 1));
        for (MutantTrial trial : pending.subList(1, pending.size())) {
            if (isSmall(trial) && isSmall(batch.get(0)) && batch.stream().allMatch(trial::canShareARunWith)) {
                batch.add(trial);
            }
        }
        return batch;
    }

    private static boolean isSmall(MutantTrial trial) {
        return trial.next().tests().size() <= MOST_TESTS_TO_SHARE;
    }

    private void run(List<MutantTrial> batch) throws IOException {
        String module = batch.get(0).next().module();
        List<TestId> tests =
                batch.stream().flatMap(trial -> trial.next().tests().stream()).toList();
        boolean stopAtFirstFailure = tests.isEmpty()
                ? !Objects.requireNonNull(tree.unbroken().get(module)).hasFailure()
                : batch.size() == 1;
        RunResults broken = tree.run(
                module,
                tests,
                Mutant.classesWith(batch.stream().map(trial -> trial.mutant).toList()),
                stopAtFirstFailure,
                timeout());
        if (!broken.isComplete()) {
            endedEarly(batch, broken);
            return;
        }
        List<TestInModule> failed = batch.stream()
                .flatMap(trial -> failing(trial.next(), broken).stream())
                .toList();
        if (!tests.isEmpty() && !passWithoutTheRest.containsAll(failed)) {
            runUnbroken(module, batch.size() > 1 ? tests : inClassesOf(failed, tests));
        }
        for (MutantTrial trial : batch) {
            judge(trial, broken);
        }
    }

    /** A mutant that hangs, exits or floods is caught. A run of the same test without it shows that, and warms the new JVM. */
    private void endedEarly(List<MutantTrial> batch, RunResults broken) {
        MutantTrial first = batch.get(0);
        List<TestId> stopped = broken.tests().keySet().stream()
                .filter(test -> broken.of(test).outcome().isFailure())
                .toList();
        boolean itsFault = !stopped.isEmpty()
                && runUnbroken(first.next().module(), stopped).isComplete();
        if (batch.size() > 1) {
            batch.forEach(trial -> trial.mustRunAlone = true);
        } else if (itsFault) {
            advance(first, true);
        } else {
            first.end(Result.UNDECIDED);
        }
    }

    /** Tests that fail or go missing when they run apart from the others are run again with them. */
    private void judge(MutantTrial trial, RunResults broken) throws IOException {
        Round round = trial.next();
        List<TestInModule> failed = failing(round, broken);
        boolean caught = failed.stream().anyMatch(test -> round.tests().isEmpty() || passWithoutTheRest.contains(test));
        if (caught || testsOf(round).allMatch(test -> broken.of(test.id()).is(Outcome.PASSED))) {
            TestResult verdict = caught ? new TestResult(Outcome.FAILED, "") : TestResult.PASSED;
            cache.write(key(trial), new EngineRun(new RunResults(Map.of(), verdict), true));
            advance(trial, caught);
        } else if (round.tests().isEmpty()) {
            trial.end(Result.UNDECIDED);
        } else {
            trial.rounds.removeIf(other -> other.module().equals(round.module()));
            trial.rounds.add(Round.wholeSuite(round.module()));
        }
    }

    private static void advance(MutantTrial trial, boolean caught) {
        Round played = trial.rounds.remove();
        if (caught) {
            trial.end(played.preferred() ? Result.CAUGHT_BY_A_PREFERRED_TEST : Result.CAUGHT);
        }
    }

    private RunResults runUnbroken(String module, List<TestId> tests) {
        RunResults run = tree.runUnbroken(module, tests);
        tests.stream()
                .filter(test -> run.of(test).is(Outcome.PASSED))
                .forEach(test -> passWithoutTheRest.add(new TestInModule(module, test)));
        return run;
    }

    private static List<TestId> inClassesOf(List<TestInModule> failed, List<TestId> tests) {
        return tests.stream()
                .filter(test ->
                        failed.stream().anyMatch(other -> other.id().className().equals(test.className())))
                .toList();
    }

    private List<TestInModule> failing(Round round, RunResults broken) {
        return testsOf(round)
                .filter(test -> broken.of(test.id()).outcome().isFailure())
                .toList();
    }

    private Stream<TestInModule> testsOf(Round round) {
        Collection<TestId> tests = round.tests().isEmpty()
                ? Objects.requireNonNull(tree.unbroken().get(round.module()))
                        .tests()
                        .keySet()
                : round.tests();
        return tests.stream()
                .map(test -> new TestInModule(round.module(), test))
                .filter(tree::passes);
    }

    /** For one test. To run out of it only spares the code a finding, so it can be far less than {@code atdd.timeout}. */
    private Duration timeout() {
        return Collections.min(List.of(
                context.settings().engines().timeout(),
                tree.longestStep().multipliedBy(2).plus(SPARE_TIME)));
    }

    private String key(MutantTrial trial) {
        return Digest.of(Stream.of(environment, trial.mutant.id(), trial.next().toString())) + "-mutant";
    }
}
