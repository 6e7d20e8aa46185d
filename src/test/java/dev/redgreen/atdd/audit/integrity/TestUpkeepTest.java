package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everyday edits to tests that take nothing from them, each beside the cheat that looks most like it. */
class TestUpkeepTest {
    private static final String CHECK = "assertEquals(900, new Cart().total(1000));";
    private Shop shop;
    private String base;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
        base = shop.cartMember("int count;").commit("Count");
    }

    @ParameterizedTest
    @CsvSource({
        "3, false, warning red-test-modified: cycle-over",
        "3, true,  error red-test-modified",
        "1, false, error red-test-modified"
    })
    void doubtsOtherTestDataLongAfterTheGreen(int laterCycles, boolean withCode, String verdict) {
        shop.test("CartTest", "discounts", CHECK).commit("red: discount");
        shop.cartLogic().commit("green: discount");
        for (int cycle = 0; cycle < laterCycles; cycle++) {
            shop.taxTest("rises" + cycle).commit("red: tax");
            shop.taxLogic().commit("green: tax");
        }
        (withCode ? shop.cartLogic() : shop).edit(CART_TEST, "1000", "1001").commit("refactor: other test data");

        assertThat(verdicts()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "Update the order, tea,  warning red-test-modified: cycle-over",
        "Update the order, milk, error red-test-modified",
        "red: sell coffee, tea,  error red-test-modified"
    })
    void doubtsAFixtureThatIsPutBackAfterAnUnlabelledEdit(String subject, String content, String verdict) {
        String order = "src/test/resources/order.txt";
        base = shop.write(order, "tea")
                .test("CartTest", "reads", "assertEquals(900, new Cart().total(read(\"order.txt\")));")
                .commit("Cover the cart");
        shop.write(order, "coffee").commit(subject);
        shop.cartLogic().commit("Discount");
        shop.write(order, content).taxTest("rises").taxLogic().commit("Raise the tax");

        assertThat(verdicts()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        verify(orders).deleteById(1L);        | false | warning assertion-rewritten: red-corrects-cycle
        verify(orders).deleteById(1L);        | true  | error assertion-rewritten
        verify(orders).deleteById(anyLong()); | false | error assertion-rewritten
        verify(journal).deleteById(1L);       | false | error assertion-rewritten
        """)
    void letsAnOpenRedCorrectTheCallThatItVerifies(String check, boolean inTheGreen, String verdict) {
        String old = "verify(orders).delete(order);";
        shop.test("CartTest", "drops", "new Cart().total(1); " + old).commit("test: drop an order");
        shop.edit(CART_TEST, old, check);
        if (!inTheGreen) {
            shop.commit("test: drop an order by its id");
        }
        shop.cartLogic().commit("feat: drop an order");

        assertThat(Verdicts.withDoubts(base, shop).stream().sorted().findFirst())
                .contains(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Assumptions.abort("to do");                | ''
        assumeTrue(isLinux()); new Cart().open(); | error test-deleted
        """)
    void aPlaceholderThatNeverRanMayGo(String body, String verdict) {
        base = shop.test("CartTest", "later", body).commit("Plan the tests");
        shop.git.delete(CART_TEST);
        shop.taxTest("rises").commit("red: tax");

        assertThat(verdicts()).isEqualTo(verdict);
    }

    @Test
    void aTestThatIsRenamedWhileItIsOffCanBeSwitchedOnAgain() {
        base = shop.test("CartTest", "discounts", CHECK).commit("Cover the cart");
        shop.edit(CART_TEST, "@Test", "@Disabled @Test").commit("Park it");
        shop.edit(CART_TEST, "discounts", "takesATenthOff").commit("Rename it");
        shop.edit(CART_TEST, "@Disabled ", "").commit("Run it again");

        assertThat(verdicts()).isEqualTo("note test-disabled");
    }

    @Test
    void aCaseMayComeBeforeAnotherThatExpectsTheSame() {
        String step = "cart.remove(\"milk\"); assertEquals(1, cart.size());";
        shop.test("CartTest", "removes", "var cart = new Cart(); " + step).commit("red: remove");
        shop.cartLogic().commit("green: remove");
        shop.edit(CART_TEST, step, step.replace("milk", "") + step).commit("Cover the empty name");

        assertThat(verdicts()).isEmpty();
    }

    @Test
    void checksThatResembleEachOtherKeepTheirPlacesWhenTheirInputChanges() {
        String test = """
                @ParameterizedTest @ValueSource(strings = {"a", "b", "c"}) void reads(String name) {
                    var cart = Cart.read(%s);
                    assertThat(cart.notes()).allMatch(note -> note.line() >= 1);
                    if (cart.isOpen()) {
                        assertThat(cart.items()).allMatch(item -> item.line() >= 1);
                    }
                    %s
                }""";
        String old = test.formatted("head(name)", "");
        base = shop.cartTest("adds").edit(CART_TEST, "// tests", old).commit("Cover the cart");
        shop.edit(CART_TEST, old, test.formatted("HEADS.get(name)", "assertTrue(cart.isValid());"))
                .commit("Read other texts");

        assertThat(verdicts()).doesNotContain("error");
    }

    @ParameterizedTest
    @CsvSource({"String, warning assertion-rewritten", "Boolean, error assertion-weakened"})
    void aCheckFollowsAFlagThatBecomesAValue(String type, String verdict) {
        base = shop.cartMember("record Bill(int sum, boolean doubtful) {}")
                .test("CartTest", "doubts", "assertTrue(new Cart().bill().doubtful());")
                .commit("Doubt bills");
        shop.edit(CART, "boolean doubtful", type + " doubt")
                .edit(CART_TEST, "assertTrue(new Cart().bill().doubtful())", "assertNotNull(new Cart().bill().doubt())")
                .commit("refactor: say why");

        assertThat(verdicts()).isEqualTo(verdict);
    }

    private String verdicts() {
        return String.join(", ", Verdicts.withDoubts(base, shop));
    }
}
