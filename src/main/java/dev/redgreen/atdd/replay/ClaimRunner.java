package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.ScenarioName;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.runs.Attempt;
import dev.redgreen.atdd.replay.runs.Runs;
import dev.redgreen.atdd.replay.runs.TrialBuild;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows one claim what tests do, at one level of confidence, and notes which runs its verdict rests on. */
final class ClaimRunner {
    private static final TestResult NOTHING_RAN = new TestResult(
            Outcome.MISSING,
            "The build ran no test at all. Surefire 2, the default of Maven 3.8, may be too old for JUnit 5: name version 3.");

    private final Runs runs;
    private final Attempt attempt;
    private final ReplayedHistory replayed;
    private final Set<TrialBuild> used = new HashSet<>();

    ClaimRunner(Runs runs, Attempt attempt, ReplayedHistory replayed) {
        this.runs = runs;
        this.attempt = attempt;
        this.replayed = replayed;
    }

    Set<TrialBuild> used() {
        return used;
    }

    /** For finding a commit that is worth a closer look. No verdict may rest on it. */
    ClaimRunner unconfirmed() {
        return new ClaimRunner(runs, Attempt.FIRST, replayed);
    }

    RunResults suite(Tree tree) {
        return run(TrialBuild.whole(tree));
    }

    /**
     * Runs only the tests' classes. Where that leaves one out, as when a suite class runs it or a subclass inherits it,
     * the whole suite answers.
     */
    Map<TestRef, TestResult> tests(Tree tree, List<TestRef> tests) {
        if (tests.stream().noneMatch(this::isScenario)) {
            Map<TestRef, TestResult> results = inClasses(tree, tests);
            if (results.values().stream().noneMatch(result -> result.is(Outcome.MISSING))) {
                return results;
            }
        }
        return inSuite(tree, tests);
    }

    /** As {@link #tests}, on a green. Its suite runs anyway, and will do unless another test stops it. */
    Map<TestRef, TestResult> testsOnGreen(Tree tree, List<TestRef> tests) {
        if (tree.edits().isEmpty() && replayed.settings().policy().enables(Rule.GREEN_BROKE_TESTS)) {
            Map<TestRef, TestResult> results = inSuite(tree, tests);
            if (suite(tree).isComplete() || suite(tree).tests().isEmpty()) {
                return results;
            }
        }
        return tests(tree, tests);
    }

    /** Whether a result proves nothing either way. A test that seems missing may only go by a name that is unknown. */
    boolean isDoubtful(TestRef test, TestResult result) {
        boolean nameIsUnsure = isScenario(test) || test.id().method().isEmpty();
        return result.is(Outcome.FLAKY)
                || result.couldNotRun()
                || result.equals(NOTHING_RAN)
                || (result.is(Outcome.MISSING) && nameIsUnsure)
                || (result.is(Outcome.SKIPPED) && test.parked() && isScenario(test));
    }

    private Map<TestRef, TestResult> inClasses(Tree tree, List<TestRef> tests) {
        Set<String> classes =
                tests.stream().map(test -> RunResults.topLevelClass(test.id())).collect(Collectors.toSet());
        return results(tree, run(new TrialBuild(tree, classes)), tests);
    }

    private Map<TestRef, TestResult> inSuite(Tree tree, List<TestRef> tests) {
        RunResults run = suite(tree);
        boolean nothingRan = run.tests().isEmpty() && run.rest().is(Outcome.MISSING);
        return results(tree, nothingRan ? new RunResults(Map.of(), NOTHING_RAN) : run, tests);
    }

    private Map<TestRef, TestResult> results(Tree tree, RunResults run, List<TestRef> tests) {
        Map<TestRef, TestResult> results = new LinkedHashMap<>();
        tests.forEach(test ->
                results.put(test, isScenario(test) ? findScenario(tree, run, test) : find(tree, run, test.id())));
        return results;
    }

    /** A test with no result of its own may have run in a subclass. A class that declares the same name itself is none. */
    private TestResult find(Tree tree, RunResults run, TestId test) {
        if (run.tests().containsKey(test) || !replayed.trees().declares(tree, test)) {
            return run.find(test);
        }
        return run.without(other ->
                        other.method().equals(test.method()) && replayed.trees().declares(tree, other))
                .find(test);
    }

    private TestResult findScenario(Tree tree, RunResults run, TestRef scenario) {
        List<String> lines = replayed.trees().lines(tree, scenario.path());
        return ScenarioName.find(run, scenario.path(), lines, scenario.id().method(), scenario.line())
                .orElseGet(() -> run.findScenario(scenario.id()));
    }

    private boolean isScenario(TestRef test) {
        return replayed.settings().layout().roleOf(test.path()) == Role.SPEC;
    }

    private RunResults run(TrialBuild trial) {
        used.add(trial);
        return runs.of(trial, attempt);
    }
}
