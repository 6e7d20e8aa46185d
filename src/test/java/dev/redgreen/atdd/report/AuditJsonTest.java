package dev.redgreen.atdd.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.FailOn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path directory;

    @Test
    void holdsTheRangeTheCommitsTheCyclesAndTheFindings() throws IOException {
        assertThat(written(Audits.cycleWith(Audits.WEAKENED)))
                .isEqualTo(JSON.readTree("""
                { "schemaVersion": 1,
                  "verdict": { "passed": false, "failOn": "error", "errors": 1, "warnings": 0, "notes": 0, "waived": 0 },
                  "range": { "base": null, "head": "GREEN", "source": "explicit", "description": "all history" },
                  "commits": [
                    { "id": "RED", "subject": "red: applies a discount", "phase": "red", "declared": true, "task": "cart-T001" },
                    { "id": "GREEN", "subject": "green: implement discount", "phase": "green", "declared": true, "task": "cart-T001",
                      "licensedBy": ["shop.CartTest#appliesDiscount"] } ],
                  "cycles": [ { "task": "cart-T001", "reds": ["RED"], "greens": ["GREEN"],
                                "tests": ["shop.CartTest#appliesDiscount"], "proof": null } ],
                  "findings": [ { "rule": "assertion-weakened", "level": "error", "commit": "GREEN",
                                  "path": "src/test/java/shop/CartTest.java", "line": 41, "test": "shop.CartTest#appliesDiscount",
                                  "message": "The red expected exactly 900.\\nRestore the check.", "doubt": null, "waived": false, "waiver": null,
                                  "before": "assertEquals(900, cart.total());", "after": "assertTrue(cart.total() > 0);" } ] }
                """.replace("RED", Audits.RED.commit().id())
                        .replace("GREEN", Audits.GREEN.commit().id())));
    }

    @Test
    void namesTheFeatureThatGroupsATask() throws IOException {
        JudgedCommit green = Audits.commit("77aa001", Phase.GREEN, "green: discount\n\nFeature: cart");

        JsonNode audit =
                written(Audits.of(List.of(Audits.RED, green), List.of(Audits.cycle(Audits.RED, green)), List.of()));

        assertThat(audit.at("/commits/1/feature").asText()).isEqualTo("cart");
        assertThat(audit.at("/cycles/0/feature").asText()).isEqualTo("cart");
    }

    @Test
    void keepsAWaivedFindingWithItsReason() throws IOException {
        JsonNode audit = written(Audits.cycleWith(Audits.WAIVED));

        assertThat(audit.at("/findings/0/waived").asBoolean()).isTrue();
        assertThat(audit.at("/findings/0/waiver/reason").asText()).isEqualTo("rates now vary");
        assertThat(audit.at("/verdict/passed").asBoolean()).isTrue();
    }

    private JsonNode written(AuditResult result) throws IOException {
        Path file = directory.resolve("new folder/audit.json");
        AuditJson.of(
                        result,
                        Collections.nCopies(result.cycles().size(), List.of()),
                        Verdict.of(result.findings(), FailOn.ERROR))
                .writeTo(file);
        return JSON.readTree(file.toFile());
    }
}
