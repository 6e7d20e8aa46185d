package dev.redgreen.atdd.trace.advice;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.trace.NextUp;
import dev.redgreen.atdd.trace.Status;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.TracedScenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenarios and the test results of all modules. Only results that are newer than the code count. */
public record LatestTests(List<ModuleTests> modules) {
    public static final LatestTests NONE = new LatestTests(List.of());

    /** One module's trace, made from these results. */
    public record ModuleTests(Trace trace, TestResults results) {}

    /** Whether there are results that the code has changed since, and no newer ones. */
    public boolean areOutdated() {
        return !haveRun() && modules.stream().anyMatch(module -> module.results.hasOlder());
    }

    public boolean haveRun() {
        return modules.stream().anyMatch(module -> !module.results.isEmpty());
    }

    /** The specs that cannot be read, which fail the build before any test. */
    public List<Finding> specErrors() {
        return modules.stream()
                .flatMap(module -> module.trace.findings().stream())
                .filter(finding -> finding.rule() == Rule.SPEC_SYNTAX && !finding.waived())
                .toList();
    }

    private Stream<TracedScenario> scenarios() {
        return modules.stream().flatMap(module -> module.trace.scenarios().stream());
    }

    /** Whether some scenarios are due, and none of those is left to take up. */
    boolean specsAreDone() {
        return scenarios().anyMatch(scenario -> scenario.status() != Status.PENDING)
                && nextScenario()
                        .filter(next -> next.status() != Status.PENDING)
                        .isEmpty();
    }

    /** The scenario to take up next: one that is due, if any module has one. */
    public Optional<TracedScenario> nextScenario() {
        return modules.stream()
                .flatMap(module -> NextUp.in(module.trace).stream())
                .min(Comparator.comparing(scenario -> scenario.status() == Status.PENDING));
    }

    /**
     * What a red's test stands for: a Java method, a scenario, or for a class of steps the scenarios that run and do not
     * pass yet. Nothing for one that waits as pending.
     */
    Stream<OpenTest> find(TestRef test) {
        if (test.id().method().isEmpty() && test.path().endsWith(".java")) {
            return scenarios()
                    .filter(traced -> traced.status() == Status.FAILED || traced.status() == Status.NOT_RUN)
                    .map(this::of);
        }
        Optional<TracedScenario> scenario =
                scenarios().filter(traced -> standsFor(traced, test)).findFirst();
        if (scenario.isPresent()) {
            return scenario.filter(traced -> traced.status() != Status.PENDING).map(this::of).stream();
        }
        OpenTest.Result result = resultOf(test.id())
                .filter(found -> !found.is(Outcome.SKIPPED))
                .map(found -> found.is(Outcome.PASSED) || found.is(Outcome.FLAKY)
                        ? OpenTest.Result.PASSED
                        : OpenTest.Result.FAILED)
                .orElse(OpenTest.Result.UNKNOWN);
        return Stream.of(new OpenTest(test.id(), result, ""));
    }

    boolean wasSkipped(TestId test) {
        return resultOf(test).filter(found -> found.is(Outcome.SKIPPED)).isPresent();
    }

    private Optional<TestResult> resultOf(TestId test) {
        return modules.stream()
                .flatMap(module -> module.results.of(test).stream())
                .findFirst();
    }

    OpenTest of(TracedScenario scenario) {
        TestId id = scenario.tests().isEmpty()
                ? new TestId(scenario.path(), scenario.item().name())
                : scenario.tests().get(0).id();
        return switch (scenario.status()) {
            case PASSED -> new OpenTest(id, OpenTest.Result.PASSED, "");
            case FAILED -> new OpenTest(id, OpenTest.Result.FAILED, "");
            case NOT_RUN, PENDING -> new OpenTest(id, OpenTest.Result.UNKNOWN, "");
            case UNBOUND, MISSING, STALE -> new OpenTest(id, OpenTest.Result.UNKNOWN, toBind(scenario));
        };
    }

    /** The tests that fail, but for stubs. */
    List<TestId> failures() {
        Set<String> ofScenarios = scenarios()
                .flatMap(scenario -> scenario.tests().stream())
                .map(test -> test.id().className())
                .collect(Collectors.toSet());
        return Stream.concat(
                        scenarios()
                                .filter(scenario -> scenario.status() == Status.FAILED)
                                .map(scenario -> of(scenario).id()),
                        modules.stream().flatMap(module -> module.results.failuresOutside(ofScenarios).stream()))
                .toList();
    }

    private static boolean standsFor(TracedScenario scenario, TestRef test) {
        return scenario.tests().stream().anyMatch(own -> own.id().equals(test.id()))
                || (test.id().method().equals(scenario.item().name())
                        && ("/" + test.path()).endsWith("/" + scenario.path().replace("../", "")));
    }

    /** Says no more than the trace does, where a waiver or the policy has taken the cure out of its report. */
    private String toBind(TracedScenario scenario) {
        String what = modules.stream()
                .flatMap(module -> module.trace.findings().stream())
                .filter(finding -> scenario.path().equals(finding.path())
                        && finding.line() == scenario.item().line())
                .findFirst()
                .map(finding ->
                        finding.waived() ? finding.message() : scenario.toBind().replace('\n', ' '))
                .orElse("\"" + scenario.item().name() + "\" has no bound test.");
        return scenario.path() + ":" + scenario.item().line() + ". " + what;
    }
}
