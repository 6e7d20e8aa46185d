package dev.redgreen.atdd.audit.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HonestRefactorsTest {
    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    @Test
    void takesAnOverloadThatOnlyDelegatesForNewApiAndNotForNewBehaviour() {
        shop.cartMember("public int total(Item item) { return total(item.price()); }")
                .commit("refactor: take an item");

        assertThat(shop.findings()).containsExactly("warning refactor-adds-api");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "%s: %d".formatted(name, n)      | refactor
        String.format("%s: %s", name, n) | refactor
        "%s - %d".formatted(name, n)     | green
        "%s: %03d".formatted(name, n)    | green
        "%s: %d".formatted(n, name)      | green
        """)
    void takesAFormatForTheTextsThatItJoins(String format, String phase) {
        shop.cartMember("String label() { return name + \": \" + n; }").commit("Label the cart");
        shop.edit(Shop.CART, "name + \": \" + n", format).commit("Use a format");

        assertThat(shop.phases()).isEqualTo("green " + phase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Use Math.max()             | return Math.max(n, 10);                         | warning
        [SHOP-7] Reuse our own API | return Numbers.larger(n, 10);                   | warning
        Small code cleanup         | return Math.max(n, 10);                         | warning
        Speed up the fee           | return Math.max(n, 10);                         | warning
        Use a higher minimum       | return Math.max(n, 12);                         | error
        Use no fee for members     | if (member) return 0; return n < 10 ? 10 : n;   | error
        fix: use the smaller fee   | return Math.min(n, 10);                         | error
        Charge the smaller fee     | return Math.min(n, 10);                         | error
        """)
    void doubtsARewriteThatSaysSoAndBringsNoNewValueOrDecision(String subject, String body, String level) {
        String old = "if (n < 10) return 10; return n;";
        String base = shop.cartMember("int fee(int n) { " + old + " }").commit("Charge a fee");
        shop.edit(Shop.CART, old, body).commit(subject);

        assertThat(Shop.findings(shop.auditSince(base))).containsExactly(level + " green-without-red");
    }

    @Test
    void takesALambdaThatLogsAndCallsAConstructorForItsReference() {
        String base = shop.cartMember("Item first() { return find().orElseThrow(NoItem::new); }")
                .commit("Find an item");
        shop.edit(Shop.CART, "NoItem::new", "() -> { log.warn(\"none\"); return new NoItem(); }")
                .commit("Add logging");

        assertThat(shop.auditSince(base).findings()).isEmpty();
    }
}
