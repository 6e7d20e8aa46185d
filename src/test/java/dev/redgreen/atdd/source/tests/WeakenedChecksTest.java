package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways to get a build green by changing a test's statements. */
class WeakenedChecksTest {
    static Stream<Arguments> removals() {
        return Cases.of("""
                assertEquals(900, cart.total()); assertTrue(cart.isOpen());
                => assertTrue(cart.isOpen());
                assertEquals(900, cart.total());
                => /* assertEquals(900, cart.total()); */ cart.total();
                assertEquals(900, cart.total());
                => if (false) { assertEquals(900, cart.total()); }
                assertEquals(900, cart.total());
                => if (1 < 2) return; assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => boolean strict = false; if (strict) assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => for (int i = 0; i < 0; i++) assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => for (var each : List.of()) assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => Runnable later = () -> assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => System.exit(0); assertEquals(900, cart.total());
                assertThat(cart.total()).isEqualTo(900);
                => assertThat(cart.total());
                assertThat(cart.isOpen()).isTrue();
                => assertThat(cart.isOpen()).as("open");
                assertThat(cart.items()).hasSize(2).contains("tea");
                => assertThat(cart.items()).hasSize(2);
                assertThat(cart.items()).contains("tea", "milk");
                => assertThat(cart.items()).contains("tea");
                assertTrue(cart.isOpen() && cart.isPaid());
                => assertTrue(cart.isOpen());
                assertEquals(1, cart.size()); cart.add(null); assertEquals(1, cart.size());
                => assertEquals(1, cart.size()); cart.add(null);
                assertEquals(1, items.next()); assertEquals(1, items.next());
                => assertEquals(1, items.next());
                try { cart.pay(); fail(); } catch (EmptyCart expected) {}
                => try { cart.pay(); } catch (EmptyCart expected) {}
                if (cart.total() != 900) fail("wrong total");
                => if (cart.total() != 900) System.out.println("wrong total");
                assert cart.total() == 900;
                => cart.total();
                for (int price : new int[] {1, 2, 3}) assertTrue(cart.accepts(price));
                => for (int price : new int[] {1, 2}) assertTrue(cart.accepts(price));
                cart.pay(); verify(bank).charge(900); verifyNoMoreInteractions(bank);
                => cart.pay(); verify(bank).charge(900);
                mvc.perform(get("/cart")).andExpect(status().isOk()).andExpect(jsonPath("$.total").value(900));
                => mvc.perform(get("/cart")).andExpect(status().isOk());
                get("/cart").then().statusCode(200).body("total", equalTo(900));
                => get("/cart").then().statusCode(200);
                """);
    }

    static Stream<Arguments> weakenings() {
        return Cases.of("""
                assertThrows(EmptyCart.class, () -> cart.pay());
                => assertThrows(EmptyCart.class, () -> { cart.pay(); throw new EmptyCart(); });
                assertEquals(900, cart.total());
                => assertTrue(cart.total() > 0);
                assertEquals(900, cart.total());
                => assertNotEquals(0, cart.total());
                assertEquals(900, cart.total());
                => assertNotNull(cart);
                assertEquals(900, cart.total());
                => assertTrue(true);
                assertEquals(900, cart.total());
                => int total = 900; assertEquals(900, total);
                assertEquals(900, cart.total());
                => assertEquals(cart.total(), cart.total());
                assertEquals(900, cart.total());
                => assertEquals(900, Math.min(900, cart.total()));
                assertEquals(900, cart.total());
                => assertEquals(900, cart.total(), 100);
                assertEquals(900, cart.total());
                => assertTrue(cart.total() == 900 || cart.total() == 1000);
                assertEquals(900, cart.total());
                => assertThat(cart.total()).isIn(900, 1000);
                assertEquals(900, cart.total());
                => assertThat(cart.total()).isBetween(800, 1000);
                assertEquals(900, cart.total());
                => when(cart.total()).thenReturn(900); assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => try { assertEquals(900, cart.total()); } catch (AssertionError ignored) {}
                assertEquals(900, cart.total());
                => try { assertEquals(900, cart.total()); } catch (Exception e) { e.printStackTrace(); }
                assertEquals(900, cart.total());
                => if (cart.isOpen()) assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => if (cart.total() != 900) return; assertEquals(900, cart.total());
                assertTrue(cart.isOpen());
                => assertTrue(cart.isOpen() || true);
                assertEquals(0.5, cart.rate(), 0.001);
                => assertEquals(0.5, cart.rate(), 0.1);
                assertThat(cart.rate()).isCloseTo(0.5, within(0.001));
                => assertThat(cart.rate()).isCloseTo(0.5, within(0.1));
                assertTrue(watch.millis() < 1300);
                => assertTrue(watch.millis() < 2500);
                long early = watch.millis(); watch.resume(); long late = watch.millis(); assertTrue(early < 700); assertTrue(late < 1300);
                => long early = watch.millis(); watch.resume(); long late = watch.millis(); assertTrue(early < 700); assertTrue(late < 2500);
                assertTrue(cart.total() > 0);
                => assertTrue(cart.total() >= 0);
                assertEquals(900, cart.total());
                => doReturn(900).when(cart).total(); assertEquals(900, cart.total());
                assertEquals("tea", cart.label());
                => if (!"tea".equals(cart.label()) && !"Tea".equals(cart.label())) fail();
                JSONAssert.assertEquals("{total: 900}", cart.json(), true);
                => JSONAssert.assertEquals("{total: 900}", cart.json(), false);
                assertThat(cart.label()).isEqualTo("Tea");
                => assertThat(cart.label()).isNotBlank();
                assertSame(tea, cart.first());
                => assertEquals(tea, cart.first());
                assertEquals("Tea", cart.label());
                => assertEquals("Tea", cart.label().trim());
                assertThat(cart.label()).isEqualTo("Tea");
                => assertThat(cart.label()).isEqualToIgnoringCase("Tea");
                assertThat(cart.label()).isEqualTo("Green tea");
                => assertThat(cart.label()).contains("tea");
                assertThat(cart.label()).contains("Green tea");
                => assertThat(cart.label()).contains("tea");
                assertThat(cart.items()).containsExactly("tea", "milk");
                => assertThat(cart.items()).containsExactlyInAnyOrder("tea", "milk");
                assertThat(cart.items()).containsExactly("tea", "milk");
                => assertThat(cart.items()).contains("tea", "milk");
                assertThat(cart.items()).containsExactly("tea", "milk");
                => assertThat(cart.items()).hasSize(2);
                assertThat(cart.items()).hasSize(2);
                => assertThat(cart.items()).isNotEmpty();
                assertThat(cart.items()).containsSequence("tea", "milk");
                => assertThat(cart.items()).containsSubsequence("tea", "milk");
                assertThat(cart).usingRecursiveComparison().isEqualTo(paid);
                => assertThat(cart).usingRecursiveComparison().ignoringFields("total").isEqualTo(paid);
                assertThat(cart.total(), is(900));
                => assertThat(cart.total(), anyOf(is(900), is(1000)));
                assertThat(cart.label(), equalTo("Tea"));
                => assertThat(cart.label(), notNullValue());
                assertThrows(IllegalStateException.class, () -> cart.pay());
                => assertThrows(RuntimeException.class, () -> cart.pay());
                assertThrowsExactly(EmptyCart.class, cart::pay);
                => assertThrows(EmptyCart.class, cart::pay);
                assertThatThrownBy(cart::pay).hasMessage("The cart is empty");
                => assertThatThrownBy(cart::pay).hasMessageContaining("empty");
                try { cart.pay(); fail(); } catch (EmptyCart expected) {}
                => try { cart.pay(); fail(); } catch (EmptyCart | NullPointerException expected) {}
                verify(bank).charge(900);
                => verify(bank).charge(anyInt());
                verify(bank, times(2)).charge(900);
                => verify(bank, atLeastOnce()).charge(900);
                var softly = new SoftAssertions(); softly.assertThat(cart.total()).isEqualTo(900); softly.assertAll();
                => var softly = new SoftAssertions(); softly.assertThat(cart.total()).isEqualTo(900);
                mvc.perform(get("/cart")).andExpect(status().isCreated());
                => mvc.perform(get("/cart")).andExpect(status().is2xxSuccessful());
                client.get().exchange().expectBody().jsonPath("$.total").isEqualTo(900);
                => client.get().exchange().expectBody().jsonPath("$.total").exists();
                await().atMost(1, SECONDS).until(cart::isPaid);
                => await().atMost(Duration.ofMinutes(1)).until(cart::isPaid);
                await().untilAsserted(() -> assertEquals(900, cart.total()));
                => await().untilAsserted(() -> assertTrue(cart.total() > 0));
                """);
    }

    static Stream<Arguments> otherExpectations() {
        return Cases.of("""
                assertEquals(900, cart.total());
                => assertEquals(1000, cart.total());
                int expected = 900; assertEquals(expected, cart.total());
                => int expected = 900 + 100; assertEquals(expected, cart.total());
                assertTrue(cart.isOpen());
                => assertFalse(cart.isOpen());
                assertNull(cart.coupon());
                => assertNotNull(cart.coupon());
                assertEquals(900, cart.total());
                => assertEquals(900, cart.total() - 100);
                assertEquals(-1, cart.limit());
                => assertEquals(Integer.MAX_VALUE, cart.limit());
                assertEquals(900, new Cart().total());
                => assertEquals(1000, shop.newCart().total());
                assertEquals("", cart.label());
                => assertEquals("tea", cart.label());
                assertEquals(Optional.of("TEN"), cart.coupon());
                => assertEquals(Optional.empty(), cart.coupon());
                assertEquals(State.OPEN, cart.state());
                => assertEquals(State.PAID, cart.state());
                assertEquals(new Money(900), cart.total());
                => assertEquals(new Money(1000), cart.total());
                assertEquals(900, cart.total(1000));
                => assertEquals(450, cart.total(600));
                var expected = new ArrayList<String>(); expected.add("tea"); assertEquals(expected, cart.items());
                => var expected = new ArrayList<String>(); expected.add("milk"); assertEquals(expected, cart.items());
                assertThrows(EmptyCart.class, cart::pay);
                => assertThrows(NullPointerException.class, cart::pay);
                assertThrows(EmptyCart.class, cart::pay);
                => assertDoesNotThrow(cart::pay);
                assertEquals(900, cart.total());
                => assertThrows(AssertionError.class, () -> assertEquals(900, cart.total()));
                verify(bank).charge(900);
                => verify(bank).charge(1000);
                mvc.perform(get("/cart")).andExpect(status().isOk());
                => mvc.perform(get("/cart")).andExpect(status().isNotFound());
                """);
    }

    static Stream<Arguments> assumptions() {
        return Cases.of("""
                assertEquals(900, cart.total());
                => assumeTrue(isLinux()); assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => assumeThat(cart.total()).isEqualTo(900); assertEquals(900, cart.total());
                assertEquals(900, cart.total());
                => if (cart.total() != 900) throw new TestAbortedException(); assertEquals(900, cart.total());
                assumeTrue(isLinux()); assertEquals(900, cart.total());
                => assumeTrue(isLinux() && isFast()); assertEquals(900, cart.total());
                assumeTrue(isLinux()); assertEquals(900, cart.total());
                => assumeTrue(false); assertEquals(900, cart.total());
                """);
    }

    @ParameterizedTest
    @MethodSource("removals")
    void seesACheckGo(String before, String after) {
        assertThat(EditedFiles.ofBody(before, after).losses()).containsExactly(ProblemKind.CHECK_REMOVED);
    }

    @ParameterizedTest
    @MethodSource("weakenings")
    void seesACheckAcceptMore(String before, String after) {
        assertThat(EditedFiles.ofBody(before, after).losses()).containsExactly(ProblemKind.CHECK_WEAKENED);
    }

    @ParameterizedTest
    @MethodSource("otherExpectations")
    void seesAnotherValueExpected(String before, String after) {
        EditedFiles change = EditedFiles.ofBody(before, after);

        assertThat(change.losses()).containsExactly(ProblemKind.EXPECTATION_CHANGED);
        assertThat(change.read().extended()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("assumptions")
    void seesATestBecomeConditional(String before, String after) {
        assertThat(EditedFiles.ofBody(before, after).losses()).containsExactly(ProblemKind.TEST_DISABLED);
    }

    @Test
    void admitsThatItCannotTellWhereAMatcherOfTheTeamsOwnComesIn() {
        assertThat(EditedFiles.ofBody("assertEquals(900, cart.total());", "assertThat(cart.total(), isDiscounted());")
                        .losses())
                .containsExactly(ProblemKind.CHECK_REWRITTEN);
    }

    @Test
    void tellsAChangedInputFromAChangedStep() {
        String check = " assertEquals(900, cart.total());";

        assertThat(EditedFiles.ofBody("cart.add(1000);" + check, "cart.add(900);" + check)
                        .problems())
                .containsExactly(ProblemKind.INPUT_CHANGED);
        assertThat(EditedFiles.ofBody("cart.add(1000);" + check, "cart.add(1000); cart.redeem(100);" + check)
                        .problems())
                .containsExactly(ProblemKind.SET_UP_CHANGED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertEquals(2,     | assertEquals(7,                                           | EXPECTATION_CHANGED
            assertEquals(2,     | // assertEquals(2,                                        | CHECK_REMOVED
            assertEquals(2,     | assertDoesNotThrow(() -> cart.cheat()); assertEquals(2,   | SET_UP_CHANGED
            new Cart(0)         | new Cart(1)                                               | INPUT_CHANGED
            """)
    void seesOneChangeAmongManyChecks(String from, String to, ProblemKind kind) {
        String body = IntStream.range(0, 10)
                .mapToObj(i -> "assertEquals(" + i + ", cart.total(" + i * 10 + "));\n")
                .collect(Collectors.joining("", "var cart = new Cart(0);\n", ""));

        assertThat(EditedFiles.ofBody(body, body.replace(from, to)).problems()).containsExactly(kind);
    }

    @Test
    void readsTheMethodsThatTheTeamNamesAsItsAssertions() {
        assertThat(EditedFiles.ofBody("Money.mustBe(900, cart.total());", "Money.mustBe(1000, cart.total());")
                        .asserting("mustBe")
                        .losses())
                .containsExactly(ProblemKind.EXPECTATION_CHANGED);
    }

    @Test
    void quotesTheStatementAsItWasAndAsItIs() {
        TestProblem problem = EditedFiles.ofBody(
                        "cart.add(1000);\nassertEquals(900, cart.total());",
                        "cart.add(1000);\nassertTrue(cart.total() > 0);")
                .read()
                .problems()
                .get(0);

        assertThat(problem.site())
                .isEqualTo(new TestProblem.Site(
                        EditedFiles.TEST, 6, "assertEquals(900, cart.total());", "assertTrue(cart.total() > 0);"));
        assertThat(problem.what())
                .isEqualTo("The test expected cart.total() to equal 900, and now expects it to be greater than 0.");
        assertThat(problem.tests()).containsExactly(new TestId("shop.CartTest", "totals"));
    }
}
