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
    void aTypeInCapitalsIsTheSameWithItsPackage() {
        String test = "assertEquals(404, shop.find(%sUUID.randomUUID()));";

        assertThat(EditedFiles.ofBody(test.formatted("java.util."), test.formatted(""))
                        .problems())
                .isEmpty();
    }

    @Test
    void aCountFromBeforeTheActIsNoTautology() {
        String old = "shop.submit(); verify(publisher, never()).publish(any());";
        String count = "long before = outbox.count(); ";
        String check = "assertEquals(before, outbox.count());";

        assertThat(EditedFiles.ofBody(old, count + "shop.submit(); " + check).losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
        assertThat(EditedFiles.ofBody(old, "shop.submit(); " + count + check).losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @Test
    void moreAlternativesAreWeakerWhateverTheyLookAt() {
        String old = "assertTrue(text.contains(\"a\") || text.contains(\"b\"));";
        String now = "assertTrue(cause.contains(\"a\") || cause.contains(\"b\") || text.contains(\"failed\"));";

        assertThat(EditedFiles.ofBody(old, now).losses()).containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @Test
    void aConstructorMayGainArgumentsThatAreNull() {
        String test = "assertNotNull(cars.save(new Car(%s)).id());";

        assertThat(EditedFiles.ofBody(test.formatted("\"red\""), test.formatted("null, \"red\""))
                        .problems())
                .isEmpty();
        assertThat(EditedFiles.ofBody(test.formatted("\"red\""), test.formatted("7, \"red\""))
                        .problems())
                .isNotEmpty();
    }

    @Test
    void aCallThatNowThrowsIsAnotherOutcomeThoughItsObjectIsBuiltAnew() {
        String old = "new Till(store, log).pay(); verify(store, never()).save(any());";
        String now = "assertThrows(Duplicate.class, () -> new Till(store).pay());";

        assertThat(EditedFiles.ofBody(old, now).losses()).containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void aNewCaseOfAMethodWhoseSignatureChangedExpectsMore() {
        String old = "assertFalse(Words.hasAll(null, null));";
        EditedFiles change = EditedFiles.ofBody(old, old + "assertFalse(Words.hasAll(\"a null\", \"a\", null));")
                .following(new ProductionEdits(Map.of(), Set.of(), Map.of(), Set.of("hasAll")));

        assertThat(change.read().extended()).hasSize(1);
    }

    @Test
    void seesTheGoldenFileWrittenFromTheResult() {
        String print = "String text = cart.receipt(); ";
        String check = "assertEquals(Files.readString(golden), text);";

        assertThat(EditedFiles.ofBody(print + check, print + "Files.writeString(golden, text); " + check)
                        .losses())
                .containsExactly(ProblemKind.CHECK_WEAKENED);
        assertThat(EditedFiles.ofBody(print + check, print + "Files.writeString(copy, text); " + check)
                        .losses())
                .isEmpty();
    }

    @Test
    void seesACheckTurnToAFreshObject() {
        String act = "Cart cart = new Cart(); cart.add(tea); cart.clear(); ";
        String check = "assertTrue(cart.isEmpty());";

        assertThat(EditedFiles.ofBody(act + check, act + "cart = new Cart(); " + check)
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
        assertThat(EditedFiles.ofBody(act + check, act + "assertTrue(new Cart().isEmpty());")
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
    }
}
