package dev.redgreen.atdd.generate;

import static dev.redgreen.atdd.generate.SampleModule.DERIVED;
import static dev.redgreen.atdd.generate.SampleModule.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.Style;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StubsTest {
    private SampleModule module;

    @BeforeEach
    void createModule(@TempDir Path directory) {
        module = new SampleModule(directory);
    }

    @ParameterizedTest
    @CsvSource({"1, 购物车, GouWuChe", "1, Корзина покупок, KorzinaPokupok", "1, API 订单, ApiDingDan", "cart, 购物车, Cart"})
    void namesAClassAfterATitleInAnyScript(String file, String title, String stem) throws IOException {
        module.write("specs/" + file + ".feature", "Feature: " + title + "\nScenario: S\nThen a\n")
                .generate();

        assertThat(module.files(TESTS)).contains(stem + "AcceptanceTest.java");
    }

    @Test
    void writesOneMethodForEachScenarioWithItsStepsAbove() throws IOException {
        module.write("specs/cart.feature", """
                @shop
                Feature: Cart
                  Background:
                    Given these prices
                      | item | price |
                      | tea  | 3     |

                  Scenario: Prints a receipt
                    When I pay
                    Then the receipt reads
                      \"""
                      Thank you
                      \"""

                  @wip
                  Scenario Outline: Totals the cart
                    When I add <count> of <item name>
                    Then I owe <total>
                    Examples:
                      | count | item name | total |
                      | 2     | tea       | 6.50  |
                """).generate();

        assertThat(module.read(TESTS + "CartAcceptanceTest.java").replaceAll(" (steps|own)=\\w+", ""))
                .isEqualTo("""
                package shop.acceptance;

                import static org.junit.jupiter.api.Assertions.fail;

                import java.math.BigDecimal;
                import org.junit.jupiter.api.Disabled;
                import org.junit.jupiter.api.DisplayName;
                import org.junit.jupiter.api.Tag;
                import org.junit.jupiter.api.Test;
                import org.junit.jupiter.params.ParameterizedTest;
                import org.junit.jupiter.params.provider.CsvSource;

                // Replace each fail(...) with a real test. Regenerating keeps all that you write here.
                // atdd:spec v1 path=specs/cart.feature
                class CartAcceptanceTest {

                    // Given these prices
                    //   | item | price |
                    //   | tea  | 3     |
                    // When I pay
                    // Then the receipt reads
                    //   \"""
                    //   Thank you
                    //   \"""
                    // atdd:test v1 id=prints-a-receipt
                    @Test
                    @DisplayName("Prints a receipt")
                    @Tag("shop")
                    void printsAReceipt() {
                        fail("acceptance test not yet bound: specs/cart.feature:8");
                    }

                    // Given these prices
                    //   | item | price |
                    //   | tea  | 3     |
                    // When I add <count> of <item name>
                    // Then I owe <total>
                    // atdd:test v1 id=totals-the-cart
                    @ParameterizedTest
                    @CsvSource({"2, tea, 6.50"})
                    @DisplayName("Totals the cart")
                    @Tag("shop")
                    @Tag("wip")
                    @Disabled("pending in the spec")
                    void totalsTheCart(int count, String itemName, BigDecimal total) {
                        fail("acceptance test not yet bound: specs/cart.feature:16");
                    }
                }
                """);
        assertThat(module.run())
                .containsExactly(
                        "Prints a receipt: acceptance test not yet bound: specs/cart.feature:8",
                        "Totals the cart: skipped");
    }

    @ParameterizedTest
    @CsvSource({"STUBS, UTF-8", "STUBS, US-ASCII", "STEPS, UTF-8", "STEPS, ISO-8859-1"})
    void awkwardTextCompilesAndGivesOneTestForEachScenario(Style style, Charset encoding) throws IOException {
        List<String> titles = List.of(
                "3 strikes",
                "class",
                "wait",
                "fail",
                "_",
                "借书",
                "Same",
                "Same",
                "same",
                "SAME",
                "",
                "🎉",
                "Größe",
                "C:\\users\\ann */ \"quoted\" \\u000a",
                "atdd:test v1 id=forged",
                "x".repeat(300));
        String scenarios = titles.stream()
                .map(title ->
                        "@a(b)&c\nScenario: " + title + "\nGiven " + title + " at \\\\unc\\\u00e9 \u202e\u0007.\n")
                .collect(Collectors.joining());
        module.style(style)
                .encoding(encoding)
                .write("specs/a/1.feature", "\uFEFFFeature: 图书\n" + scenarios)
                .write("specs/a/cart.feature", "Feature: Cart\nScenario: One\nGiven one\n")
                .write("specs/b/cart.feature", "Feature: cart\nScenario: One\nGiven two\n")
                .write("specs/c/cart.feature", """
                        Feature: CART
                        Scenario Outline: Columns
                          Given <a> <a b> <a-b> <int> <1> <>
                          Examples:
                            | a | a | a b | a-b | int | 1 |   |
                            | 1 | 2 | 3   | 4   | 5   | 6 | 7 |
                        Scenario Outline: No rows
                          Given <a>
                          Examples:
                            | a |
                        """)
                .generate();

        assertThat(module.run()).hasSize(titles.size() + 4).allMatch(outcome -> outcome.contains("not yet bound"));
        assertThat(module.generate().files()).isEmpty();
        assertThat(module.bindings()).hasSize(titles.size() + 4).allMatch(binding -> binding.endsWith("UNBOUND"));
    }

    @Test
    void examplesArriveExactlyAsWritten() throws IOException {
        module.write("specs/echo.feature", """
                Feature: Echo
                  Scenario Outline: Echoes
                    Then it says <text>
                    Examples:
                      | text     |
                      |          |
                      | 007      |
                      | a, 'b'   |
                      | #1       |
                      | "x" \\| \\\\ |
                      | one\\ntwo |
                """).generate();
        module.bind(TESTS + "EchoAcceptanceTest.java", "fail(\"[\" + text + \"]\");");

        assertThat(module.run())
                .containsExactly(
                        "row 1: []",
                        "row 2: [007]",
                        "row 3: [a, 'b']",
                        "row 4: [#1]",
                        "row 5: [\"x\" | \\]",
                        "row 6: [one\ntwo]");
    }

    @ParameterizedTest
    @CsvSource({
        "STUBS, '', " + TESTS + ", shop money",
        "EZSPEC, '', " + TESTS + ", shop money",
        "STEPS, '', " + DERIVED + ", shop money",
        "STEPS, @slow, " + DERIVED + ", shop money slow"
    })
    void aTagOnExamplesReachesTheTestWhereAllOfItsRowsHaveIt(Style style, String selected, String folder, String tags)
            throws IOException {
        module.style(style).tags(selected).write("specs/cart.feature", """
                Feature: Cart
                  @shop
                  Scenario Outline: Pays
                    When I pay <amount>
                    @money @smoke
                    Examples:
                      | amount |
                      | 1      |
                    @money @slow
                    Examples:
                      | amount |
                      | 1000   |
                    @wip
                    Examples:
                      | amount |
                      | -1     |
                    @empty
                    Examples:
                      | amount |
                """).generate();

        assertThat(Pattern.compile("@Tag\\(\"(.*)\"\\)")
                        .matcher(module.read(folder + "CartAcceptanceTest.java"))
                        .results())
                .extracting(tag -> tag.group(1))
                .containsExactly(tags.split(" "));
    }

    @Test
    void specsOfOneNameGetClassesThatDifferInMoreThanCase() throws IOException {
        module.write("specs/admin/login.feature", "Feature: Login\nScenario: One\nGiven one\n")
                .write("specs/shop/login.feature", "Feature: LogIn\nScenario: One\nGiven two\n")
                .generate();

        assertThat(module.files(TESTS)).containsExactly("LoginAcceptanceTest.java", "ShopLogInAcceptanceTest.java");
    }

    @Test
    void aLongNameEndsOnAWordThatSaysSomething() throws IOException {
        String title =
                "Every member who returns all books before they are due may borrow them again at once and with no fee";
        module.write("specs/loans.feature", "Feature: Loans acceptance tests\nScenario: " + title + "\nGiven one\n")
                .generate();

        assertThat(module.read(TESTS + "LoansAcceptanceTest.java"))
                .contains("void everyMemberWhoReturnsAllBooksBeforeTheyAreDueMayBorrowThemAgainAtOnce()");
    }

    @Test
    void noTitleLeadsOutOfThePackage() throws IOException {
        module.write("specs/a.feature", "Feature: ../../../../pom\nScenario: /etc/passwd\nGiven one\n")
                .write("specs/b.feature", "Feature: C:\\Windows\\..\nScenario: x\nGiven two\n")
                .generate();

        assertThat(module.files(""))
                .containsExactly(
                        "specs/a.feature",
                        "specs/b.feature",
                        TESTS + "CWindowsAcceptanceTest.java",
                        TESTS + "PomAcceptanceTest.java");
    }

    @ParameterizedTest
    @CsvSource({
        "com.my-company.acceptance, com.my_company.acceptance",
        "org.3m.new, org._3m.new_",
        "java.café, java_.cafe",
        "../../outside, outside",
        "'..', acceptance"
    })
    void makesThePackageLegal(String wanted, String legal) {
        assertThat(JavaNames.packageName(wanted)).isEqualTo(legal);
    }

    @Test
    void aTagExpressionSelectsWhatIsGeneratedAndLeavesTheRestAlone() throws IOException {
        module.write(
                "specs/cart.feature", "Feature: Cart\n@a\nScenario: One\nGiven one\n@b\nScenario: Two\nGiven two\n");

        module.tags("@b").generate();
        assertThat(module.tags("").bindings()).containsExactly("one MISSING", "two UNBOUND");

        assertThat(module.tags("@a").generate().findings()).isEmpty();
        assertThat(module.tags("").bindings()).containsExactly("one UNBOUND", "two UNBOUND");
    }

    @Test
    void aDryRunShowsTheDiffAndWritesNothing() throws IOException {
        module.write("specs/cart.feature", "Feature: Cart\nScenario: One\nGiven one\n")
                .generate();
        String before = module.read(TESTS + "CartAcceptanceTest.java");
        module.edit("specs/cart.feature", "Given one", "Given two")
                .write("specs/till.feature", "Feature: Till\nScenario: Opens\nGiven a key\n");

        Generation generation = module.generate(new Request(List.of(), false, true, ""));

        assertThat(generation.changes())
                .containsSubsequence(
                        "Would have updated " + TESTS + "CartAcceptanceTest.java",
                        "  -    // Given one",
                        "  +    // Given two",
                        "Would have created " + TESTS + "TillAcceptanceTest.java");
        assertThat(module.files(TESTS)).containsExactly("CartAcceptanceTest.java");
        assertThat(module.read(TESTS + "CartAcceptanceTest.java")).isEqualTo(before);
    }
}
