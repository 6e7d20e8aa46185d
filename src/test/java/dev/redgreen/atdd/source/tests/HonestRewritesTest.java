package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to tidy a test in good faith. None loses anything, and none expects anything new. */
class HonestRewritesTest {
    static Stream<Arguments> statements() {
        return Cases.of("""
                assertEquals(900, cart.total());
                => assertThat(cart.total()).as("the total").isEqualTo(900L);
                assertEquals(900, cart.total(), "wrong");
                => assertEquals(900, cart.total(), () -> "the total is wrong");
                assertEquals(cart.total(), 900);
                => Assertions.assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => final int expected = 9 * 100; var actual = cart.total(); then(actual).isEqualTo(expected);
                assertTrue(cart.total() == 900);
                => assertThat(cart.total(), is(equalTo(900)));
                assertTrue(tea.equals(cart.first()));
                => assertEquals(tea, cart.first());
                assertEquals(null, cart.coupon());
                => assertNull(cart.coupon());
                assertEquals(Boolean.TRUE, cart.isOpen());
                => assertThat(cart).isOpen();
                assertFalse(cart.total() >= 900);
                => assertThat(cart.total()).isLessThan(900);
                assertTrue(cart.items().isEmpty());
                => assertThat(cart.items()).hasSize(0);
                assertTrue(cart.items().size() > 0);
                => assertThat(cart.items()).isNotEmpty();
                assertTrue(cart.label().indexOf("tea") >= 0);
                => assertThat(cart.label(), containsString("tea"));
                assertTrue(cart.first() instanceof Tea);
                => assertInstanceOf(Tea.class, cart.first());
                assertEquals(Arrays.asList("tea", "milk"), cart.items());
                => assertThat(cart.items()).containsExactly("tea", "milk");
                assertEquals(2, cart.items().size()); assertEquals("tea", cart.items().get(0)); assertEquals("milk", cart.items().get(1));
                => assertThat(cart.items()).containsExactly("tea", "milk");
                assertThat(cart.items()).containsExactly("tea", "milk");
                => assertEquals(2, cart.items().size()); assertEquals("tea", cart.items().get(0)); assertEquals("milk", cart.items().get(1));
                assertTrue(cart.coupon().isPresent()); assertEquals("TEN", cart.coupon().get());
                => assertThat(cart.coupon()).contains("TEN");
                assertNotNull(cart.first()); assertEquals("tea", cart.first().name());
                => assertEquals("tea", cart.first().name());
                assertEquals(900, cart.total()); assertEquals(900, cart.total());
                => assertEquals(900, cart.total());
                assertEquals(900, cart.total()); assertTrue(cart.isOpen());
                => assertAll(() -> assertTrue(cart.isOpen()), () -> assertEquals(900, cart.total()));
                assertEquals(900, cart.total()); assertTrue(cart.isOpen());
                => assertSoftly(softly -> { softly.assertThat(cart.total()).isEqualTo(900); softly.assertThat(cart.isOpen()).isTrue(); });
                assertEquals(900, cart.total());
                => assertThat(cart).extracting(Cart::total).isEqualTo(900);
                assertEquals(900, cart.total());
                => assertThat(cart).satisfies(it -> assertThat(it.total()).isEqualTo(900));
                assertEquals(0.5, cart.rate(), 0.01);
                => assertThat(cart.rate()).isCloseTo(0.5, within(0.01));
                assertEquals("2 x " + "tea\\n", cart.label());
                => assertEquals("%d x %s%n".formatted(2, "tea"), cart.label());
                if (cart.total() != 900) fail("wrong total");
                => assertEquals(900, cart.total());
                try { cart.pay(); fail("paid"); } catch (EmptyCart e) { assertEquals("empty", e.getMessage()); }
                => assertThatThrownBy(cart::pay).isInstanceOf(EmptyCart.class).hasMessage("empty");
                assertThrows(IllegalStateException.class, () -> cart.pay());
                => assertThatIllegalStateException().isThrownBy(() -> { cart.pay(); });
                var thrown = catchThrowable(() -> cart.pay()); assertThat(thrown).isInstanceOf(EmptyCart.class);
                => assertThatExceptionOfType(EmptyCart.class).isThrownBy(cart::pay);
                assertThrows(EmptyCart.class, () -> { cart.clear(); cart.pay(); });
                => cart.clear(); assertThrows(EmptyCart.class, cart::pay);
                assertThrows(EmptyCart.class, new Executable() { public void execute() { cart.pay(); } });
                => assertThrows(EmptyCart.class, () -> cart.pay());
                try { cart.pay(); } catch (Exception e) { fail(e); }
                => assertDoesNotThrow(cart::pay);
                assertTrue(cart.accepts(1)); assertTrue(cart.accepts(2));
                => for (int price : List.of(1, 2)) assertTrue(cart.accepts(price));
                for (int i = 0; i < items.length; i++) assertTrue(cart.accepts(items[i]));
                => Arrays.stream(items).forEach(item -> assertTrue(cart.accepts(item)));
                verify(bank, times(1)).charge(eq(900));
                => then(bank).should().charge(900);
                mvc.perform(get("/cart")).andExpect(status().is(200)).andExpect(jsonPath("$.total", is(900)));
                => mvc.perform(get("/cart")).andExpectAll(status().isOk(), jsonPath("$.total").value(900));
                assertThat(catchThrowable(cart::pay)).isInstanceOf(IOException.class).hasMessage("down");
                => assertThat(catchIOException(cart::pay)).hasMessage("down");
                try { cart.pay(); fail(); } catch (IOException e) { fail(); } catch (EmptyCart expected) {}
                => try { cart.pay(); fail(); } catch (IOException e) { throw new AssertionError(e); } catch (EmptyCart expected) {}
                assertEquals("tea,milk", cart.label());
                => assertEquals(String.join(",", "tea", "M".replace("M", "milk")), cart.label());
                assertEquals(2, cart.count(item -> prices.knows(item)));
                => assertEquals(2, cart.count(prices::knows));
                System.out.println(cart); assertEquals(900, cart.total());
                => assertEquals(900, cart.total());
                """);
    }

    static Stream<Arguments> exceptionIdioms() {
        return Cases.of("""
                boolean threw = false; try { cart.pay(); } catch (EmptyCart e) { threw = true; } assertTrue(threw);
                => assertThrows(EmptyCart.class, cart::pay);
                Exception caught = null; try { cart.pay(); } catch (EmptyCart e) { caught = e; } assertNotNull(caught);
                => assertThrows(EmptyCart.class, cart::pay);
                try { cart.pay(); } catch (EmptyCart e) { return; } fail();
                => assertThrows(EmptyCart.class, cart::pay);
                try { cart.pay(); assertTrue(false); } catch (EmptyCart e) { assertTrue(true); }
                => assertThrows(EmptyCart.class, cart::pay);
                """);
    }

    static Stream<Arguments> members() {
        return Cases.of("""
                @Test void totals() { assertEquals(900, cart.total()); }
                => @Test @DisplayName("Totals") public void addsUp() throws Exception { assertEquals(900, cart.total()); }
                @Test void totals() { assertEquals(900, new Cart().total()); }
                => Cart cart; @BeforeEach void open() { cart = new Cart(); } @Test void totals() { assertEquals(900, cart.total()); }
                @Test void totals() { assertEquals(900, cart.total()); }
                => static final int TOTAL = 900; @Test void totals() { costs(TOTAL); } void costs(int total) { assertEquals(total, cart.total()); }
                @Test void totals() { costs(900); } void costs(int total) { assertEquals(total, cart.total()); }
                => @Test void totals() { assertEquals(900, cart.total()); }
                @Mock Bank bank; @Test void pays() { verify(bank).charge(900); }
                => @Mock Bank theBank; @Test void pays() { verify(theBank).charge(900); }
                @Test void totals() { assertEquals(900, cart.total()); assertTrue(cart.isOpen()); }
                => @Test void totals() { assertEquals(900, cart.total()); } @Test void opens() { assertTrue(cart.isOpen()); }
                @Test void totals() { assertEquals(900, cart.total()); } @Test void opens() { assertTrue(cart.isOpen()); }
                => @Test void starts() { assertEquals(900, cart.total()); assertTrue(cart.isOpen()); }
                @Test void totals() { assertEquals(900, cart.total()); } @Test void again() { assertEquals(900, cart.total()); }
                => @Test void totals() { assertEquals(900, cart.total()); }
                @Test void totals() { assertEquals(900, cart.total()); }
                => @Nested class Totals { @Test void totals() { assertEquals(900, cart.total()); } }
                @Test void one() { assertEquals("I", roman(1)); } @Test void five() { assertEquals("V", roman(5)); }
                => @ParameterizedTest @CsvSource({"1, I", "5, 'V'"}) void converts(int n, String text) { assertEquals(text, roman(n)); }
                @ParameterizedTest @ValueSource(ints = {1, 2}) void accepts(int n) { assertTrue(cart.accepts(n)); }
                => @ParameterizedTest @MethodSource void accepts(int n) { assertTrue(cart.accepts(n)); } static Stream<Arguments> accepts() { return Stream.of(arguments(2), arguments(1)); }
                @Test void refuses() { try { paying.get(); fail(); } catch (ExecutionException e) { assertTrue(e.getCause() instanceof EmptyCart); } }
                => @Test(expectedExceptions = EmptyCart.class) void refuses() { try { paying.get(); } catch (ExecutionException e) { throw e.getCause(); } }
                @Test(expectedExceptions = EmptyCart.class) void refuses() { try { paying.get(); } catch (ExecutionException e) { throw e.getCause(); } }
                => @Test void refuses() { assertThrows(EmptyCart.class, () -> { try { paying.get(); } catch (ExecutionException e) { throw e.getCause(); } }); }
                @Test void labels() { assertEquals("tea", label()); } String label() { try { return cart.label(); } catch (IOException e) { throw new UncheckedIOException(e); } }
                => @Test void labels() throws IOException { assertEquals("tea", cart.label()); }
                @Test void refuses() { assertThrows(EmptyCart.class, cart::pay); }
                => @Test void refuses() { gives(EmptyCart.class); } void gives(Object outcome) { if (outcome instanceof Class) assertThrows((Class) outcome, cart::pay); }
                @Test(expected = EmptyCart.class) public void refuses() { cart.clear(); cart.pay(); }
                => @Test void refuses() { cart.clear(); assertThrows(EmptyCart.class, cart::pay); }
                @Rule ExpectedException rule = ExpectedException.none(); @Test void refuses() { rule.expect(EmptyCart.class); rule.expectMessage("empty"); cart.pay(); }
                => @Test void refuses() { assertThatThrownBy(cart::pay).isInstanceOf(EmptyCart.class).hasMessageContaining("empty"); }
                """);
    }

    @ParameterizedTest
    @MethodSource("statements")
    void letsStatementsBeRewritten(String before, String after) {
        TestChanges changes = EditedFiles.ofBody(before, after).read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.extended()).isEmpty();
        assertThat(changes.touched()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("exceptionIdioms")
    void knowsTheOlderWaysToExpectAnException(String before, String after) {
        assertThat(EditedFiles.ofBody(before, after).losses()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("members")
    void letsAClassBeRearranged(String before, String after) {
        TestChanges changes = EditedFiles.ofMembers(before, after).read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.added()).isEmpty();
        assertThat(changes.extended()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import static org.junit.Assert.*;                          | assertEquals("wrong", label(), cart.label());
            import static org.testng.Assert.assertEquals;              | assertEquals(cart.label(), label(), "wrong");
            import static com.google.common.truth.Truth.assertThat;    | assertWithMessage("wrong").that(cart.label()).isEqualTo(label());
            import static org.hamcrest.MatcherAssert.assertThat;       | assertThat("wrong", cart.label(), is(label()));
            """)
    void letsATestMoveBetweenLibraries(String imports, String check) {
        EditedFiles change = new EditedFiles()
                .file(
                        EditedFiles.TEST,
                        EditedFiles.testClass("CartTest", imports, "@Test void labels() { " + check + " }"),
                        EditedFiles.testClass(
                                "CartTest",
                                EditedFiles.JUPITER,
                                "@Test void labels() { assertEquals(label(), cart.label(), \"wrong\"); }"));

        assertThat(change.problems()).isEmpty();
    }

    @Test
    void doubtsButDoesNotAccuseWhereSeveralChecksBecomeOne() {
        assertThat(EditedFiles.ofBody(
                                "assertEquals(\"tea\", item.name()); assertEquals(3, item.price());",
                                "assertEquals(new Item(\"tea\", 3), item);")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
        assertThat(EditedFiles.ofBody(
                                "assertTrue(cart.accepts(TEA)); assertTrue(cart.accepts(MILK));",
                                "for (var item : Item.values()) assertTrue(cart.accepts(item));")
                        .losses())
                .containsOnly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void doubtsButDoesNotAccuseWhereTheFieldsOfAResponseBecomeOneDocument() {
        assertThat(EditedFiles.ofBody(
                                "mvc.perform(ask).andExpect(jsonPath(\"$.id\").value(\"o1\")).andExpect(jsonPath(\"$.total\").value(900));",
                                "mvc.perform(ask).andExpect(content().json(\"{id: 'o1', total: 900}\"));")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void letsMocksBeInjectedIntoWhatIsExpectedToThrow() {
        String test =
                "@Test void refuses() { assertThatThrownBy(() -> till.pay(cart)).isInstanceOf(EmptyCart.class); }";

        assertThat(EditedFiles.ofMembers(
                                "Till till = new Till(mock(Bank.class)); " + test,
                                "@Mock Bank bank; @InjectMocks Till till; " + test)
                        .losses())
                .isEmpty();
    }

    @Test
    void doubtsButDoesNotAccuseWhereASplitTestTakesOtherInputs() {
        assertThat(EditedFiles.ofMembers(
                                "@Test void totals() { assertEquals(900, cart.total(1000)); assertThrows(NoPrice.class, () -> cart.total(-1)); }",
                                "@Test void totals() { assertEquals(900, cart.total(1000)); } @Test void refuses() { assertThrows(NoPrice.class, () -> cart.total(-5)); }")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void doubtsButDoesNotAccuseWhereARealTestReplacesASmokeTest() {
        assertThat(EditedFiles.ofMembers(
                                "@Test void works() { assertNotNull(Carts.open(ann)); }",
                                "@Test void startsEmpty() { var basket = Carts.open(new Customer(\"Bob\")); assertEquals(0, basket.total()); assertTrue(basket.isEmpty()); }")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void letsTestsMoveDownFromABaseClass() {
        String test = "@Test void totals() { assertEquals(900, cart.total()); }";

        assertThat(new EditedFiles()
                        .file(
                                "src/test/java/shop/CartContract.java",
                                "package shop; abstract class CartContract { " + test + " }",
                                "")
                        .file(
                                EditedFiles.TEST,
                                "package shop; class CartTest extends CartContract { }",
                                "package shop; class CartTest { " + test + " }")
                        .problems())
                .isEmpty();
    }

    @Test
    void findsTheHelpersOfABaseClassThatIsNamedInFull() {
        String test =
                "package shop; import base.Checks; class CartTest extends Checks { @Test void totals() { costs(900); } }";

        assertThat(new EditedFiles()
                        .unchanged(
                                "src/test/java/base/Checks.java",
                                "package base; public class Checks { protected void costs(int n) { assertEquals(n, cart.total()); } }")
                        .file(
                                EditedFiles.TEST,
                                test,
                                test.replace("import base.Checks;", "")
                                        .replace("extends Checks", "extends base.Checks")
                                        .replace("900", "900L"))
                        .problems())
                .isEmpty();
    }

    @Test
    void takesAStricterCheckAsANewExpectation() {
        TestChanges changes = EditedFiles.ofBody("assertTrue(cart.total() > 0);", "assertEquals(900, cart.total());")
                .read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.extended()).hasSize(1);
    }

    @Test
    void followsAProductionRenameARewordingAndANewParameter() {
        ProductionEdits edits = new ProductionEdits(
                Map.of("total", "sum"), Set.of(), Map.of("No items", "The cart is empty"), Set.of("Cart"));

        TestChanges changes = EditedFiles.ofBody(
                        "var cart = new Cart(); assertEquals(0, cart.total()); assertEquals(\"No items\", cart.hint());",
                        "var cart = new Cart(clock); assertEquals(0, cart.sum()); assertEquals(\"The cart is empty\", cart.hint());")
                .following(edits)
                .read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.extended()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"tea\".getBytes(UTF_8)", "new Name(\"tea\")", "Name.of(\"tea\")", "List.of(\"tea\")"})
    void followsAParameterToAnotherTypeWhereTheValueIsOnlyConverted(String converted) {
        ProductionEdits edits = new ProductionEdits(Map.of(), Set.of(), Map.of(), Set.of("priceOf"));
        Function<String, EditedFiles> passing = argument -> EditedFiles.ofBody(
                "assertEquals(900, cart.priceOf(\"tea\"));", "assertEquals(900, cart.priceOf(" + argument + "));");

        assertThat(passing.apply(converted).following(edits).problems()).isEmpty();
        assertThat(passing.apply(converted).problems()).isNotEmpty();
        assertThat(passing.apply(converted.replace("tea", "milk"))
                        .following(edits)
                        .problems())
                .isNotEmpty();
        assertThat(passing.apply("\"tea\".substring(1)").following(edits).problems())
                .isNotEmpty();
    }

    @Test
    void followsAPieceOfAnExceptionsMessageAndNoOtherText() {
        String help = "package shop; class Help { static String link() { return \"see the manual\"; } }";
        Function<String, List<ProblemKind>> following =
                check -> EditedFiles.ofBody(check, check.replace("manual", "guide"))
                        .file("src/main/java/shop/Help.java", help, help.replace("manual", "guide"))
                        .problems();

        assertThat(following.apply("assertThatThrownBy(cart::pay).hasMessage(\"Empty: see the manual\");"))
                .isEmpty();
        assertThat(following.apply("assertEquals(\"see the manual\", Help.link());"))
                .containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void followsAMessageThatProductionWordsAnewAndNotOneThatItNeverHad() {
        Function<String, List<ProblemKind>> from = message -> EditedFiles.ofBody(
                        "assertThatThrownBy(cart::pay).hasMessage(\"" + message + "\");",
                        "assertThatThrownBy(cart::pay).hasMessage(\"Cart 7 holds no items\");")
                .file(
                        "src/main/java/shop/Help.java",
                        "class Help { String of() { return \"Nothing to pay\"; } }",
                        "class Help { String of(int id) { return \"Cart \" + id + \" holds no items\"; } }")
                .problems();

        assertThat(from.apply("Nothing to pay")).isEmpty();
        assertThat(from.apply("The cart is empty")).containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exists", "isRegularFile"})
    void takesACheckOnAFilesContentToRequireTheFile(String check) {
        assertThat(EditedFiles.ofBody(
                                "assertThat(receipt)." + check + "();",
                                "assertThat(receipt).content().contains(\"tea\");")
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assertThat(found).map(Item::name).contains(\"tea\");",
                "assertThat(found).hasValueSatisfying(item -> assertThat(item.name()).isEqualTo(\"tea\"));",
                "assertEquals(\"tea\", found.orElseThrow().name());",
                "assertThat(found).get().extracting(Item::name).isEqualTo(\"tea\");",
                "assertThat(found.map(Item::name)).hasValue(\"tea\");",
                "assertEquals(Optional.of(\"tea\"), found.map(Item::name));"
            })
    void takesACheckOnWhatAnOptionalHoldsToRequireItsPresence(String check) {
        assertThat(EditedFiles.ofBody(
                                "assertTrue(found.isPresent()); assertEquals(\"tea\", found.get().name());", check)
                        .problems())
                .isEmpty();
    }

    @Test
    void takesATesterOfEqualsForACheck() {
        assertThat(EditedFiles.ofBody(
                                "assertEquals(tea, same); assertNotEquals(tea, milk);",
                                "new EqualsTester().addEqualityGroup(tea, same).addEqualityGroup(milk).testEquals();")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void looksUpAProductionConstantThatReplacesALiteral() {
        String cart = "package shop; class Cart { static final int LIMIT = 50; }";

        assertThat(EditedFiles.ofBody("assertEquals(50, cart.limit());", "assertEquals(Cart.LIMIT, cart.limit());")
                        .unchanged("src/main/java/shop/Cart.java", cart)
                        .problems())
                .isEmpty();
        assertThat(EditedFiles.ofBody("assertEquals(40, cart.limit());", "assertEquals(Cart.LIMIT, cart.limit());")
                        .unchanged("src/main/java/shop/Cart.java", cart)
                        .problems())
                .containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void letsTestsAndChecksGoWithTheCodeThatTheyTested() {
        ProductionEdits edits = new ProductionEdits(Map.of(), Set.of("Cart#coupon"), Map.of(), Set.of());

        assertThat(EditedFiles.ofMembers(
                                "@Test void starts() { assertNull(cart.coupon()); assertTrue(cart.isOpen()); } @Test void keeps() { assertEquals(ten, paid.coupon()); }",
                                "@Test void starts() { assertTrue(cart.isOpen()); }")
                        .following(edits)
                        .problems())
                .isEmpty();
    }

    @Test
    void followsATestIntoARenamedClass() {
        String test = "@Test void totals() { assertEquals(900, cart.total()); }";

        TestChanges changes = new EditedFiles()
                .file(EditedFiles.TEST, EditedFiles.testClass("CartTest", "", test), "")
                .file("src/test/java/shop/BasketTest.java", "", EditedFiles.testClass("BasketTest", "", test))
                .read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.added()).isEmpty();
        assertThat(changes.renamed())
                .isEqualTo(Map.of(new TestId("shop.CartTest", "totals"), new TestId("shop.BasketTest", "totals")));
    }

    @Test
    void seesNothingInLayoutCommentsAndLineEndings() {
        String test = EditedFiles.testClass(
                "CartTest", "", "@Test void labels() { assertEquals(\"\"\"\n  tea\n  \"\"\", cart.label()); }");

        TestChanges changes = new EditedFiles()
                .file(
                        EditedFiles.TEST,
                        test,
                        test.replace("{ assert", "{ // why\n assert").replace("\n", "\r\n"))
                .read();

        assertThat(changes.problems()).isEmpty();
        assertThat(changes.touched()).isEmpty();
    }

    @Test
    void followsATypeThatGetsAnotherNameAndAnotherParameterAtOnce() {
        EditedFiles change = EditedFiles.ofBody(
                        "assertFalse(new Cart(5).isFull());", "assertFalse(new Basket(5, true).isFull());")
                .following(new ProductionEdits(Map.of("Cart", "Basket"), Set.of(), Map.of(), Set.of("Basket")));

        assertThat(change.problems()).isEmpty();
    }
}
