package dev.redgreen.atdd.replay.outcome;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunResultsTest {
    @TempDir
    Path directory;

    @Test
    void findsTestsWhoseClassesGoByDisplayNames() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.CartTest">
                  <testcase classname="A cart" name="adds(int)[1]"/>
                  <testcase classname="Full" name="refuses"><skipped/></testcase>
                </testsuite>
                """);

        assertThat(run.find(new TestId("shop.CartTest", "adds"))).isEqualTo(TestResult.PASSED);
        assertThat(run.find(new TestId("shop.CartTest$WhenFull", "refuses"))).isEqualTo(TestResult.SKIPPED);
        assertThat(run.find(new TestId("shop.CartTest", "removes"))).isEqualTo(TestResult.MISSING);
    }

    @Test
    void aTestThatIsSkippedForWantOfDockerSaysSo() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.CartTest">
                  <testcase classname="shop.CartTest" name="stores">
                    <skipped message="disabledWithoutDocker is true and Docker is not available"/>
                  </testcase>
                  <testcase classname="shop.CartTest" name="loads">
                    <skipped type="org.opentest4j.TestAbortedException">Assumption failed: Docker not available</skipped>
                  </testcase>
                  <testcase classname="shop.CartTest" name="later"><skipped message="Not yet"/></testcase>
                </testsuite>
                """);

        assertThat(Stream.of("stores", "loads", "later"))
                .map(name -> run.of(new TestId("shop.CartTest", name)).couldNotRun())
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pays by card | Paying               | Pays by card
            Pays by card | Paying               | Paying - Pays by card - Examples - Example #1.2
            Pays by card | Examples             | Paying - Example #1.1 - Pays by card
            Pays by card | Paying               | Example #1.1
            Pays (twice) | shop.PayingAcceptanceTest | paysTwice
            3 payments   | shop.TillTest        | scenario3Payments
            """)
    void findsAScenarioHoweverItsRunnerSpellsIt(String title, String className, String name) throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.RunCucumberTest">
                  <testcase classname="Paying" name="Paying - Pays in cash"/>
                  <testcase classname="%s" name="%s"><failure type="java.lang.AssertionError" message="no"/></testcase>
                </testsuite>
                """.formatted(className, name));

        assertThat(run.findScenario(new TestId("Paying", title))).isEqualTo(new TestResult(Outcome.FAILED, "no"));
    }

    @Test
    void namesTheTestsThatAScenarioRanAs() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.PayingAcceptanceTest">
                  <testcase classname="shop.PayingAcceptanceTest" name="paysByCard"/>
                  <testcase classname="shop.PayingAcceptanceTest" name="paysInCash"/>
                </testsuite>
                """);

        assertThat(run.testsOfScenario(new TestId("Paying", "Pays by card")))
                .containsExactly(new TestId("shop.PayingAcceptanceTest", "paysByCard"));
    }

    @Test
    void aScenarioIsNotTakenForAnotherWhoseTitleBeginsAlike() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.RunCucumberTest">
                  <testcase classname="Paying" name="Paying - Pays"/>
                  <testcase classname="Paying" name="Paying - Pays late"><failure message="no"/></testcase>
                </testsuite>
                """);

        assertThat(run.findScenario(new TestId("Paying", "Pays"))).isEqualTo(TestResult.PASSED);
    }

    @Test
    void keepsWhatAReportHeldBeforeACrashCutItShort() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.CartTest">
                  <testcase classname="shop.CartTest" name="adds"><flakyFailure message="once"/></testcase>
                  <testcase classname="shop.CartTest" name="removes"><fail""");

        assertThat(run.tests())
                .isEqualTo(Map.of(new TestId("shop.CartTest", "adds"), new TestResult(Outcome.FLAKY, "once")));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            true,  java.lang.AssertionError,        shop.CartTest.adds,          FAILED
            true,  java.lang.AssertionError,        shop.CartTest.verifyMocks,   FAILED
            true,  java.lang.AssertionError,        shop.CartTest.setUp,         FAILED_IN_SET_UP
            false, java.lang.IllegalStateException, shop.CartTest.lambda$adds$0, FAILED
            false, java.lang.IllegalStateException, shop.CartTest.<init>,        FAILED_IN_SET_UP
            false, java.lang.IllegalStateException, shop.CartTest.tearDown,      FAILED
            false, java.net.ConnectException,       shop.CartTest.adds,          FAILED
            false, java.net.ConnectException,       shop.CartTest.setUp,         NOT_BUILT
            false, java.lang.StackOverflowError,    shop.Cart.total,             FAILED
            false, io.cucumber.junit.platform.engine.UndefinedStepException, a.B.c, UNBOUND
            """)
    void tellsAFailureInTheTestFromOneBeforeIt(boolean assertion, String type, String frame, Outcome outcome) {
        Failure failure = new Failure(type, "", type + "\n\tat app//" + frame + "(Any.java:1)\n", assertion);

        assertThat(failure.resultOf(new TestId("shop.CartTest", "adds")).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aFullDiskIsNoFaultOfTheCode() {
        CompileError error =
                new CompileError("Cart.java", 3, "error while writing Cart: Auf dem Gerät ist kein Speicherplatz");
        Failure failure = new Failure("java.io.IOException", "No space left on device", "", false);

        assertThat(List.of(error.result(), failure.resultOf(new TestId("shop.CartTest", "adds"))))
                .extracting(TestResult::outcome)
                .containsExactly(Outcome.NOT_BUILT, Outcome.NOT_BUILT);
    }

    @Test
    void scenariosOfOneTitleAreToldApartByFileAndLine() {
        List<String> lines = List.of("Feature: Paying", "  Scenario: Pays", "    Given cash", "  Scenario: Pays");
        TestResult failed = new TestResult(Outcome.FAILED, "no");
        RunResults run = new RunResults(
                Map.of(
                        new TestId("shop.Suite", ScenarioName.of("shop/pay.feature", lines, 2)), TestResult.PASSED,
                        new TestId("shop.Suite", ScenarioName.of("shop/pay.feature", lines, 4)), failed,
                        new TestId("shop.Suite", ScenarioName.of("shop/prepay.feature", lines, 2)), failed),
                TestResult.MISSING);

        assertThat(Stream.of(2, 4)
                        .map(line ->
                                ScenarioName.find(run, "src/test/resources/shop/pay.feature", lines, "Pays", line)))
                .containsExactly(Optional.of(TestResult.PASSED), Optional.of(failed));
    }

    @Test
    void aMessageIsTheSameOnEveryRun() {
        Failure failure = new Failure("java.lang.AssertionError", "shop.Cart@1b6d3586 of ann@cafe1.com", "", true);

        assertThat(failure.resultOf(new TestId("shop.CartTest", "adds")).message())
                .isEqualTo("shop.Cart@... of ann@cafe1.com");
    }

    @Test
    void aScenarioIsNotTakenForOneOfTheSameTitleInAnotherSpec() throws IOException {
        RunResults run = reported("""
                <testsuite name="shop.AllTests">
                  <testcase classname="shop.PayingAcceptanceTest" name="scenario3Payments"/>
                  <testcase classname="shop.RefundsAcceptanceTest" name="scenario3Payments"><failure message="no"/></testcase>
                </testsuite>
                """);

        assertThat(run.findScenario(new TestId("Paying", "3 payments"))).isEqualTo(TestResult.PASSED);
    }

    private RunResults reported(String xml) throws IOException {
        return new RunResults(
                SurefireReport.read(Files.writeString(directory.resolve("TEST.xml"), xml)), TestResult.MISSING);
    }
}
