package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PricesTest {
    @Test
    void teaCostsAEuro() {
        assertThat(new Prices().of("tea")).isEqualTo(new Item("tea", 100));
    }
    // more
}
