package dev.redgreen.atdd.trace;

import static dev.redgreen.atdd.trace.TracedModule.CART;
import static dev.redgreen.atdd.trace.TracedModule.CART_TEST;
import static dev.redgreen.atdd.trace.TracedModule.CART_TEST_FILE;
import static dev.redgreen.atdd.trace.TracedModule.findings;
import static dev.redgreen.atdd.trace.TracedModule.statuses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.trace.TestResults.Expectation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatusTest {
    private static final String SPEC = "specs/cart.feature";

    private TracedModule module;

    @BeforeEach
    void writeASpec(@TempDir Path directory) throws IOException {
        module = new TracedModule(directory).write(SPEC, CART);
    }

    @Test
    void aResultIsFoundUnderAReportNameSuffix() throws IOException {
        assertTrace(
                module.generate()
                        .bind()
                        .passed(CART_TEST + "(H2)", "addsAnItem")
                        .trace(),
                Status.PASSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<testsuite name=\"a\"><testca", "\0\0\0"})
    void aDamagedReportIsNamedAsTheCause(String report) throws IOException {
        Trace trace = module.generate()
                .bind()
                .write("target/surefire-reports/TEST-cut.xml", report)
                .trace();

        assertThat(trace.findings().get(0).message()).contains("damaged test report: TEST-cut.xml:1");
    }

    @Test
    void aScenarioWithNoTestIsMissing() throws IOException {
        assertTrace(module.trace(), Status.MISSING, "error scenario-unbound specs/cart.feature:2");
    }

    @Test
    void aScenarioWithAStubIsUnbound() throws IOException {
        assertTrace(module.generate().trace(), Status.UNBOUND, "error scenario-unbound specs/cart.feature:2");
    }

    @Test
    void aFailingScenarioIsReportedAtItsLineInTheSpec() throws IOException {
        Trace trace = module.generate()
                .bind()
                .failed(CART_TEST, "addsAnItem", "expected 1")
                .trace();

        assertTrace(trace, Status.FAILED, "warning scenario-failed specs/cart.feature:2");
        assertThat(trace.findings().get(0).message()).contains("Adds an item", "expected 1");
    }

    @Test
    void aScenarioWhoseTestPassedHasPassed() throws IOException {
        Trace trace = module.generate().bind().passed(CART_TEST, "addsAnItem").trace();

        assertTrace(trace, Status.PASSED);
        assertThat(trace.scenarios().get(0).test()).isEqualTo("shop.CartAcceptanceTest#addsAnItem");
    }

    @Test
    void oneFailingRowFailsAnOutline() throws IOException {
        module.generate().bind().passed(CART_TEST, "addsAnItem(int)[1]").failed(CART_TEST, "addsAnItem(int)[2]", "no");

        assertThat(statuses(module.trace())).containsExactly(Status.FAILED);
    }

    @Test
    void aClassThatFailsInSetUpFailsItsScenarios() throws IOException {
        module.generate().bind().failed(CART_TEST, "", "no database");

        assertThat(statuses(module.trace())).containsExactly(Status.FAILED);
    }

    @Test
    void aPassingTestShowsNothingOfAScenarioThatHasChangedSince() throws IOException {
        module.generate().bind().passed(CART_TEST, "addsAnItem").edit(SPEC, "1 item", "2 items");

        assertTrace(module.trace(), Status.STALE, "error scenario-stale specs/cart.feature:2");
    }

    @Test
    void aPendingScenarioIsCountedAndNotFailed() throws IOException {
        assertTrace(module.edit(SPEC, "Feature", "@wip\nFeature").trace(), Status.PENDING);
    }

    @Test
    void aBoundTestWhoseScenarioIsGoneIsAnOrphan() throws IOException {
        module.generate().bind().write(SPEC, "Feature: Cart\n");

        assertThat(findings(module.trace()))
                .singleElement()
                .asString()
                .startsWith("warning test-orphaned " + CART_TEST_FILE);
    }

    @Test
    void aGreenBuildThatRanNoTestFails() throws IOException {
        Trace trace = module.generate().bind().trace();

        assertTrace(trace, Status.NOT_RUN, "error scenario-not-run specs/cart.feature:2");
        assertThat(trace.findings().get(0).message()).contains("maven-surefire-plugin 3");
    }

    @Test
    void aTestOfTheSameNameInAnotherClassIsNoResult() throws IOException {
        module.generate().bind().passed("shop.CartTest", "addsAnItem");

        assertTrace(module.trace(), Status.NOT_RUN, "error scenario-not-run specs/cart.feature:2");
    }

    @ParameterizedTest
    @CsvSource({
        "Basket, addsAnItem",
        "when it is full, addsAnItem()[1]",
        "shop.CartAcceptanceTest, Adds an item",
        "Basket, Adds an item[1] 1 book"
    })
    void findsAResultThatSurefireReportsUnderDisplayNames(String className, String name) throws IOException {
        module.generate().bind().write("target/surefire-reports/TEST-cart.xml", """
                <testsuite name="shop.CartAcceptanceTest"><testcase classname="%s" name="%s"/></testsuite>
                """.formatted(className, name));

        assertTrace(module.trace(), Status.PASSED);
    }

    @Test
    void findsACucumberScenarioWhoseTitleLooksLikeACall() throws IOException {
        module.style(Style.CUCUMBER).edit(SPEC, "Adds an item", "Pays(cash)");
        module.write("src/test/java/shop/CartSteps.java", """
                package shop;
                import io.cucumber.java.en.*;
                public class CartSteps {
                    @When("a book is added") public void add() { cart.add(); }
                    @Then("the cart holds {int} item") public void holds(int size) { assertEquals(size, cart.size()); }
                }
                """);

        assertTrace(module.generate().passed("Cart", "Pays(cash)").trace(), Status.PASSED);
    }

    @Test
    void aSkippedTestHasNotRun() throws IOException {
        module.generate().bind().reported(CART_TEST, "addsAnItem", "<skipped/>");

        assertTrace(module.trace(), Status.NOT_RUN, "error scenario-not-run specs/cart.feature:2");
    }

    @Test
    void aReportOfAnEarlierBuildDoesNotCountInABuild() throws IOException {
        module.generate().bind().passed(CART_TEST, "addsAnItem");
        TestResults results = module.results(Instant.MAX, Expectation.RUN);

        assertTrace(module.trace(results, Origins.NONE), Status.NOT_RUN, "error scenario-not-run specs/cart.feature:2");
        assertThat(results.summary()).isEqualTo("This build ran no test. Left out 1 report of an earlier build.");
    }

    @Test
    void aBuildThatSkipsItsTestsShowsNothingAndDoesNotFail() throws IOException {
        module.generate().bind().passed(CART_TEST, "addsAnItem");

        assertTrace(module.trace(module.results(Instant.MAX, Expectation.SKIPPED), Origins.NONE), Status.NOT_RUN);
    }

    @Test
    void theGoalAloneTakesTheLatestResultsAndSaysSo() throws IOException {
        module.generate().bind().passed(CART_TEST, "addsAnItem");
        TestResults results = module.results(Instant.MAX, Expectation.LATEST);

        assertTrace(module.trace(results, Origins.NONE), Status.PASSED);
        assertThat(results.summary()).isEqualTo("Read 1 test result of an earlier build.");
    }

    @Test
    void aScenarioThatTheTagsLeaveOutIsNotTraced() throws IOException {
        Trace trace = module.generate().bind().select("@smoke").trace();

        assertThat(trace.scenarios()).isEmpty();
        assertThat(trace.findings()).isEmpty();
    }

    @Test
    void aSpecThatCannotBeReadIsAFinding() throws IOException {
        module.generate().bind().write(SPEC, CART + "Feature: Another\n");

        assertThat(findings(module.trace())).containsExactly("error spec-syntax specs/cart.feature:5");
    }

    private static void assertTrace(Trace trace, Status status, String... findings) {
        assertThat(statuses(trace)).containsExactly(status);
        assertThat(findings(trace)).containsExactly(findings);
    }
}
