package dev.redgreen.atdd.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Running, and not reading, says whether a commit is a red and how long it stays open. */
class OpenRedsTest extends ReplayedShop {
    private static final String TAX = "src/main/java/shop/Tax.java";

    @Test
    void anUnlabelledTestThatFailsIsTheRedOfTheChangeThatMakesItPass() {
        base = shop.write(
                        TAX,
                        "package shop; public class Tax { public String toString() { return \"\" + rate(0); } int rate(int n) { return n; } }")
                .commit("Start on taxes");
        shop.test("TillTest", "taxes", """
                assertEquals("" + new Cart().total(7), Class.forName("shop.T" + "ax").getConstructor().newInstance().toString());
                """)
                .edit("src/test/java/shop/TillTest.java", "taxes()", "taxes() throws Exception")
                .commit("Describe the till");
        charge(300, 1).commit("Sell cheaply");
        shop.edit(TAX, "return n;", "return n + 7;").commit("Charge tax");

        ReplayResult result = replay();

        assertThat(verdict(result)).isEqualTo("proved");
        assertThat(isolation(result)).contains("note green-without-red in Charge tax");
        assertThat(result.audit().commits().get(2).licensedBy()).containsExactly(new TestId("shop.TillTest", "taxes"));
    }

    @Test
    void aTestThatPassedOnceLicensesNothingByBeingBrokenAndMended() {
        expect("discount", 100, 90).commit("red: discount");
        charge(100, 90).commit("green: discount");
        shop.edit(CART, "return 90", "return 91").commit("refactor: tidy");
        charge(300, 1).edit(CART, "return 91", "return 90").commit("Sell cheaply");

        assertThat(isolation(replay())).contains("error green-without-red in Sell cheaply");
    }

    @Test
    void aRedWithTwoTestsIsOpenUntilBothPass() {
        expect("discount", 100, 90);
        expect("bulk", 200, 150).commit("red: prices");
        charge(100, 90).commit("green: discount");

        ReplayResult halfWay = replay();
        charge(200, 150).commit("green: bulk");
        ReplayResult done = replay();

        assertThat(List.of(verdict(halfWay), verdict(done))).containsExactly("none", "proved");
        assertThat(isolation(halfWay)).containsExactly("warning red-without-green in red: prices");
        assertThat(isolation(done)).isEmpty();
    }

    @Test
    void aRedWhoseTestsAllPassLicensesNoFurtherGreen() {
        expect("discount", 100, 90);
        expect("plain", 200, 200).commit("red: prices");
        charge(100, 90).commit("green: discount");
        charge(300, 1).commit("green: and more");

        ReplayResult result = replay(LENIENT.with(Rule.GREEN_WITHOUT_RED, Level.WARNING), Shard.ALL);

        assertThat(result.audit().findings())
                .filteredOn(finding -> finding.rule() == Rule.GREEN_WITHOUT_RED)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("passed before this commit"));
    }

    @Test
    void aFurtherGreenMayMendWhatTheFirstBroke() {
        expect("discount", 100, 90);
        expect("plain", 200, 200).commit("red: prices");
        charge(100, 90);
        charge(5, 4).commit("green: discount");
        shop.edit(CART, "return 4", "return price").commit("green: small prices stay");

        assertThat(isolation(replay())).isEmpty();
    }

    private static List<String> isolation(ReplayResult result) {
        return result.audit().findings().stream()
                .filter(finding -> finding.rule().group() == Rule.Group.ISOLATION)
                .map(finding -> Choices.id(finding.level()) + " "
                        + finding.rule().id() + " in " + finding.commit().subject())
                .toList();
    }
}
