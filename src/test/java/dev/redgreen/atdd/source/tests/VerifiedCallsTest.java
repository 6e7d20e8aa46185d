package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a test says of the calls that a mock gets, or must not get. */
class VerifiedCallsTest {
    private static final String ACT = "assertFalse(till.pay(cart)); ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verify(bank, never()).charge(any());  | verify(bank).charge(any());                 | EXPECTATION_CHANGED
            verify(bank, never()).charge(900);    | verify(bank, times(1)).charge(900);         | EXPECTATION_CHANGED
            verify(bank).charge(900);             | verify(bank, never()).charge(any());        | EXPECTATION_CHANGED
            verify(bank, never()).charge(any());  | verify(bank, atMostOnce()).charge(any());   | CHECK_WEAKENED
            verify(bank, never()).charge(any());  | verify(bank, never()).charge(new Sum(7));   | CHECK_WEAKENED
            verify(bank, never()).charge(any());  | verify(bank, never()).charge(null);         | CHECK_WEAKENED
            verify(bank, never()).charge(any());  | verify(bank, never()).refund(any());        | CHECK_REWRITTEN
            verifyNoInteractions(bank);           | reset(bank); verifyNoInteractions(bank);    | CHECK_WEAKENED
            verify(bank, never()).charge(any());  | clearInvocations(bank); verify(bank, never()).charge(any()); | CHECK_WEAKENED
            """)
    void seesWhatBecomesOfAVerification(String before, String after, ProblemKind kind) {
        assertThat(EditedFiles.ofBody(ACT + before, ACT + after).losses()).containsExactly(kind);
    }

    @Test
    void seesACheckForNoCallsMoveAboveTheOnlyCall() {
        String stub = "Bank bank = mock(Bank.class); when(bank.isOpen()).thenReturn(true); ";
        String check = "verifyNoInteractions(bank); ";

        assertThat(EditedFiles.ofBody(stub + ACT + check, stub + check + ACT).losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
        assertThat(EditedFiles.ofBody(ACT + check, "var paid = till.pay(cart); " + check + "assertFalse(paid);")
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify(bank, never()).charge(anyInt());", "verifyNoInteractions(bank);"})
    void letsATestForbidMore(String wider) {
        assertThat(EditedFiles.ofBody(ACT + "verify(bank, never()).charge(900);", ACT + wider)
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"900, ANN", "ORDER, ANN, 900", "900"})
    void followsTheParametersOfAVerifiedMethod(String arguments) {
        ProductionEdits edits = new ProductionEdits(Map.of(), Set.of(), Map.of(), Set.of("charge"));
        Function<String, EditedFiles> to = now ->
                EditedFiles.ofBody(ACT + "verify(bank).charge(ANN, 900);", ACT + "verify(bank).charge(" + now + ");");

        assertThat(to.apply(arguments).following(edits).problems()).isEmpty();
        assertThat(to.apply(arguments).losses()).isNotEmpty();
        assertThat(to.apply(arguments.replace("900", "800")).following(edits).losses())
                .contains(ProblemKind.EXPECTATION_CHANGED);
    }
}
