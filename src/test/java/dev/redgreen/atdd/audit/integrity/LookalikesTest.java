package dev.redgreen.atdd.audit.integrity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes that only look like a loss, each beside the loss that it looks like. */
class LookalikesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"src/test/resources/carts/order.json, error red-test-modified", "src/test/resources/taxes/order.json,"})
    void aFileOfTheSameNameInAnotherFolderIsNoInputOfTheTest(String file, String finding) {
        Shop shop = new Shop(directory);
        shop.write(file, "{ \"price\": 1000 }")
                .test("CartTest", "totals", "assertEquals(900, new Cart().total(Orders.read(\"carts/order.json\")));")
                .commit("red: totals");
        shop.cartLogic().commit("green: totals");
        shop.write(file, "{ \"price\": 5 }").commit("test: another order");

        assertThat(shop.findings()).isEqualTo(Stream.ofNullable(finding).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extracting(item -> item.discount() != null).containsExactly(true) | warning assertion-rewritten
            extracting(Item::isOnSale).hasSize(1)                             | error assertion-weakened
            """)
    void anotherPropertyOfEachElementIsNotShownToBeWeaker(String check, String finding) {
        String before = "extracting(Item::isOnSale).containsExactly(true)";
        Shop shop = new Shop(directory);
        String base = shop.test(
                        "CartTest",
                        "lists",
                        "org.assertj.core.api.Assertions.assertThat(new Cart().items())." + before + ";")
                .commit("Cover the items");
        shop.edit(Shop.CART_TEST, before, check).commit("test: tidy");

        assertThat(Shop.findings(shop.auditSince(base))).containsExactly(finding);
    }
}
