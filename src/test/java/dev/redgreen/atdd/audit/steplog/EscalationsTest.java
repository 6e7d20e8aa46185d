package dev.redgreen.atdd.audit.steplog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EscalationsTest {
    private static final String LOG = "docs/feature/loans/execution-log.json";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | "escalation_needed": true, "po_approved": true                      | true
            3 | "escalation_needed": true, "requirement_change": {"id": "LIB-7"}    | true
            3 | "note": "escalation_needed; requirement_change: LIB-7"              | true
            2 | "escalation_needed": true, "po_approved": true                      | false
            3 | "escalation_needed": false, "po_approved": true                     | false
            3 | "escalation_needed": true, "po_approved": false                     | false
            3 | "escalation_needed": true, "requirement_change": ""                 | false
            """)
    void waivesATestChangeAfterThreeAttemptsAnEscalationAndAnApproval(int attempts, String marks, boolean waived) {
        TestRepository repo = TestRepository.in(directory);
        repo.write(LOG, log(attempts, marks)).commit("Lend\n\nStep-ID: 01-01");
        History history = repo.history();
        Finding finding = Finding.of(Rule.EXPECTATION_CHANGED, "")
                .in(history.commits().get(0).ref());

        Waivers waivers =
                Waivers.of(history, WaiverMode.ANY, "").with(Escalations.waiversFor(List.of(finding), history));

        assertThat(waivers.excuse(List.of(finding)).get(0).waived()).isEqualTo(waived);
    }

    @Test
    void licensesNoOtherStepNoOtherRuleAndNoLaterRange() {
        TestRepository repo = TestRepository.in(directory);
        String escalated = repo.write(LOG, log(3, "\"escalation_needed\": true, \"po_approved\": true"))
                .commit("Lend\n\nStep-ID: 01-01");
        repo.write("a", "").commit("Fine\n\nStep-ID: 01-02");
        repo.write("b", "").commit("Another feature\n\nStep-ID: 01-01");
        List<Commit> commits = repo.history().commits();

        assertThat(Escalations.waiversFor(
                        List.of(
                                Finding.of(Rule.POLICY_WEAKENED, "")
                                        .in(commits.get(0).ref()),
                                Finding.of(Rule.TEST_DELETED, "")
                                        .in(commits.get(1).ref())),
                        repo.history()))
                .isEmpty();
        assertThat(Escalations.waiversFor(
                        List.of(Finding.of(Rule.TEST_DELETED, "")
                                .in(commits.get(2).ref())),
                        repo.history(escalated)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"escalation_needed\": \"no\", \"po_approved\": true",
                "\"escalation_needed\": true, \"po_approved\": \"no\"",
                "\"escalation_needed\": true, \"po_approved\": 0",
                "\"note\": \"escalation_needed; po_approved=pending\"",
                "\"escalation_needed\": true, \"requirement_change\": \"none\"",
                "\"escalation_needed\": true, \"requirement_change\": {\"ticket\": \"N/A\"}"
            })
    void aMarkThatSaysNoInOtherWordsApprovesNothing(String marks) {
        assertThat(ExecutionLog.parse(log(3, marks).getBytes(UTF_8)).steps())
                .singleElement()
                .matches(step -> !step.mayChangeTests());
    }

    private static String log(int attempts, String marks) {
        return "{\"events\": [" + "\"01-01|GREEN|EXECUTED|FAIL|t\",".repeat(attempts)
                + "{\"sid\": \"01-01\", \"p\": \"COMMIT\", \"s\": \"EXECUTED\", \"d\": \"PASS\", " + marks + "}]}";
    }
}
