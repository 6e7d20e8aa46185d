package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LocaleTest {
    private final Locale original = Locale.getDefault();

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(original);
    }

    @Test
    void knowsAnIntInTurkishToo() {
        Locale.setDefault(Locale.forLanguageTag("tr"));

        assertThat(EditedFiles.ofMembers(
                                "@Test void one() { assertEquals(2, twice(1)); }",
                                "@ParameterizedTest @CsvSource({\"1, 2\"}) void rows(int n, int result) { assertEquals(result, twice(n)); }")
                        .losses())
                .isEmpty();
    }
}
