package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An old test that comes to supply the very answer that it checks. */
class OwnAnswersTest {
    private static final String CART = "Cart cart = new Cart(); cart.add(1000);";
    private static final String CHECKS = "assertEquals(900, cart.getTotal()); assertEquals(90, cart.tax(10));";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cart cart = new Cart(); cart.add(1000); cart.setTotal(900);
            Cart cart = new Cart(); cart.setTotal(900);
            Cart cart = new Cart(); cart.add(1000); cart.total = 900;
            Cart cart = new Cart(); cart.add(1000); ReflectionTestUtils.setField(cart, "total", 900);
            Cart cart = spy(new Cart()); cart.add(1000); when(cart.getTotal()).thenReturn(900);
            Cart cart = spy(new Cart()); cart.add(1000); when(cart.tax(anyInt())).thenReturn(90);
            Cart cart = spy(new Cart()); cart.add(1000); when(cart.tax(10)).thenAnswer(call -> 90);
            Cart cart = spy(new Cart()); cart.add(1000); doAnswer(call -> 90).when(cart).tax(anyInt());
            Cart cart = mock(Cart.class); cart.add(1000); given(cart.tax(eq(10))).willReturn(90);
            """)
    void seesATestSupplyItsOwnAnswer(String steps) {
        assertThat(EditedFiles.ofBody(CART + CHECKS, steps + CHECKS).losses()).contains(ProblemKind.CHECK_WEAKENED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertFalse(cart.isPaid());               | Cart cart = mock(Cart.class); |
            assertTrue(cart.getTotal() > 0);          | Cart cart = spy(new Cart());  | when(cart.getTotal()).thenReturn(1);
            assertThrows(Empty.class, () -> cart.pay()); | Cart cart = spy(new Cart()); | doThrow(new Empty()).when(cart).pay();
            assertEquals(20, Tax.rate());             | Cart cart = new Cart();       | mockStatic(Tax.class).when(() -> Tax.rate()).thenReturn(20);
            """)
    void seesAnyCheckTurnToAMockOfItsSubject(String check, String cart, String stub) {
        String now = cart + (stub == null ? "" : stub) + check;

        assertThat(EditedFiles.ofBody("Cart cart = new Cart();" + check, now).losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cart cart = new Cart(); cart.setTotal(900); cart.add(1000);
            Cart cart = new Cart(); cart.add(1000); cart.setLimit(900);
            Cart cart = new Cart(); cart.add(1000); new Cart(1).setTotal(900);
            Cart cart = spy(new Cart()); cart.add(1000); when(cart.rate()).thenReturn(9);
            Cart cart = spy(new Cart()); cart.add(1000); when(cart.tax(20)).thenReturn(9);
            Cart cart = mock(Cart.class, CALLS_REAL_METHODS); cart.add(1000);
            Cart cart = mock(Cart.class); when(cart.getTotal()).thenCallRealMethod(); when(cart.tax(10)).thenCallRealMethod();
            Tax tax = mock(Tax.class); when(tax.getTotal()).thenReturn(900); Cart cart = new Cart(tax); cart.add(1000);
            """)
    void acceptsOtherSetUpThatLeavesTheAnswerToProduction(String steps) {
        assertThat(EditedFiles.ofBody(CART + CHECKS, steps + CHECKS).problems())
                .isNotEmpty()
                .doesNotContain(ProblemKind.CHECK_WEAKENED, ProblemKind.CHECK_REMOVED);
    }

    @ParameterizedTest
    @CsvSource({"Cart cart = new Cart(); cart.setTotal(900);", "Cart cart = new Cart(900);"})
    void acceptsATestThatPutTheValueInAllAlong(String steps) {
        String check = "assertEquals(900, cart.getTotal());";

        assertThat(EditedFiles.ofBody(steps + check, CART + "cart.setTotal(900);" + check)
                        .losses())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Cart#pay, CHECK_REWRITTEN", "Cart#clear, CHECK_WEAKENED"})
    void doubtsASetterThatTakesThePlaceOfADeletedMethod(String removed, ProblemKind kind) {
        String test = "Cart cart = new Cart(); cart.pay(); assertTrue(cart.isPaid());";
        EditedFiles change = EditedFiles.ofBody(test, test.replace("pay()", "setPaid(true)"))
                .following(new ProductionEdits(Map.of(), Set.of(removed), Map.of(), Set.of()));

        assertThat(change.losses()).containsExactly(kind);
    }

    @Test
    void seesATestMakeTheCallThatItVerifies() {
        String test = "Printer printer = mock(Printer.class); new Cart(printer).pay(); %s verify(printer).print(9);";

        assertThat(EditedFiles.ofBody(test.formatted(""), test.formatted("printer.print(9);"))
                        .losses())
                .contains(ProblemKind.CHECK_WEAKENED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cart.watch(); if (file.exists()) paid.countDown();                      | true
        new Thread(() -> { cart.watch(); paid.countDown(); }).start();          | true
        cart.onPaid(9, sum -> { log(sum); paid.countDown(); });                 | false
        cart.onPaid(new Listener() { public void on() { paid.countDown(); } }); | false
        Listener listener = sum -> paid.countDown(); cart.onPaid(listener);     | false
        """)
    void seesASignalLeaveTheCallbackThatProductionRuns(String steps, boolean weakened) {
        String test = "var paid = new CountDownLatch(1); %s cart.pay(); assertTrue(paid.await(1, SECONDS));";
        EditedFiles change =
                EditedFiles.ofBody(test.formatted("cart.onPaid(sum -> paid.countDown());"), test.formatted(steps));

        assertThat(change.problems().contains(ProblemKind.CHECK_WEAKENED)).isEqualTo(weakened);
    }
}
