package dev.redgreen.atdd.audit.status;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.RangeQuery;
import dev.redgreen.atdd.history.Uncommitted;
import dev.redgreen.atdd.report.StatusReport;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.advice.Advisor;
import dev.redgreen.atdd.trace.advice.LatestTests;
import dev.redgreen.atdd.trace.advice.TestCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleStatusTest {
    @TempDir
    Path folder;

    Shop shop;

    @BeforeEach
    void openTheShop() {
        shop = new Shop(folder);
    }

    @Test
    void leadsThroughAWholeCycle() {
        assertThat(text()).contains("Cycle: none is open", "Uncommitted change: none", "Next: write a test that fails");

        shop.cartTest("adds");
        assertThat(text()).contains("Uncommitted change: red", "would pass", "Next: see the test fail", "red:");

        shop.commit("red: adds\n\nTask: cart-T001-red");
        assertThat(text())
                .contains("Cycle: red", "cart-T001", "shop.CartTest#adds", "Next: make", "leave the tests as they are");
        assertThat(status("").findings()).isEmpty();

        shop.cartLogic();
        assertThat(text()).contains("Cycle: red", "Uncommitted change: green", "would pass", "green:");

        shop.commit("green: adds");
        assertThat(text()).contains("Cycle: green", "Next: refactor");
    }

    @Test
    void takesATestWithNoLabelForARedThatWaits() {
        shop.cartTest("adds").commit("Expect a total");

        assertThat(text()).contains("Cycle: red", "shop.CartTest#adds");
    }

    @Test
    void tellsHowToSplitTestAndCodeAndNotHowToMendACommit() {
        shop.cartTest("adds").cartLogic();

        assertThat(text()).contains("Uncommitted change: mixed", "would fail", "Next: stage the tests alone");
        assertThat(status("").findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.MIXED_COMMIT);
            assertThat(finding.message()).doesNotContain("0000000");
        });
    }

    @Test
    void holdsTheChangeAgainstTheMessageThatItIsToGet() {
        shop.cartTest("adds").commit("red: adds");
        shop.cartLogic();

        assertThat(status("green: adds").ofChange()).isEmpty();
        assertThat(status("red: more").ofChange()).extracting(Finding::rule).contains(Rule.RED_CHANGES_PRODUCTION);
    }

    @Test
    void anEarlierCommitsFaultIsShownButIsNotTheChanges() {
        shop.taxLogic().commit("No test");
        shop.write("README.md", "Words.");

        assertThat(status("").findings()).extracting(Finding::rule).containsExactly(Rule.GREEN_WITHOUT_RED);
        assertThat(status("").ofChange()).isEmpty();
        assertThat(text()).contains("Uncommitted change: mechanical", "would pass", "1 finding in earlier commits");
    }

    @Test
    void whatFailsTheAuditComesBeforeNewWork() {
        shop.taxLogic().commit("No test");

        assertThat(text()).contains("Next: clear what fails the audit").doesNotContain("write a test");

        shop.cartTest("adds").commit("red: adds");
        assertThat(text()).contains("Next: clear what fails the audit");
    }

    @Test
    void codeWithNoRedBeforeItClosesNoCycle() {
        shop.taxLogic().commit("No test");

        assertThat(text()).contains("Cycle: none is open.");
    }

    @Test
    void aSpecThatCannotBeReadIsMendedBeforeAnythingElse() throws IOException {
        shop.write("specs/cart.feature", "Feature: Cart\n  Scenario: Adds\n    Given a cart\n    Wen I add\n");
        Finding typo = Finding.of(Rule.SPEC_SYNTAX, "No keyword.")
                .at("specs/cart.feature", 4)
                .withLevel(Level.ERROR);

        TestResults none = TestResults.read(List.of(), Instant.EPOCH, TestResults.Expectation.CHOSEN);
        StatusReport status = report(
                new LatestTests(List.of(new LatestTests.ModuleTests(Trace.EMPTY.withFindings(List.of(typo)), none))));

        assertThat(status.findings()).containsExactly(typo);
        assertThat(status.status().ofChange()).isEmpty();
        assertThat(status.lines("Uncommitted change"))
                .endsWith("Next: mend specs/cart.feature, which cannot be read and fails the build.");
        assertThat(status.lines("Uncommitted change").get(0)).doesNotContain("earlier commits");
    }

    @Test
    void aNewSpecLeadsToGeneratingItsTests() {
        shop.write("specs/cart.feature", "Feature: Cart\n  Scenario: Adds\n    Given a cart\n");

        assertThat(text()).contains("Uncommitted change: spec", "mvn atdd:generate");
    }

    @Test
    void takesAChangeOfMindForARedUntilTheWorkStops() {
        shop.test("CartTest", "adds", "assertEquals(490, new Cart().total(1));").commit("red: adds");
        shop.cartLogic().commit("green: adds");
        shop.edit(Shop.CART_TEST, "490", "590");
        assertThat(status("test: the fee is 5.90").ofChange()).isEmpty();
        assertThat(report(LatestTests.NONE).stopAnswer().toString()).contains("\"block\"", "expectation-changed");

        shop.commit("test: the fee is 5.90");
        assertThat(text()).contains("Cycle: red", "Next: make").doesNotContain("will fail");
        assertThat(report(LatestTests.NONE).stopAnswer().toString()).contains("\"block\"");

        shop.git.git("commit", "--amend", "--message=red: the fee is 5.90");
        assertThat(report(LatestTests.NONE).stopAnswer()).hasToString("{}");
    }

    private String text() {
        return String.join("\n", report(LatestTests.NONE).lines("Uncommitted change"));
    }

    private StatusReport report(LatestTests tests) {
        CycleStatus status = status("");
        return new StatusReport(
                status,
                tests,
                Advisor.advise(status, tests, FailOn.ERROR, new TestCommand("mvn", false)),
                FailOn.ERROR);
    }

    private CycleStatus status(String message) {
        AuditSettings settings = AuditSettings.of(Policy.of(Preset.STRICT).with(Rule.GREEN_ADDS_API, Level.OFF));
        return CycleStatus.of(
                new Uncommitted(Uncommitted.Scope.WORK_TREE, false, message),
                change -> Audit.run(shop.git.open().findHistory(RangeQuery.in(Map.of()), change), settings),
                FailOn.ERROR);
    }
}
