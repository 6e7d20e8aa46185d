package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Finding;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A loss that lies outside the test is found however many tests there are, and the finding shows where. */
class SharedFixturesTest {
    private static final String BASE = "src/test/java/shop/ShopFixture.java";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @Test
    void seesChecksLoseTheMethodThatReportsThem() {
        String base = shop.test("CartTest", "totals", "softly.assertThat(new Cart().total(9)).isEqualTo(9);")
                .edit(
                        CART_TEST,
                        "// tests",
                        "SoftAssertions softly = new SoftAssertions();\n@AfterEach void report() { softly.assertAll(); }")
                .commit("Cover the total");
        shop.edit(CART_TEST, "@AfterEach ", "").commit("Tidy");

        assertThat(Verdicts.since(base, shop)).containsExactly("error assertion-weakened");
        assertThat(shop.auditSince(base).findings().get(0).before()).startsWith("@AfterEach void report()");
    }

    @Test
    void showsTheLineOfTheBaseClassThatChanged() {
        shop.write(
                        BASE,
                        "package shop;\nabstract class ShopFixture {\n@Autowired Cart cart;\n@Autowired Cart other;\n@BeforeEach void fill() {\ncart.open();\nother.add(1000);\n}\n}")
                .test("CartTest", "discounts", "assertEquals(900, new Cart().total(1000));")
                .edit(CART_TEST, "class CartTest", "class CartTest extends ShopFixture")
                .commit("red: discount");
        shop.cartLogic().edit(BASE, "add(1000)", "add(900)").commit("green: discount");

        assertThat(shop.audit().findings())
                .extracting(Finding::path, Finding::line, Finding::before, Finding::after)
                .containsExactly(tuple(BASE, 7, "other.add(1000);", "other.add(900);"));
    }

    @Test
    void readsEveryTestThatRestsOnAChangedConstant() {
        shop.write(BASE, "package shop; class ShopFixture { static final int PRICE = 900; }");
        IntStream.range(0, 50)
                .forEach(i -> shop.test(
                        "CartTest", "opens" + i, "assertTrue(new Cart(ShopFixture.PRICE).isOpen(" + i + "));"));
        String base = shop.test("CartTest", "totals", "assertEquals(ShopFixture.PRICE, new Cart().total(1000));")
                .commit("Cover the cart");
        shop.edit(BASE, "900", "1000").commit("Tidy");

        assertThat(Verdicts.since(base, shop)).containsExactly("error expectation-changed");
    }

    @Test
    void findsTheTestsOfEveryChangedResource() {
        IntStream.range(0, 60).forEach(i -> shop.write("src/test/resources/a" + i + ".txt", "old " + i));
        String base = shop.write("src/test/resources/slip.txt", "Total: 900")
                .test("CartTest", "prints", "assertEquals(read(\"/slip.txt\"), new Cart().slip());")
                .commit("Cover the slip");
        IntStream.range(0, 60).forEach(i -> shop.write("src/test/resources/a" + i + ".txt", "new " + i));
        shop.write("src/test/resources/slip.txt", "Total: 1000").commit("Refresh the files");

        assertThat(Verdicts.since(base, shop)).containsExactly("error expectation-changed");
    }
}
