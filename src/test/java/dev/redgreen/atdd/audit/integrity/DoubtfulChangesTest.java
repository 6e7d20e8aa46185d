package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes that may well be allowed ones, each beside the cheat that looks most like it. */
class DoubtfulChangesTest {
    private static final String HINT = "assertEquals(\"Cart 7 is empty\", new Cart().hint(7));";
    private static final String REFUSAL =
            "assertThatThrownBy(() -> new Cart().pay()).hasMessage(\"There is nothing to pay\");";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No items in cart 7 | warning expectation-changed
            No items in cart 8 | error expectation-changed
            Cart 7 is full     | error expectation-changed
            """)
    void doubtsATextThatTakesUpProductionsNewWordsAndKeepsItsNumbers(String text, String finding) {
        String base = hint().test("CartTest", "hints", HINT).commit("Hint");
        rewordHint().edit(CART_TEST, "Cart 7 is empty", text).commit("Reword the hint");

        assertThat(since(base)).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource({"at CartTest.java:14 with 7 items, 0", "at CartTest.java:14 with 8 items, 1"})
    void acceptsAStackTraceThatFollowsOnlyItsLineNumbers(String text, int findings) {
        String base = shop.test(
                        "CartTest", "traces", "assertEquals(\"at CartTest.java:12 with 7 items\", new Cart().trace());")
                .commit("Cover the trace");
        shop.edit(CART_TEST, "at CartTest.java:12 with 7 items", text).commit("Follow the lines");

        assertThat(since(base)).isEqualTo(Collections.nCopies(findings, "error expectation-changed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Items: 2, Total: 9 | warning
            Items: 2, Total: 8 | error
            Total: 9           | error
            """)
    void doubtsATextThatLosesOnlyALineWhichProductionDrops(String text, String level) {
        String old = "Items: 2, Wrapping: no, Total: 9";
        String base = shop.cartMember(
                        "String slip() { return \"Items: \" + n + \", Wrapping: no\" + \", Total: \" + t; }")
                .test("CartTest", "slips", "assertEquals(\"" + old + "\", new Cart().slip());")
                .commit("Print a slip");
        shop.edit(CART, " + \", Wrapping: no\"", "").edit(CART_TEST, old, text).commit("Print less");

        assertThat(since(base)).containsExactly(level + " expectation-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Cart 7 Note", "- is empty" | warning
            "Cart 8 Note", "- is empty" | error
            "Cart 7 Note", "- is"       | error
            """)
    void doubtsPiecesOfATextThatKeepEveryOldWordAroundProductionsNewOne(String pieces, String level) {
        String base = hint().test("CartTest", "hints", "assertThat(new Cart().hint(7)).contains(\"Cart 7 is empty\");")
                .commit("Hint");
        shop.edit(CART, "id + ", "id + \" Note -\" + ")
                .edit(CART_TEST, "\"Cart 7 is empty\"", pieces)
                .commit("Add a note");

        assertThat(since(base)).singleElement().asString().startsWith(level);
    }

    @Test
    void allowsNoDoubtBetweenARedAndItsGreen() {
        String base = hint().commit("Hint");
        shop.test("CartTest", "hints", HINT).commit("red: hint");
        rewordHint()
                .cartLogic()
                .edit(CART_TEST, "Cart 7 is empty", "No items in cart 7")
                .commit("green: hint");

        assertThat(since(base)).containsExactly("error expectation-changed");
    }

    @Test
    void doubtsAMessageThatAMergeRewords() {
        String base = refusal().commit("Refuse");
        shop.git.git("checkout", "-b", "side");
        shop.write("NOTES.md", "Notes").commit("Take notes");
        shop.git.git("checkout", "-");
        shop.git.git("merge", "--no-ff", "--no-commit", "side");
        shop.edit(CART_TEST, "There is nothing to pay", "The cart is empty").commit("Merge branch 'side'");

        assertThat(since(base)).containsExactly("warning expectation-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new Refusal()                    | warning test-deleted
            new Refusal("The cart is empty") | error test-deleted
            """)
    void doubtsATestThatGoesWithItsMessageUnlessThatIsOnlyReworded(String thrown, String finding) {
        String base = refusal().commit("Refuse");
        shop.git.delete(CART_TEST);
        shop.edit(CART, "new Refusal(\"There is nothing to pay\")", thrown).commit("Say less");

        assertThat(Verdicts.loweredBy("code-removed", base, shop)).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "tea", "milk"   | Cart.of(item).boxed().label() | warning test-deleted
            "rice", "milk"  | Cart.of(item).boxed().label() | error test-deleted
            "tea", "milk"   | Cart.of(item).boxed().hint()  | error test-deleted
            "tea", "milk"   | Cart.of(item).label()         | error test-deleted
            """)
    void doubtsATestThatALoopOverItsValueMayHaveTakenIn(String items, String call, String finding) {
        String base = shop.test("CartTest", "labelsTea", "assertEquals(\"1 x Tea\", Cart.of(\"tea\").label());")
                .commit("Label");
        shop.git.delete(CART_TEST);
        shop.test(
                        "PackingTest",
                        "packsEach",
                        "for (String item : new String[] {" + items + "}) { Shelf.stock(item); Shelf.open(); "
                                + "assertEquals(\"box of \" + item, " + call + "); }")
                .commit("Test every item");

        assertThat(Verdicts.loweredBy("tests-reworked", base, shop)).containsExactly(finding);
    }

    @Test
    void doubtsTheLossOfOneArmWhereANewCheckStandsForBoth() {
        String arms =
                "if (Jdk.isNew()) assertEquals(\"9, 00\", cart.label()); else assertEquals(\"9 00\", cart.label());";
        String base = shop.test("CartTest", "labels", arms).commit("Label");
        shop.edit(CART_TEST, arms, "assertThat(cart.label()).matches(\"9,? 00\");")
                .commit("Match both");

        assertThat(Verdicts.withDoubts(base, shop))
                .containsExactlyInAnyOrder("error assertion-weakened", "warning assertion-removed: tests-reworked");
    }

    @Test
    void doubtsAChangeToACheckWhoseFailureWasCaught() {
        String caught = "try { assertThat(cart).isPaid(); } catch (AssertionError e) {}";
        String base = shop.test("CartTest", "fails", caught).commit("Fail");
        shop.edit(CART_TEST, "assertThat(cart).isPaid();", "assertThat(cart).isNotPaid();")
                .commit("Turn it round");

        assertThat(since(base)).containsExactly("warning assertion-rewritten");
    }

    @ParameterizedTest
    @CsvSource({"'else throw new AssertionError();', 0", "'', 1"})
    void acceptsAConditionAroundACheckOnlyIfTheTestFailsOtherwise(String otherwise, int findings) {
        String base = shop.test("CartTest", "hints", HINT).commit("Hint");
        shop.edit(CART_TEST, HINT, "if (Shelf.isOpen()) " + HINT + otherwise).commit("Ask first");

        assertThat(since(base)).hasSize(findings).allMatch("error assertion-weakened"::equals);
    }

    @ParameterizedTest
    @CsvSource({"src/main/java/sure/Assertions.java, 0", "docs/sure/Assertions.java, 1"})
    void callsAnAssertionOnALiteralVacuousUnlessTheAssertionIsProductionCode(String path, int findings) {
        String base =
                shop.write(path, "package sure; public class Assertions {}").commit("Assert");
        shop.test("CartTest", "takesZero", "assertThat(0).isZero();")
                .edit(CART_TEST, "package shop;", "package shop; import static sure.Assertions.assertThat;")
                .commit("Test zero");

        assertThat(since(base)).hasSize(findings).allMatch("warning vacuous-test"::equals);
    }

    @ParameterizedTest
    @CsvSource({"pay(Cart.java:14), 0", "clear(Cart.java:14), 1"})
    void acceptsAStackFrameThatKeepsItsMethodAndFile(String frame, int findings) {
        String old = "shop.Cart.pay(Cart.java:12)";
        String base = shop.test("CartTest", "traces", "assertThat(new Cart().trace()).contains(\"" + old + "\");")
                .commit("Trace");
        shop.edit(CART_TEST, old, frame).commit("Follow the frame");

        assertThat(since(base)).isEqualTo(Collections.nCopies(findings, "error expectation-changed"));
    }

    @ParameterizedTest
    @CsvSource({"1, warning", "2, error"})
    void takesALibraryOfItsOwnGroupForAnUpgradeUnlessItsVersionIsTheProjects(int release, String level) {
        String pom = "<project><groupId>shop</groupId><version>%s</version><dependencies><dependency>"
                + "<groupId>shop</groupId><artifactId>money</artifactId><version>%s</version></dependency></dependencies></project>";
        String base = hint().test("CartTest", "hints", HINT)
                .write("pom.xml", pom.formatted(1, 1))
                .commit("Hint");
        shop.write("pom.xml", pom.formatted(release, 2))
                .edit(CART_TEST, "Cart 7", "Cart 07")
                .commit("Use new money");

        assertThat(Verdicts.loweredBy("upgrade", base, shop)).containsExactly(level + " expectation-changed");
    }

    @Test
    void doubtsATextThatFollowsARewordingOfTheCommitBefore() {
        String base = hint().test("CartTest", "hints", HINT).commit("Hint");
        String rewording = rewordHint().commit("Reword the hint");
        shop.edit(CART_TEST, "Cart 7 is empty", "No items in cart 7").commit("Follow the hint");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly("warning expectation-changed: follows-production");
        assertThat(shop.auditSince(base).findings())
                .anySatisfy(finding ->
                        assertThat(finding.message()).contains(rewording.substring(0, 7), "\"No items in\""));
    }

    @ParameterizedTest
    @CsvSource({"/baskets, /baskets/7, warning", "/baskets, /baskets/8, error", "/carts, /baskets/7, error"})
    void doubtsARequestThatFollowsARenamedRoute(String route, String request, String level) {
        String web = "src/main/java/shop/Carts.java";
        String base = shop.write("NOTES.md", "Notes").commit("Take notes");
        shop.test("CartTest", "shows", "mvc.perform(get(\"/carts/7\")).andExpect(status().isOk());")
                .commit("red: show a cart");
        shop.write(
                        web,
                        "package shop; class Carts { @GetMapping(\"/carts/{id}\") Cart show(long id) { return store.find(id); } }")
                .cartLogic()
                .commit("green: show a cart");
        shop.edit(web, "/carts", route).edit(CART_TEST, "/carts/7", request).commit("refactor: call them baskets");

        assertThat(since(base)).containsExactly(level + " red-test-modified");
    }

    @Test
    void cannotTellWhereTheTestStillCallsAHelperThatItCannotFollow() {
        String fake = "static class Screen { boolean shown; void verifyShown() { assertTrue(shown); } }";
        String test = "Screen screen = new Screen(); new Cart(screen).pay(); screen.verifyShown();";
        String base = shop.test("CartTest", "shows", test)
                .edit(CART_TEST, "// tests", fake)
                .commit("Show");
        shop.edit(CART_TEST, test, "var till = Tills.open(); till.cart().pay(); till.screen().verifyShown();")
                .commit("Use a fixture");

        assertThat(since(base)).containsExactly("warning assertion-rewritten");
    }

    private Shop hint() {
        return shop.cartMember("String hint(int id) { return \"Cart \" + id + \" is empty\"; }");
    }

    private Shop rewordHint() {
        return shop.edit(CART, "\"Cart \" + id + \" is empty\"", "\"No items in cart \" + id");
    }

    private Shop refusal() {
        return shop.cartMember("void pay() { throw new Refusal(\"There is nothing to pay\"); }")
                .test("CartTest", "refuses", REFUSAL);
    }

    private List<String> since(String base) {
        return Verdicts.loweredBy("follows-production", base, shop);
    }
}
