package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.outcome.ScenarioName;
import dev.redgreen.atdd.replay.outcome.SurefireReport;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.worker.Event;
import dev.redgreen.atdd.source.TestId;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the test results that a Maven build left in a checkout. */
public final class MavenReports {
    /** The folder, beside the checkout, that brings the listener for scenarios into Surefire's JVM. */
    public static final String LISTENER = "listener";

    private static final Pattern REPORT = Pattern.compile("(?i:report|result)[^/]*/TEST-[^/]*\\.xml$");

    /** With another JDK for the tests, the listener's class might not load. */
    private static final Pattern OTHER_JDK = Pattern.compile("(?i)toolchain|<jvm>");

    private final Checkout checkout;
    private final Export export;
    private final Path events;

    MavenReports(Checkout checkout, Export export) throws IOException {
        this.checkout = checkout;
        this.export = export;
        this.events = Files.createTempDirectory(checkout.root().getParent(), "events");
    }

    /** The properties that add the listener, for a build whose POMs have this text and run Cucumber. */
    Map<String, String> listenerFor(String poms) throws IOException {
        if (!poms.contains("cucumber-junit-platform-engine")
                || OTHER_JDK.matcher(poms).find()) {
            return Map.of();
        }
        Path listener = checkout.root().resolveSibling(LISTENER);
        Files.writeString(
                Files.createDirectories(listener.resolve("META-INF/services"))
                        .resolve("org.junit.platform.launcher.TestExecutionListener"),
                "dev.redgreen.atdd.replay.worker.ScenarioListener");
        return Map.of(
                "maven.test.additionalClasspath",
                listener + "," + WorkerPool.pluginClasses(),
                Event.FOLDER_PROPERTY,
                events.toString());
    }

    /** Surefire's reports, but the listener's results for the scenarios of a suite that it saw. */
    Map<TestId, TestResult> read() throws IOException {
        Map<TestId, TestResult> heard = new HashMap<>();
        for (Path file : new Checkout(events, "").filesIn(List.of(""))) {
            Files.readAllLines(file).stream()
                    .flatMap(line -> Event.parse(line).stream())
                    .forEach(event -> heard.merge(event.test(), event.result(), TestResult::worse));
        }
        Map<TestId, TestResult> results = new HashMap<>(heard);
        results.keySet().removeIf(test -> !ScenarioName.isScenario(test));
        Set<String> suites = results.keySet().stream().map(TestId::className).collect(Collectors.toSet());
        for (Path file : checkout.filesIn(List.of(checkout.projectPrefix()))) {
            for (SurefireReport.Case found :
                    isReport(file) ? SurefireReport.cases(file) : List.<SurefireReport.Case>of()) {
                if (!suites.contains(found.suite()) || heard.containsKey(found.test())) {
                    results.merge(found.test(), found.result(), TestResult::worse);
                }
            }
        }
        return results;
    }

    /** A fixture that looks like a report is committed, or copied among the classes. */
    private boolean isReport(Path file) {
        String path = relative(file);
        return REPORT.matcher(path).find() && !export.paths().contains(path) && !isAmongClasses(file);
    }

    /** Only the folders within its module count, since a module may be called anything. */
    private boolean isAmongClasses(Path file) {
        return Stream.iterate(file.getParent(), Path::getParent)
                .takeWhile(folder -> !export.paths().contains(relative(folder.resolve("pom.xml"))))
                .anyMatch(folder -> folder.toString().endsWith("classes"));
    }

    private String relative(Path file) {
        return checkout.root().relativize(file).toString().replace(File.separatorChar, '/');
    }
}
