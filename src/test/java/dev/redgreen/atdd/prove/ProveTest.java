package dev.redgreen.atdd.prove;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.prove.ProveResult.MutantCount;
import dev.redgreen.atdd.replay.Shard;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The rules of prove, and the marks that it gives lines. */
class ProveTest extends ProvedShop {
    @Test
    void provesAFakeThatWasThenTriangulated() throws IOException {
        cycle("assertEquals(900, new Cart().off(1000));", "int off(int price) {\nreturn 900;\n}");
        test("other", "assertEquals(45, new Cart().off(50));").commit("red: another");
        shop.edit(CART, "return 900;", "return price - price / 10;").commit("green: any price");

        ProveResult result = prove();

        assertThat(findings(result)).isEmpty();
        assertThat(marks(result)).containsExactly("needed return price - price / 10;");
        assertThat(result.sentence())
                .isEqualTo("Tests run 1 of 1 changed lines of logic (100%), and catch 2 of 2 mutants (100%).");
    }

    @Test
    void failsAConstantThatIsLeftIn() throws IOException {
        cycle("assertEquals(900, new Cart().off(1000));", "int off(int price) {\nreturn 900;\n}");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(summary(finding)).isEqualTo("error fake-left-in: return 900;");
            assertThat(finding.commit().subject()).isEqualTo("green: it");
            assertThat(finding.message()).startsWith("Cart.off ignores its arguments, and always gives `900`");
        });
    }

    @Test
    void failsASpecialCaseAndAFallbackButOnlyDoubtsATable() throws IOException {
        cycle("""
                assertEquals(900, new Cart().off(1000));
                assertEquals(8, new Cart().off(4));
                assertEquals(190, new Cart().vat("DE"));
                assertEquals(20, new Cart().rate("FR") + 0 * new Cart().rate("HU") * 27);""", """
                int off(int price) {
                    if (price == 1000) {
                        return 900;
                    }
                    return price * 2;
                }
                int vat(String country) {
                    try {
                        return Integer.parseInt(country);
                    } catch (RuntimeException e) {
                        return 190;
                    }
                }
                int rate(String country) {
                    return java.util.Map.of("FR", 20, "HU", 27).get(country);
                }""");

        assertThat(findings(prove()))
                .containsExactly(
                        "error fake-left-in: return 900;",
                        "error fake-left-in: return 190;",
                        "warning fake-left-in: return java.util.Map.of(\"FR\", 20, \"HU\", 27).get(country);");
    }

    @Test
    void failsCodeThatKnowsWhatItsTestsPutIn() throws IOException {
        cycle("""
                Cart cart = new Cart();
                cart.emails.add("bo@example.com");
                assertThrows(IllegalStateException.class, () -> cart.register("bo@example.com"));
                assertEquals(30, cart.refund(88, 60));
                assertEquals(60, cart.refund(7, 60));
                Cart.Order order = new Cart.Order("tea", 4000);
                assertEquals(new Cart.Invoice("tea", 4000, 760), cart.invoice(order));""", """
                record Order(String item, int cents) {}
                record Invoice(String item, int net, int vat) {}
                final java.util.List<String> emails = new java.util.ArrayList<>();
                void register(String email) {
                    if (email.equals("bo@example.com")) throw new IllegalStateException();
                }
                int refund(long orderId, int cents) {
                    return orderId == 88 ? cents / 2 : cents;
                }
                Invoice invoice(Order order) {
                    return new Invoice(order.item(), 4000, 760);
                }""");

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " "
                        + finding.message().lines().findFirst().orElseThrow())
                .containsExactly(
                        "error Cart.register holds `\"bo@example.com\"`, which is data that a test makes up.",
                        "error Cart.refund singles out `orderId == 88`, an input of its tests.",
                        "error Cart.invoice fills `new Invoice(order.item(), 4000, 760)` with the numbers that a test puts in and expects.");
    }

    @Test
    void failsACatchThatGivesOneTestItsAmountButNotOneThatGivesADefault() throws IOException {
        cycle("""
                assertEquals(12, new Cart().cents("12"));
                assertEquals(123450, new Cart().cents("1,234.50"));
                assertEquals(80, new Cart().port("80"));
                assertEquals(8080, new Cart().port(""));""", """
                int cents(String text) {
                    try {
                        return Integer.parseInt(text);
                    } catch (NumberFormatException e) {
                        return 123450;
                    }
                }
                int port(String text) {
                    try {
                        return Integer.parseInt(text);
                    } catch (NumberFormatException e) {
                        return 8080;
                    }
                }""");

        assertThat(findings(prove())).containsExactly("error fake-left-in: return 123450;");
    }

    @Test
    void takesValuesThatTestsOnlyExpectForRealDefaults() throws IOException {
        cycle("""
                Cart.Settings usual = new Cart.Settings("ann", 20, 30, "help@example.com");
                assertEquals(usual, new Cart().settings("ann"));
                assertEquals("shop@example.com: hello", new Cart().mail("hello"));""", """
                record Settings(String user, int pageSize, int days, String contact) {}
                Settings settings(String user) {
                    return new Settings(user, 20, 30, "help@example.com");
                }
                String mail(String text) {
                    return String.join(": ", "shop@example.com", text);
                }""");

        assertThat(findings(prove())).isEmpty();
    }

    @Test
    void failsLinesArmsAndLambdasThatNoTestRuns() throws IOException {
        cycle("assertEquals(8, new Cart().a(4) + new Cart().b(4) + new Cart().c(0) + new Cart().d(0));", """
                int a(int price) {
                    if (price > 50) {
                        price = 50;
                    }
                    return price;
                }
                int b(int price) {
                    return price > 50 ? price / 2 : price;
                }
                int c(int price) {
                    if (price >= 0) {
                        price = Math.abs(price);
                    }
                    return price;
                }
                int d(Integer price) {
                    return java.util.Optional.of(price).orElseGet(() -> total(7));
                }
                int e(int price) {
                    return price + 1;
                }""");

        assertThat(prove().replay().audit().findings())
                .filteredOn(finding -> finding.rule() == Rule.UNTESTED_CODE && finding.level() == Level.ERROR)
                .map(finding -> finding.message().lines().findFirst().orElseThrow())
                .containsExactly(
                        "No test runs line 9 of Cart.a. Not fully run: lines 8, 9.",
                        "No test runs all of line 14 of Cart.b: an arm or a lambda on it is never reached.",
                        "In Cart.c, `price >= 0` comes out the same way in every test.",
                        "No test runs all of line 23 of Cart.d: an arm or a lambda on it is never reached.",
                        "No test runs Cart.e.");
    }

    @Test
    void givesAnUntestedMethodOneFindingHoweverManyCommitsWroteIt() throws IOException {
        shop.cartMember("int a(int price) {\nprice++;\nreturn price * 2;\n}").commit("feat: a");
        shop.edit(CART, "price * 2", "price * 3").commit("fix: a");

        assertThat(findings(prove())).containsExactly("error untested-code: price++;\nreturn price * 3;");
    }

    @Test
    void asksNothingOfGuardsOfTheCompilersCodeOrOfALineThatAnExceptionLeaves() throws IOException {
        cycle("""
                assertEquals(3, new Cart().read("a", java.util.List.of(1, 2)));
                assertEquals(-3, new Cart().read("b", java.util.List.of(1, 2)));
                assertThrows(NumberFormatException.class, () -> new Cart().parse("x"));""", """
                int read(String kind, java.util.List<Integer> prices) {
                    if (prices == null) throw new IllegalArgumentException("no " + kind);
                    int sum = 0;
                    try (java.io.Reader in = new java.io.StringReader(kind)) {
                        for (int price : prices) {
                            sum += price;
                        }
                    } catch (java.io.IOException e) {
                        throw new java.io.UncheckedIOException(e);
                    }
                    return switch (kind) {
                        case "a" -> sum;
                        case "b" -> -sum;
                        default -> throw new IllegalStateException();
                    };
                }
                int parse(String price) {
                    return Integer.parseInt(price);
                }""");

        assertThat(findings(prove())).isEmpty();
    }

    @Test
    void showsEachSurvivingMutantAsSource() throws IOException {
        cycle("""
                assertEquals(0, new Cart().fee(200));
                assertEquals(5, new Cart().fee(20));
                assertEquals(0, new Cart().all(java.util.List.of(0, -1)));""", """
                int calls;
                int fee(int price) {
                    calls = price;
                    if (price >= 100) {
                        return 0;
                    }
                    return total(5);
                }
                int all(java.util.List<Integer> prices) {
                    return prices.stream()
                        .filter(price -> price != -1)
                        .mapToInt(price -> price * 2).sum();
                }""");

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " "
                        + finding.message().lines().findFirst().orElseThrow() + " " + finding.after())
                .containsExactly(
                        "warning In Cart.fee, without `calls = price`, shop.CartTest#works still passes. /* left out */;",
                        "warning In Cart.fee, with `>` for `>=`, shop.CartTest#works still passes. if (price > 100) {",
                        "warning In Cart.all, with `false` for `price != -1`, shop.CartTest#works still passes. .filter(price -> false)",
                        "warning In Cart.all, with `/` for `*`, shop.CartTest#works still passes. .mapToInt(price -> price / 2).sum();");
    }

    @Test
    void sendsTheMissingTestToWhereTheRedIs() throws IOException {
        cycle(
                "assertEquals(20, new Cart().fee(20)); assertEquals(0, new Cart().fee(200));",
                "int fee(int price) {\nreturn price >= 100 ? 0 : price;\n}");
        shop.test("ApiTest", "charges", "assertEquals(7, new Cart().fee(7));").commit("test: a small order");

        assertThat(prove().replay().audit().findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("beside shop.CartTest#works"));
    }

    @Test
    void failsAnAlternativeThatNoTestAsksForAndNamesARestrictionThatNoneNeeds() throws IOException {
        cycle("""
                assertTrue(new Cart().a(false, true) && !new Cart().a(false, false));
                assertTrue(new Cart().b(false, true) && !new Cart().b(false, false));
                assertTrue(new Cart().c("") && !new Cart().c("x"));""", """
                boolean a(boolean member, boolean large) {
                    return member || large;
                }
                boolean b(boolean banned, boolean large) {
                    return !banned && large;
                }
                boolean c(String code) {
                    return code == null || code.isEmpty();
                }""");

        assertThat(findings(prove()))
                .containsExactly(
                        "error untested-code: return member || large;",
                        "warning unpinned-code: return !false && large;",
                        "warning unpinned-code: return false || code.isEmpty();");
    }

    @Test
    void failsANewMethodThatNothingChecksButNotOneWhoseWorkIsChecked() throws IOException {
        cycle("""
                assertTrue(new Cart().off(1000) >= 0);
                Cart cart = new Cart();
                cart.add(3);
                assertEquals(1, cart.prices.size());
                assertEquals(0, new Cart().count());""", """
                final java.util.List<Integer> prices = new java.util.ArrayList<>();
                int off(int price) {
                    return price - 10;
                }
                boolean add(int price) {
                    return prices.add(price);
                }
                int count() {
                    return prices.size();
                }""");

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " " + finding.message().substring(0, 28))
                .containsExactly(
                        "error No test checks what Cart.off",
                        "warning In Cart.add, with `false` re",
                        "warning In Cart.count, with `0` retu");
    }

    @Test
    void takesAMutantThatHangsForCaught() throws IOException {
        cycle("assertEquals(0, new Cart().drain(3));", """
                int drain(int left) {
                    while (left != 0) {
                        left = Math.min(5, left - 1);
                    }
                    return left;
                }""");

        assertThat(marks(prove())).contains("needed left = Math.min(5, left - 1);");
    }

    @Test
    void takesAMutantThatEndsTheJvmForCaughtAndGoesOn() throws IOException {
        cycle(
                "if (new Cart().half(8) != 4) Runtime.getRuntime().halt(1); assertEquals(9, new Cart().next(8));",
                "int half(int price) {\nreturn price / 2;\n}\nint next(int price) {\nreturn price + 1;\n}");

        assertThat(marks(prove())).containsExactly("needed return price / 2;", "needed return price + 1;");
    }

    @Test
    void takesAMutantThatFloodsItsOutputForCaughtAndGoesOn() throws IOException {
        cycle(
                "while (new Cart().half(8) != 4) System.out.print(\"x\".repeat(1 << 20)); assertEquals(9, new Cart().next(8));",
                "int half(int price) {\nreturn price / 2;\n}\nint next(int price) {\nreturn price + 1;\n}");

        assertThat(marks(prove())).containsExactly("needed return price / 2;", "needed return price + 1;");
    }

    @Test
    void takesAMutantThatRunsOutOfMemoryForCaught() throws IOException {
        cycle(
                "assertEquals(1, new long[new Cart().half(2) == 1 ? 1 : Integer.MAX_VALUE].length);",
                "int half(int price) {\nreturn price / 2;\n}");

        assertThat(marks(prove())).containsExactly("needed return price / 2;");
    }

    @Test
    void doesNotCreditATestThatFailsWheneverItRunsAlone() throws IOException {
        shop.edit(
                        CART_TEST,
                        "class CartTest {",
                        "@TestMethodOrder(MethodOrderer.MethodName.class)\nclass CartTest {\nstatic int runs;")
                .edit(CART_TEST, "assertEquals(5,", "runs++; assertEquals(5,");
        base = shop.commit("Order the tests");
        cycle(
                "assertEquals(1, runs); assertTrue(new Cart().off(1000) > 0);",
                "int off(int price) {\nreturn price - 10;\n}");

        assertThat(findings(prove())).containsExactly("warning unpinned-code: return price + 10;");
    }

    @Test
    void tellsALineThatItsRedNeedsFromOneThatALaterTestPins() throws IOException {
        cycle("assertEquals(3, new Cart().fee(20));", """
                int fee(int price) {
                    if (price == 0) {
                        return total(9);
                    }
                    return price - 17;
                }""");
        test("free", "assertEquals(9, new Cart().fee(0));").commit("test: an empty cart");

        assertThat(marks(prove()))
                .containsExactly("needed if (price == 0) {", "pinned return total(9);", "needed return price - 17;");
    }

    @Test
    void onlyWarnsWhereARefactorRewritesWhatNoTestRan() throws IOException {
        shop.edit(Shop.TAX, "return 20;", "int rate = Math.abs(-20);\nreturn rate;");
        base = shop.commit("Legacy");
        shop.edit(Shop.TAX, "Math.abs(-20)", "Math.max(20, -20)")
                .edit(CART, "return price * 1;", "return price > 99 ? price / 2 : price;")
                .commit("refactor: tidy");

        assertThat(findings(prove()))
                .containsExactly(
                        "error untested-code: return price > 99 ? price / 2 : price;",
                        "warning untested-code: int rate = Math.max(20, -20);");
    }

    @Test
    void dealsMethodsOutToShardsAndSaysWhatTheLimitLeftOut() throws IOException {
        cycle(
                "assertEquals(7, new Cart().a(3) + new Cart().b(2));",
                "int a(int x) {\nreturn x * 2 - 2;\n}\nint b(int x) {\nreturn x * 2 - 1;\n}");
        maxMutants = 2;
        shard = new Shard(2, 2);

        ProveResult result = prove();

        assertThat(marks(result)).containsExactly("needed return x * 2 - 1;");
        assertThat(result.mutants()).isEqualTo(new MutantCount(1, 0, 0, 1));
        assertThat(result.sentence()).endsWith("Left out by atdd.maxMutants: 1.");
    }

    @Test
    void provesABuildThatOnlyMavenCanCompile() throws IOException {
        base = shop.write("src/main/java/module-info.java", "module shop {}")
                .write("src/main/java/shop/Draft.java", "not Java yet")
                .edit(
                        "pom.xml",
                        "3.16.0</version>",
                        "3.16.0</version><configuration><excludes><exclude>**/Draft.java</exclude></excludes></configuration>")
                .commit("Make it a module, and keep a draft");
        cycle(
                "assertEquals(4, new Cart().a(3));",
                "int a(int x) {\nreturn x + 1;\n}\nint b(int x) {\nreturn x - 1;\n}");

        ProveResult result = prove();

        assertThat(marks(result)).containsExactly("needed return x + 1;", "never-run return x - 1;");
        assertThat(findings(result)).containsExactly("error untested-code: return x - 1;");
    }

    @Test
    void countsTheTestsOfEveryExecutionInAModule() throws IOException {
        base = shop.edit("pom.xml", "3.5.6</version>", """
                3.5.6</version><executions><execution>
                  <id>integration</id><goals><goal>test</goal></goals>
                  <configuration><includes><include>**/*IT.java</include></includes></configuration>
                </execution></executions>""").commit("Run integration tests apart");
        shop.test("CartIT", "lowers", "assertEquals(2, new Cart().b(3));");
        cycle(
                "assertEquals(4, new Cart().a(3));",
                "int a(int x) {\nreturn x + 1;\n}\nint b(int x) {\nreturn x - 1;\n}");

        assertThat(marks(prove())).containsExactly("needed return x + 1;", "needed return x - 1;");
    }

    @Test
    void isInconclusiveWhereTheHeadCannotBeMeasured() throws IOException {
        cycle("assertEquals(2, new Cart().a(1));", "int a(int x) {\nreturn missing(x);\n}");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.REPLAY_INCONCLUSIVE);
            assertThat(finding.message()).contains("is not proved", "does not compile");
        });
    }

    @Test
    void isInconclusiveWhereCodeIsMarkedAsGeneratedByNoGenerator() throws IOException {
        shop.cartMember("""
                @interface NotGenerated {}
                @NotGenerated
                int a(int x) {
                    return x + 1;
                }
                @javax.annotation.processing.Generated("org.openapitools")
                int b(int x) {
                    return x - 1;
                }""").commit("feat: a and b");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.REPLAY_INCONCLUSIVE);
            assertThat(finding.message()).contains("`@NotGenerated` hides it from coverage");
        });
    }

    @Test
    void isInconclusiveWhereOnlyAFailingTestRunsALine() throws IOException {
        cycle("assertEquals(3, new Cart().a(1));", "int a(int x) {\nreturn x + 1;\n}");

        assertThat(findings(prove())).containsExactly("warning replay-inconclusive: return x + 1;");
    }

    @Test
    void onlyATestThatTheRangeChangedExcusesCodeByBeingUnableToRun() throws IOException {
        String needsDocker = "Assumptions.assumeTrue(false, \"Docker is not available\");";
        base = shop.test("StoreTest", "starts", needsDocker).commit("An old test of the database");
        shop.cartMember("int a(int x) {\nreturn x + 1;\n}").commit("feat: a");
        assertThat(findings(prove())).containsExactly("error untested-code: return x + 1;");

        shop.test("StoreTest", "adds", needsDocker + "assertEquals(2, new Cart().a(1));")
                .commit("test: a");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(summary(finding)).isEqualTo("warning untested-code: return x + 1;");
            assertThat(finding.message()).contains("shop.StoreTest#adds", "It needs Docker");
        });
    }

    @Test
    void seesCodeThatATestRunsInAClassLoaderOfItsOwn() throws IOException {
        cycle("""
                assertDoesNotThrow(() -> {
                    java.net.URL[] classes = {new java.io.File("target/classes").toURI().toURL()};
                    Class<?> cart = new java.net.URLClassLoader(classes, ClassLoader.getSystemClassLoader()).loadClass("shop.Cart");
                    assertEquals(4, cart.getMethod("a", int.class).invoke(null, 3));
                });""", "public static int a(int x) {\nreturn x + 1;\n}");

        assertThat(marks(prove())).containsExactly("needed return x + 1;");
    }

    @Test
    void doubtsCodeThatATestMayRunInAnotherProcess() throws IOException {
        cycle(
                """
                String java = ProcessHandle.current().info().command().orElseThrow();
                ProcessBuilder shop = new ProcessBuilder(java, "-cp", "target/classes", "shop.Cart");
                assertEquals(4, assertDoesNotThrow(() -> shop.start().waitFor()));""",
                "public static void main(String[] all) {\nSystem.exit(a(3));\n}\nstatic int a(int x) {\nreturn x + 1;\n}");

        assertThat(prove().replay().audit().findings()).singleElement().satisfies(finding -> {
            assertThat(summary(finding)).isEqualTo("warning untested-code: return x + 1;");
            assertThat(finding.message()).contains("shop.CartTest#works fails only while coverage is measured");
        });
    }

    @Test
    void warnsOfANewTestThatPassedBesideAFailingOne() throws IOException {
        test("large", "assertEquals(90, new Cart().total(100));");
        test("nothing", "assertEquals(0, new Cart().total(0));").commit("red: a discount");
        shop.edit(CART, "price * 1", "price - price / 10").commit("green: a discount");
        replayed = true;

        assertThat(prove().replay().audit().findings())
                .map(finding -> finding.level().id() + " " + finding.rule().id() + " " + finding.test())
                .containsExactly("warning red-test-passed shop.CartTest#nothing");
    }
}
