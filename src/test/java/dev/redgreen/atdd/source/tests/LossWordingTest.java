package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import org.junit.jupiter.api.Test;

class LossWordingTest {
    @Test
    void namesThePartThatChangedWhereBothChecksWouldPrintAlike() {
        String test = "@Test void totals() { assertEquals(quote(1), quote(2)); }"
                + " static int quote(int n) { return new Cart().withALongListOfGoods(\"apples and pears and plums\", n, %s).total(); }";

        TestChanges changes = EditedFiles.ofMembers(test.formatted("Rates.plain()"), test.formatted("Rates.reduced()"))
                .read();

        assertThat(changes.problems())
                .extracting(TestProblem::what)
                .singleElement()
                .asString()
                .contains("plain()", "reduced()");
    }
}
