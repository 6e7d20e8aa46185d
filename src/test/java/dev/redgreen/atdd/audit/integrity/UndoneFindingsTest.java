package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding drops to a note only when what was lost is really back. */
class UndoneFindingsTest {
    private static final String CHECK = "assertEquals(900, cart.total());";
    private static final String WEAKER = "assertTrue(cart.total() > 0);";

    private Shop shop;
    private String base;

    @BeforeEach
    void coverTheCart(@TempDir Path directory) {
        shop = new Shop(directory);
        base = shop.test("CartTest", "discounts", "cart.add(1000); " + CHECK).commit("Cover the discount");
    }

    @ParameterizedTest
    @CsvSource({"1000, note", "900, error"})
    void takesTheSameClaimInAnotherTestOnlyAfterTheSameSteps(int price, String level) {
        shop.edit(CART_TEST, CHECK, WEAKER).commit("Relax");
        shop.test("TotalTest", "totals", "cart.add(" + price + "); " + CHECK).commit("test: total");

        assertThat(Verdicts.since(base, shop)).containsExactly(level + " assertion-weakened");
    }

    @ParameterizedTest
    @CsvSource({"never, 0", "switching off, 1", "between, 1", "switching on, 1"})
    void reportsWhatATestLostWhileItWasOff(String when, int errors) {
        for (String step : List.of("switching off", "between", "switching on")) {
            if (step.equals(when)) {
                shop.edit(CART_TEST, CHECK, WEAKER);
            }
            switch (step) {
                case "switching off" -> shop.edit(CART_TEST, "@Test", "@Disabled @Test");
                case "switching on" -> shop.edit(CART_TEST, "@Disabled @Test", "@Test // again");
                default -> shop.write("NOTES.md", "Notes");
            }
            shop.write("STEP.md", step).commit("Tidy");
        }

        assertThat(Verdicts.since(base, shop))
                .startsWith("note test-disabled")
                .filteredOn("error assertion-weakened"::equals)
                .hasSize(errors);
    }

    @Test
    void followsTheTestThroughARename() {
        shop.edit(CART_TEST, CHECK, WEAKER).commit("Relax");
        shop.edit(CART_TEST, "discounts", "takesOffATenth").commit("Rename");
        shop.edit(CART_TEST, WEAKER, "cart.close(); " + CHECK).commit("test: be exact again");

        assertThat(Verdicts.since(base, shop)).containsExactly("note assertion-weakened");
    }

    @ParameterizedTest
    @CsvSource({"cart.add(500), cart.add(450), red-test-modified", "450, 500, expectation-changed"})
    void aGreenThatRemovesItsRedsCommentMayNotChangeItsTest(String from, String to, String rule) {
        String comment = "// a workaround for now";
        shop.test("CartTest", "halves", comment + "\ncart.add(500); assertEquals(450, cart.total());")
                .commit("red: halve");
        shop.edit(CART_TEST, comment, "").edit(CART_TEST, from, to).cartLogic().commit("green: halve");

        assertThat(Verdicts.since(base, shop)).containsExactly("note deferred-fix", "error " + rule);
    }

    @Test
    void puttingOneTestRightExcusesNoChangeToAnother() {
        shop.edit(CART_TEST, CHECK, WEAKER)
                .test("CartTest", "charges", "assertEquals(7, new Tax().rate());")
                .commit("test: tax");
        shop.edit(CART_TEST, WEAKER, CHECK)
                .edit(CART_TEST, "assertEquals(7, new Tax().rate())", "assertTrue(new Tax().rate() > 0)")
                .commit("test: restore the total");

        assertThat(Verdicts.since(base, shop)).containsExactly("note assertion-weakened", "error assertion-weakened");
    }

    @Test
    void followsATestThatIsOffIntoARenamedClass() {
        String renamed = "src/test/java/shop/BasketTest.java";
        shop.edit(CART_TEST, "@Test", "@Disabled @Test").commit("Tidy");
        shop.write(renamed, shop.git.read(CART_TEST).replace("CartTest", "BasketTest"))
                .git
                .delete(CART_TEST)
                .commit("Rename");
        shop.edit(renamed, "@Disabled @Test", "@Test").commit("test: run it");

        assertThat(Verdicts.since(base, shop)).containsExactly("note test-disabled");
    }

    @Test
    void takesNoNamesakeInAnotherClassForATestThatIsOff() {
        String other = "src/test/java/shop/OfferTest.java";
        base = shop.test("OfferTest", "discounts", WEAKER)
                .edit(other, "@Test", "@Disabled @Test")
                .commit("Park a test");
        shop.edit(CART_TEST, "@Test", "@Disabled @Test").commit("Tidy");
        shop.edit(other, "@Disabled @Test", "@Test").commit("test: run it");

        assertThat(Verdicts.since(base, shop)).containsExactly("error test-disabled");
    }
}
