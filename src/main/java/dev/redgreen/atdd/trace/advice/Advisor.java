package dev.redgreen.atdd.trace.advice;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.status.CycleStatus;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.trace.advice.Advice.Next;
import dev.redgreen.atdd.trace.advice.OpenTest.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the next step: first what fails the build, then the uncommitted change, then an open red, then new work. */
public final class Advisor {
    private static final String RED = "\"red: <what is expected>\"";
    private static final String GREEN = "\"green: <what it does>\"";
    private static final String REFACTOR = "\"refactor: <what>\"";
    private static final Map<Rule, String> CURES = Map.of(
            Rule.MIXED_COMMIT,
            "stage the tests alone and commit them as " + RED + ". Then commit the code as " + GREEN + ".",
            Rule.RED_CHANGES_PRODUCTION,
            "keep only tests and empty scaffolds in the red. Commit the logic after it, as " + GREEN + ".",
            Rule.GREEN_WITHOUT_RED,
            "first commit a test that fails without this code, as " + RED + ". If behaviour is unchanged, commit it as "
                    + REFACTOR + ".",
            Rule.EXPECTATION_CHANGED,
            "restore the expected value, or commit the new one alone as " + RED + ".");

    private final CycleStatus status;
    private final LatestTests tests;
    private final FailOn failOn;
    private final TestCommand command;

    /** The tests of the reds that wait for a first green, with those of the change. */
    private final List<OpenTest> waiting;

    /** The tests of the reds that have had a green, and may have more. */
    private final List<OpenTest> unfinished;

    private Advisor(CycleStatus status, LatestTests tests, FailOn failOn, TestCommand command) {
        this.status = status;
        this.tests = tests;
        this.failOn = failOn;
        this.command = command;
        this.waiting = find(Stream.concat(status.testsOfChange().stream(), testsOf(status.waitingReds())));
        this.unfinished = find(status.unfinishedCycles().stream().flatMap(cycle -> testsOf(cycle.reds())));
    }

    public static Advice advise(CycleStatus status, LatestTests tests, FailOn failOn, TestCommand command) {
        Advisor advisor = new Advisor(status, tests, failOn, command);
        return advisor.onFindings()
                .or(() -> status.changePhase().map(advisor::onChange))
                .or(advisor::onOpenRed)
                .orElseGet(advisor::onNewWork);
    }

    private Optional<Advice> onFindings() {
        Optional<String> ofSpec = firstFailing(tests.specErrors())
                .map(error -> "mend " + error.path() + ", which cannot be read and fails the build.");
        Optional<String> ofChange = firstFailing(status.ofChange())
                .map(finding -> status.passesAsRed()
                        ? "if this is what is expected now, commit it as " + RED + ". If not, restore it."
                        : CURES.getOrDefault(finding.rule(), "clear the findings on this change before you commit."));
        Optional<String> ofCommits = firstFailing(status.findings())
                .map(finding -> "clear what fails the audit with new commits, as the findings say.");
        return ofSpec.or(() -> ofChange).or(() -> ofCommits).map(text -> advice(Next.FIX_FINDING, text, waiting));
    }

    private Advice onChange(Phase phase) {
        return switch (phase) {
            case RED -> onRed();
            case GREEN, MIXED -> onGreen();
            case REFACTOR -> onRefactor(REFACTOR);
            case SCAFFOLD ->
                advice(
                        Next.WRITE_RED,
                        "write the test that needs this scaffold, and commit both as " + RED + ".",
                        waiting);
            case SPEC ->
                toBindNext()
                        .orElseGet(() -> advice(
                                Next.NOTHING, "run mvn atdd:generate if you have not, and commit the specs.", waiting));
            case TEST -> waiting.isEmpty() ? onRefactor("\"test: <what>\"") : onRed();
            case MECHANICAL, MERGE, SQUASH, IMPORT ->
                waiting.isEmpty() ? advice(Next.NOTHING, "commit it.", waiting) : onGreen();
        };
    }

    /** One test that fails is enough for a red. Its other scenarios can be bound later. */
    private Advice onRed() {
        List<OpenTest> open = waiting.isEmpty() ? unfinished : waiting;
        List<OpenTest> own = bound(find(status.testsOfChange().stream()));
        List<OpenTest> bound = own.isEmpty() ? bound(open) : own;
        boolean parked = !status.testsOfChange().isEmpty()
                && status.testsOfChange().stream().allMatch(TestRef::parked);
        if (any(bound, Result.FAILED) || parked) {
            return advice(
                    Next.COMMIT_RED,
                    "check that the test fails for the right reason, and commit it as " + RED + ".",
                    open);
        }
        if (any(bound, Result.UNKNOWN)) {
            return runTests(
                    "see the test fail, then commit it as " + RED
                            + ". Add empty classes and methods until it compiles.",
                    open);
        }
        return toBind(open)
                .orElseGet(() -> advice(
                        Next.WRITE_RED,
                        "the test passes already, so it is no red. Make it ask for what the code lacks, or commit it as \"test: <what it covers>\".",
                        open));
    }

    private Advice onGreen() {
        List<OpenTest> open = waiting.isEmpty() ? unfinished : waiting;
        List<OpenTest> bound = bound(open);
        if (bound.isEmpty()) {
            return toBind(open).orElseGet(() -> onRefactor(GREEN));
        }
        if (any(bound, Result.UNKNOWN)) {
            return runTests("see the tests pass, then commit it as " + GREEN + ".", open);
        }
        Optional<TestId> stillFailing = bound.stream()
                .filter(test -> test.is(Result.FAILED))
                .map(OpenTest::id)
                .findFirst();
        String orInParts = stillFailing.isPresent() && any(bound, Result.PASSED)
                ? " Or first commit what passes, as " + GREEN + "."
                : "";
        return stillFailing
                .or(this::broken)
                .map(test -> advice(
                        Next.WRITE_GREEN,
                        test + " fails. Change production code until it passes, and leave the tests as they are."
                                + orInParts,
                        open))
                .orElseGet(() -> advice(Next.COMMIT_GREEN, "commit it as " + GREEN + ".", open));
    }

    private Advice onRefactor(String subject) {
        if (!tests.haveRun()) {
            return advice(Next.RUN_TESTS, "see the tests pass, then commit it as " + subject + ".", List.of());
        }
        return broken().map(
                        test -> advice(Next.WRITE_GREEN, test + " fails. Mend your change until it passes.", List.of()))
                .orElseGet(() -> advice(Next.COMMIT_GREEN, "commit it as " + subject + ".", List.of()));
    }

    private Optional<Advice> onOpenRed() {
        List<OpenTest> open = waiting.isEmpty() && any(unfinished, Result.FAILED) ? unfinished : waiting;
        List<OpenTest> bound = bound(open);
        // No result can tell of a pending scenario, or of a test in another language.
        boolean cannotRun = open.isEmpty()
                && !status.waitingReds().isEmpty()
                && testsOf(status.waitingReds()).allMatch(TestRef::parked);
        if (any(bound, Result.FAILED)
                || any(bound, Result.UNKNOWN)
                || (cannotRun && toBindNext().isEmpty())) {
            String unpark = testsOf(status.waitingReds()).anyMatch(TestRef::parked)
                    ? " Only take their @Disabled, @ExpectedToFail or @pending off."
                    : "";
            return Optional.of(advice(
                    Next.WRITE_GREEN,
                    "make the red's tests pass by changing production code, and leave the tests as they are." + unpark,
                    open));
        }
        return toBind(open);
    }

    private Advice onNewWork() {
        Optional<Advice> toBind = toBindNext();
        if (toBind.isPresent()) {
            return toBind.get();
        }
        if (status.closingGreen().isPresent() && any(bound(unfinished), Result.UNKNOWN) && !tests.haveRun()) {
            return advice(Next.RUN_TESTS, "run the last red's tests, as some may still need a green.", unfinished);
        }
        if (broken().isPresent()) {
            return advice(
                    Next.FIX_FINDING,
                    broken().get() + " fails, and no red is open. Revert the commit that broke it.",
                    List.of());
        }
        String refactor = status.closingGreen().isPresent() ? "refactor if the code needs it, or " : "";
        return tests.specsAreDone()
                ? advice(
                        Next.NOTHING,
                        refactor
                                + "run mvn verify, as every scenario that is due has its test. New work starts with a spec or a test that fails.",
                        List.of())
                : advice(Next.WRITE_RED, refactor + "write a test that fails.", List.of());
    }

    /** Running a skipped test again shows no more than it did, and a stub fails its whole class. */
    private Advice runTests(String then, List<OpenTest> open) {
        String first = open.stream()
                .filter(test -> tests.wasSkipped(test.id()))
                .findFirst()
                .map(test -> test.id() + " was skipped. Take its @Disabled off, or give it what it assumes. Then ")
                .orElse("");
        String stubs = toBindNext().isPresent() ? " Scenarios that are not bound yet fail, and do not count." : "";
        return advice(Next.RUN_TESTS, first + then + stubs, open);
    }

    private Optional<Advice> toBindNext() {
        return tests.nextScenario().flatMap(scenario -> toBind(List.of(tests.of(scenario))));
    }

    /** One scenario at a time. */
    private Optional<Advice> toBind(List<OpenTest> open) {
        return open.stream()
                .filter(test -> !test.isBound())
                .findFirst()
                .map(test -> advice(Next.BIND, "bind only the scenario at " + test.toBind(), List.of(test)));
    }

    /** A failing test that no open red accounts for. */
    private Optional<TestId> broken() {
        Set<TestId> open = Stream.concat(waiting.stream(), unfinished.stream())
                .map(OpenTest::id)
                .collect(Collectors.toSet());
        return tests.failures().stream().filter(test -> !open.contains(test)).findFirst();
    }

    private Advice advice(Next next, String text, List<OpenTest> open) {
        return new Advice(
                next,
                text.replaceAll("\\bmvn (?=atdd:|verify)", command.maven() + " "),
                open,
                command.toRun(bound(open).stream().map(OpenTest::id).toList()));
    }

    private Optional<Finding> firstFailing(List<Finding> findings) {
        return findings.stream().filter(failOn::fails).findFirst();
    }

    private List<OpenTest> find(Stream<TestRef> refs) {
        return refs.flatMap(tests::find).distinct().toList();
    }

    private static Stream<TestRef> testsOf(List<JudgedCommit> reds) {
        return reds.stream().flatMap(red -> red.tests().stream());
    }

    private static List<OpenTest> bound(List<OpenTest> open) {
        return open.stream().filter(OpenTest::isBound).toList();
    }

    private static boolean any(List<OpenTest> open, Result result) {
        return open.stream().anyMatch(test -> test.is(result));
    }
}
