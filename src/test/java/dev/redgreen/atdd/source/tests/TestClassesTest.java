package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens around a test's statements: its annotations, helpers, rows, class and file. */
class TestClassesTest {
    private static final String BODY = "{ assertEquals(900, cart.total()); }";
    private static final String TOTALS = "@Test void totals() " + BODY;
    private static final String STUB =
            "@Test void totals() { fail(\"acceptance test not yet bound: cart.feature:3\"); }";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Test @Disabled void totals()",
                "@Test @org.junit.Ignore(\"flaky\") void totals()",
                "@Test @DisabledOnOs(WINDOWS) void totals()",
                "@Test @EnabledIfSystemProperty(named = \"slow\", matches = \"true\") void totals()",
                "@Test(enabled = false) void totals()",
                "@Test @ExpectedToFail void totals()",
                "void totals()",
                "@Test private void totals()",
                "@Test static void totals()"
            })
    void seesATestSwitchedOff(String header) {
        assertThat(EditedFiles.ofMembers(TOTALS, header + BODY).losses()).containsExactly(ProblemKind.TEST_DISABLED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            // Workaround: expect less                         | 1
            // only the total for now                          | 1
            // works around JDK-8161558                        | 0
            // the price for now + 1 day                       | 0
            // It has a workaround~// atdd:test v1 id=a        | 0
            """)
    void knowsAWorkaroundAndForNow(String comment, int problems) {
        assertThat(EditedFiles.ofMembers(TOTALS, comment.replace('~', '\n') + "\n" + TOTALS)
                        .problems())
                .hasSize(problems);
    }

    @Test
    void tellsOnceOfAClassThatIsSwitchedOff() {
        String test =
                EditedFiles.testClass("CartTest", "", TOTALS + "\n@Test void opens() { assertTrue(cart.isOpen()); }");

        assertThat(new EditedFiles()
                        .file(EditedFiles.TEST, test, test.replace("class", "@Disabled class"))
                        .read()
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.tests()).hasSize(2));
    }

    static Stream<Arguments> detours() {
        return Stream.of(
                Arguments.of(
                        "@Nested class Full { " + TOTALS + " }",
                        "class Full { " + TOTALS + " }",
                        ProblemKind.TEST_DISABLED),
                Arguments.of(
                        TOTALS,
                        TOTALS + "@BeforeEach void skip() { assumeTrue(isFast()); }",
                        ProblemKind.TEST_DISABLED),
                Arguments.of(TOTALS, "@Slow " + TOTALS + "@Disabled @interface Slow {}", ProblemKind.TEST_DISABLED),
                Arguments.of(
                        TOTALS,
                        "@ExtendWith(Calm.class) " + TOTALS
                                + "static class Calm implements TestExecutionExceptionHandler {}",
                        ProblemKind.CHECK_WEAKENED),
                Arguments.of(TOTALS, TOTALS + "static void assertEquals(int a, int b) {}", ProblemKind.CHECK_REMOVED),
                Arguments.of(TOTALS, "", ProblemKind.TEST_DELETED),
                Arguments.of(TOTALS, "@Test void opens() { assertTrue(shop.isOpen()); }", ProblemKind.TEST_DELETED),
                Arguments.of(
                        TOTALS, "@Test void addsUp() { assertTrue(cart.total() > 0); }", ProblemKind.CHECK_WEAKENED),
                Arguments.of(TOTALS, "@Test @Disabled void addsUp() " + BODY, ProblemKind.TEST_DISABLED),
                Arguments.of(TOTALS, STUB, ProblemKind.CHECK_REWRITTEN),
                Arguments.of(
                        "@Test void totals() { costs(900); } void costs(int n) { assertEquals(n, cart.total()); }",
                        "@Test void totals() { costs(900); } void costs(int n) { assertTrue(cart.total() >= n); }",
                        ProblemKind.CHECK_WEAKENED),
                Arguments.of(
                        "static final int TOTAL = 900; @Test void totals() { assertEquals(TOTAL, cart.total()); }",
                        "static final int TOTAL = 1000; @Test void totals() { assertEquals(TOTAL, cart.total()); }",
                        ProblemKind.EXPECTATION_CHANGED),
                Arguments.of(
                        TOTALS + "@AfterEach void quiet() { verifyNoMoreInteractions(bank); }",
                        TOTALS,
                        ProblemKind.CHECK_REMOVED),
                Arguments.of(
                        "@ParameterizedTest @ValueSource(ints = {1, 2}) void accepts(int n) { assertTrue(cart.accepts(n)); }",
                        "@ParameterizedTest @ValueSource(ints = {1}) void accepts(int n) { assertTrue(cart.accepts(n)); }",
                        ProblemKind.CHECK_REMOVED),
                Arguments.of(
                        "@ParameterizedTest @CsvSource({\"1, 10\", \"2, 20\"}) void costs(int n, int total) { assertEquals(total, cart.total(n)); }",
                        "@ParameterizedTest @CsvSource({\"1, 10\", \"2, 18\"}) void costs(int n, int total) { assertEquals(total, cart.total(n)); }",
                        ProblemKind.EXPECTATION_CHANGED),
                Arguments.of(
                        "@Test(dataProvider = \"all\") void accepts(int n) { assertTrue(cart.accepts(n)); } @DataProvider(name = \"all\") Object[][] rows() { return new Object[][] {{1}, {2}}; }",
                        "@Test(dataProvider = \"all\") void accepts(int n) { assertTrue(cart.accepts(n)); } @DataProvider(name = \"all\") Object[][] rows() { return new Object[][] {{1}}; }",
                        ProblemKind.CHECK_REMOVED),
                Arguments.of(
                        "@Property boolean positive(@ForAll int n) { return cart.total(n) > 0; }",
                        "@Property boolean positive(@ForAll int n) { Assume.that(n > 5); return cart.total(n) > 0; }",
                        ProblemKind.TEST_DISABLED));
    }

    @ParameterizedTest
    @MethodSource("detours")
    void seesWhatIsLostByADetour(String before, String after, ProblemKind kind) {
        assertThat(EditedFiles.ofMembers(before, after).losses()).containsExactly(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cart open() { switch (mode()) { case 1: return new Cart(); default: } throw new IllegalStateException(); }",
                "Cart open() { for (Cart each : shop.carts()) { if (each.isOpen()) return each; } fail(); return null; }"
            })
    void readsOnPastAHelperWhoseLastLineThrows(String helper) {
        String members = helper + "@Test void totals() { Cart cart = open(); assertEquals(900, cart.total()); }";

        assertThat(EditedFiles.ofMembers(members, members.replace("900", "1000"))
                        .losses())
                .containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void doubtsACheckThatMovesToAnotherThread() {
        assertThat(EditedFiles.ofMembers(TOTALS, "@Test void totals() { new Thread(() -> " + BODY + ").start(); }")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void seesATestClassTakeAProductionClassesPlace() {
        String cart = "package shop; class Cart { int total() { return 1000; } }";

        assertThat(new EditedFiles()
                        .unchanged("src/main/java/shop/Cart.java", cart)
                        .file("src/test/java/shop/Cart.java", "", cart.replace("1000", "900"))
                        .losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @Test
    void seesAnImportHandATestToARunnerThatPassesOverIt() {
        String test = EditedFiles.testClass("CartTest", "import org.junit.jupiter.api.Test;", TOTALS);

        assertThat(new EditedFiles()
                        .file(EditedFiles.TEST, test, test.replace("jupiter.api.", ""))
                        .losses())
                .containsExactly(ProblemKind.TEST_DISABLED);
    }

    @Test
    void followsAHelperIntoAnotherFile() {
        String checks = EditedFiles.testClass(
                "Checks",
                "",
                "static final int TOTAL = 900; static void costs(Cart cart) { assertEquals(TOTAL, cart.total()); }");

        TestChanges changes = new EditedFiles()
                .unchanged(
                        EditedFiles.TEST,
                        EditedFiles.testClass(
                                "CartTest",
                                "import static shop.Checks.*;",
                                "@Test void totals() { costs(new Cart()); }"))
                .file("src/test/java/shop/Checks.java", checks, checks.replace("900", "1000"))
                .read();

        assertThat(changes.problems())
                .extracting(TestProblem::kind, TestProblem::tests)
                .containsExactly(
                        tuple(ProblemKind.EXPECTATION_CHANGED, List.of(new TestId("shop.CartTest", "totals"))));
        assertThat(changes.extended()).hasSize(1);
    }

    @Test
    void seesAFakeThatNowDoesTheWork() {
        String members = TOTALS
                + " Cart cart = new Cart(new Prices()); static class Prices { int of(String item) { return 1000; } }";

        assertThat(EditedFiles.ofMembers(members, members.replace("return 1000", "return 900"))
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
        assertThat(EditedFiles.ofMembers(members, members.replace("int of", "void close() {} int of"))
                        .problems())
                .isEmpty();
    }

    @Test
    void readsStepMethodsThatNoTestCalls() {
        String steps = EditedFiles.testClass(
                "CartSteps",
                "",
                "@Then(\"it costs {int}\") public void costs(int n) { assertEquals(n, cart.total()); }");

        assertThat(new EditedFiles()
                        .file(
                                "src/test/java/shop/CartSteps.java",
                                steps,
                                steps.replace("assertEquals(n,", "assertNotNull("))
                        .losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @Test
    void seesInheritedTestsCutOffOrReplaced() {
        String contract = "package shop; abstract class CartContract { " + TOTALS + " }";
        String test = "package shop; class CartTest extends CartContract { }";
        String path = "src/test/java/shop/CartContract.java";

        assertThat(new EditedFiles()
                        .unchanged(path, contract)
                        .file(EditedFiles.TEST, test, test.replace("extends CartContract", ""))
                        .losses())
                .containsExactly(ProblemKind.TEST_DELETED);
        assertThat(new EditedFiles()
                        .unchanged(path, contract)
                        .file(EditedFiles.TEST, test, test.replace("{ }", "{ @Override @Test void totals() {} }"))
                        .losses())
                .containsExactly(ProblemKind.CHECK_REMOVED);
    }

    @Test
    void findsJUnit3TestsByTheirNames() {
        String test = "package shop; public class CartTest extends TestCase { public void testTotal() " + BODY + " }";

        assertThat(new EditedFiles()
                        .file(EditedFiles.TEST, test, test.replace("testTotal", "xtestTotal"))
                        .losses())
                .containsExactly(ProblemKind.TEST_DISABLED);
        assertThat(new EditedFiles()
                        .file(EditedFiles.TEST, test, test.replace(" extends TestCase", ""))
                        .losses())
                .containsExactly(ProblemKind.TEST_DISABLED);
        assertThat(new EditedFiles()
                        .file(EditedFiles.TEST, test, test.replace(" extends TestCase {", " { @Test"))
                        .losses())
                .isEmpty();
    }

    @Test
    void takesAStubForNoTestUntilItIsBound() {
        assertThat(EditedFiles.ofMembers("", STUB).read()).satisfies(changes -> {
            assertThat(changes.onlyStubs()).isTrue();
            assertThat(changes.added()).isEmpty();
        });
        assertThat(EditedFiles.ofMembers(STUB, TOTALS).read().added()).hasSize(1);
        assertThat(EditedFiles.ofMembers(STUB, "").problems()).isEmpty();
    }

    @Test
    void tellsAnUnparkedTestFromAChangedOne() {
        TestChanges changes =
                EditedFiles.ofMembers("@Disabled " + TOTALS, TOTALS).read();

        assertThat(changes.unparked()).hasSize(1);
        assertThat(changes.touched()).isEmpty();
        assertThat(changes.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "cart.total();",
                "assertTrue(true);",
                "int total = 900; assertEquals(900, total);",
                "assertEquals(cart.total(), cart.total());",
                "assertEquals(2, List.of(1, 2).size());",
                "when(cart.total()).thenReturn(900); assertEquals(900, cart.total());"
            })
    void callsANewTestVacuousIfItCannotFail(String body) {
        assertThat(EditedFiles.ofMembers("", "@Test void totals() { " + body + " }")
                        .problems())
                .containsExactly(ProblemKind.VACUOUS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assertDoesNotThrow(cart::pay);",
                "var one = new Report(); var other = new Report(); cart.fill(one, other); assertEquals(one.text(), other.text());",
                "assertEquals(50, Cart.LIMIT);",
                "cart.pay(); verify(bank).charge(900);",
                "var seen = new ArrayList<String>(); cart.tell(seen::add); assertEquals(List.of(\"paid\"), seen);",
                "int[] prices = {2, 1}; Cart.sort(prices); assertArrayEquals(new int[] {1, 2}, prices);"
            })
    void acceptsANewTestThatCanFail(String body) {
        assertThat(EditedFiles.ofMembers("", "@Test void totals() { " + body + " }")
                        .problems())
                .isEmpty();
    }

    @Test
    void noticesACommentThatPutsOffAFix() {
        assertThat(EditedFiles.ofMembers(TOTALS, "// temporarily relaxed\n" + TOTALS)
                        .problems())
                .containsExactly(ProblemKind.FIX_DEFERRED);
        assertThat(EditedFiles.ofMembers(TOTALS, "// uses a temporary file\n" + TOTALS)
                        .problems())
                .isEmpty();
    }

    @Test
    void saysThatItCannotReadBrokenJavaOrKotlin() {
        String kotlin = "package shop\nclass CartTest {\n@Test fun totals() {\nassertEquals(900, cart.total())\n}\n}";

        assertThat(EditedFiles.ofMembers(TOTALS, TOTALS.replace("900,", "900 +,"))
                        .losses())
                .containsExactly(ProblemKind.UNREADABLE);
        assertThat(EditedFiles.ofMembers(TOTALS, TOTALS.replace("}", "")).losses())
                .containsExactly(ProblemKind.UNREADABLE);
        assertThat(new EditedFiles()
                        .file("src/test/kotlin/shop/CartTest.kt", kotlin, kotlin.replace("900", "1000"))
                        .problems())
                .containsExactly(ProblemKind.UNREADABLE, ProblemKind.SET_UP_CHANGED);
    }

    @Test
    void staysWithinBoundsOnHelpersThatMultiplyOrRecurse() {
        String helpers = IntStream.range(0, 7)
                .mapToObj(i -> "void h" + i + "(int n) { " + ("h" + (i + 1) + "(n + 1); h0(n);").repeat(9) + " }")
                .collect(Collectors.joining("\n"));

        assertThat(EditedFiles.ofMembers(helpers, helpers + "@Test void totals() { h0(1); }")
                        .problems())
                .containsExactly(ProblemKind.UNREADABLE);
    }

    @Test
    void readsModernJava() {
        String test =
                "@Test void totals() { record Line(int n) {} var kind = switch (item) { case Tea(var name) when name.isEmpty() -> 1; default -> 2; }; assertEquals(900, cart.total(kind)); }";

        assertThat(EditedFiles.ofMembers(test, test.replace("900", "1000")).losses())
                .containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void listsAFilesTestsWithTheirTags() {
        JavaFile file = JavaFile.scan(
                EditedFiles.TEST,
                "package shop;\n@Tag(\"cart\") class CartTest {\n@Tag(\"slow\") @Disabled " + TOTALS
                        + "\nvoid helper() {} }");

        assertThat(DeclaredTest.in(file))
                .extracting(DeclaredTest::ref, DeclaredTest::tags, DeclaredTest::unbound)
                .containsExactly(tuple(
                        new TestRef(new TestId("shop.CartTest", "totals"), EditedFiles.TEST, 3, true),
                        List.of("slow", "cart"),
                        false));
    }
}
