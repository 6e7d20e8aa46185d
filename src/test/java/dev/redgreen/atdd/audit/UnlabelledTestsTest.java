package dev.redgreen.atdd.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A test commit with no label is a red only on evidence. */
class UnlabelledTestsTest {
    private static final String MAIN = "src/main/java/shop/";

    private Shop shop;
    private String base;

    @BeforeEach
    void openAWebShop(@TempDir Path directory) {
        shop = new Shop(directory);
        source("CartController", """
                @RestController @RequestMapping("/api/carts") @RequiredArgsConstructor class CartController {
                    private final Checkout checkout;
                    @GetMapping(produces = "text/plain", path = "/{id}/total") int show(int id) { return checkout.sum(id) + 1; }
                    @DeleteMapping("/{id}") int drop(int id) { return id + 2; }
                }""");
        source("TaxController", """
                @RestController class TaxController { @GetMapping("/api/tax") int tax() { return new Tax().rate(); } }""");
        source("Checkout", "interface Checkout { int sum(int id); int refund(int id); }");
        source("DefaultCheckout", """
                @Service class DefaultCheckout implements Checkout {
                    @Override public int sum(int id) { return new Cart().total(id); }
                    @Override public int refund(int id) { return id + 3; }
                }""");
        source(
                "Errors",
                "@RestControllerAdvice class Errors { @ExceptionHandler int on(Exception e) { return e.hashCode() + 4; } }");
        source("Orders", "@Component class Orders { @KafkaListener void on(Cart cart) { cart.total(5); } }");
        base = shop.commit("Go online");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CartController,  + 1,       red green
            Cart,            * 1,       red green
            Errors,          + 4,       red green
            CartController,  + 2,       test green
            DefaultCheckout, + 3,       test green
            Tax,             return 20, test green
            """)
    void aTestTestsWhatItsRouteReaches(String type, String code, String phases) {
        shop.test(
                        "WebTest",
                        "shows",
                        "MockMvc mvc = mvc(); mvc.perform(get(\"/api/carts/\" + 1 + \"/total\")).andExpect(status().isOk());")
                .commit("Test the total");
        shop.edit(MAIN + type + ".java", code, code + " + 9").commit("Change it");

        assertThat(phases()).isEqualTo(phases);
        assertThat(findings()).hasSize(phases.startsWith("red") ? 0 : 1);
    }

    @Test
    void startingTheApplicationIsNoEvidence() {
        application("assertNotNull(context());").commit("Test the start");
        shop.cartLogic().commit("Discount");

        assertThat(findings()).containsExactly("error green-without-red");
    }

    @Test
    void aRunningApplicationCallsTheListenersOfWhatTheTestUses() {
        application("Cart cart = send(); assertEquals(1, cart.total(2));").commit("Test the order");
        shop.edit(MAIN + "Orders.java", "5", "6").commit("Take the order");

        assertThat(findings()).isEmpty();
    }

    @Test
    void coverageOfOneMethodLicensesNoOther() {
        shop.cartTest("keepsThePrice").commit("Cover the total");
        shop.cartMember("int fee(int price) { return price / 10; }").commit("Add a fee");

        assertThat(phases()).isEqualTo("test green");
        assertThat(findings()).containsExactly("error green-without-red");
    }

    @Test
    void onlyTheNextUnaskedChangeCanBeItsGreen() {
        shop.cartTest("keepsThePrice").commit("Cover the total");
        shop.taxLogic().commit("Raise the tax");
        shop.cartLogic().commit("Discount");

        assertThat(findings()).containsExactly("error green-without-red", "error green-without-red");
    }

    @Test
    void aTestOfWhatIsMissingWaitsForIt() {
        shop.test("CartTest", "charges", "assertEquals(1, new Cart().fee(10));").commit("Test the fee");
        shop.taxLogic().commit("Raise the tax");
        shop.cartMember("int fee(int price) { return price / 10; }").commit("Add a fee");

        assertThat(phases()).isEqualTo("red green green");
        assertThat(findings()).containsExactly("error green-without-red");
    }

    @Test
    void twoTestsMayWaitSideBySide() {
        shop.cartTest("discounts").commit("Test the discount");
        shop.taxTest("rises").commit("Test the tax");
        shop.taxLogic().commit("Raise the tax");
        shop.cartLogic().commit("Discount");

        assertThat(findings()).isEmpty();
    }

    @Test
    void aValueThatFollowsTheCodeIsNoRedOfTheNextFeature() {
        application("assertEquals(2, new Cart().total(2));").commit("red: total");
        base = shop.cartLogic().commit("green: total");
        shop.edit("src/test/java/shop/ShopTest.java", "Equals(2", "Equals(1").commit("Update the test");
        shop.taxTest("rises").commit("red: tax");
        shop.taxLogic().commit("green: tax");

        assertThat(findings()).containsExactly("error expectation-changed");
    }

    @ParameterizedTest
    @CsvSource({
        "Simplify the tax, warning green-without-red",
        "Raise the tax, error green-without-red error green-without-red"
    })
    void aTestWaitsOverWhatMayBeARefactorOfOtherCode(String subject, String findings) {
        shop.cartTest("discounts").commit("Test the discount");
        shop.taxLogic().commit(subject);
        shop.cartLogic().commit("Discount");

        assertThat(String.join(" ", findings())).isEqualTo(findings);
    }

    @Test
    void aTestDoesNotWaitOverAMixedCommitWhateverItSays() {
        shop.cartTest("discounts").commit("Test the discount");
        shop.taxTest("rises").taxLogic().commit("Simplify the tax");
        shop.cartLogic().commit("Discount");

        assertThat(findings()).containsExactly("error mixed-commit", "error green-without-red");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record Line(int price%s) { %s }       | , int fee | line.fee()    | 1
            @Getter class Line { int price;%s %s } | int fee; | line.getFee() | 1
            @Getter class Line { int price;%s %s } | int fee; | line.sum()    | 2
            """)
    void aTestWaitsOverOtherWorkForAnAccessorThatIsNotWrittenOut(String type, String field, String call, int errors) {
        source("Line", type.formatted("", "int sum() { return price * 2; }"));
        base = shop.commit("Add lines");
        shop.test("LineTest", "charges", "Line line = line(); assertEquals(3, " + call + ");")
                .commit("Test the fee");
        shop.taxLogic().commit("Raise the tax");
        source("Line", type.formatted(field, "int sum() { return price * 2 + fee; }"));
        shop.commit("Charge a fee");

        assertThat(findings()).hasSize(errors).containsOnly("error green-without-red");
    }

    private Shop application(String body) {
        return shop.test("ShopTest", "runs", body)
                .edit("src/test/java/shop/ShopTest.java", "class", "@SpringBootTest class");
    }

    private void source(String type, String code) {
        shop.write(MAIN + type + ".java", "package shop;\n" + code);
    }

    private String phases() {
        return shop.auditSince(base).commits().stream()
                .map(commit -> commit.phase().id())
                .collect(Collectors.joining(" "));
    }

    private List<String> findings() {
        return Shop.findings(shop.auditSince(base));
    }
}
