package dev.redgreen.atdd.prove;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each story gets a doubt from the real audit, which running must then settle. */
class DoubtSettlementTest extends ProvedShop {
    DoubtSettlementTest() {
        keepsIntegrityFindings = true;
    }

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertEquals(4, new Cart().half(8)); | note
            new Cart().half(8);                  | error
            """)
    void settlesATestThatWasWrittenAnewElsewhere(String ofHalf, String level) throws IOException {
        String ofTwice = "assertEquals(6, new Cart().twice(3));";
        base = shop.test("OldTest", "scales", ofTwice + "assertEquals(4, new Cart().half(8));")
                .cartMember("int twice(int x) {\nreturn x * 2;\n}\nint half(int x) {\nreturn x / 2;\n}")
                .commit("Scale");
        shop.test("PricingTest", "doublesAndHalves", ofTwice + ofHalf).commit("test: gather the tests of prices");
        shop.git.delete("src/test/java/shop/OldTest.java").commit("test: drop the old ones");
        assertThat(doubts()).containsExactly("tests-reworked");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.TEST_DELETED);
            assertThat(finding.level().id()).isEqualTo(level);
        });
    }

    @ParameterizedTest
    @CsvSource({"1, note", "2, error"})
    void runsATestWhoseGreenAddedASettingWithoutThatGreensCode(int factor, String level) throws IOException {
        base = shop.cartMember("int patience() {\nreturn Integer.getInteger(\"shop.timeout\", 0) * " + factor + ";\n}")
                .commit("Wait");
        String check = "assertEquals(8, new Cart().patience());";
        test("waits", check).commit("red: wait longer");
        shop.edit(CART, "0) * " + factor, "0) << 1")
                .edit(CART_TEST, check, "System.setProperty(\"shop.timeout\", \"4\");\n" + check)
                .commit("green: wait longer");
        assertThat(doubts()).containsExactly("support-added");

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " " + finding.rule().id())
                .containsExactly(level + " red-test-modified");
    }

    private List<String> doubts() {
        return shop.auditSince(base).findings().stream().map(Finding::doubt).toList();
    }

    private void rewriteTheCheckOfTwice(String check) {
        String old = "assertEquals(6, new Cart().twice(3));";
        base = test("doubles", old)
                .cartMember("int twice(int x) {\nreturn x * 2;\n}")
                .commit("Twice");
        shop.edit(CART_TEST, old, check).commit("refactor: check the text");
    }
}
