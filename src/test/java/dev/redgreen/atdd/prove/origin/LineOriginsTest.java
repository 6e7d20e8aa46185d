package dev.redgreen.atdd.prove.origin;

import static dev.redgreen.atdd.audit.Shop.CART;
import static dev.redgreen.atdd.audit.Shop.TAX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineOriginsTest {
    private Shop shop;
    private String base;

    @BeforeEach
    void open(@TempDir Path directory) {
        shop = new Shop(directory);
        base = shop.cartMember("""
                int sum(int[] prices) {
                    int sum = 0;
                    for (int price : prices) sum += price;
                    return java.util.stream.IntStream.of(sum)
                        .map(cents -> cents * 2)
                        .sum();
                }""").commit("Sum");
    }

    /** Each line that the range wrote, as in "green: return 1;". */
    private List<String> written() {
        return new LineOrigins(shop.git.history(base), shop.auditSince(base).commits(), path -> true)
                .atHead().stream()
                        .flatMap(written -> written.lines().entrySet().stream()
                                .map(line -> line.getValue().commit().subject() + ": "
                                        + written.file()
                                                .text()
                                                .lines()
                                                .toList()
                                                .get(line.getKey() - 1)
                                                .strip()))
                        .toList();
    }

    @Test
    void blamesTheLastCommitThatWroteALineThatIsStillThere() {
        shop.edit(CART, "price * 1", "900").commit("fake");
        shop.edit(CART, "return 900", "price++;\nreturn price * 9").commit("real");
        shop.edit(CART, "price++", "price--").commit("mend");

        assertThat(written()).containsExactly("mend: price--;", "real: return price * 9;");
    }

    @Test
    void followsALineThroughReformattingAndRenames() {
        shop.edit(CART, "price * 1", "price * 2").commit("green");
        shop.edit(CART, "total(int price)", "gross(int cents)")
                .edit(CART, "return price * 2;", "// Twice.\nreturn cents\n* 2;")
                .edit(CART, "prices) sum += price;", "prices) {\nsum += price;\n}")
                .edit(TAX, "20", "19")
                .commit("tidy");
        shop.edit(CART, "class Cart", "class Basket").git.move(CART, "src/main/java/shop/Basket.java");
        shop.commit("rename");

        assertThat(written()).containsExactly("green: return cents", "green: * 2;", "tidy: return 19;");
    }

    @Test
    void takesAnotherNameThatWasThereAlreadyForAChange() {
        shop.edit(CART, "sum += price", "sum += sum").commit("swap");

        assertThat(written()).containsExactly("swap: for (int price : prices) sum += sum;");
    }

    @Test
    void doesNotBlameCodeOnTheCommitThatMovedItToAnotherFile() {
        shop.edit(CART, "return price * 1;", "return Tax.on(price);")
                .edit(TAX, "public int rate", "static int on(int price) {\nreturn price * 1;\n}\npublic int rate")
                .commit("extract");

        assertThat(written()).containsExactly("extract: return Tax.on(price);", "extract: static int on(int price) {");
    }

    @Test
    void blamesOnlyTheChangedLineOfALongStatement() {
        shop.edit(CART, "cents * 2", "cents * 3").commit("triple");

        assertThat(written()).containsExactly("triple: .map(cents -> cents * 3)");
    }

    @Test
    void takesTheLossOfAStepForAChangeOfItsStatement() {
        shop.edit(CART, ".map(cents -> cents * 2)", "").commit("cut");

        assertThat(written()).containsExactly("cut: return java.util.stream.IntStream.of(sum)");
    }

    @Test
    void doesNotBlameCodeThatWasPutBack() {
        shop.edit(CART, "price * 1", "price * 2").commit("try");
        shop.edit(CART, "price * 2", "price * 1")
                .edit(CART, "sum = 0", "sum = 1")
                .commit("retry");

        assertThat(written()).containsExactly("retry: int sum = 1;");
    }

    @Test
    void keepsEachSideOfAMergeWithItsOwnCommit() {
        String trunk = shop.git.git("branch", "--show-current").strip();
        shop.git.git("checkout", "-q", "-b", "work");
        shop.edit(CART, "price * 1", "price * 2").commit("work");
        shop.git.git("checkout", "-q", trunk);
        base = shop.edit(CART, "cents * 2", "cents * 3").commit("others");
        shop.git.git("checkout", "-q", "work");
        shop.git.git("merge", "-q", "--no-edit", trunk);

        assertThat(written()).containsExactly("work: return price * 2;");
    }
}
