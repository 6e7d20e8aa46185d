package dev.redgreen.atdd.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaFileTest {
    private static final String CART = """
            package shop;

            import static java.util.List.of;
            import java.util.*;

            @Entity(name = "cart }")
            public sealed class Cart<T extends Item> extends shop.Base<T> implements Priced, Iterable<T> permits Big {
                private final Map<String, List<T>> lines = new HashMap<>(), spare = null;
                static { register('{'); }

                <U> Cart(final U seed, @Min(1) int[] sizes, java.lang.String... names) {}

                // Not a member: void hidden() {}
                @Override
                public int total() {
                    return switch (mode) { case A -> { yield 1; } default -> 2; };
                }

                enum Mode { A, @Old B(1) { int f() { return 2; } }; abstract int f(); }
                record Line(String sku, int count) { Line { check(count); } }
                @interface Note { String[] value() default {"a"}; }
            }
            """;

    @Test
    void findsEveryMemberWithNoParser() {
        JavaFile file = JavaFile.scan("Cart.java", CART);

        assertThat(file.isWellFormed()).isTrue();
        assertThat(file.imports()).extracting(Import::name).containsExactly("java.util.List.of", "java.util.*");
        assertThat(file.members())
                .extracting(Member::key)
                .containsExactly(
                        "Cart",
                        "Cart#lines",
                        "Cart#",
                        "Cart#Cart(U,int[],String[])",
                        "Cart#total()",
                        "Cart.Mode",
                        "Cart.Mode#A",
                        "Cart.Mode#B",
                        "Cart.Mode#f()",
                        "Cart.Line",
                        "Cart.Line#Line()",
                        "Cart.Note",
                        "Cart.Note#value()");
        assertThat(file.type("Cart").orElseThrow().supertypes()).containsExactly("Base", "Priced", "Iterable");
        assertThat(file.type("Line").orElseThrow().className()).isEqualTo("shop.Cart$Line");
    }

    @Test
    void parsesEachMemberOnItsOwn() {
        JavaFile file = JavaFile.scan("Cart.java", CART);

        assertThat(file.members())
                .isNotEmpty()
                .allSatisfy(
                        member -> assertThat(member.parse()).as(member.key()).isPresent());
        assertThat(file.syntaxError()).isEmpty();
    }

    @Test
    void aHashIsBlindToLayoutCommentsAndLineEndings() {
        long compact = hashOfMethod("class A { String f() { return \"\"\"\n a\n  b\"\"\"; } }");

        assertThat(hashOfMethod(
                        "class A {\r\n String f( ) /* why */ {\r\n return \"\"\"\r\n     a\r\n      b\"\"\";\r\n}}"))
                .isEqualTo(compact);
        assertThat(hashOfMethod("class A { String f() { return \"\"\"\n a\n b\"\"\"; } }"))
                .isNotEqualTo(compact);
    }

    @Test
    void everyTruncationIsScannedAndKnownToBeBroken() {
        for (int end = CART.indexOf("class Cart") + 6; end < CART.lastIndexOf('}'); end++) {
            JavaFile file = JavaFile.scan("Cart.java", CART.substring(0, end));

            assertThat(file.isWellFormed()).as("cut at %d", end).isFalse();
            assertThat(file.members())
                    .isNotEmpty()
                    .allSatisfy(member -> assertThat(CART).contains(member.text()));
        }
    }

    @Test
    void namesTheLineOfASyntaxError() {
        assertThat(JavaFile.scan("A.java", "class A {\n  void f() {\n    int x = ;\n  }\n}")
                        .syntaxError())
                .map(SyntaxError::line)
                .contains(3);
    }

    @Test
    void refusesNestingPastTheLimit() {
        JavaFile file =
                JavaFile.scan("A.java", "class A { int x = " + "(".repeat(5000) + "1" + ")".repeat(5000) + "; }");

        assertThat(file.members().get(1).parse()).isEmpty();
        assertThat(file.syntaxError().orElseThrow().message()).contains("limit of 100");
    }

    private static long hashOfMethod(String source) {
        return JavaFile.scan("A.java", source).members().get(1).hash();
    }
}
