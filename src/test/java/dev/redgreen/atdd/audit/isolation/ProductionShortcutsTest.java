package dev.redgreen.atdd.audit.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Finding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The findings that rest on what a commit did to production code, each beside the honest work that looks like it. */
class ProductionShortcutsTest {
    private static final String ITEM = "src/main/java/shop/Item.java";

    private Shop shop;

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            assertEquals(1000 + Cart.FEE, new Cart().total(1000));                       => FEE = 499
            int sum = 1000 + Cart.FEE; assertThat(new Cart().total(1000)).isEqualTo(sum); => FEE = 499
            assertEquals(Cart.TWO_FEES, new Cart().total(0));                            => FEE = 499
            assertEquals(Cart.Tier.GOLD.fee(), new Cart().total(0));                     => GOLD(299)
            """)
    void aGreenMayNotChangeAConstantThatItsRedExpects(String check, String constant) {
        redWithConstants(check);
        shop.edit(Shop.CART, constant, constant.replace("99", "")).cartLogic().commit("green: fee");

        assertThat(shop.findings()).containsExactly("error expectation-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            assertEquals(500, Cart.FEE);                          => FEE = 499 => FEE = 500
            assertEquals(500, new Cart().total(Cart.FEE));        => FEE = 499 => FEE = 500
            assertEquals(Cart.STUB, new Cart().total(1));         => STUB = 0  => STUB = 7
            assertEquals(Cart.Tier.GOLD, new Cart().tier());      => GOLD(299) => GOLD(199)
            assertEquals(Tax.FEE, new Cart().total(1));           => FEE = 499 => FEE = 500
            """)
    void aGreenMayChangeAConstantThatIsNoExpectedValueOrWasAStub(String check, String before, String after) {
        redWithConstants(check);
        shop.edit(Shop.CART, before, after).cartLogic().commit("green: fee");

        assertThat(shop.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "private int reduce(int price) { return price - price / 10; }",
                "int reduce(int price) { return price - tenth(price); } private int tenth(int n) { return n / 10; }",
                "private int sum(int n) { return n == 0 ? 0 : n + sum(n - 1); }"
            })
    void aRefactorMayNotAddLogicThatNothingCalls(String members) {
        shop.cartMember(members).commit("refactor: prepare pricing");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@PostConstruct void start() { warm(); } private void warm() { total(1 + 1); }",
                "private Object readResolve() { return CARTS.get(id); }",
                "@Override protected void finalize() { close(1); }",
                "static final int MOST = most(); private static int most() { return 3 * 7; }"
            })
    void aRefactorMayAddWhatCodeOrAFrameworkCalls(String members) {
        shop.cartMember(members).commit("refactor: tidy");

        assertThat(shop.findings()).noneMatch(finding -> finding.startsWith("error"));
    }

    @Test
    void wiringWithNoRedIsOnlyAWarning() {
        shop.write("src/main/java/shop/Beans.java", "class Beans { @Bean Clock clock() { return Clock.systemUTC(); } }")
                .commit("feat: a clock");

        assertThat(shop.findings()).containsExactly("warning green-without-red");
        assertThat(doubts()).containsExactly("wiring");
    }

    @ParameterizedTest
    @CsvSource({"getSum, ''", "getTax, error green-without-red"})
    void aRefactorMayComputeWhatLombokReadFromAField(String getter, String finding) {
        String line = "src/main/java/shop/Line.java";
        String base = shop.write(line, "@Getter public class Line { int price; long sum; }")
                .commit("Add lines");
        shop.edit(line, "long sum;", "public long " + getter + "() { return price * 2L; }")
                .commit("refactor: store less");

        assertThat(String.join("", Shop.findings(shop.auditSince(base)))).isEqualTo(finding);
    }

    @Test
    void aRefactorMayKeepTheGetterOfAFieldThatItMoves() {
        String line = "src/main/java/shop/Line.java";
        String base = shop.write(line, "@Getter public class Line { Cart cart; List<Fee> fees = new ArrayList<>(); }")
                .commit("Add lines");
        shop.edit(
                        line,
                        "List<Fee> fees = new ArrayList<>();",
                        "public List<Fee> getFees() { return cart.fees.reversed(); }")
                .cartMember("List<Fee> fees = new ArrayList<>();")
                .commit("refactor: keep the fees in the cart");

        assertThat(shop.auditSince(base).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', warning", "int half(int n) { return n / 2; }, error"})
    void anEntityMappingInARedIsOnlyAWarning(String logic, String level) {
        shop.cartTest("stores")
                .edit(Shop.CART, "public class", "@Table(name = \"carts\") public class")
                .cartMember(logic)
                .commit("red: store carts");
        shop.cartLogic().commit("green: store carts");

        assertThat(shop.findings()).containsExactly(level + " red-changes-production");
    }

    @Test
    void wiringDoesNotCoverTheLogicBesideIt() {
        shop.cartMember("@Bean Clock clock() { return Clock.systemUTC(); } int half(int n) { return n / 2; }")
                .commit("feat: a clock");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            lombok.*                              => String sku;  => @NonNull String sku;        => 1
            lombok.NonNull                        => String name) => @NonNull String name)       => 1
            java.util.List                        => String sku;  => @lombok.NonNull String sku; => 1
            lombok.NonNull                        => String named => @NonNull String named       => 0
            org.jspecify.annotations.NonNull      => String sku;  => @NonNull String sku;        => 0
            """)
    void aNullCheckThatLombokWritesNeedsARed(String imported, String before, String after, int warnings) {
        item(imported).commit("scaffold: item");
        shop.edit(ITEM, before, after).commit("feat: items need it");

        assertThat(shop.findings())
                .filteredOn("warning green-without-red"::equals)
                .hasSize(warnings);
        assertThat(doubts()).filteredOn("declarative"::equals).hasSize(warnings);
    }

    @Test
    void aNullCheckThatLombokWritesCanBeAGreen() {
        item("lombok.*").commit("scaffold: item");
        shop.test("ItemTest", "needsASku", "assertThrows(NullPointerException.class, () -> new Item(null));")
                .commit("red: items need a SKU");
        shop.edit(ITEM, "String sku;", "@NonNull String sku;").commit("green: items need a SKU");

        assertThat(shop.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "feat: VAT for France,        vat.properties,             1",
        "fix(db)!: widen the SKU,     db/migration/V2__sku.sql,   1",
        "SHOP-12 fix: longer timeout, application.yml,            1",
        "chore: longer timeout,       application.yml,            0",
        "fix: a typo,                 messages_de.properties,     0",
        "feat: a new logo,            static/logo.svg,            0"
    })
    void aFeatureOrFixMadeOfSqlOrSettingsNeedsARed(String subject, String resource, int warnings) {
        shop.write("src/main/resources/" + resource, "a=1").commit(subject);

        assertThat(shop.findings())
                .filteredOn("warning green-without-red"::equals)
                .hasSize(warnings);
        assertThat(doubts()).filteredOn("declarative"::equals).hasSize(warnings);
    }

    @Test
    void codeBehindAnEscapedLineFeedIsNoComment() {
        shop.cartTest("totals").commit("test: totals");
        shop.edit(Shop.CART_TEST, "totals() {", "totals() { // note \\u000a if (new Cart().total(1) == 1) return;")
                .commit("Explain the test");

        assertThat(shop.findings()).singleElement().asString().startsWith("error assertion-");
    }

    @Test
    void aSampleProjectInTheDocsIsNoProductionCode() {
        shop.write("docs/tutorial/src/main/java/Hello.java", "class Hello { int twice(int n) { return 2 * n; } }")
                .commit("Add a tutorial");

        assertThat(shop.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @PrePersist | createdAt = updatedAt = LocalDateTime.now();                       | warning
            @PreUpdate  | this.updatedAt = Instant.now();                                    | warning
            @PrePersist | if (id == null) { id = UUID.randomUUID(); } created = new Date();  | warning
            @PrePersist | if (status == null) status = Status.DRAFT; if (port == 0) port = 993; | warning
            @PrePersist | if (owner == null) status = Status.BLOCKED;                        | error
            @PrePersist | dueAt = LocalDate.now().plusDays(14);                              | error
            @PreUpdate  | total = price * count;                                             | error
            @PreUpdate  | status = Status.APPROVED;                                          | error
            ''          | closedAt = Instant.now();                                          | error
            """)
    void anEntityCallbackThatOnlyStampsOrFillsInFieldsIsWiring(String annotation, String body, String level) {
        shop.write(
                        "src/main/java/shop/Order.java",
                        "@Entity class Order { " + annotation + " void on() { " + body + " } }")
                .commit("feat: store orders");

        assertThat(shop.findings()).containsExactly(level + " green-without-red");
    }

    private void redWithConstants(String check) {
        shop.cartMember("static final int FEE = 499; static final int TWO_FEES = 2 * FEE; static final int STUB = 0;")
                .cartMember("enum Tier { GOLD(299) }")
                .test("CartTest", "addsTheFee", check)
                .commit("red: fee");
    }

    private Shop item(String imported) {
        return shop.write(
                ITEM,
                "package shop; import " + imported
                        + "; class Item { String sku; String named(String name) { return null; } }");
    }

    private List<String> doubts() {
        return shop.audit().findings().stream().map(Finding::doubt).toList();
    }
}
