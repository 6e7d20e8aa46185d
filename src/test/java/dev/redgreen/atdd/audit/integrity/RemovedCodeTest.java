package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static dev.redgreen.atdd.audit.Shop.TAX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Rule;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that go with a part of the code that they tested, each beside the cheat that looks most like it. */
class RemovedCodeTest {
    private static final String GUARD = "if (sum < 0) throw new Overdrawn();";
    private static final String PAY = "int pay(int sum) { " + GUARD + " if (sum > 99) sum--; return sum; }";
    private static final String REFUSES = "assertThrows(Overdrawn.class, () -> new Cart().pay(-1));";
    private static final String WRAP = "int giftWrap() { return 3; }";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (sum < 0) throw new Overdrawn(); | ''          | warning
            new Overdrawn                       | new Refusal | error
            """)
    void doubtsATestThatGoesWithTheBranchWhoseExceptionItExpects(String from, String to, String level) {
        String base = shop.cartMember(PAY).test("CartTest", "refuses", REFUSES).commit("Pay");
        shop.git.delete(CART_TEST);
        shop.edit(CART, from, to).commit("Simplify");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return pay(sum, false); | ''
            return sum - 1;         | warning assertion-rewritten
            """)
    void followsACallFromAnOverloadThatOnlyDelegatedToTheOneThatStays(String body, String findings) {
        String shorter = "int pay(int sum) { " + body + " }";
        String base = shop.cartMember(shorter + " int pay(int sum, boolean cash) { return sum; }")
                .test("CartTest", "pays", "assertEquals(new Cart().pay(5), new Cart().pay(5) * 1 + new Tax().rate());")
                .commit("Pay");
        shop.write(CART_TEST, shop.git.read(CART_TEST).replace("pay(5)", "pay(5, false)"));
        shop.edit(CART, shorter, "").commit("Drop an overload");

        assertThat(String.join("", since(base))).isEqualTo(findings);
    }

    @Test
    void takesNoBranchOfAnotherClassForTheTestedOne() {
        String base = shop.cartMember(PAY)
                .edit(TAX, "return", "int sum = 1; " + GUARD + " return")
                .test("CartTest", "refuses", REFUSES)
                .commit("Pay");
        shop.git.delete(CART_TEST);
        shop.edit(TAX, GUARD, "").commit("Simplify");

        assertThat(since(base)).containsExactly("error test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"SALE, warning", "STAFF, error"})
    void doubtsACheckThatGoesWithTheCaseForItsInput(String code, String level) {
        String check = "assertEquals(90, new Cart().price(\"SALE\"));";
        String base = shop.cartMember("int price(String code) { if (code.equals(\"SALE\")) return 90; "
                        + "if (code.equals(\"STAFF\")) return 90; return 100; }")
                .test("CartTest", "prices", check + " assertEquals(100, new Cart().price(\"\"));")
                .commit("Price");
        shop.edit(CART_TEST, check, "")
                .edit(CART, "if (code.equals(\"" + code + "\")) return 90;", "")
                .commit("End an offer");

        assertThat(since(base)).containsExactly(level + " assertion-removed");
    }

    @ParameterizedTest
    @CsvSource({"'', warning", "+ Math.abs(sum), error"})
    void doubtsATestOfAMethodThatOnlyLosesADeletedPart(String instead, String level) {
        String base = shop.cartMember(WRAP)
                .cartMember("int pay(int sum) { return sum + giftWrap(); }")
                .test("CartTest", "charges", "assertEquals(13, new Cart().pay(10));")
                .commit("Wrap");
        shop.git.delete(CART_TEST);
        shop.edit(CART, WRAP, "").edit(CART, "+ giftWrap()", instead).commit("Stop wrapping");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"giftWrapIsFree, warning", "giftIsFreeToWrap, warning", "giftIsFree, error"})
    void doubtsATestThatIsNamedAfterADeletedMember(String name, String level) {
        String base = shop.cartMember(WRAP)
                .test("CartTest", name, "assertEquals(10, new Cart().total(10));")
                .commit("Wrap");
        shop.git.delete(CART_TEST);
        shop.edit(CART, WRAP, "").commit("Stop wrapping");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"'assertEquals(3, new Cart().giftWrap());', warning", "'', error"})
    void doubtsACheckThatLeavesATestOfADeletedMember(String use, String level) {
        String checks = use + " assertEquals(13, new Cart().total(10));";
        String base = shop.cartMember(WRAP)
                .test("CartTest", "totals", checks + " assertEquals(20, new Tax().rate());")
                .commit("Wrap");
        shop.edit(CART_TEST, checks, "").edit(CART, WRAP, "").commit("Stop wrapping");

        assertThat(since(base)).containsExactly(level + " assertion-removed");
    }

    @ParameterizedTest
    @CsvSource({"true, warning expectation-changed: follows-production", "false, error expectation-changed"})
    void doubtsAnotherExpectedTypeOnlyWhereTheOldOneIsDeleted(boolean deleted, String finding) {
        String overdrawn = "src/main/java/shop/Overdrawn.java";
        String base = shop.cartMember(PAY)
                .write(overdrawn, "package shop; class Overdrawn extends RuntimeException {}")
                .test("CartTest", "refuses", REFUSES)
                .commit("Pay");
        if (deleted) {
            shop.git.delete(overdrawn);
        }
        shop.edit(CART, "Overdrawn", "IllegalStateException")
                .edit(CART_TEST, "Overdrawn", "IllegalStateException")
                .commit("Throw a plain exception");

        assertThat(since(base)).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource({"giftWrap(), warning", "total(3), error"})
    void doubtsATestThatAMergeDropsWithAMethodThatTheOtherSideDeleted(String call, String level) {
        String base = shop.cartMember(WRAP).commit("Wrap");
        shop.git.git("checkout", "-b", "side");
        shop.test("CartTest", "costs", "assertEquals(3, new Cart()." + call + ");")
                .commit("Cover the cost");
        shop.git.git("checkout", "-");
        shop.edit(CART, WRAP, "").commit("Stop wrapping");
        shop.git.git("merge", "--no-ff", "--no-commit", "side");
        shop.git.delete(CART_TEST);
        shop.commit("Merge branch 'side'");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"isNotInstanceOf, warning", "isInstanceOf, error"})
    void doubtsATestThatRulesOutATypeWhichProductionNoLongerMakes(String relation, String level) {
        String base = shop.cartMember("Object bag(int size) { return size > 1 ? new Sack() : new Box(); }")
                .test("CartTest", "bags", "assertThat(new Cart().bag(1))." + relation + "(Sack.class);")
                .commit("Bag");
        shop.git.delete(CART_TEST);
        shop.edit(CART, "size > 1 ? new Sack() : new Box()", "new Crate()").commit("Use crates");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @Test
    void takesNoDeletedHelperForTheMethodThatItWasNamedAfter() {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "giftWrapCosts", "assertEquals(3, new Cart().priceOfGiftWrap(1));")
                .test("CartTest", "isFree", "assertEquals(0, new Cart().priceOfGiftWrap(0));")
                .commit("Wrap");
        shop.git.delete(CART_TEST);
        shop.test("CartTest", "isFree", "assertEquals(0, new Cart().priceOfGiftWrap(0));")
                .edit(CART, WRAP, "")
                .commit("Tidy");

        assertThat(since(base)).containsExactly("error test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"true, warning", "false, error"})
    void doubtsAnotherValueOnlyWhereTheOldCallIsDeleted(boolean deleted, String level) {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "totals", "assertEquals(3, new Cart().total(new Cart().giftWrap()));")
                .commit("Wrap");
        shop.edit(CART, WRAP, deleted ? "" : WRAP + " ")
                .edit(CART_TEST, "3, new Cart().total(new Cart().giftWrap())", "20, new Cart().total(new Tax().rate())")
                .commit("Total the tax");

        assertThat(since(base)).containsExactly(level + " expectation-changed");
    }

    @Test
    void allowsNoDoubtWhereAGreenDropsItsRedsTestWithABranch() {
        String base = shop.cartMember(PAY).commit("Pay");
        shop.test("CartTest", "refuses", REFUSES).commit("red: refuse");
        shop.git.delete(CART_TEST);
        shop.edit(CART, GUARD, "").commit("green: refuse");

        assertThat(since(base)).containsExactly("error test-deleted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (sum > 99) sum--; | ''                  | warning
            sum > 99             | sum > 999           | error
            if (sum > 99) sum--; | sum = Math.abs(sum); | error
            if (sum > 99) sum--; | sum--;              | error
            """)
    void doubtsATestOfAClassThatLosesABranchAndGainsNothing(String from, String to, String level) {
        String base = shop.cartMember(PAY)
                .test("CartTest", "rounds", "assertEquals(99, new Cart().checkOut(100));")
                .commit("Pay");
        shop.git.delete(CART_TEST);
        shop.edit(CART, from, to).commit("Simplify");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"UnsupportedOperationException, warning", "IllegalStateException, error"})
    void doubtsATestOfAMethodThatIsKeptOnlyToSayThatItIsUnsupported(String thrown, String level) {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "costs", "assertEquals(3, new Cart().giftWrap());")
                .commit("Wrap");
        shop.git.delete(CART_TEST);
        shop.edit(CART, "return 3;", "throw new " + thrown + "();").commit("Stop wrapping");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"true, warning", "false, error"})
    void doubtsATestThatGoesWithAllTheCodeOfItsModule(boolean all, String level) {
        String test = "till/src/test/java/till/SlipTest.java";
        String base = shop.write("till/src/main/java/till/Printer.java", "package till; class Printer {}")
                .write("till/src/main/java/till/Paper.java", "package till; class Paper {}")
                .write(test, "package till; class SlipTest { @Test void prints() { assertEquals(1, Main.run()); } }")
                .commit("Print");
        shop.git.delete(test).delete("till/src/main/java/till/Printer.java");
        if (all) {
            shop.git.delete("till/src/main/java/till/Paper.java");
        }
        shop.commit("Stop printing");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void doubtsATestThatGoesACommitBeforeOrAfterItsCode(boolean codeFirst) {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "costs", "assertEquals(3, new Cart().giftWrap());")
                .commit("Wrap");
        Runnable code = () -> shop.edit(CART, WRAP, "").commit("Stop wrapping");
        Runnable test = () -> shop.git.delete(CART_TEST).commit("Drop its test");
        (codeFirst ? List.of(code, test) : List.of(test, code)).forEach(Runnable::run);

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly("warning test-deleted: code-removed");
        assertThat(shop.auditSince(base).findings().get(0).message()).contains("deletes Cart.giftWrap.");
    }

    @Test
    void keepsTheErrorForTheTestsOfADeletedFileWhoseCodeStays() {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "costs", "assertEquals(3, new Cart().giftWrap());")
                .cartTest("totals")
                .commit("Wrap");
        shop.edit(CART, WRAP, "").commit("Stop wrapping");
        shop.git.delete(CART_TEST).commit("Drop the tests");

        assertThat(Verdicts.withDoubts(base, shop))
                .containsExactly("warning test-deleted: code-removed", "error test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"Delete, warning", "Get, error"})
    void doubtsATestThatGoesWithTheEndpointThatItRequests(String verb, String level) {
        String web = "src/main/java/shop/Carts.java";
        String handler = "@%sMapping(\"/{id}\") void on%<s(long id) { store.change(id); }";
        String base = shop.write(
                        web,
                        "package shop; @RequestMapping(\"/carts\") class Carts { " + handler.formatted("Delete")
                                + handler.formatted("Get") + " }")
                .test("CartTest", "empties", "mvc.perform(delete(\"/carts/\" + id)).andExpect(status().isOk());")
                .commit("Serve carts");
        shop.git.delete(CART_TEST);
        shop.edit(web, handler.formatted(verb), "").commit("Drop an endpoint");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''     | true  | warning green-without-red code-removed
        ''     | false | error green-without-red null
        sum++; | true  | error green-without-red null
        """)
    void needsNoRedOnlyToRemoveAFeatureWithItsTests(String instead, boolean withTests, String finding) {
        String base = shop.cartMember(PAY).test("CartTest", "refuses", REFUSES).commit("Pay");
        if (withTests) {
            shop.git.delete(CART_TEST);
        }
        shop.edit(CART, GUARD, instead).commit("Allow overdrafts");

        assertThat(shop.auditSince(base).findings())
                .filteredOn(each -> each.rule() == Rule.GREEN_WITHOUT_RED)
                .extracting(each -> each.level().id() + " " + each.rule().id() + " " + each.doubt())
                .containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        record Slip(int sum, String note) {}                           | note    | , String note        | ''           | warning
        record Slip(int sum, String note) {}                           | note    | String note          | String text  | error
        @Data class Slip { private int sum; private String note; }     | getNote | private String note; | ''           | warning
        @Data class Slip { private int sum; private String note; }     | getNote | private int sum;     | ''           | error
        """)
    void doubtsACheckThatGoesWithAPropertyWhoseAccessorIsGenerated(
            String code, String accessor, String from, String to, String level) {
        String slip = "src/main/java/shop/Slip.java";
        String check = "assertEquals(\"Thanks\", slip." + accessor + "());";
        String base = shop.write(slip, "package shop; " + code)
                .test("CartTest", "prints", "Slip slip = new Cart().slip(); " + check + " assertTrue(slip.isPaid());")
                .commit("Print");

        shop.edit(CART_TEST, check, "").edit(slip, from, to).commit("Print less");

        assertThat(since(base)).containsExactly(level + " assertion-removed");
    }

    @ParameterizedTest
    @CsvSource({"CartTest, warning", "TaxTest, error"})
    void aBranchThatAnotherCommitRemovesExcusesOnlyTheTestsOfItsClass(String testClass, String level) {
        String base = shop.cartMember(PAY)
                .test(testClass, "charges", "assertEquals(20, new Tax().of(new Cart()));")
                .commit("Pay");
        shop.edit(CART, GUARD, "").commit("refactor: allow overdrafts");
        shop.git.delete("src/test/java/shop/" + testClass + ".java");
        shop.commit("test: tidy");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @Test
    void commitsOfDocumentsDoNotSetATestApartFromItsCode() {
        String base = shop.cartMember(WRAP)
                .test("CartTest", "wraps", "assertEquals(3, new Cart().giftWrap());")
                .commit("Wrap");
        shop.edit(CART, WRAP, "").commit("Stop wrapping");
        for (int plan = 0; plan < 6; plan++) {
            shop.write("PLAN.md", "Step " + plan).commit("docs: plan");
        }
        shop.git.delete(CART_TEST);
        shop.commit("test: stop wrapping");

        assertThat(since(base)).containsExactly("warning test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"'DIRECT, STORE, EVENT', warning", "'DIRECT, RETAIL, STORE', error"})
    void doubtsATestThatGivesUpAConstantWhichIsGone(String constants, String level) {
        String channel = "src/main/java/shop/Channel.java";
        String base = shop.write(channel, "package shop; enum Channel { RETAIL, DIRECT, WAREHOUSE, WEB }")
                .test("CartTest", "sells", "assertEquals(Channel.RETAIL, new Cart().channel());")
                .commit("Sell");
        shop.edit(channel, "RETAIL, DIRECT, WAREHOUSE, WEB", constants).commit("Other channels");
        shop.edit(CART_TEST, "RETAIL", "STORE").commit("Follow the channels");

        assertThat(Verdicts.loweredBy("follows-production", base, shop))
                .containsExactly(level + " expectation-changed");
    }

    @Test
    void doubtsATestThatARedDeletesOneCommitBeforeItsClass() {
        String base = shop.taxTest("rates").commit("Cover the tax");
        shop.git.delete("src/test/java/shop/TaxTest.java");
        shop.cartTest("includesTax").commit("red: prices include tax");
        shop.git.delete(TAX);
        shop.cartLogic().commit("green: prices include tax");

        assertThat(since(base)).containsExactly("warning test-deleted");
    }

    private List<String> since(String base) {
        return Verdicts.loweredBy("code-removed", base, shop);
    }
}
