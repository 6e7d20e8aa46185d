package dev.redgreen.atdd.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Histories whose labels lie, in ways that only running them shows. */
class FalseClaimsTest extends ReplayedShop {
    @Test
    void aRedThatPasses() {
        expect("discount", 100, 100).commit("red: discount");
        charge(200, 1).commit("green: discount");

        assertThat(verdict()).isEqualTo("refuted; red-did-not-fail in red: discount");
    }

    @Test
    void aRedWhoseTestIsSkipped() {
        shop.test("CartTest", "discount", "Assumptions.abort(); assertEquals(1, new Cart().total(9));");
        shop.commit("red: discount");

        assertThat(verdict()).isEqualTo("refuted; red-did-not-fail in red: discount");
    }

    @Test
    void aCombinedCommitWhoseTestPassesWithoutItsCode() {
        expect("discount", 100, 100);
        charge(200, 1).commit("Fix the discount");

        assertThat(verdict()).isEqualTo("refuted; red-did-not-fail in Fix the discount");
    }

    @Test
    void aRedThatFailsInSetUp() {
        shop.test("TillTest", "opens", "assertEquals(2, share);");
        shop.edit("src/test/java/shop/TillTest.java", "// tests", "int share = 2 / new Cart().total(0);")
                .commit("red: till");
        charge(0, 1).commit("green: till");

        assertThat(verdict()).isEqualTo("inconclusive; red-wrong-reason in red: till");
    }

    @Test
    void aGreenThatDoesNotPass() {
        String red = expect("discount", 100, 90).commit("red: discount");
        charge(100, 91).commit("green: discount");

        ReplayResult result = replay();

        assertThat(verdict(result)).isEqualTo("refuted; green-did-not-pass in green: discount");
        assertThat(findings(result).get(0).message()).startsWith("""
                As %s wrote it, CartTest#discount failed.
                expected: <90> but was: <91>
                """.formatted(red.substring(0, 7)));
    }

    @Test
    void aGreenThatBreaksACheckAfterAllTests() {
        base = shop.edit(
                        CART_TEST,
                        "// tests",
                        "@AfterAll static void end() { assertEquals(7, new Cart().total(7)); } // tests")
                .commit("Check at the end");
        charge(7, 1).commit("refactor: tidy");

        ReplayResult result = replay();

        assertThat(verdict(result)).isEqualTo("; green-broke-tests in refactor: tidy");
        assertThat(findings(result).get(0).message())
                .contains("CartTest#small failed.\nIts class failed after its tests: expected: <7> but was: <1>");
    }

    @Test
    void aGreenThatEndsTheJvm() {
        expect("discount", 100, 90).commit("red: discount");
        shop.edit(CART, "return price", "if (price == 100) System.exit(0); return price")
                .commit("green: discount");

        assertThat(verdict()).startsWith("refuted; green-did-not-pass in green: discount");
    }

    @Test
    void aGreenThatBendsItsTestUnderCoverOfARename() {
        expect("discount", 100, 90).commit("red: discount");
        charge(100, 91).edit(CART, "total", "sum").edit(CART_TEST, "total", "sum");
        shop.edit(CART_TEST, "(90,", "(91,").commit("green: discount");

        assertThat(verdict()).isEqualTo("refuted; green-did-not-pass in green: discount");
    }

    @Test
    void aLaterRedThatBendsTheTestToTheCode() {
        expect("discount", 100, 90).commit("red: discount");
        charge(100, 91).commit("green: discount");
        expect("bulk", 200, 150).edit(CART_TEST, "(90,", "(91,").commit("red: bulk");
        charge(200, 150).commit("green: bulk");

        assertThat(verdict()).isEqualTo("refuted proved; green-did-not-pass in green: discount");
    }

    @Test
    void aGreenThatShadowsTheProductionClassAmongTheTests() {
        expect("discount", 100, 90).commit("red: discount");
        shop.write(
                "src/test/java/shop/Cart.java", "package shop; class Cart { int total(int p) { return p - p / 10; } }");
        charge(300, 1).commit("green: discount");

        assertThat(verdict()).isEqualTo("refuted; green-did-not-pass in green: discount");
    }

    @Test
    void aGreenThatPutsTheMissingClassAmongTheTests() {
        shop.test("CartTest", "coupon", "assertEquals(new Cart().total(3), new Coupon().value());")
                .commit("red: coupon");
        shop.write("src/test/java/shop/Coupon.java", "package shop; class Coupon { int value() { return 3; } }");
        charge(300, 1).commit("green: coupon");

        assertThat(verdict())
                .isEqualTo("refuted; red-wrong-reason in red: coupon; green-did-not-pass in green: coupon");
    }

    @Test
    void aGreenThatBreaksATestWhichItsRedKeptFromCompiling() {
        shop.test("CartTest", "counts", "assertEquals(1, new Cart().count());").commit("red: counts");
        charge(5, 0).cartMember("public int count() { return total(1); }").commit("green: counts");

        assertThat(verdict())
                .isEqualTo("inconclusive; red-wrong-reason in red: counts; green-broke-tests in green: counts");
    }

    @Test
    void aRedWhoseClassNeverRunsWhileAnotherHasATestOfTheSameName() {
        shop.test("TillTest", "discount", "assertEquals(90, new Cart().total(100));");
        base = shop.commit("Describe the till");
        shop.test("CartChecks", "discount", "assertEquals(1, new Cart().total(100));")
                .commit("red: cart");
        charge(100, 90).commit("green: cart");

        assertThat(verdict()).isEqualTo("refuted; red-did-not-fail in red: cart");
    }

    @Test
    void aRefactorThatBreaksATestOrTheCompiler() {
        charge(5, 0).commit("refactor: tidy");
        assertThat(verdict()).isEqualTo("; green-broke-tests in refactor: tidy");

        shop.git.git("reset", "--hard", base);
        shop.edit(CART, "total", "sum").commit("refactor: rename");
        assertThat(verdict()).isEqualTo("; green-broke-tests in refactor: rename");
    }
}
