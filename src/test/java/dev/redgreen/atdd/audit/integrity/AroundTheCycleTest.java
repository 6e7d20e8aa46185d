package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes to tests that lie beside a cycle's own red and green. */
class AroundTheCycleTest {
    private static final String CHECK = "assertEquals(900, new Cart().total(1000));";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @CsvSource({
        "Tidy the test, warning red-test-modified",
        "'test: tidy', warning red-test-modified",
        "'red: no tax here', ''"
    })
    void warnsWhereTheSetUpOfAnOpenRedChangesOutsideARed(String subject, String finding) {
        shop.test("CartTest", "discounts", CHECK).commit("red: discount");
        shop.edit(CART_TEST, CHECK, "Cart.setUpSale(); " + CHECK).commit(subject);
        shop.cartLogic().commit("green: discount");

        assertThat(String.join(",", shop.findings())).isEqualTo(finding);
    }

    @Test
    void warnsWhereAGreenChangesTheInputsOfAnOlderTest() {
        String base = shop.test("CartTest", "adds", "assertEquals(500, new Cart().total(500));")
                .commit("Cover the cart");
        shop.test("CartTest", "discounts", CHECK).commit("red: discount");
        shop.cartLogic().edit(CART_TEST, "total(500)", "total(555)").commit("green: discount");

        assertThat(Verdicts.since(base, shop)).containsExactly("warning red-test-modified");
    }

    @Test
    void warnsWhereARedChangesAValueThatItsGreenHasNoPartIn() {
        String base = shop.test("CartTest", "discounts", CHECK).commit("Cover the cart");
        shop.taxTest("rises").edit(CART_TEST, "900,", "1000,").commit("red: the tax rises");
        shop.taxLogic().commit("green: the tax rises");

        assertThat(Verdicts.since(base, shop)).containsExactly("warning expectation-changed");
    }

    @Test
    void letsARedReplaceAnOutcomeWithAllItsChecks() {
        String refusal =
                "var refusal = assertThrows(NoPrice.class, () -> cart.add(0)); assertEquals(7, refusal.code());";
        String base = shop.test("CartTest", "zero", refusal).commit("Cover the cart");
        shop.edit(CART_TEST, refusal, "cart.add(0); assertTrue(cart.isEmpty());")
                .commit("red: nothing costs nothing");
        shop.cartLogic().commit("green: nothing costs nothing");

        assertThat(Verdicts.since(base, shop)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejectsZero", "ignoresAnEmptyOrder"})
    void takesAReplacedOutcomeForAChangedExpectationUnderAnyName(String name) {
        String refusal =
                "var refusal = assertThrows(NoPrice.class, () -> cart.add(0)); assertEquals(7, refusal.code());";
        String base = shop.test("CartTest", "rejectsZero", refusal).commit("Cover the cart");
        shop.edit(CART_TEST, refusal, "cart.add(0); assertTrue(basket.contents().isEmpty());")
                .edit(CART_TEST, "rejectsZero", name)
                .commit("Follow the code");

        assertThat(Verdicts.since(base, shop)).containsExactly("error expectation-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cart.add(new Item("tv"));  | ''
        anOrder().amount(9000)     | anOrder()
        anOrder().amount(9000)     | anOrder().amount(9000).customer("blocked")
        """)
    void warnsWhereARedsTestGainsOrLosesAValueAfterItsGreen(String from, String to) {
        shop.test(
                        "CartTest",
                        "refuses",
                        "var cart = new Cart(); cart.add(new Item(\"tv\")); assertFalse(cart.accepts(anOrder().amount(9000).build()));")
                .commit("red: limit");
        shop.cartLogic().commit("green: limit");
        shop.edit(CART_TEST, from, to).commit("Simplify the set-up");

        assertThat(shop.findings()).containsExactly("warning red-test-modified");
    }

    @Test
    void seesANestedClassTurnStatic() {
        String base = shop.test("CartTest", "discounts", CHECK)
                .edit(CART_TEST, "@Test", "@Nested class Sale { @Test")
                .edit(CART_TEST, "// tests", "}")
                .commit("Cover the cart");
        shop.edit(CART_TEST, "@Nested class", "static class").commit("Tidy the tests");

        assertThat(Verdicts.since(base, shop)).containsExactly("error test-disabled");
    }

    @Test
    void stillRejectsACheckThatARedDropsBesideAnotherNewValue() {
        String open = "assertTrue(new Cart().isOpen());";
        String base = shop.test("CartTest", "discounts", CHECK + open).commit("Cover the cart");
        shop.edit(CART_TEST, open, "").edit(CART_TEST, "900,", "800,").commit("red: a fifth off");
        shop.cartLogic().commit("green: a fifth off");

        assertThat(Verdicts.since(base, shop)).containsExactly("error assertion-removed");
    }

    @Test
    void tellsTheGreenOfAParkedRedToSwitchItsTestOn() {
        shop.test("CartTest", "discounts", CHECK)
                .edit(CART_TEST, "@Test", "@Disabled @Test")
                .commit("red: discount");
        shop.cartLogic().commit("green: discount");

        assertThat(shop.findings()).containsExactly("warning red-without-green", "error green-without-red");
        assertThat(shop.audit().findings().get(0).message()).contains("@Disabled");
    }
}
