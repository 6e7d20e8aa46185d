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

/** A green may add what lets its test start, and may not change the question. */
class SupportAddedTest {
    private static final String SETTINGS = "src/test/resources/application.yml";
    private static final String SUPPORT = "warning red-test-modified: support-added";
    private static final String MODIFIED = "error red-test-modified";

    private Shop shop;
    private String base;

    @BeforeEach
    void commitTheRed(@TempDir Path directory) {
        shop = new Shop(directory);
        base = shop.write(SETTINGS, "discount: 10\n")
                .write(
                        "src/test/java/shop/Database.java",
                        "package shop; class Database { PostgreSQLContainer<?> postgres; }")
                .write(
                        "src/test/java/shop/Doubles.java",
                        "package shop; class Doubles { @Bean @Primary Tax tax() { return mock(Tax.class); } }")
                .commit("Configure the tests");
        shop.test("CartTest", "discounts", "cart.add(1000); /* act */ assertEquals(900, cart.total());")
                .edit(
                        CART_TEST,
                        "class CartTest {",
                        "@SpringBootTest\nclass CartTest {\n@Autowired Cart cart;\n@BeforeEach void open() { /* set up */ }")
                .commit("red: discount");
        shop.edit(CART, "return price", "return rates.current() + price");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        class CartTest  | @Import(Database.class) class CartTest                               | @Import
        class CartTest  | @ActiveProfiles("test") class CartTest                               | @ActiveProfiles
        @SpringBootTest | @SpringBootTest(properties = "spring.flyway.enabled=true")           | @SpringBootTest
        /* set up */    | orders.deleteAll();                                                  | orders.deleteAll()
        cart.add(       | orders.deleteAll(); cart.add(                                        | orders.deleteAll()
        /* set up */    | var other = new Voucher(); other.setValue(5);                        | new Voucher()
        /* set up */    | when(rates.current()).thenReturn(5);                                 | when(rates.current())
        /* set up */    | MockitoAnnotations.openMocks(this);                                  | openMocks
        /* set up */    | ReflectionTestUtils.setField(cart, "rates", new Rates());            | setField
        """)
    void doubtsSupport(String from, String to, String named) {
        shop.edit(CART_TEST, from, to).commit("green: discount");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly(SUPPORT);
        assertThat(shop.auditSince(base).findings().get(0).message()).contains("lets the test run: " + named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        class CartTest  | @Import(Doubles.class) class CartTest
        class CartTest  | @ActiveProfiles("no-security") class CartTest
        class CartTest  | @Sql("carts.sql") class CartTest
        @SpringBootTest | @SpringBootTest(properties = "spring.security.enabled=false")
        @Autowired      | @MockitoBean Tax tax; @Autowired
        /* act */       | orders.deleteAll();
        /* set up */    | when(rates.current()).thenReturn(900);
        /* set up */    | when(tax.rate()).thenReturn(0);
        /* set up */    | orders.deleteAll(); cart.add(-100);
        /* set up */    | cart.setDiscount(100);
        /* set up */    | ReflectionTestUtils.setField(cart, "price", 100);
        /* set up */    | ReflectionTestUtils.setField(cart, "rates", 900);
        /* set up */    | var other = new Voucher(); other.setValue(100); cart.redeem(other);
        /* set up */    | new Promotion(cart).setValue(100);
        cart.add(1000); | orders.deleteAll();
        """)
    void rejectsAnotherQuestion(String from, String to) {
        shop.edit(CART_TEST, from, to).commit("green: discount");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly(MODIFIED);
    }

    @Test
    void doubtsAStubThatFollowsItsCallToANewCollaborator() {
        shop.cartMember("int pay() { return orders.save(); }").commit("green: discount");
        shop.test("CartTest", "pays", "when(orders.save()).thenReturn(1); assertEquals(7, cart.pay());")
                .commit("red: pay");
        shop.edit(CART, "orders.save()", "ledger.write() + 6")
                .edit(CART_TEST, "orders.save()", "ledger.write()")
                .commit("green: pay");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly(SUPPORT);
    }

    @Test
    void letsAGreenWrapAStubbedArgumentInEq() {
        shop.commit("green: discount");
        shop.test("CartTest", "pays", "when(bank.charge(\"visa\", 7)).thenReturn(1); assertEquals(7, cart.pay());")
                .commit("red: pay");
        shop.cartMember("int pay() { return 7 * bank.charge(card, 7); }")
                .edit(CART_TEST, "\"visa\", 7", "eq(\"visa\"), eq(7)")
                .commit("green: pay");

        assertThat(Verdicts.withDoubts(base, shop)).isEmpty();
    }

    @Test
    void letsAGreenFollowAConstructorThatLombokWrites() {
        String till = "src/main/java/shop/Till.java";
        shop.write(
                        till,
                        "package shop; @RequiredArgsConstructor class Till { private final Cart cart; int pay() { return 0; } }")
                .commit("green: discount");
        shop.test("CartTest", "pays", "assertEquals(7, new Till(cart).pay());").commit("red: pay");
        shop.edit(till, "int pay() { return 0;", "private final Tax tax; int pay() { return tax.rate() - 13;")
                .edit(CART_TEST, "Till(cart)", "Till(cart, new Tax())")
                .commit("green: pay");

        assertThat(Verdicts.withDoubts(base, shop)).isEmpty();
    }

    @Test
    void letsAGreenMockWhatItNewlyCallsOn() {
        shop.cartMember("Tax tax;")
                .edit(CART_TEST, "@Autowired", "@MockitoBean Tax tax; @Autowired")
                .commit("green: discount");

        assertThat(Verdicts.withDoubts(base, shop)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        discount: 10;spring:;  flyway:;    enabled: true         | true
        discount: 10;rates:;  base-url: http://localhost # unused | true
        discount: 0;spring:;  flyway:;    enabled: true          | false
        discount: 10;spring:;  security:;    enabled: false      | false
        discount: 10;spring.autoconfigure.exclude: Security      | false
        """)
    void doubtsOnlyInfrastructureSettings(String lines, boolean support) {
        shop.write(SETTINGS, lines.replace(';', '\n')).commit("green: discount");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly(support ? SUPPORT : MODIFIED);
    }

    @Test
    void supportHidesNoOtherChange() {
        shop.edit(CART_TEST, "class CartTest", "@Import(Database.class) class CartTest")
                .write(SETTINGS, "discount: 0")
                .commit("green: discount");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly(SUPPORT, MODIFIED);
    }
}
