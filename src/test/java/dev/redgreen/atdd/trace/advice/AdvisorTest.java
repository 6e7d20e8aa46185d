package dev.redgreen.atdd.trace.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.trace.advice.Advice.Next;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The states in which advice that is right for a plain cycle would send an agent round in circles. */
class AdvisorTest {
    private static final String TILL_TEST = "src/test/java/shop/TillTest.java";
    private static final String TILL = "src/main/java/shop/Till.java";
    private static final String LATER = "Feature: Later\n\n  @pending\n  Scenario: Gives change\n    Then it is 3\n";

    private ObedientAgent agent;
    private TestRepository git;

    @BeforeEach
    void startABranch(@TempDir Path directory) {
        agent = new ObedientAgent(directory, Style.STUBS, new Random(1));
        git = agent.git;
    }

    @Test
    void theWorkEndsThoughAScenarioIsLeftForLater() throws IOException {
        git.write("specs/later.feature", LATER).commit("Specify change");
        agent.receiveScenarios(1);

        agent.work();

        assertThat(agent.advice().text()).contains("run ./mvnw verify");
    }

    @Test
    void aProjectWithOnlyPendingScenariosStartsWithARed() throws IOException {
        git.write("specs/later.feature", LATER).commit("Specify change");

        assertThat(agent.advice().next()).isEqualTo(Next.WRITE_RED);
    }

    @Test
    void theGreenOfAParkedRedSwitchesItOn() throws IOException {
        git.write(TILL_TEST, tillTest("@org.junit.jupiter.api.Disabled")).commit("red: opens");
        report("<skipped/>");

        assertThat(agent.advice().next()).isEqualTo(Next.WRITE_GREEN);
        assertThat(agent.advice().text()).contains("@Disabled");

        git.write(TILL, till());
        assertThat(agent.advice().next()).isNotEqualTo(Next.COMMIT_GREEN);
        assertThat(agent.advice().text()).doesNotContain("fails. Change production code");

        git.write(TILL_TEST, tillTest(""));
        report("");
        assertThat(agent.advice().next()).isEqualTo(Next.COMMIT_GREEN);
    }

    @Test
    void aSkippedTestHasNeitherFailedNorPassed() throws IOException {
        git.write(TILL_TEST, tillTest(""));
        report("<skipped/>");

        assertThat(agent.advice().next()).isEqualTo(Next.RUN_TESTS);
        assertThat(agent.advice().text()).contains("shop.TillTest#opens was skipped");
        assertThat(agent.advice().openTests()).extracting(OpenTest::result).containsExactly(OpenTest.Result.UNKNOWN);
    }

    @Test
    void aRedInAnotherLanguageWaitsForItsGreen() throws IOException {
        git.write("web/src/till.test.ts", "test('opens', () => { expect(open()).toBe(5); });\n")
                .commit("red: opens");

        assertThat(agent.advice().next()).isEqualTo(Next.WRITE_GREEN);
    }

    @Test
    void aNewTestThatPassesIsNoRedThoughAnEarlierRedFails() throws IOException {
        git.write(TILL_TEST, tillTest("")).commit("red: opens");
        git.write(
                "src/test/java/shop/LidTest.java",
                tillTest("")
                        .replace("TillTest", "LidTest")
                        .replace("5, new Till().open(2)", "\"\", new Cart().toString()"));
        report("<failure type=\"java.lang.AssertionError\" message=\"no\"/>");
        git.write(
                "target/TEST-lid.xml",
                "<testsuite name=\"shop.LidTest\"><testcase classname=\"shop.LidTest\" name=\"opens\"/></testsuite>");

        assertThat(agent.advice().text()).contains("passes already");
    }

    @Test
    void aScenarioWithNoTestGetsTheProjectsOwnMavenAndNoCommandThatRunsEverything() throws IOException {
        git.write("specs/later.feature", LATER.replace("@pending", ""));

        assertThat(agent.report().lines("Change"))
                .noneMatch(line -> line.startsWith("Tests:"))
                .last()
                .asString()
                .contains("Run ./mvnw atdd:generate");
    }

    @Test
    void aBoundScenarioThatIsParkedAsPendingWaitsForItsGreen() throws IOException {
        agent.receiveScenarios(1);
        agent.work();
        git.write("specs/later.feature", LATER);
        agent.generate();
        String test = "src/test/java/shop/LaterAcceptanceTest.java";
        git.write(
                        test,
                        git.read(test)
                                .replaceFirst(
                                        "fail\\(\"acceptance.*",
                                        "org.junit.jupiter.api.Assertions.assertEquals(3, new Cart().change());"))
                .commit("red: gives change");

        assertThat(agent.advice().next()).isEqualTo(Next.WRITE_GREEN);
        assertThat(agent.advice().text()).contains("@pending");
    }

    @Test
    void saysThatTheStubsWhichFailBesideATestDoNotCount() throws IOException {
        agent.receiveScenarios(2);
        git.write(TILL_TEST, tillTest("")).commit("red: opens");

        git.write(TILL, till());

        assertThat(agent.advice().text()).contains("see the tests pass", "not bound yet");
    }

    @Test
    void nothingFollowsTheCommandThatAcceptsAChangedScenario() throws IOException {
        agent.receiveScenarios(1);
        agent.work();

        agent.receiveChangeOfMind();

        assertThat(agent.advice().text()).endsWith("./mvnw atdd:generate -Datdd.accept=has-a-fee");
    }

    private void report(String outcome) {
        git.write(
                "target/TEST-till.xml",
                "<testsuite name=\"shop.TillTest\"><testcase classname=\"shop.TillTest\" name=\"opens\">" + outcome
                        + "</testcase></testsuite>");
    }

    private static String till() {
        return "package shop;\npublic class Till { public int open(int coins) { return coins + 3; } }\n";
    }

    private static String tillTest(String marker) {
        return """
                package shop;
                import static org.junit.jupiter.api.Assertions.assertEquals;
                class TillTest {
                    %s
                    @org.junit.jupiter.api.Test
                    void opens() { assertEquals(5, new Till().open(2)); }
                }
                """.formatted(marker);
    }
}
