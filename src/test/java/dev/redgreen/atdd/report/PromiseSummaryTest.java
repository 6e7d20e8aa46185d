package dev.redgreen.atdd.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.FailOn;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromiseSummaryTest {
    private static final String SPEC = "specs/cart.feature";

    @TempDir
    Path directory;

    @Test
    void saysWhatTheRangeAsAWholeDoesToScenariosAndExpectedValues() {
        Shop shop = new Shop(directory);
        shop.write(SPEC, "Feature: Cart\n" + scenario("Fee", 490) + scenario("Tip", 1) + scenario("Tax", 20))
                .test("CartTest", "charges", "assertEquals(490, new Cart().total(1));");
        String base = shop.commit("Before the range");
        shop.edit(SPEC, scenario("Tip", 1), scenario("Draft", 3) + scenario("Gift", 4))
                .commit("Specify gifts");
        shop.edit(SPEC, scenario("Draft", 3), "")
                .edit(SPEC, "Scenario: Gift", "Scenario: Gifts")
                .commit("Tidy the spec");
        shop.edit(SPEC, "490", "590").edit(Shop.CART_TEST, "490", "590");
        String red = CommitRef.shorten(shop.commit("red: the fee rises"));
        shop.cartLogic().commit("green: the fee rises");
        AuditResult audit = shop.auditSince(base);

        assertThat(MarkdownSummary.of(audit, Verdict.of(audit.findings(), FailOn.ERROR))
                        .lines())
                .contains(
                        "Scenarios: 1 added, 1 changed, 1 removed.",
                        "| removed | Tip | specs/cart.feature:4 |  |  |",
                        "| changed | Fee | specs/cart.feature:2 | then the fee is 490 | then the fee is 590 |",
                        "| added | Gifts | specs/cart.feature:4 |  |  |",
                        "| " + red
                                + " | CartTest\\#charges | assertEquals(490, new Cart().total(1)); | assertEquals(590, new Cart().total(1)); |");
    }

    private static String scenario(String name, int value) {
        return "Scenario: " + name + "\nThen the " + name.toLowerCase(Locale.ROOT) + " is " + value + "\n";
    }
}
