package dev.redgreen.atdd.audit.isolation;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsolationRulesTest {
    private static final String SPEC = "specs/cart.feature";
    private static final String FEATURE =
            "Feature: Cart\n  Scenario: Discount\n    Given a price of 10\n    Then the total is 9\n";
    private static final String SCAFFOLD = """
            // AC: counts the items
                public int count(int shelf) {
                    throw new UnsupportedOperationException("TODO(impl-cart, ac-001)");
                }""";

    private Shop shop;

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Add a discount", "green: discount", "refactor: discount", "red + green: discount"})
    void rejectsATestAndItsCodeInOneCommitWhateverItIsCalled(String subject) {
        shop.cartTest("discounts").cartLogic().commit(subject);

        assertThat(shop.findings()).containsExactly("error mixed-commit");
        assertThat(shop.findings(Preset.COMBINED)).isEmpty();
    }

    @Test
    void aGreenMayFormatAndTickItsScenario() {
        shop.write("specs/cart.md", "## Scenario: Discount\n* Given a *big* cart\n* Then it costs 90\n")
                .cartTest("discounts")
                .commit("red: discount");
        shop.cartLogic()
                .write("specs/cart.md", "## Scenario: Discount ✅\n\n- Given a _big_ cart\n- Then it costs 90 ✅\n")
                .commit("green: discount");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void saysWhereAMixedCommitIsAndHowToClearIt() {
        String id =
                shop.cartTest("discounts").cartLogic().commit("Add a discount").substring(0, 7);

        assertThat(shop.reported().findings()).singleElement().satisfies(finding -> {
            assertThat(finding)
                    .extracting(Finding::path, Finding::line, Finding::before, Finding::after)
                    .containsExactly(CART, 5, "return price * 1;", "return price - 1 * 1;");
            assertThat(finding.message())
                    .contains(
                            "changes Cart.total",
                            "shop.CartTest#discounts",
                            "git revert " + id,
                            "Atdd-Waive: mixed-commit " + id);
        });
    }

    @Test
    void aGreenMayAddTestsButNotAnUnrelatedFeatureWithItsOwn() {
        shop.cartTest("discounts").commit("red: discount");
        shop.cartLogic().cartTest("rounds").commit("green: discount");
        assertThat(shop.findings()).isEmpty();

        shop.cartTest("refunds").commit("red: refund");
        shop.cartLogic().taxLogic().taxTest("rises").commit("green: refund");
        assertThat(shop.findings()).containsExactly("error mixed-commit");
    }

    @Test
    void bindingAStubTogetherWithLogicIsMixed() {
        shop.test("CartAcceptanceTest", "discounts", "fail(\"acceptance test not yet bound: specs/cart.feature:2\");")
                .commit("red: discount");
        shop.edit(
                        "src/test/java/shop/CartAcceptanceTest.java",
                        "fail(\"acceptance test not yet bound: specs/cart.feature:2\")",
                        "assertEquals(9, new Cart().total(10))")
                .cartLogic()
                .commit("green: discount");

        assertThat(shop.findings()).containsExactly("error mixed-commit");
    }

    @Test
    void rejectsBehaviourThatNoRedAskedFor() {
        shop.cartLogic().commit("Apply a discount");

        assertThat(shop.findings()).containsExactly("error green-without-red");
        assertThat(shop.findings(Preset.COMBINED)).containsExactly("error green-without-red");
    }

    @Test
    void coverageOfOneClassLicensesNoChangeToAnother() {
        shop.cartTest("keepsThePrice").commit("Cover the cart");
        shop.taxLogic().commit("Raise the tax");

        assertThat(shop.phases()).isEqualTo("test green");
        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void aRewriteThatOnlySoundsLikeARefactorIsAWarning() {
        shop.edit(CART, "price * 1", "price").commit("Simplify the total");

        assertThat(shop.findings()).containsExactly("warning green-without-red");
    }

    @Test
    void aClaimedRefactorMayRewriteButNotAddUncalledLogic() {
        shop.edit(CART, "price * 1", "price").commit("refactor: drop the factor");
        assertThat(shop.findings()).isEmpty();

        shop.cartMember("public Cart() { warmUp(); }").commit("refactor: spell out the constructor");
        assertThat(shop.findings()).isEmpty();

        shop.cartMember("public int refund(int price) { return -price / 2; }").commit("refactor: tidy");
        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void aRefactorMayExtractPublicApiButNotInventIt() {
        shop.edit(CART, "return price * 1;", "return net(price);")
                .cartMember("public int net(int amount) { return amount * 1; }")
                .commit("refactor: extract net");
        assertThat(shop.findings()).isEmpty();

        shop.cartMember("public int count() { return 0; }").commit("refactor: prepare");
        assertThat(shop.findings()).containsExactly("warning refactor-adds-api");
    }

    @Test
    void aRedMayAddScaffoldButNoLogic() {
        shop.cartTest("counts")
                .cartMember("public int count() { throw new UnsupportedOperationException(); }")
                .commit("red: count");
        shop.cartLogic().commit("green: count");
        assertThat(shop.findings()).isEmpty();

        shop.cartTest("discounts").cartLogic().commit("red: discount");
        shop.cartLogic().commit("green: discount");
        assertThat(shop.findings()).containsExactly("error red-changes-production");
    }

    @Test
    void rejectsARedWithNoTestUntilAFixupBringsIt() {
        shop.write("README.md", "A shop").commit("red: discount");
        shop.cartLogic().commit("green: discount");
        assertThat(shop.findings()).containsExactly("error red-without-test");

        shop.cartTest("discounts").commit("fixup! red: discount");
        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void warnsOfADeclaredRedThatIsLeftOpen() {
        shop.cartTest("discounts").commit("red: discount");

        assertThat(shop.findings()).containsExactly("warning red-without-green");
        assertThat(shop.findings(Preset.STRICT)).containsExactly("error red-without-green");
    }

    @Test
    void rejectsAGreenThatOnlyEditsTheFixture() {
        shop.cartTest("discounts").commit("red: discount");
        shop.write("src/test/java/shop/Cart.java", "package shop; class Cart { int total(int price) { return 9; } }")
                .commit("green: discount");

        assertThat(shop.findings()).contains("error green-without-production");
    }

    @Test
    void aResourceClosesARedOnlyInADeclaredGreen() {
        shop.cartTest("discounts").commit("red: discount");
        shop.write("src/main/resources/shop.properties", "discount=5").commit("Configure");
        assertThat(shop.findings()).containsExactly("warning red-without-green");

        shop.write("src/main/resources/shop.properties", "discount=10").commit("green: discount");
        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void warnsOfARefactorOnlyWhereItsOwnCodeIsRed() {
        shop.cartTest("discounts").commit("red: discount");
        shop.edit(Shop.TAX, "rate", "percent").commit("refactor: rename the rate");
        String early = shop.edit(CART, "price * 1", "price * 1 * 1").commit("refactor: the total");
        shop.cartLogic().commit("green: discount");

        assertThat(shop.audit().findings())
                .extracting(Finding::rule, finding -> finding.commit().id())
                .containsExactly(tuple(Rule.REFACTOR_BEFORE_GREEN, early));
    }

    @ParameterizedTest
    @CsvSource({
        "int shelf, int shelf, false",
        "int shelf, long shelf, true",
        "int count, long count, true",
        "counts the items, counts some items, true"
    })
    void aGreenFillsAMarkedScaffoldAndLeavesItsContractAlone(String from, String to, boolean altered) {
        shop.cartMember(SCAFFOLD).commit("Scaffold\n\nTask: cart-scaffold");
        shop.cartTest("counts").commit("red: count");
        shop.edit(CART, "throw new UnsupportedOperationException(\"TODO(impl-cart, ac-001)\");", "return 2;")
                .edit(CART, from, to)
                .commit("green: count");

        assertThat(shop.findings()).isEqualTo(altered ? List.of("error contract-changed") : List.of());
    }

    @Test
    void aGreenMayNotDropATestsMarker() {
        shop.cartTest("discounts")
                .edit(CART_TEST, "@Test", "// SCENARIO: a discount\n    @Test")
                .commit("red: discount");
        shop.cartLogic().edit(CART_TEST, "// SCENARIO: a discount", "").commit("green: discount");

        assertThat(shop.findings()).containsExactly("error contract-changed");
    }

    @ParameterizedTest
    @CsvSource({
        "total is 9, total is 10",
        "Scenario: Discount, @wip%n  Scenario: Discount",
        "  Scenario: Discount%n    Given a price of 10%n    Then the total is 9, ''"
    })
    void rejectsAScenarioThatChangesWithTheCode(String from, String to) {
        shop.write(SPEC, FEATURE).cartTest("discounts").commit("red: discount");
        shop.cartLogic()
                .edit(SPEC, from.replace("%n", "\n"), to.replace("%n", "\n"))
                .commit("green: discount");

        assertThat(shop.findings()).containsExactly("error spec-changed");
        assertThat(shop.findings(Preset.COMBINED)).containsExactly("warning spec-changed");
    }

    @Test
    void listingASpecAsPendingIsAChangeToItsScenarios() {
        shop.write(SPEC, FEATURE).cartTest("discounts").commit("red: discount");
        shop.cartLogic().write(".atdd/pending.txt", SPEC).commit("green: discount");

        assertThat(shop.findings()).containsExactly("error spec-changed");
    }

    @Test
    void aGreenMayRetitleMoveAndAddScenarios() {
        shop.write(SPEC, FEATURE).cartTest("discounts").commit("red: discount");
        shop.git.delete(SPEC);
        shop.cartLogic()
                .write(
                        "specs/basket.feature",
                        FEATURE.replace("Discount", "A tenth off") + "  Scenario: Later\n    Then it is 1\n")
                .commit("green: discount");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void aCucumberScenarioIsATest() {
        shop.write("src/test/resources/cart.feature", FEATURE).commit("Specify the discount");
        shop.cartLogic().commit("Apply the discount");

        assertThat(shop.phases()).isEqualTo("red green");
        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void strictKeepsAGreenOffTheTestsAndWithinItsScaffold() {
        shop.cartTest("discounts").commit("red: discount");
        shop.cartLogic()
                .cartTest("rounds")
                .cartMember("public int refund(int price) { return -price / 2; }")
                .commit("green: discount");

        assertThat(shop.findings()).isEmpty();
        assertThat(shop.findings(Preset.STRICT))
                .containsExactlyInAnyOrder("error green-touches-tests", "error green-adds-api");
    }

    @Test
    void aTeamCanAskForTwoAuthorsAndSmallReds() {
        Policy policy =
                Policy.of(Preset.STANDARD).with(Rule.SAME_AUTHOR, Level.ERROR).with(Rule.RED_TOO_LARGE, Level.WARNING);
        shop.cartTest("one").cartTest("second").cartTest("third").commit("red: three");
        shop.git.author("bob@example.com");
        shop.cartLogic().commit("green: three");
        assertThat(shop.audit(policy).findings()).isEmpty();

        shop.cartTest("a").cartTest("bb").cartTest("cccc").cartTest("ddddddd").commit("red: four");
        shop.cartLogic().commit("green: four");
        assertThat(Shop.findings(shop.audit(policy))).containsExactly("warning red-too-large", "error same-author");
    }
}
