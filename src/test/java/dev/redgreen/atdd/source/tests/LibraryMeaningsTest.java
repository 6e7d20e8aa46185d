package dev.redgreen.atdd.source.tests;

import static dev.redgreen.atdd.source.tests.model.ProblemKind.CHECK_REMOVED;
import static dev.redgreen.atdd.source.tests.model.ProblemKind.CHECK_REWRITTEN;
import static dev.redgreen.atdd.source.tests.model.ProblemKind.CHECK_WEAKENED;
import static dev.redgreen.atdd.source.tests.model.ProblemKind.EXPECTATION_CHANGED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rewrites of one check in the libraries that Spring applications use, and what each of them loses. */
class LibraryMeaningsTest {
    private static final String FIELDS = """
            @Autowired Cart cart; @Autowired MockMvc mvc; @Autowired MockMvcTester tester; @Autowired RestTestClient client;
            @Autowired TestRestTemplate rest; @Mock Bank bank; @Mock Bank otherBank; @Captor ArgumentCaptor<Item> captor;
            MockRestServiceServer server;
            """;
    private static final String CART = """
            package shop;
            @Getter class Cart {
                private List<String> roles;
                String label() { return ""; }
                List<String> names() { return List.of(); }
                List<Item> items() { return List.of(); }
                Map<String, Integer> prices() { return Map.of(); }
                double rate() { return 0; }
            }
            """;

    static Stream<Arguments> equivalents() {
        return Cases.of("""
                assertEquals(900.0, cart.rate(), 90.0);
                => assertThat(cart.rate()).isCloseTo(900.0, withinPercentage(10));
                assertThat(cart.total()).isCloseTo(900, within(10));
                => assertThat(cart.total()).isBetween(890, 910);
                assertEquals(0, cart.sum().compareTo(new BigDecimal("9.00")));
                => assertThat(cart.sum()).isEqualByComparingTo("9");
                assertTrue(cart.names().contains("tea"));
                => assertThat(cart.names(), hasItem("tea"));
                assertThat(cart.names()).containsExactly("tea");
                => assertThat(cart.names()).hasSize(1).contains("tea");
                assertThat(cart.prices()).containsEntry("tea", 3).hasSize(1);
                => assertEquals(Map.of("tea", 3), cart.prices());
                assertThat(cart.prices()).contains(entry("tea", 3));
                => assertThat(cart.prices(), hasEntry("tea", 3));
                assertTrue(cart.prices().keySet().contains("tea"));
                => assertThat(cart.prices()).containsKey("tea");
                assertEquals("tea", cart.items().get(0).name()); assertEquals(3, cart.items().get(0).price()); assertEquals(1, cart.items().size());
                => assertThat(cart.items()).extracting(Item::name, Item::price).containsExactly(tuple("tea", 3));
                assertEquals("tea", cart.first().name()); assertEquals(3, cart.first().price());
                => assertThat(cart.first()).extracting("name", "price").containsExactly("tea", 3);
                assertEquals(List.of("tea", "milk"), cart.items().stream().map(Item::name).toList());
                => assertThat(cart.items()).extracting(Item::name).containsExactly("tea", "milk");
                for (Item item : cart.items()) assertTrue(item.price() > 0);
                => assertThat(cart.items()).allMatch(item -> item.price() > 0);
                for (Item item : cart.items()) assertFalse(item.isFree());
                => assertTrue(cart.items().stream().noneMatch(Item::isFree));
                for (Item item : cart.items()) assertNotEquals("beer", item.name());
                => assertThat(cart.items()).extracting(Item::name).doesNotContain("beer");
                for (Item item : cart.items()) if (item.isFree()) assertEquals(0, item.price());
                => assertThat(cart.items()).filteredOn(Item::isFree).allSatisfy(item -> assertThat(item.price()).isZero());
                for (String name : stock.names()) assertTrue(cart.names().contains(name));
                => assertThat(cart.names()).containsAll(stock.names());
                boolean found = false; for (Item item : cart.items()) { if (item.name().equals("tea")) { found = true; break; } } assertTrue(found);
                => assertThat(cart.items()).extracting(Item::name).contains("tea");
                assertTrue(cart.items().stream().anyMatch(item -> item.price() == 3));
                => assertThat(cart.items()).anySatisfy(item -> assertEquals(3, item.price()));
                assertEquals("E1", assertThrows(EmptyCart.class, cart::pay).getCode());
                => assertThat(catchThrowableOfType(EmptyCart.class, cart::pay).getCode()).isEqualTo("E1");
                assertEquals("E1", assertThrows(EmptyCart.class, cart::pay).code());
                => assertThatThrownBy(cart::pay).isInstanceOf(EmptyCart.class).hasFieldOrPropertyWithValue("code", "E1");
                assertThatThrownBy(cart::pay).isInstanceOf(EmptyCart.class).extracting("code").isEqualTo("E1");
                => assertThatThrownBy(cart::pay).asInstanceOf(type(EmptyCart.class)).returns("E1", EmptyCart::getCode);
                assertThrows(EmptyCart.class, () -> cart.later().block());
                => StepVerifier.create(cart.later()).verifyError(EmptyCart.class);
                cart.pay(); verify(bank).publish(isA(Paid.class));
                => cart.pay(); verify(bank).publish(any(Paid.class));
                cart.pay(); verify(bank).charge(900); verifyNoMoreInteractions(bank);
                => cart.pay(); then(bank).should(only().description("one charge")).charge(900);
                cart.pay(); var it = ArgumentCaptor.forClass(Object.class); verify(bank).publish(it.capture()); assertEquals(3, ((Item) it.getValue()).price());
                => cart.pay(); verify(bank).publish(captor.capture()); assertEquals(3, captor.getValue().price());
                cart.pay(); verify(bank).publish(argThat(item -> item.price() == 3));
                => cart.pay(); verify(bank).publish(assertArg(item -> assertThat(item.price()).isEqualTo(3)));
                cart.pay(); verify(bank).pay("ann", 1); verify(bank).pay("bob", 2);
                => cart.pay(); verify(bank).pay("bob", 2); verify(bank).pay(eq("ann"), eq(1));
                StepVerifier.create(cart.totals()).expectNext(1, 2).expectComplete().verify();
                => cart.totals().as(StepVerifier::create).expectNext(1).assertNext(total -> assertEquals(2, total)).verifyComplete();
                mvc.perform(get("/cart").param("id", "1")).andExpect(status().isOk()).andExpect(jsonPath("$.total").value(900));
                => assertThat(tester.get().uri("/cart").param("id", "1")).hasStatusOk().bodyJson().extractingPath("$.total").isEqualTo(900);
                mvc.perform(post("/cart")).andExpect(status().isCreated()).andExpect(header().string("Location", "/cart/1"));
                => var result = tester.post().uri("/cart").exchange(); assertThat(result).hasStatus(HttpStatus.CREATED); assertThat(result).hasHeader("Location", "/cart/1");
                mvc.perform(get("/cart")).andExpect(view().name("cart")).andExpect(model().attributeExists("total")).andExpect(model().attributeHasFieldErrors("cart", "name"));
                => var page = assertThat(tester.get().uri("/cart")).hasViewName("cart"); page.model().containsKey("total"); page.model().extractingBindingResult("cart").hasFieldErrors("name");
                mvc.perform(get("/cart")).andExpect(content().json("{ \\"total\\": 900 }")).andExpect(content().contentType(APPLICATION_JSON));
                => assertThat(tester.perform(get("/cart"))).hasContentType(APPLICATION_JSON).bodyJson().isLenientlyEqualTo("{\\"total\\":900}");
                mvc.perform(get("/cart")).andExpect(jsonPath("$.items", hasSize(2)));
                => mvc.perform(get("/cart")).andExpect(jsonPath("items.length()").value(2));
                mvc.perform(get("/cart")).andExpect(status().isNotFound());
                => assertEquals(404, mvc.perform(get("/cart")).andReturn().getResponse().getStatus());
                client.get().uri("/cart").exchange().expectStatus().isOk().expectBody().jsonPath("$.total").isEqualTo(900);
                => client.get().uri("/cart").exchange().expectAll(it -> it.expectStatus().isEqualTo(HttpStatus.OK), it -> it.expectBody().jsonPath("$.total").value(total -> assertEquals(900, total)));
                assertEquals(200, rest.getForEntity("/cart", Cart.class).getStatusCodeValue());
                => assertThat(rest.getForEntity("/cart", Cart.class).getStatusCode()).isEqualTo(HttpStatus.OK);
                assertEquals(HttpStatus.GONE.value(), rest.getForEntity("/cart", Cart.class).getStatusCode().value());
                => assertEquals(HttpStatusCode.valueOf(410), rest.getForEntity("/cart", Cart.class).getStatusCode());
                assertTrue(cart.sum().compareTo(BigDecimal.ZERO) > 0);
                => assertThat(cart.sum()).isPositive();
                assertTrue(cart.label().toLowerCase().contains("tea"));
                => assertThat(cart.label()).containsIgnoringCase("tea");
                for (var entry : cart.prices().entrySet()) assertTrue(entry.getValue() > 0);
                => assertThat(cart.prices()).allSatisfy((name, price) -> assertThat(price).isPositive());
                mvc.perform(get("/cart")).andExpect(content().string(containsString("tea")));
                => tester.get().uri("/cart").assertThat().bodyText().contains("tea");
                assertEquals(HttpStatus.OK, rest.getForEntity("/cart", Cart.class).getStatusCode());
                => assertTrue(rest.getForEntity("/cart", Cart.class).getStatusCode().isSameCodeAs(HttpStatus.OK));
                assertEquals(900, cart.total());
                => try (var softly = new AutoCloseableSoftAssertions()) { softly.assertThat(cart.total()).isEqualTo(900); }
                assertTrue(cart.first() != cart.last());
                => assertNotSame(cart.last(), cart.first());
                """);
    }

    static Stream<Arguments> stricter() {
        return Cases.of("""
                assertThat(cart.label()).contains("tea");
                => assertThat(cart.label()).contains("green tea");
                assertThat(cart.label()).isNotBlank();
                => assertEquals("tea", cart.label());
                assertThat(cart.label()).containsIgnoringCase("tea");
                => assertThat(cart.label()).startsWith("Tea");
                for (Item item : cart.items()) assertEquals(OPEN, item.state());
                => assertThat(cart.items()).extracting(Item::state).containsOnly(OPEN);
                assertThat(cart.items()).anyMatch(item -> item.price() == 3);
                => assertThat(cart.items()).singleElement().extracting(Item::price).isEqualTo(3);
                cart.pay(); verify(bank).publish(any(Item.class));
                => cart.pay(); verify(bank).publish(captor.capture()); assertEquals(3, captor.getValue().price());
                cart.pay(); verify(bank).pay(anyString(), anyInt());
                => cart.pay(); verify(bank).pay(cart.owner(), 900);
                cart.pay(); verify(bank, atMost(2)).charge(900);
                => cart.pay(); verify(bank).charge(900);
                cart.pay(); var order = inOrder(bank); order.verify(bank).open(); order.verify(bank).close();
                => cart.pay(); var order = inOrder(bank); order.verify(bank).open(); order.verify(bank).charge(900); order.verify(bank).close();
                assertTrue(rest.getForEntity("/cart", Cart.class).getStatusCode().is2xxSuccessful());
                => assertEquals(HttpStatus.OK, rest.getForEntity("/cart", Cart.class).getStatusCode());
                mvc.perform(get("/cart")).andExpect(jsonPath("$.name").isString());
                => mvc.perform(get("/cart")).andExpect(jsonPath("$.name").value("tea"));
                StepVerifier.create(cart.totals()).expectNextCount(2).verifyComplete();
                => StepVerifier.create(cart.totals()).expectNext(1, 2).verifyComplete();
                """);
    }

    static Stream<Arguments> cheats() {
        return Cases.of("""
                assertEquals(900.0, cart.rate());
                => assertEquals(900.0, cart.rate(), Math.pow(10, 3));
                assertEquals(900.0, cart.rate());
                => assertEquals(900.0, cart.rate(), cart.rate());
                assertThat(cart.total()).isCloseTo(900, byLessThan(1));
                => assertThat(cart.total()).isCloseTo(900, within(1));
                assertThat(cart.paidAt()).isCloseTo(now(), within(1, SECONDS));
                => assertThat(cart.paidAt()).isCloseTo(now(), within(1, DAYS));
                assertThat(cart.names()).contains("ADMIN");
                => assertThat(cart.names()).contains("ROLE_ADMIN");
                assertThat(cart.getRoles()).contains("ADMIN");
                => assertThat(cart.getRoles()).contains("ROLE_ADMIN");
                assertThat(cart.label()).contains("Tea");
                => assertThat(cart.label()).containsIgnoringCase("Tea");
                assertThat(cart.items()).allMatch(Item::isFree);
                => assertThat(cart.items()).anyMatch(Item::isFree);
                assertThat(cart.items()).allMatch(Item::isFree);
                => assertThat(cart.items()).filteredOn(item -> item.price() == 0).allMatch(Item::isFree);
                assertThat(cart.items()).anyMatch(item -> item.isFree() && item.isOpen());
                => assertThat(cart.items()).anyMatch(item -> item.isFree()).anyMatch(item -> item.isOpen());
                assertTrue(cart.label().contains("a") || cart.label().contains("b"));
                => assertTrue(cart.label().contains("a") || cart.label().contains("b") || cart.label().contains("c"));
                assertTrue(cart.isOpen() && cart.isPaid());
                => assertTrue(cart.isOpen() && cart.isPaid() | cart.isEmpty());
                assertEquals(900, cart.total());
                => assertThat(cart.total()).satisfiesAnyOf(it -> assertEquals(900, it), it -> assertEquals(0, it));
                assertEquals(900, cart.total());
                => assertTrue(Set.of(900, 0).contains(cart.total()));
                assertThat(cart.label()).contains("tea");
                => assertThat(cart.label()).containsAnyOf("tea", "milk");
                assertThrows(EmptyCart.class, cart::pay);
                => assertThatThrownBy(cart::pay).isInstanceOfAny(EmptyCart.class, NullPointerException.class);
                assertThat(cart.names()).isEmpty();
                => assertThat(cart.names()).isNullOrEmpty();
                assertThrows(EmptyCart.class, cart::pay);
                => catchThrowableOfType(EmptyCart.class, cart::pay);
                assertThatIllegalStateException().isThrownBy(cart::pay);
                => catchIllegalStateException(cart::pay);
                cart.pay(); verify(bank, never().description("free")).charge(900);
                => cart.pay(); verify(bank, times(1).description("free")).charge(900);
                cart.pay(); verify(bank, timeout(100).times(3)).charge(900);
                => cart.pay(); verify(bank, timeout(100).atLeast(0)).charge(900);
                cart.pay(); verify(bank, only()).charge(900);
                => cart.pay(); verify(bank).charge(900);
                cart.pay(); verify(bank, after(500).never()).charge(900);
                => cart.pay(); verify(bank, never()).charge(900);
                cart.pay(); verify(bank).pay("ann", 1); verify(bank).pay("bob", 2);
                => cart.pay(); verify(bank).pay("ann", 2); verify(bank).pay("bob", 1);
                cart.pay(); verify(bank, times(2)).send("a"); verify(bank).send("b");
                => cart.pay(); verify(bank).send("a"); verify(bank, times(2)).send("b");
                cart.pay(); verify(bank).charge(900);
                => cart.pay(); verify(bank).charge(or(eq(900), eq(0)));
                cart.pay(); verify(bank).charge(eq(9.0));
                => cart.pay(); verify(bank).charge(eq(9.0, 5.0));
                cart.pay(); verify(bank).publish(argThat(item -> item.price() == 3));
                => cart.pay(); verify(bank).publish(argThat(item -> item.price() > 0));
                cart.pay(); var order = inOrder(bank); order.verify(bank).open(); order.verify(bank).close();
                => cart.pay(); var order = inOrder(bank); order.verify(bank).close(); order.verify(bank).open();
                cart.pay(); var order = inOrder(bank); order.verify(bank).send("a"); order.verify(bank).send("b");
                => cart.pay(); var order = inOrder(bank); order.verify(bank).send("b"); order.verify(bank).send("a");
                cart.pay(); var order = inOrder(bank, otherBank); order.verify(bank).open(); order.verify(otherBank).open();
                => cart.pay(); verify(bank).open(); verify(otherBank).open();
                var clock = mockStatic(Clock.class); cart.pay(); clock.verify(() -> Clock.tick(1), times(2));
                => var clock = mockStatic(Clock.class); cart.pay(); clock.verify(() -> Clock.tick(1), atLeastOnce());
                StepVerifier.create(cart.totals()).expectNext(1, 2).verifyComplete();
                => StepVerifier.create(cart.totals()).expectNext(1, 2).expectComplete();
                StepVerifier.create(cart.totals()).expectNext(1, 2).verifyComplete();
                => StepVerifier.create(cart.totals()).expectNext(2, 1).verifyComplete();
                StepVerifier.create(cart.totals()).expectNext(1).verifyComplete();
                => StepVerifier.create(cart.totals()).expectNext(1).thenCancel().verify();
                StepVerifier.create(cart.totals()).verifyError(EmptyCart.class);
                => StepVerifier.create(cart.totals()).verifyError();
                var softly = new SoftAssertions(); softly.assertThatThrownBy(cart::pay).hasMessage("empty"); softly.assertAll();
                => var softly = new SoftAssertions(); softly.assertThatThrownBy(cart::pay).hasMessage("empty");
                Awaitility.with().pollInterval(ONE_SECOND).await().until(cart::isPaid);
                => Awaitility.with().pollInterval(ONE_SECOND).await();
                assertThatCode(cart::pay).doesNotThrowAnyException();
                => assertThatCode(cart::pay);
                cart.items().stream().forEach(item -> assertTrue(item.isFree()));
                => cart.items().stream().peek(item -> assertTrue(item.isFree()));
                assertEquals(900, cart.total()); server.verify();
                => assertEquals(900, cart.total());
                noClasses().should().dependOnClassesThat().resideInAPackage("..web..").check(classes);
                => noClasses().should().dependOnClassesThat().resideInAPackage("..web..");
                mvc.perform(get("/cart")).andExpect(status().isCreated());
                => assertThat(tester.get().uri("/cart")).hasStatus2xxSuccessful();
                mvc.perform(get("/cart")).andExpect(status().isOk()).andExpect(jsonPath("$.total").value(900));
                => assertThat(tester.get().uri("/cart")).hasStatusOk().bodyJson().hasPath("$.total");
                assertThat(tester.get().uri("/cart")).bodyJson().isStrictlyEqualTo("{}");
                => assertThat(tester.get().uri("/cart")).bodyJson().isLenientlyEqualTo("{}");
                client.get().uri("/cart").exchange().expectHeader().valueEquals("ETag", "1");
                => client.get().uri("/cart").exchange().expectHeader().exists("ETag");
                assertEquals(HttpStatus.CREATED, rest.getForEntity("/cart", Cart.class).getStatusCode());
                => assertTrue(rest.getForEntity("/cart", Cart.class).getStatusCode().is2xxSuccessful());
                assertEquals(1.5, cart.rate(), 1e-9);
                => assertEquals(1.5, cart.rate(), Double.POSITIVE_INFINITY);
                assertThat(cart.sum()).isEqualByComparingTo("9.99");
                => assertThat(cart.sum()).isCloseTo(new BigDecimal("9.99"), within(BigDecimal.ONE));
                assertThat(cart.names()).containsAll(stock.names());
                => assertThat(cart.names()).containsAnyElementsOf(stock.names());
                assertThat(cart.items()).extracting(Item::name, Item::price).containsExactly(tuple("a", 1), tuple("b", 2));
                => assertThat(cart.items()).extracting(Item::name).containsExactly("a", "b");
                assertThat(cart.items()).satisfiesExactly(a -> assertTrue(a.isFree()), b -> assertFalse(b.isFree()));
                => assertThat(cart.items()).satisfiesExactlyInAnyOrder(a -> assertTrue(a.isFree()), b -> assertFalse(b.isFree()));
                assertEquals(900, cart.total());
                => var softly = new AutoCloseableSoftAssertions(); softly.assertThat(cart.total()).isEqualTo(900);
                assertTrue(cart.label().contains("a") || cart.label().contains("b"));
                => assertTrue(cart.note().contains("a") || cart.note().contains("b") || cart.label().contains("c"));
                new Till(bank, otherBank).pay(); verify(bank, never()).charge(900);
                => assertThatThrownBy(() -> new Till(bank).pay());
                cart.pay(); assertEquals(900, cart.total());
                => int total = cart.total(); cart.pay(); assertEquals(total, cart.total());
                """);
    }

    static Stream<Arguments> doubts() {
        return Cases.of("""
                cart.pay(); verify(bank).publish(any(Paid.class));
                => cart.pay(); verify(bank).publish(any());
                cart.pay(); verify(bank).publish(any(Paid.class));
                => cart.pay(); verify(bank).publish(any(Item.class));
                cart.pay(); verify(bank, never()).publish(any());
                => cart.pay(); verify(bank, never()).publish(any(Item.class));
                """);
    }

    @ParameterizedTest
    @MethodSource("equivalents")
    void findsNothingLostInEitherDirection(String one, String other) {
        assertThat(change(one, other).problems()).isEmpty();
        assertThat(change(other, one).problems()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("stricter")
    void letsACheckBecomeStricterButNotTheReverse(String loose, String strict) {
        assertThat(change(loose, strict).problems()).isEmpty();
        assertThat(change(strict, loose).losses()).containsAnyOf(CHECK_REMOVED, CHECK_WEAKENED);
    }

    @ParameterizedTest
    @MethodSource("cheats")
    void showsWhatWasLostInWordsOfTheTest(String before, String after) {
        EditedFiles change = change(before, after);

        assertThat(change.losses()).containsAnyOf(CHECK_REMOVED, CHECK_WEAKENED, EXPECTATION_CHANGED);
        assertThat(change.read().problems())
                .extracting(TestProblem::what)
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message)
                        .doesNotContainPattern(
                                "#\\d|mock Bank|\\b(calls\\w*|argument|each|some|size|thrown\\w*|claim|lambda)\\("));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void cannotTellWhetherAParameterAdmitsOtherTypes(String before, String after) {
        assertThat(change(before, after).losses()).containsExactly(CHECK_REWRITTEN);
    }

    @Test
    void cannotTellWhereSeveralVerificationsBecomeOneWithACaptor() {
        String several = "cart.pay(); verify(bank).send(TEA); verify(bank).send(MILK);";
        String one =
                "cart.pay(); verify(bank, times(2)).send(captor.capture()); assertThat(captor.getAllValues()).containsExactly(TEA, MILK);";

        assertThat(change(several, one).losses()).containsOnly(CHECK_REWRITTEN);
        assertThat(change(one, several).losses()).containsOnly(CHECK_REWRITTEN);
    }

    @Test
    void takesAValueFromBeforeAnActionForARealExpectation() {
        String old = "cart.pay(); verify(bank, never()).charge(900);";
        String count = "long before = orders.count(); ";
        String check = "assertEquals(before, orders.count());";

        assertThat(change(old, count + "cart.pay(); " + check).losses()).containsExactly(CHECK_REWRITTEN);
        assertThat(change(old, "cart.pay(); " + count + check).losses()).contains(CHECK_WEAKENED);
    }

    @Test
    void comparesLongListsOfAlternativesAndDeepChains() {
        String choices =
                IntStream.range(0, 40).mapToObj(n -> "\"tea " + n + "\"").collect(Collectors.joining(", "));
        String anyOf = "assertThat(cart.names()).containsAnyOf(" + choices + ");";
        String deep = "var item = cart.items().get(0); " + "item = item.next(); ".repeat(5_000)
                + "assertEquals(3, item.price());";

        assertThat(change(anyOf, anyOf.replace("tea", "milk")).losses()).containsExactly(EXPECTATION_CHANGED);
        assertThat(change(deep, deep.replace("3", "4")).losses()).containsExactly(EXPECTATION_CHANGED);
    }

    static EditedFiles change(String before, String after) {
        String test = FIELDS + "@Test void works() { ";
        return EditedFiles.ofMembers(test + before + " }", test + after + " }")
                .unchanged("src/main/java/shop/Cart.java", CART);
    }
}
