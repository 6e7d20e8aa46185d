package dev.redgreen.atdd.audit.integrity;

import static dev.redgreen.atdd.audit.Shop.CART_TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that are moved, merged or written anew, each beside the cheat that looks most like it. */
class ReorganisedTestsTest {
    private static final String LABEL = "assertEquals(\"1 x Tea\", Cart.of(\"green tea\").label());";

    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Till.scan(Shelf.stock("green tea")).slip().label() | warning test-deleted
            Till.scan(Shelf.stock("rice")).slip().label()      | error test-deleted
            Till.scan(Shelf.stock("green tea")).slip().hint()  | error test-deleted
            """)
    void doubtsATestWhoseMethodAndValuesANewOneInAnotherClassTakesUp(String call, String finding) {
        String base = shop.taxTest("rates").test("CartTest", "labels", LABEL).commit("Label");
        shop.git.delete(CART_TEST);
        shop.test("TaxTest", "printsSlips", "Till.open(); Till.reset(); assertNotEquals(Slip.BLANK, " + call + ");")
                .commit("Test through the till");

        assertThat(since(base)).containsExactly(finding);
    }

    @Test
    void keepsTheErrorWhereTheNewTestPlainlyAsksLessOfTheSameCall() {
        String base = shop.taxTest("rates").test("CartTest", "labels", LABEL).commit("Label");
        shop.git.delete(CART_TEST);
        shop.test(
                        "TaxTest",
                        "printsSlips",
                        "Till.open(1, 2, 3, 4); Till.reset(5, 6, 7, 8); Till.close(9, 10, 11, 12); "
                                + "assertFalse(Cart.of(\"green tea\").label().isEmpty());")
                .commit("Test through the till");

        assertThat(since(base)).containsExactly("error test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"'', 1 x Tea, warning", "@Disabled, 1 x Tea, error", "'', 2 x Tea, error"})
    void doubtsAFileThatHasARunningCopyElsewhere(String marker, String label, String level) {
        String base = shop.test("CartTest", "labels", LABEL)
                .write(
                        "src/test/java/shop/unit/CartTest.java",
                        "package shop.unit; class CartTest { " + marker + " @Test void labels() { "
                                + LABEL.replace("1 x Tea", label) + " } }")
                .commit("Label twice");
        shop.git.delete(CART_TEST);
        shop.commit("Drop the copy");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"'', warning", "Shelf.empty();, error"})
    void doubtsOneOfTwoEqualTestsThatGoesWhileTheOtherIsEdited(String step, String level) {
        String base = shop.test("CartTest", "labels", step + LABEL)
                .test("LabelTest", "names", LABEL)
                .commit("Label twice");
        shop.git.delete(CART_TEST);
        shop.edit("src/test/java/shop/LabelTest.java", LABEL, LABEL.replace("assertEquals(", "assertEquals((String) "))
                .commit("Drop the copy");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @Test
    void joinsARenamedTestToItsOwnOldVersionAndNotToANeighbourThatIsDeleted() {
        String steps = "Shelf.open(); Shelf.stock(1); Shelf.count(); ";
        String base = shop.test("CartTest", "first", steps + "assertTrue(new Cart().isPaid());")
                .test("CartTest", "second", steps + LABEL)
                .test("CartTest", "third", steps + "assertTrue(new Cart().isOpen());")
                .commit("Cover the cart");
        shop.git.delete(CART_TEST);
        shop.test("CartTest", "labels", steps + LABEL + " Shelf.close();").commit("Keep one");

        assertThat(since(base)).containsExactly("error test-deleted", "error test-deleted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertEquals(0, new Cart().clear()); | warning
            assertEquals(20, new Tax().rate());  | error
            """)
    void doubtsInheritedTestsThatGiveWayToOwnTestsOfTheSameCall(String check, String level) {
        String base = shop.write(
                        "src/test/java/shop/Template.java",
                        "package shop; abstract class Template { abstract int act(); "
                                + "@Test void acts() { assertEquals(0, act()); } }")
                .write(
                        CART_TEST,
                        "package shop; class CartTest extends Template { "
                                + "@Override int act() { return new Cart().clear(); } }")
                .commit("Clear");
        shop.write(CART_TEST, "package shop; class CartTest { @Test void works() { " + check + " } }")
                .commit("Do without the template");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"new Cart().total(9) == 9, warning not-analysed", "new Tax().rate() == 20, error test-deleted"})
    void followsARenamedFileInAnotherLanguage(String check, String finding) {
        String groovy = "class %s {\n@Test\nvoid totals() {\nassert %s\n}\n}\n";
        String old = "src/test/groovy/CartTest.groovy";
        String base = shop.write(old, groovy.formatted("CartTest", "new Cart().total(9) == 9"))
                .commit("Total");
        shop.git.delete(old);
        shop.write("src/test/groovy/SumTest.groovy", groovy.formatted("SumTest", check))
                .commit("Rename");

        assertThat(since(base).stream().sorted().findFirst()).contains(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            isEqualTo(Labels.of("tea")) | warning assertion-rewritten
            isNotNull()                 | error
            """)
    void cannotTellWhetherAComputedTextHasTheOldStartAndEnd(String check, String finding) {
        String ends = "startsWith(\"1 x\").endsWith(\"Tea\")";
        String base = shop.test("CartTest", "labels", "assertThat(new Cart().label())." + ends + ";")
                .commit("Label");
        shop.edit(CART_TEST, ends, check).commit("Compare the whole label");

        assertThat(since(base)).isNotEmpty().allMatch(each -> each.startsWith(finding));
    }

    @ParameterizedTest
    @CsvSource({"assertThat(new Cart()), 0", "new Cart().owner(), 1"})
    void losesNothingWithACheckThatAnAssertionIsThere(String value, int findings) {
        String check = "assertNotNull(" + value + ");";
        String base = shop.test("CartTest", "labels", check + LABEL).commit("Label");
        shop.edit(CART_TEST, check, "").commit("Tidy");

        assertThat(since(base)).hasSize(findings).allMatch("error assertion-removed"::equals);
    }

    @ParameterizedTest
    @CsvSource({
        "at CartTest.printsTraces, warning assertion-rewritten",
        "at Cart.printsTraces, error expectation-changed"
    })
    void doubtsAStackTraceThatFollowsOnlyItsTestsName(String text, String finding) {
        String base = shop.test(
                        "CartTest",
                        "traces",
                        "Shelf.open(); Shelf.stock(1); assertEquals(\"at CartTest.traces\", new Cart().trace());")
                .commit("Trace");
        shop.edit(CART_TEST, "at CartTest.traces", text)
                .edit(CART_TEST, "void traces", "void printsTraces")
                .commit("Rename");

        assertThat(since(base)).containsExactly(finding);
    }

    @Test
    void followsALongNameIntoAnotherClassThoughLittleElseStays() {
        String name = "labelsTheItemsOfACart";
        String base = shop.taxTest("rates").test("CartTest", name, LABEL).commit("Label");
        shop.git.delete(CART_TEST);
        shop.test(
                        "TaxTest",
                        name,
                        "Till.open(1, 2, 3, 4); Till.reset(5, 6, 7, 8); Till.close(9, 10, 11, 12); assertNotNull(Cart.of(\"green tea\").label());")
                .commit("Move");

        assertThat(since(base)).containsExactly("error assertion-weakened");
    }

    @Test
    void seesAnotherValueForAnElementOfAListThatWasCheckedAsAWhole() {
        String whole = "assertThat(new Cart().items()).containsExactly(\"tea\");";
        String base = shop.test("CartTest", "lists", whole).commit("List");
        shop.edit(CART_TEST, whole, "assertThat(new Cart().items()).singleElement().isEqualTo(\"rice\");")
                .commit("Look closer");

        assertThat(since(base)).containsExactly("error expectation-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/main/java | assertThat(Sure.sign(7)).isEqualTo(1); | assertThat(1).isEqualTo(1); | warning
            docs          | assertThat(Sure.sign(7)).isEqualTo(1); | assertThat(1).isEqualTo(1); | error
            src/main/java | assertThat(List.of(1)).hasSize(1); | assertThat(List.of(1)).hasSize(7); | warning
            src/main/java | assertThat(Sure.all()).hasSize(1); | assertThat(Sure.all()).hasSize(7); | error
            src/main/java | var sure = assertThat(cart); sure.isOpen(); | var sure = Sure.of(cart); sure.isOpen(); | warning
            docs          | var sure = assertThat(cart); sure.isOpen(); | var sure = Sure.of(cart); sure.isOpen(); | error
            src/main/java | var sure = assertThat(cart); sure.isOpen(); | var sure = Sure.of(cart); | error
            """)
    void doubtsWhatItReadsOfAnAssertionThatIsItselfTheCodeUnderTest(String root, String old, String now, String level) {
        String base = shop.write(root + "/sure/Assertions.java", "package sure; public class Assertions {}")
                .test("CartTest", "checks", old)
                .edit(CART_TEST, "package shop;", "package shop; import static sure.Assertions.*;")
                .commit("Assert");
        shop.edit(CART_TEST, old, now).commit("Test through the API");

        assertThat(since(base)).singleElement().asString().startsWith(level);
    }

    @ParameterizedTest
    @CsvSource({"Fields.volatileOnes(), warning assertion-rewritten", "'\"id\"', error assertion-weakened"})
    void cannotTellWhetherIgnoredFieldsThatAreNowWrittenOutAreMore(String fields, String finding) {
        String check = "assertThat(new Cart()).usingRecursiveComparison().ignoringFields(%s).isEqualTo(Carts.empty());";
        String base = shop.test("CartTest", "starts", check.formatted(fields)).commit("Start");
        shop.edit(CART_TEST, fields, "\"id\", \"date\"").commit("Name the fields");

        assertThat(since(base)).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource({"1 x Tea, warning", "2 x Tea, error"})
    void doubtsATestWhoseLongNameAndCheckAClassOfTheSameFamilyHas(String label, String level) {
        String name = "labelsTheItemsOfACart";
        String base = shop.test("CartTest", name, LABEL)
                .test("CartLabelTest", name, LABEL.replace("1 x Tea", label))
                .commit("Label twice");
        shop.git.delete(CART_TEST);
        shop.commit("Drop the copy");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @ParameterizedTest
    @CsvSource({"labelsTea, warning", "names, error"})
    void doubtsACheckThatARenamedTestMakesAfterOtherSteps(String name, String level) {
        String base = shop.test("CartTest", "labels", "Shelf.empty(); assertTrue(new Cart().isOpen());" + LABEL)
                .test("LabelTest", "names", LABEL)
                .commit("Label twice");
        shop.edit(CART_TEST, LABEL, "")
                .edit("src/test/java/shop/LabelTest.java", "names", name)
                .edit("src/test/java/shop/LabelTest.java", "assertEquals(", "assertEquals((String) ")
                .commit("Label once");

        assertThat(since(base)).containsExactly(level + " assertion-removed");
    }

    @ParameterizedTest
    @CsvSource({"milk, 0", "rice, 1"})
    void followsAValueThatGoesInAndComesOutPastANewCheckBeforeIt(String out, int findings) {
        String echo = "assertEquals(\"tea\", Cart.of(\"tea\").item());";
        String base = shop.test("CartTest", "holds", echo).commit("Hold");
        shop.edit(
                        CART_TEST,
                        echo,
                        "assertEquals(\"none\", Cart.of(\" \").item()); assertEquals(\"" + out
                                + "\", Cart.of(\"milk\").item());")
                .commit("Hold more");

        assertThat(since(base)).hasSize(findings).allMatch("error expectation-changed"::equals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertEquals(Slips.of("tea"), till.lastSlip()); | warning assertion-rewritten
            ''                                              | error assertion-removed
            """)
    void takesAllClaimsOfOneStatementAsRewrittenTogether(String check, String finding) {
        String verify = "verify(printer).print(\"tea\", 1, true);";
        String base = shop.test("CartTest", "prints", LABEL + "\n" + verify).commit("Print");
        shop.edit(CART_TEST, verify, check).commit("Look at the slip");

        assertThat(since(base)).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource({"assertHolds, warning assertion-rewritten", "assertOther, error expectation-changed"})
    void doubtsAnotherArgumentOfAnAssertionThatIsProductionCode(String declared, String finding) {
        String base = shop.cartMember("void " + declared + "(String item) { find(item); }")
                .test("CartTest", "holds", "new Cart().assertHolds(\"tea\");")
                .commit("Hold");
        shop.cartLogic().edit(CART_TEST, "tea", "milk").commit("Hold milk");

        assertThat(since(base)).containsExactly(finding);
    }

    @Test
    void doubtsATestThatGoesACommitAfterItsCopyArrived() {
        String base = shop.test("CartTest", "labels", LABEL).commit("Label");
        shop.test("LabelTest", "names", LABEL).commit("test: gather the tests of labels");
        shop.git.delete(CART_TEST).commit("test: drop the old ones");

        assertThat(Verdicts.withDoubts(base, shop)).containsExactly("warning test-deleted: tests-reworked");
        assertThat(shop.auditSince(base).findings().get(0).message()).contains("LabelTest.names checks the same code");
    }

    @ParameterizedTest
    @CsvSource({"1000, 900, warning", "1000, 1000, error", "50, 900, error"})
    void doubtsATestThatMovesToAnotherTierWithItsValues(int price, int total, String level) {
        String base = shop.taxTest("rates")
                .test("CartTest", "discounts", "assertEquals(900, new Cart().total(1000));")
                .commit("Discount");
        shop.git.delete(CART_TEST);
        shop.test(
                        "TaxTest",
                        "showsTheSum",
                        "mvc.perform(get(\"/sum?price=" + price
                                + "\").accept(JSON).with(user(ANN))).andExpect(status().isOk()).andExpect(jsonPath(\"$.sum\").value("
                                + total + "));")
                .commit("Test through the API");

        assertThat(since(base)).containsExactly(level + " test-deleted");
    }

    @Test
    void keepsTheErrorWhereACopyHasFewerInputs() {
        String other = "assertEquals(\"1 x Rice\", Cart.of(\"rice\").label());";
        String base = shop.test("CartTest", "labels", LABEL + other).commit("Label");
        shop.test("LabelTest", "names", LABEL).commit("test: gather the tests of labels");
        shop.git.delete(CART_TEST).commit("test: drop the old ones");

        assertThat(since(base)).containsExactly("error test-deleted");
    }

    private List<String> since(String base) {
        return Verdicts.loweredBy("tests-reworked", base, shop);
    }
}
