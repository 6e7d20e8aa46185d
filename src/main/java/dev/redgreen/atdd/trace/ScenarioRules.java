package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.read.PendingList;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The finding, if any, that a scenario's status calls for. Each stands at the scenario's line in its spec. */
final class ScenarioRules {
    /** The languages whose tests Surefire can run. */
    private static final Pattern JVM_SOURCE = Pattern.compile(".*\\.(java|kt|groovy|scala|feature)");

    private static final String OR_PENDING =
            "\nIf it is not yet due, tag it @wip or list it in " + PendingList.FILE + ".";

    private ScenarioRules() {}

    static Optional<Finding> check(TracedScenario scenario, TestEvidence evidence, TestResults results) {
        String title = "\"" + scenario.item().name() + "\" ";
        Optional<Finding> finding = switch (scenario.status()) {
            case PASSED, PENDING -> Optional.empty();
            case MISSING, UNBOUND -> Optional.of(Finding.of(Rule.SCENARIO_UNBOUND, scenario.toBind() + OR_PENDING));
            case STALE -> Optional.of(Finding.of(Rule.SCENARIO_STALE, scenario.toBind()));
            case FAILED ->
                Optional.of(Finding.of(
                        Rule.SCENARIO_FAILED,
                        title + "fails: " + scenario.failure() + "\nChange the code until it passes."));
            case NOT_RUN ->
                results.areDue() ? Optional.of(notRun(title, scenario, evidence, results)) : Optional.empty();
        };
        TestRef test = evidence.test().test();
        return finding.map(found -> found.at(scenario.path(), scenario.item().line())
                .about(test == null ? null : test.id().toString()));
    }

    static String toBind(SpecItem item, TestEvidence evidence) {
        String title = "\"" + item.name() + "\" ";
        String cure = evidence.test().cure();
        return switch (evidence.status()) {
            case MISSING -> title + "has no test. " + cure;
            case UNBOUND ->
                title + "has only a stub for a test. "
                        + (cure.isEmpty() ? "Replace its \"not yet bound\" failure with real checks." : cure);
            case STALE -> title + "changed after its test was bound.\n" + cure;
            default -> "";
        };
    }

    private static Finding notRun(String title, TracedScenario scenario, TestEvidence evidence, TestResults results) {
        TestRef test = Objects.requireNonNull(evidence.test().test());
        ScenarioOrigin origin = scenario.origin();
        if (test.parked() && origin != null && origin.green() == null) {
            return notRun(title + "is a parked red. Enable its test in the green that makes it pass.")
                    .weighing(Weight.DOUBTFUL);
        }
        if (evidence.result() != null) {
            return notRun(title + "has a test that was skipped. Remove what disables it." + OR_PENDING);
        }
        if (results.damage().isPresent()) {
            return notRun(title + "has a bound test, but no result.\n"
                    + results.damage().orElseThrow());
        }
        if (scenario.item().links().tests().contains(test.path())
                && !JVM_SOURCE.matcher(test.path()).matches()) {
            return notRun(title + "links to " + test.path() + ", which Surefire cannot run. Have its runner write"
                            + " TEST-*.xml files, and add their directory to atdd.testReports.")
                    .weighing(Weight.DOUBTFUL);
        }
        return notRun(
                title
                        + (results.isEmpty()
                                ? "has a bound test, but the build ran no test at all.\nRun trace after the tests, and use"
                                        + " maven-surefire-plugin 3: the default of Maven 3.8 finds no JUnit 5 test, and reports success."
                                : "has a bound test, but the build did not run it.\nCheck the includes, excludes and groups of Surefire"
                                        + " and Failsafe. Where a build runs only some tests on purpose, select their scenarios with atdd.tags."));
    }

    private static Finding notRun(String message) {
        return Finding.of(Rule.SCENARIO_NOT_RUN, message);
    }
}
