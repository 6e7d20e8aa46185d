package dev.redgreen.atdd.source.logic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.JavaFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileLogicTest {
    /** A member of a class, in which ~ ends a line and ! at its start marks the line in question. */
    private static boolean isLogic(String member) {
        String text = "class Cart {\n" + member.replace("~", "\n") + "\n}";
        int line = (int) text.substring(0, text.indexOf("\n!") + 2).lines().count();
        return logic(text.replace("\n!", "\n")).isLogic(line);
    }

    private static FileLogic logic(String text) {
        return FileLogic.of(JavaFile.scan("Cart.java", text)).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "void a(int x) {~!if (x < 0) {~throw new E(); }~b(); }",
                "void a(int x) { if (x < 0) {~!String m = \"no \" + x;~throw new E(m); }~b(); }",
                "int a(int x) {~!if (x > 0) {~return b(x); }~throw new E(); }",
                "void a(X x) {~!Objects.requireNonNull(x);~b(); }",
                "void a(X x) {~!if (log.isDebugEnabled()) log.debug(\"{}\", x.b());~b(); }",
                "void a() { try { b(); } catch (E e) {~!log.warn(\"no\", e);~} }",
                "R a() { try { return b(); } catch (E e) {~!return R.failure(e.getMessage());~} }",
                "void a() { try { b(); } catch (InterruptedException e) {~!Thread.currentThread().interrupt();~} }",
                "int a(K k) { return switch (k) { case A -> 1;~!default -> throw new E();~}; }",
                "X a(int id) { return find(id).orElseThrow(~!() -> new E(id));~}",
                "void a(X x) {~!check(x);~b(); } void check(X x) { boolean bad = x.b(); if (bad) throw invalid(); }",
                "!IllegalStateException invalid() { return new IllegalStateException(b()); }",
                "!int total() { return total; }",
                "!List<X> items() { return List.copyOf(items); }",
                "!Cart named(String name) { this.name = name; return this; }",
                "!Cart(int total) { this.total = total; this.items = new ArrayList<>(); }",
                "!public int hashCode() { return 31 * total; }",
                "!@Bean Clock clock() { return Clock.systemUTC(); }",
                "!public static void main(String[] all) { SpringApplication.run(Cart.class, all); }",
                "@Configuration class Web implements Configurer { @Override public void add(InterceptorRegistry all) {~!all.add(b());~} }",
                "!@Generated int a(int x) { return x + 1; }",
                "!private final int most = 3 * 4;",
                "!@NonNull~int a(int x) { return x + 1; }"
            })
    void asksNoTestOf(String member) {
        assertThat(isLogic(member)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int a(int x) {~!if (x < 0) {~return 0; }~return x; }",
                "void a(int x) { if (x < 0) {~!refund(x);~throw new E(); } }",
                "int a() { try { return b(); } catch (E e) {~!return 190;~} }",
                "void a(X x) {~!catalog.info(x);~}",
                "int a() { try { return b(); } catch (E e) {~!return e.isFatal() ? 0 : c();~} }",
                "!Cart(int years) { super(years > 3 ? 2 : 1); }",
                "!int total() { return total + 1; }",
                "!int total() { return 900; }",
                "!Cart(int total) { this.total = total * 2; }",
                "!@Bean Tax tax(boolean eu) { return eu ? new Vat() : new Sales(); }",
                "!@Bean SecurityFilterChain chain(HttpSecurity http) { return http.build(); }",
                "@Configuration class Web implements Configurer { @Override public void add(CorsRegistry all) {~!all.add(b());~} }",
                "final IntUnaryOperator twice =~!x -> x * 2;"
            })
    void asksForATestOf(String member) {
        assertThat(isLogic(member)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int a(int x) { return 900; }                                                   | IGNORES_ARGUMENTS
            int a(int x) { log.info("{}", x); int r = 450 * 2; return r; }                 | IGNORES_ARGUMENTS
            static final int R = 900; Money a(int x) { return Money.of(R); }               | IGNORES_ARGUMENTS
            boolean a(String x) { return true; }                                           | IGNORES_ARGUMENTS
            void a(int x) { this.total = 900; }                                            | IGNORES_ARGUMENTS
            private int r = 900; int a(int x) { return b(); } private int b() { return r; } | IGNORES_ARGUMENTS
            int a(int percent) { return b() - 100; }                                       | UNUSED_ARGUMENTS
            @Override public int a(int x) { return 500; }                                  | IGNORES_ARGUMENTS?
            int total; int a() { return 2; }                                               | IGNORES_STATE
            int total; String a() { return "EUR"; }                                        | IGNORES_STATE?
            int a(int x) { if (x == 10) return 900; return x * 2; }                        | SPECIAL_CASE
            int a(int x) { if (x != 10) { return x * 2; } return 900; }                    | SPECIAL_CASE
            int a(String x) { return "1,2".equals(x) ? 3 : parse(x); }                     | SPECIAL_CASE
            int a(int x) { return switch (x) { case 10 -> 900; default -> x * 2; }; }      | SPECIAL_CASE
            int a(String x) { if (b() == 1000 && x.equals("DE")) return 190; return b(); } | SPECIAL_CASE
            int a(String x) { if (x.equals("WELCOME")) return 500; return b(); }           | SPECIAL_CASE?
            String a(int x) { if (x == 10) return "strike"; return "" + x; }               | SPECIAL_CASE?
            int a(char x) { if (x == 'X') return 10; return x - '0'; }                     | SPECIAL_CASE?
            int a(int x) { if (x == 10) return 900; return 0; }                            | SPECIAL_CASE?
            int a(int x) { if (x >= 1000) return 900; return x; }                          | SPECIAL_CASE?
            int a(int x) { return Map.of(10, 900, 25, 150).get(x); }                       | TABLE?
            Set<String> V = Set.of("4111", "5555"); boolean a(String x) { return V.contains(x); } | TABLE?
            List<String> a(int n) { return List.of("ink", "pen").subList(0, n); }          | TABLE?
            boolean a(S s) { return Set.of(S.PAID, S.SENT).contains(s); }                  |
            void a(C cors) { cors.setMethods(List.of("GET", "POST")); }                    |
            int a(int x) { try { return b(x); } catch (E e) { return 190; } }              | FALLBACK
            C a(String id) { return C.builder().name("Ann").tier(Tier.GOLD).build(); }     | IGNORES_ARGUMENTS
            String a(O o) { return o.email().orElse("support@shop.com"); }                 | TEST_DATA?
            void run(String... all) { users.save(new C("ann@example.com")); }              |
            int a(U u) { return u.getRole().getId() == 2 ? b() : c(); }                    |
            int a(int x) { if (x < 0) throw new E(); return 495; }                         | IGNORES_ARGUMENTS?
            A a(String x) { if (x == null) throw new E(); return new A("Mill Lane", "York"); } | IGNORES_ARGUMENTS
            boolean a(MonthDay x) { return x.equals(MonthDay.of(12, 25)) ? false : b(); }  | SPECIAL_CASE?
            int a(int month, int day) { if (month == 12 && day == 24) return 50; return b(); } | SPECIAL_CASE?
            int a(LocalDate day) { return day.equals(LocalDate.of(2026, 3, 9)) ? 50 : b(); } | SPECIAL_CASE
            int a(int net) { int v = b(net); if (net == 1999) v++; return v; }             | ONE_ENTITY
            void a(int order) { if (order == 7312) throw new E(); b(); }                   | ONE_ENTITY
            void a(int year) { if (year == 1582) throw new E(); b(); }                     |
            void a(int n) { if (n == 5000) b(); if (n == 9999) c(); if (n == 65535) d(); } |
            void a(E e) { if (e.number() == 1062) throw new F(); b(); }                    |
            LocalDate a(String id) { find(id); return LocalDate.of(2025, 4, 2); }          | IGNORES_ARGUMENTS
            String a(String x) { return x.equals("Pen & Ink") ? "pen-ink" : b(x); }        | SPECIAL_CASE
            String a(String x) { return x.equals("United Kingdom") ? "GB" : b(x); }        | SPECIAL_CASE?
            int a(long id) { if (id == 1L) return b() / 2; return b(); }                   | ONE_ENTITY
            void a(O o) { if ("o-88".equals(o.getId())) throw new E(); b(); }              | ONE_ENTITY
            static final String R = "o-88"; int a(O o) { return Objects.equals(o.id(), R) ? b() : 0; }  | ONE_ENTITY
            void a(String email) { if (email.equals("bo@example.com")) throw new E(); }    | TEST_DATA
            C a(String id) { return new C(id, "Ann", "ann@example.com"); }                 | TEST_DATA
            I a(O o) { return I.builder().id(o.id()).net(new M("40.00")).vat(760).build(); } | FIXED_PARTS
            I a(O o) { I i = new I(o); i.setNet(4000); i.setVat(760); return i; }          | FIXED_PARTS
            I a(O o) { return new I(o.id(), 4000, 0, Status.NEW); }                        |
            int a(O o) { return o.text().substring(2, 40).length(); }                      |
            void a(long id) { if (id == -1) throw new E(); b(); }                |
            int ROOT = 1; int a(long parentId) { return parentId == ROOT ? b() : c(); }    |
            int a(String id) { return id.equals("me") ? b() : c(); }                       |
            int a(int paid) { return paid == 7 ? b() : c(); }                              |
            Map<String, String> a() { return Map.of("status", "UP"); }                     |
            int a(int n) { if (n == 0) return 1; return n * a(n - 1); }                    |
            String a(int n) { if (n % 15 == 0) return "FizzBuzz"; return "" + n; }         |
            int a(int x) { if (x > 50) return 50; return x; }                              |
            int a(Tier t) { if (t == Tier.GOLD) return 20; return b(); }                   |
            int a(String x) { if (x.equals("FREE")) return 0; return b(); }                |
            @Value("${r}") private int r = 900; int a(int x) { return r; }                 |
            boolean a(int x) { if (x < 0) throw new E(); return true; }                    |
            String a(X x) { save(x); return "ok"; }                                        |
            String a(int x) { return System.getProperty("a", "EUR"); }                     |
            protected boolean a(X x) { return false; }                                     |
            String a(String id, Throwable t) { return "unavailable"; }                     |
            String a() { return "EUR"; }                                                   |
            """)
    void findsAnswersThatLookHardCodedAndDoubtsThoseThatMayBeReal(String members, String expected) {
        assertThat(logic("class Cart { " + members + " }").cannedAnswers())
                .map(answer -> answer.shape() + (answer.mayBeReal() ? "?" : ""))
                .containsExactly(expected == null ? new String[0] : new String[] {expected});
    }

    @Test
    void takesANullCheckOrTheEndOfAChainForDefensiveWhereItsOtherWayDoesNothing() {
        FileLogic logic = logic("""
                class Cart { void a(Object x) {
                    if (x != null) b();
                    if (x instanceof A) b(); else if (x instanceof B) c();
                    if (x == null) b(); else c();
                } }""");

        assertThat(logic.decisions())
                .filteredOn(FileLogic.Decision::defensive)
                .map(decision -> decision.code().text())
                .containsExactlyInAnyOrder("x != null", "x instanceof B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Invoice invoice = bill(Orders.worth(4000)); assertSound(invoice);       | true
            when(orders.find(1)).thenReturn(new Order(4000));                       | true
            invoices.save(new Invoice(4000));                                       | true
            assertEquals(4000, bill().net());                                       | false
            when(rates.of(4000)).thenReturn(2);                                     | false
            Invoice usual = Invoice.builder().net(4000).build();                    | false
            when(invoices.save(any())).thenReturn(new Invoice(4000));               | false
            """)
    void tellsAValueThatATestPutsInFromOneThatItExpects(String body, boolean putIn) {
        TestValues values = new TestValues();

        values.addTest(JavaFile.scan("BillTest.java", "class BillTest { void bills() { " + body + " } }"), "bills");

        assertThat(values.putsIn("4000", "Invoice")).isEqualTo(putIn);
    }

    @Test
    void knowsTheValuesOfATestWithItsRowsHelpersAndConstants() {
        TestValues values = new TestValues();

        values.addTest(JavaFile.scan("CartTest.java", """
                class CartTest {
                    static final long PRICE = 1_000L;
                    Cart cart() { return new Cart(PRICE); }
                    @CsvSource({"DE, 19.50"}) void adds() { assertTrue(cart().is(2.50)); }
                    void other() { check(77); }
                }
                """), "adds");

        assertThat(List.of("1000", "DE", "19.5", "2.5", "true", "77", "100"))
                .filteredOn(values::has)
                .containsExactly("1000", "DE", "19.5", "2.5", "true");
    }
}
