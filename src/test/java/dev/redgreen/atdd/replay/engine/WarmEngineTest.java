package dev.redgreen.atdd.replay.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.replay.engine.WarmSession.CompiledModule;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build of two modules with a filtered resource and settings for Surefire. Maven records it once for all tests. */
class WarmEngineTest {
    private static final String RATES = "rates/src/main/java/shop/Rates.java";
    private static final String CART = "cart/src/main/java/shop/Cart.java";
    private static final String CART_TEST = "cart/src/test/java/shop/CartTest.java";
    private static final String SETTINGS = "cart/src/main/resources/shop.properties";
    private static final TestId TAXES = new TestId("shop.CartTest", "taxes");

    private static final List<String> log = new CopyOnWriteArrayList<>();
    private static TestRepository repo;
    private static Engines engines;
    private static String commit;
    private static Path runsOfRates;

    @BeforeAll
    static void record(@TempDir Path directory) throws IOException {
        runsOfRates = directory.resolve("runs");
        repo = TestRepository.in(directory.resolve("repo"))
                .write(
                        "pom.xml",
                        PlainProject.POM
                                .replace(
                                        "<properties>",
                                        "<packaging>pom</packaging><modules><module>rates</module><module>cart</module></modules><properties>")
                                .replace(
                                        "<plugins>",
                                        "<plugins><plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>"))
                .write("rates/pom.xml", module("rates", ""))
                .write("cart/pom.xml", module("cart", """
                        <dependencies>
                          <dependency><groupId>shop</groupId><artifactId>rates</artifactId><version>1</version></dependency>
                        </dependencies>
                        <properties><maven.compiler.parameters>true</maven.compiler.parameters></properties>
                        <build>
                          <resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources>
                          <plugins><plugin><artifactId>maven-surefire-plugin</artifactId><configuration>
                            <argLine>"-Dshop.name=corner shop"</argLine>
                            <environmentVariables><TILL>3</TILL></environmentVariables>
                            <excludedGroups>slow</excludedGroups>
                            <excludes><exclude>**/Old*.java</exclude></excludes>
                          </configuration></plugin></plugins>
                        </build>
                        """))
                .write(RATES, rates(20))
                .write("rates/src/test/java/shop/RatesTest.java", test("RatesTest", """
                        @Test void counts() throws Exception {
                            assertEquals("rates", Path.of("").toAbsolutePath().getFileName().toString());
                            Files.writeString(Path.of("%s"), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                        }
                        """.formatted(
                                runsOfRates.toString().replace('\\', '/'))))
                .write(CART, "package shop; class Cart { int total(int price) { return price + Rates.tax(); } }")
                .write(SETTINGS, "version=${project.version}\n")
                .write("cart/src/test/java/shop/OldTest.java", test("OldTest", "@Test void old() { fail(); }"))
                .write(
                        "cart/src/test/java/shop/SlowTest.java",
                        test("SlowTest", "@Test @Tag(\"slow\") void slow() { fail(); }"))
                .write(CART_TEST, test("CartTest", """
                        @Test void taxes() { assertEquals(120, new Cart().total(100)); }
                        @Test void isSetUp() throws Exception {
                            assertEquals("corner shop", System.getProperty("shop.name"));
                            assertEquals("3", System.getenv("TILL"));
                            assertEquals("price", Cart.class.getDeclaredMethod("total", int.class).getParameters()[0].getName());
                        }
                        @Test void hasItsVersion() { assertEquals("1", java.util.ResourceBundle.getBundle("shop").getString("version")); }
                        """));
        commit = repo.commit("all");
        engines = new Engines(PlainProject.settings("", Duration.ofMinutes(2)), log::add);
        engines.warm(export(Map.of()), Set.of());
    }

    @AfterAll
    static void stop() {
        engines.close();
    }

    @Test
    void theEngineAgreesWithMavenBeforeItRunsAnything() {
        assertThat(log).contains("The warm engine agrees with Maven on 4 tests.");
        assertThat(warm(Map.of()).tests().values()).hasSize(4).containsOnly(TestResult.PASSED);
    }

    @Test
    void aModuleSeesItsSiblingAsTheCommitHasIt() {
        assertThat(warm(Map.of(RATES, rates(7))).of(TAXES).message()).isEqualTo("expected: <120> but was: <107>");
    }

    @Test
    void aModuleThatACommitCannotHaveChangedIsNotRunAgain() throws IOException {
        long before = Files.size(runsOfRates);

        RunResults run = warm(Map.of(CART, "package shop; class Cart { int total(int price) { return 0; } }"));

        assertThat(run.of(TAXES).outcome()).isEqualTo(Outcome.FAILED);
        assertThat(run.of(new TestId("shop.RatesTest", "counts"))).isEqualTo(TestResult.PASSED);
        assertThat(runsOfRates).hasSize(before);
    }

    @Test
    void aModuleThatDoesNotCompileStopsOnlyItsOwnTests() {
        RunResults run = warm(Map.of(CART, "package shop; class Cart {}"));

        assertThat(run.of(TAXES).outcome()).isEqualTo(Outcome.NOT_COMPILED);
        assertThat(run.of(new TestId("shop.RatesTest", "counts"))).isEqualTo(TestResult.PASSED);
    }

    @Test
    void aChangedResourceGoesToMavenOnlyIfItHasAPlaceholder() {
        TestId version = new TestId("shop.CartTest", "hasItsVersion");
        String told = "Maven builds a commit, as only it knows what to make of " + SETTINGS + ".";

        assertThat(warm(Map.of(SETTINGS, "version=2")).of(version).message()).endsWith("but was: <2>");
        assertThat(log).doesNotContain(told);
        assertThat(warm(Map.of(SETTINGS, "version=${project.artifactId}"))
                        .of(version)
                        .message())
                .endsWith("but was: <cart>");
        assertThat(log).contains(told);
    }

    @Test
    void aSessionRunsChosenTestsWithAClassReplacedAndSurvivesAnExit() throws Exception {
        byte[] free = compiledRates("return 0;");
        byte[] exiting = compiledRates("System.exit(3); return 0;");

        try (WarmSession session = engines.open(export(Map.of()))) {
            CompiledModule cart = session.modules().get(1);
            assertThat(cart.sourceFolders()).containsExactly("cart/src/main/java/");
            assertThat(Stream.of(
                                    Map.of("shop/Rates.class", free),
                                    Map.of("shop/Rates.class", exiting),
                                    Map.<String, byte[]>of())
                            .map(overlay -> session.run(
                                    cart, new TestRequest(List.of(TAXES), overlay, true, Duration.ofMinutes(1))))
                            .map(run -> run.tests().keySet() + " "
                                    + run.of(TAXES).outcome().id()))
                    .containsExactly(
                            "[shop.CartTest#taxes] failed",
                            "[shop.CartTest#taxes] exited",
                            "[shop.CartTest#taxes] passed");
        }
    }

    @Test
    void noSessionOpensOnFilesThatDoNotCompile() {
        assertThatThrownBy(() -> engines.open(export(Map.of(RATES, "package shop; class Rates {"))))
                .hasMessageStartingWith("It does not compile: Rates.java:1");
    }

    private static byte[] compiledRates(String body) throws IOException, NotWarmException {
        try (WarmSession session = engines.open(export(Map.of(RATES, rates(0).replace("return 0;", body))))) {
            return Files.readAllBytes(session.modules().get(0).classes().resolve("shop/Rates.class"));
        }
    }

    private static RunResults warm(Map<String, String> changed) {
        return engines.warm(export(changed), Set.of()).orElseThrow(() -> new AssertionError(log));
    }

    private static Export export(Map<String, String> changed) {
        Map<String, Tree.Edit> edits = new HashMap<>();
        changed.forEach((path, text) -> edits.put(path, new Tree.Rewritten(text, UTF_8)));
        return new Export(repo.history(), Tree.of(commit).with(edits));
    }

    private static String module(String name, String more) {
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version></parent>
                  <artifactId>%s</artifactId>
                  %s
                </project>
                """.formatted(name, more);
    }

    private static String rates(int tax) {
        return "package shop; public class Rates { public static int tax() { return " + tax + "; } }";
    }

    private static String test(String name, String members) {
        return """
                package shop;
                import static org.junit.jupiter.api.Assertions.*;
                import java.nio.file.*;
                import org.junit.jupiter.api.*;
                class %s { %s }
                """.formatted(name, members);
    }
}
