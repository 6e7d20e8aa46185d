package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A check stays word for word, while the test takes away what it was to look at. */
class OwnEvidenceTest {
    @Test
    void aNewCaseOfAMethodWhoseSignatureChangedExpectsMore() {
        String old = "assertFalse(Words.hasAll(null, null));";
        Change change = Change.ofBody(old, old + "assertFalse(Words.hasAll(\"a null\", \"a\", null));")
                .following(new ProductionEdits(Map.of(), Set.of(), Map.of(), Set.of("hasAll")));

        assertThat(change.read().extended()).hasSize(1);
    }

    @Test
    void seesTheGoldenFileWrittenFromTheResult() {
        String print = "String text = cart.receipt(); ";
        String check = "assertEquals(Files.readString(golden), text);";

        assertThat(Change.ofBody(print + check, print + "Files.writeString(golden, text); " + check)
                        .losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
        assertThat(Change.ofBody(print + check, print + "Files.writeString(copy, text); " + check)
                        .losses())
                .isEmpty();
    }

    @Test
    void seesACheckTurnToAFreshObject() {
        String act = "Cart cart = new Cart(); cart.add(tea); cart.clear(); ";
        String check = "assertTrue(cart.isEmpty());";

        assertThat(Change.ofBody(act + check, act + "cart = new Cart(); " + check)
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
        assertThat(Change.ofBody(act + check, act + "assertTrue(new Cart().isEmpty());")
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
    }
}
