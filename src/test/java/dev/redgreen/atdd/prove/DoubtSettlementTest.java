package dev.redgreen.atdd.prove;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Level;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DoubtSettlementTest extends ProvedShop {
    @Test
    void settlesARewrittenCheckThatCatchesAllThatTheOldOneDid() throws IOException {
        rewriteTheCheckOfTwice("assertEquals(\"6\", Integer.toOctalString(new Cart().twice(3)));");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.level()).isEqualTo(Level.NOTE);
            assertThat(finding.message()).contains("Settled by running");
        });
    }

    @Test
    void failsARewrittenCheckWithTheMutantThatItMisses() throws IOException {
        rewriteTheCheckOfTwice("assertEquals(1, Integer.toOctalString(new Cart().twice(3)).length());");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.level()).isEqualTo(Level.ERROR);
            assertThat(finding.message())
                    .contains("A check was lost", "with `/` for `*`")
                    .doesNotContain("Possibly");
            assertThat(finding.after()).isEqualTo("return x / 2;");
        });
    }

    @Test
    void leavesADoubtWhereTheOldTestNoLongerCompiles() throws IOException {
        rewriteTheCheckOfTwice("assertEquals(\"6\", Integer.toOctalString(new Cart().twice(3)));");
        shop.edit(CART, "twice", "doubled")
                .edit(CART_TEST, "().twice", "().doubled")
                .commit("refactor: rename");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.level()).isEqualTo(Level.WARNING);
            assertThat(finding.message()).contains("Running could not settle this. It does not compile");
        });
    }

    @Test
    void runsATestThatGainedSupportWithoutItsGreensCode() throws IOException {
        doubt = "support-added";
        test("honest", "assertEquals(90, new Cart().total(100));");
        test("rigged", "int price = 200; assertEquals(180, new Cart().total(price));")
                .commit("red: a discount");
        shop.edit(CART, "price * 1", "price - price / 10")
                .edit(
                        CART_TEST,
                        "assertEquals(90, new Cart().total(100));",
                        "assertEquals(270, new Cart().total(300));")
                .edit(CART_TEST, "price = 200; assertEquals(180,", "price = 7; assertEquals(7,")
                .commit("green: a discount");

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " " + finding.test())
                .containsOnly("note shop.CartTest#honest", "error shop.CartTest#rigged");
    }

    private void rewriteTheCheckOfTwice(String check) {
        String old = "assertEquals(6, new Cart().twice(3));";
        doubt = "tests-reworked";
        base = test("doubles", old)
                .cartMember("int twice(int x) {\nreturn x * 2;\n}")
                .commit("Twice");
        shop.edit(CART_TEST, old, check).commit("refactor: check the text");
    }
}
