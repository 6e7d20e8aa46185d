package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.generate.plan.JupiterLabels;
import dev.redgreen.atdd.generate.plan.ResultName;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.SurefireReport;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What Surefire and Failsafe reported for a module. */
public final class TestResults {
    private static final String CHOSEN = " It was told to run only some tests, so the others are not missed.";

    private final ResultIndex index;
    private final List<SurefireReport.Case> failures;
    private final Expectation expectation;
    private final int count;
    private final int leftOut;
    private final boolean earlier;
    private final List<String> damaged = new ArrayList<>();

    /** What the build says about its tests. */
    public enum Expectation {
        /** The goal is bound in a build that runs tests. */
        RUN,
        /** The goal is bound in a build that was told to skip them. */
        SKIPPED,
        /** The goal is bound in a build that was told to run only some, as by {@code -Dtest}. */
        CHOSEN,
        /** The goal was called by name, so the latest results are meant, from this build or another. */
        LATEST
    }

    private TestResults(List<SurefireReport.Case> cases, Expectation expectation, int leftOut, boolean earlier) {
        this.index = new ResultIndex(cases);
        this.failures = cases.stream()
                .filter(one ->
                        one.result().outcome().isFailure() && !one.result().is(Outcome.UNBOUND))
                .toList();
        this.expectation = expectation;
        this.count = cases.size();
        this.leftOut = leftOut;
        this.earlier = earlier;
    }

    /** Reads the reports in these directories. A report outlives its test, so one from before the build rarely counts. */
    public static TestResults read(List<Path> directories, Instant buildStart, Expectation expectation)
            throws IOException {
        List<Path> all = reportsIn(directories);
        List<Path> fresh = new ArrayList<>();
        for (Path report : all) {
            if (!Files.getLastModifiedTime(report).toInstant().isBefore(buildStart)) {
                fresh.add(report);
            }
        }
        boolean earlier = expectation == Expectation.LATEST && fresh.isEmpty();
        List<Path> counted = earlier ? all : fresh;
        List<SurefireReport.Case> cases = new ArrayList<>();
        List<String> damaged = new ArrayList<>();
        for (Path report : counted) {
            cases.addAll(SurefireReport.cases(report, line -> damaged.add(report.getFileName() + ":" + line)));
        }
        TestResults results = new TestResults(cases, expectation, all.size() - counted.size(), earlier);
        results.damaged.addAll(damaged);
        return results;
    }

    /** Which reports cannot be read to their end, and the cure. */
    Optional<String> damage() {
        return damaged.isEmpty()
                ? Optional.empty()
                : Optional.of("Results are lost to a damaged test report: " + String.join(", ", damaged)
                        + ". Run the tests again.");
    }

    /** One line that says which results count. */
    public String summary() {
        String ignored = leftOut == 0
                ? ""
                : " Left out " + leftOut + (leftOut == 1 ? " report" : " reports") + " of an earlier build.";
        ignored += damage().map(text -> " " + text).orElse("");
        if (count > 0) {
            return "Read " + count + (count == 1 ? " test result" : " test results")
                    + (earlier ? " of an earlier build." : " of this build.") + ignored
                    + (expectation == Expectation.CHOSEN ? CHOSEN : "");
        }
        return switch (expectation) {
                    case RUN -> "This build ran no test.";
                    case CHOSEN -> "This build ran no test." + CHOSEN;
                    case SKIPPED -> "This build skips its tests, so no scenario is shown to pass.";
                    case LATEST -> "There are no test results. Run mvn verify for them.";
                }
                + ignored;
    }

    /** Whether a bound test ought to have a result. */
    boolean areDue() {
        return expectation == Expectation.RUN || (count > 0 && expectation != Expectation.CHOSEN);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Whether reports were left out as too old. */
    public boolean hasOlder() {
        return leftOut > 0;
    }

    /** The result of a test method, or of a whole class where no method is named. */
    public Optional<TestResult> of(TestId test) {
        ResultName name = test.method().isEmpty()
                ? ResultIndex.inFile(test.className().replaceFirst(".*\\.", ""), "")
                : new ResultName(test.className(), test.method());
        return index.of(name, "", Set.of()).or(() -> index.of(ResultIndex.inherited(test.method()), "", Set.of()));
    }

    /** The tests that failed, but for stubs and for those that ran in one of these classes. */
    public List<TestId> failuresOutside(Set<String> classes) {
        return failures.stream()
                .filter(failure -> !classes.contains(failure.suite()) && !classes.contains(failure.className()))
                .map(SurefireReport.Case::test)
                .toList();
    }

    Optional<TestResult> of(ScenarioTest test, Set<TestId> notHeirs) {
        return Optional.ofNullable(test.result())
                .flatMap(name -> index.of(name, JupiterLabels.title(test.item()), notHeirs));
    }

    private static List<Path> reportsIn(List<Path> directories) throws IOException {
        Set<Path> reports = new TreeSet<>();
        for (Path directory : directories) {
            if (Files.isDirectory(directory)) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "TEST-*.xml")) {
                    files.forEach(reports::add);
                }
            }
        }
        return reports.stream().filter(Files::isRegularFile).toList();
    }
}
