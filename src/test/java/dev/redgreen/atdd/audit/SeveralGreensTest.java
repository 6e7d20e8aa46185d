package dev.redgreen.atdd.audit;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestId;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A red may have several greens, and not all of them are Java. */
class SeveralGreensTest {
    private Shop shop;

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @Test
    void aRedHasAtMostOneGreenForEachOfItsTests() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        shop.cartLogic().commit("green: discount");
        shop.edit(CART, "total", "total ").commit("refactor: tidy");
        shop.cartLogic().commit("feat: round");
        assertThat(shop.findings(Preset.STRICT)).isEmpty();

        shop.cartLogic().commit("green: more");
        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void saysWhichTestsLicensedEachGreen() {
        shop.cartTest("discounts").taxTest("rises").commit("red: discount and tax");
        shop.cartLogic().commit("green: discount");
        shop.taxLogic().commit("green: tax");

        assertThat(shop.audit().commits())
                .extracting(commit ->
                        commit.licensedBy().stream().map(TestId::method).toList())
                .containsExactly(List.of(), List.of("discounts"), List.of("rises"));
    }

    @Test
    void aFurtherGreenMustChangeCodeThatTheTestsRun() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        shop.cartLogic().commit("green: discount");
        shop.cartMember("int fee(int price) { return price / 10; }").commit("green: fee");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void aFixOfWhatTheGreenBuiltNeedsARedOfItsOwn() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        shop.cartLogic().commit("feat: discount and round");
        shop.cartLogic().commit("fix: an overflow");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void aCommitCannotMakeAnOldRedAskForItsNewClass() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        shop.cartLogic().commit("green: discount and round");
        shop.write(
                "src/main/java/shop/Fee.java", "package shop; class Fee { int on(int price) { return price / 10; } }");
        shop.edit(CART_TEST, "// tests", "private final Fee fee = new Fee();").commit("feat: a fee");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void afterTheNextCycleOnlyWhatIsStillMissingIsAskedFor() {
        shop.cartTest("discounts")
                .cartTest("rounds")
                .test("CartTest", "charges", "assertEquals(1, new Cart().fee(10));")
                .commit("red: prices");
        shop.cartLogic().commit("green: discount");
        shop.taxTest("rises").commit("red: tax");
        shop.taxLogic().commit("green: tax");
        shop.cartMember("int fee(int price) { return price / 10; }").commit("green: fee");
        assertThat(shop.findings()).isEmpty();

        shop.edit(CART, "price - 1", "price - 2").commit("fix: the discount");
        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @Test
    void aCommitWithItsOwnTestsEndsTheCycleBeforeIt() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        shop.cartLogic().commit("feat: discount and round");
        shop.taxTest("rises").taxLogic().commit("feat: tax");
        shop.cartLogic().commit("feat: loyalty");

        assertThat(shop.findings()).containsExactly("error mixed-commit", "error green-without-red");
    }

    @ParameterizedTest
    @CsvSource({"red: discount, ''", "docs: nothing, error mixed-commit"})
    void aTestThatCameWithOtherCodeAsksForTheStubThatItCallsAndNoMore(String first, String findings) {
        String stub = "throw new UnsupportedOperationException();";
        (first.startsWith("red") ? shop.cartTest("discounts") : shop.write("NOTES.md", "")).commit(first);
        shop.cartLogic()
                .cartMember("int fee(int price) { " + stub + " }")
                .test("CartTest", "charges", "assertEquals(1, new Cart().fee(10));")
                .commit("Discount, and test the fee");
        shop.edit(CART, stub, "return price / 10;").commit("feat: fee");
        assertThat(String.join("", shop.findings())).isEqualTo(findings);

        shop.edit(CART, "price / 10", "price / 9").commit("feat: a higher fee");
        assertThat(shop.findings()).endsWith("error green-without-red");
    }

    @Test
    void aCycleThatWasFinishedBeforeTheRangeLicensesNoMore() {
        shop.cartTest("discounts").cartTest("rounds").commit("red: discount and round");
        String green = shop.cartLogic().commit("green: discount and round");
        shop.cartLogic().commit("feat: more");

        assertThat(Shop.findings(shop.auditSince(green))).containsExactly("error green-without-red");
    }

    @Test
    void aTasksFurtherGreenMustReachItsTests() {
        shop.cartTest("discounts").commit("Test\n\nTask: cart-T001-red");
        shop.cartLogic().commit("Code\n\nTask: cart-T001-green");
        shop.taxLogic().commit("More code\n\nTask: cart-T001-green");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @ParameterizedTest
    @ValueSource(strings = {"feat: discount", "fix(cart): discount", "[SHOP-7] feat!: discount"})
    void aBareTaskTrailerMakesNoRefactorOfAFeature(String subject) {
        shop.cartLogic().commit(subject + "\n\nTask: cart-T002");

        assertThat(shop.findings()).containsExactly("error green-without-red");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[SHOP-7] chore(cart): sum", "SHOP-7 perf: sum", "#7 style: sum", "SHOP-7: Refactor the sum"})
    void aTicketIdDoesNotHideTheLabel(String subject) {
        shop.cartLogic().commit(subject);

        assertThat(shop.phases()).isEqualTo("refactor");
    }

    @Test
    void aParkedRedLicensesAGreenOnlyOnceItIsSwitchedOn() {
        shop.cartTest("discounts").edit(CART_TEST, "@Test", "@Disabled @Test").commit("red: discount");
        shop.cartLogic().commit("green: discount");
        assertThat(shop.findings()).contains("error green-without-red");

        shop.edit(CART_TEST, "@Disabled ", "").commit("green: switch the test on");
        assertThat(shop.findings()).doesNotContain("error green-without-red");
    }

    @Test
    void aParkedTestDoesNotCoverItsCodeInTheCombinedPreset() {
        shop.cartTest("discounts")
                .edit(CART_TEST, "@Test", "@Disabled @Test")
                .cartLogic()
                .commit("Discount");

        assertThat(shop.findings(Preset.COMBINED)).contains("error green-without-red");
    }

    @Test
    void switchingOnATestOfOtherCodeLeavesADoubt() {
        shop.cartTest("discounts").edit(CART_TEST, "@Test", "@Disabled @Test").commit("Park a test");
        shop.edit(CART_TEST, "@Disabled ", "").taxLogic().commit("Raise the tax");

        assertThat(shop.audit().findings())
                .extracting(Finding::rule, Finding::doubt)
                .containsExactly(tuple(Rule.GREEN_WITHOUT_RED, "indirect-use"));
    }

    @Test
    void aTemplateThatTheTestLoadsIsItsGreen() {
        shop.test("PageTest", "greets", "assertEquals(\"Welcome\", render(\"page\", new Cart()));")
                .commit("red: greet");
        shop.write("src/main/resources/logback.xml", "<configuration/>").commit("Log less");
        assertThat(shop.findings()).containsExactly("warning red-without-green");

        shop.write("src/main/resources/templates/page.html", "Welcome").commit("feat: greet");
        shop.edit(CART, "total", "sum").commit("refactor: call it sum");
        assertThat(shop.phases()).isEqualTo("red mechanical green refactor");
        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void aMigrationBeforeTheCodeLeavesTheRedOpen() {
        shop.test("CartTest", "stores", "MockMvc mvc = mvc(); assertEquals(1, new Cart().total(2));")
                .commit("red: store");
        shop.write("src/main/resources/db/migration/V2__cart.sql", "create table cart();")
                .commit("Add the table");
        shop.cartLogic().commit("Store");

        assertThat(shop.phases()).isEqualTo("red mechanical green");
    }

    @ParameterizedTest
    @CsvSource({"web/src/Cart.test.tsx, web/src/Cart.tsx", "app/test/cart_test.dart, app/lib/cart.dart"})
    void aRedInAnotherLanguageIsARedWithANote(String test, String code) {
        shop.write(test, "test").commit("red: cart page");
        shop.write(code, "code").commit("feat: cart page");
        assertThat(shop.phases()).isEqualTo("red green");
        assertThat(shop.findings(Preset.STRICT)).containsExactly("note not-analysed");

        shop.cartLogic().commit("feat: discount");
        assertThat(shop.findings()).contains("error green-without-red");
    }

    @Test
    void aJavaGreenOfARedInAnotherLanguageGetsAWarning() {
        shop.write("e2e/cart.spec.ts", "test").commit("red: discount");
        shop.cartLogic().commit("green: discount");

        assertThat(shop.findings()).containsExactly("note not-analysed", "warning green-without-red");
        assertThat(shop.audit().findings().get(1).doubt()).isEqualTo("unread-test");
    }

    @Test
    void aCycleThatWasRevertedOnTheBaseMayLandAgain() {
        String red = shop.cartTest("discounts").commit("Test the discount");
        String green = shop.cartLogic().commit("Apply the discount");

        assertThat(findingsOfReapplying(green, red)).isEmpty();
    }

    @Test
    void aMixedCommitThatLandsAgainIsStillMixed() {
        String mixed = shop.test("CartTest", "charges", "assertEquals(1, new Cart().fee(10));")
                .cartMember("int fee(int price) { return price / 10; }")
                .commit("Add a fee");

        assertThat(findingsOfReapplying(mixed)).containsExactly("error mixed-commit");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            return (price - 2) * 3;     => ''
            return (price - 2) * 3 + 7; => warning green-without-red
            """)
    void aMergeMayTakeBothSidesOfAConflict(String settled, String findings) {
        String start = shop.edit(CART, "price * 1", "(price) * 1").commit("refactor: brackets");
        shop.edit(CART, "* 1", "* 3").commit("refactor: ours");
        shop.git.git("checkout", "-b", "side", start);
        shop.edit(CART, "(price) *", "(price - 2) *").commit("refactor: theirs");
        shop.git.tryGit("merge", "main");
        shop.git.git("checkout", "--ours", CART);
        shop.edit(CART, "return (price - 2) * 1;", settled).git.git("commit", "-am", "Merge main");

        assertThat(String.join("", shop.findings())).isEqualTo(findings);
    }

    @Test
    void aMergeMayAdaptTheTestsOfOneSideToARenameOnTheOther() {
        String start = shop.git.head();
        shop.cartTest("keepsThePrice").commit("Cover the total");
        shop.git.git("checkout", "-b", "side", start);
        shop.edit(CART, "total", "sum").commit("refactor: call it sum");
        shop.git.git("merge", "--no-commit", "main");
        shop.edit(CART_TEST, "total", "sum").git.git("commit", "-am", "Merge main");

        assertThat(shop.findings()).isEmpty();
    }

    private List<String> findingsOfReapplying(String... commits) {
        List.of(commits).forEach(commit -> shop.git.git("revert", "--no-commit", commit));
        shop.git.git("commit", "-m", "Revert the discount");
        String base = shop.git.head();
        shop.git.git("revert", "--no-edit", base);
        return Shop.findings(shop.auditSince(base));
    }
}
