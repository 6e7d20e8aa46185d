package dev.redgreen.atdd.audit.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.Commit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "red: adds",
                "RED - adds",
                "\uD83D\uDFE5Red : adds",
                "[RED] adds",
                "test: adds (Red)",
                "adds (Red State)",
                "[TDD:RED] adds",
                "adds #Red",
                "test(red): adds",
                "Cart: red - adds",
                "Red",
                "SHOP-12 red: adds",
                "TDD RED phase: adds",
                "\uD83D\uDD34 adds",
                "adds\n\nTask: cart-T001-red\n\nCo-Authored-By: A <a@example.com>"
            })
    void readsTheWaysThatPeopleDeclareARed(String message) {
        assertThat(read(Labels.BUILT_IN, message).claims()).containsExactly(ClaimedPhase.RED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Make overdue invoices red",
                "Red-black tree: rotate left",
                "Reduce: fewer copies",
                "test: required fields",
                "Green energy tariff",
                "docs: the red-green-refactor loop",
                "Fix redirect (again)",
                "Revert \"red: adds\"",
                "feat: red button",
                "Add failing test for refunds",
                "docs(red): colours"
            })
    void takesNoOtherUseOfTheWordsForADeclaration(String message) {
        assertThat(read(Labels.BUILT_IN, message).claims()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "refactor: extract",
                "perf(cart): cache",
                "style: format",
                "chore!: tidy",
                "Refactored the cart",
                "Tidy\n\nTask: cart-T001"
            })
    void readsTheWaysThatPeopleClaimNoChangeOfBehaviour(String message) {
        assertThat(read(Labels.BUILT_IN, message).claims()).containsExactly(ClaimedPhase.REFACTOR);
    }

    @Test
    void aTaskIsItsWholeIdLessThePhase() {
        assertThat(read(Labels.BUILT_IN, "x\n\nTask: red-cart-T012-green"))
                .extracting(Label::task, Label::claims)
                .containsExactly("red-cart-T012", Set.of(ClaimedPhase.GREEN));
    }

    @Test
    void aTeamsOwnPatternReplacesTheBuiltInOnesForItsPhase() {
        Labels labels = Labels.withPatterns(Map.of(ClaimedPhase.RED, "^rot\\b"));

        assertThat(read(labels, "rot: addiert").claims()).containsExactly(ClaimedPhase.RED);
        assertThat(read(labels, "Paint it (red)").claims()).isEmpty();
        assertThat(read(labels, "green: adds").claims()).containsExactly(ClaimedPhase.GREEN);
    }

    @Test
    void aBrokenPatternIsNamed() {
        assertThatThrownBy(() -> Labels.withPatterns(Map.of(ClaimedPhase.RED, "[red")))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("\"[red\"");
    }

    private static Label read(Labels labels, String message) {
        return labels.read(new Commit("1", List.of("0"), "2", "ann@example.com", message));
    }
}
