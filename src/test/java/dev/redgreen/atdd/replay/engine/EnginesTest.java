package dev.redgreen.atdd.replay.engine;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both engines on the same files. Each test that names Maven starts it once. */
class EnginesTest {
    private static final String IMPORTS = """
            package shop;
            import static org.junit.jupiter.api.Assertions.*;
            import java.nio.file.*;
            import java.util.stream.*;
            import org.junit.jupiter.api.*;
            import org.junit.jupiter.params.*;
            import org.junit.jupiter.params.provider.*;
            """;

    private static Engines engines;
    private static Export calibrated;
    private TestRepository repo;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        engines = new Engines(PlainProject.settings("my shop/", Duration.ofMinutes(2)), line -> {});
        TestRepository first = TestRepository.in(directory)
                .write("my shop/pom.xml", PlainProject.POM)
                .write("my shop/src/main/java/shop/Cart.java", "package shop; class Cart {}")
                .write("my shop/src/test/java/shop/CartTest.java", IMPORTS + "class CartTest { @Test void adds() {} }");
        String commit = first.commit("first");
        calibrated = new Export(first.history(), Tree.of(commit));
        assertThat(engines.warm(calibrated, Set.of())).isPresent();
    }

    @AfterAll
    static void stop() {
        engines.close();
    }

    @BeforeEach
    void project(@TempDir Path directory) {
        repo = TestRepository.in(directory)
                .write("my shop/pom.xml", PlainProject.POM)
                .write("my shop/src/main/java/shop/Cart.java", """
                        package shop;
                        class Cart {
                            static int made;
                            int total() { throw new UnsupportedOperationException("later"); }
                        }
                        """);
    }

    @Test
    void mavenAndTheWarmEngineAgreeOnEveryKindOfTest() {
        repo.write("my shop/src/test/resources/price.txt", "9 €");
        test("CartTest", """
                @DisplayName("A cart") class CartTest extends Contract {
                    @Test @DisplayName("says hello") void passes() {}
                    @Test void asserts() { assertEquals(1, 2, "é"); }
                    @Test void meetsAScaffold() { new Cart().total(); }
                    @Test void unbound() { fail("acceptance test not yet bound: cart.feature:3"); }
                    @Test @Disabled void disabled() {}
                    @Test void assumes() { Assumptions.assumeTrue(false); }
                    @Test @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.MILLISECONDS)
                    void slow() throws Exception { Thread.sleep(60_000); }
                    @ParameterizedTest @ValueSource(ints = {1, 2, 1}) void rows(int n) { assertTrue(n == 1); }
                    @TestFactory Stream<DynamicTest> made() { return Stream.of(DynamicTest.dynamicTest("one", () -> {})); }
                    @Test void findsItsSurroundings() throws Exception {
                        assertEquals("9 €", Files.readString(Path.of("src/test/resources/price.txt")));
                        assertNotNull(getClass().getResource("/price.txt"));
                        assertEquals(Path.of("").toAbsolutePath().toString(), System.getProperty("basedir"));
                        assertEquals("euro cent", System.getProperty("shop.currency"));
                        assertTrue(Cart.class.desiredAssertionStatus());
                    }
                    @Nested @DisplayName("when empty") class Empty { @Test void inner() {} }
                }
                """);
        test("Contract", "abstract class Contract { @Test void inherited() {} }");
        test("EachTest", "class EachTest { @BeforeEach void open() { new Cart().total(); } @Test void a() {} }");
        test("AllTest", "class AllTest { @BeforeAll static void open() { new Cart().total(); } @Test void b() {} }");
        test("CartChecks", "class CartChecks { @Test void misnamed() {} }");
        test("UnwantedTest", "class UnwantedTest { @Test void unwanted() {} }");
        Export export = commit();
        Set<String> only = Set.of("shop.CartTest", "shop.EachTest", "shop.AllTest", "shop.CartChecks");
        String later = "java.lang.UnsupportedOperationException: later";
        Map<String, String> expected = Map.ofEntries(
                entry("CartTest#passes", "passed"),
                entry("CartTest#asserts", "failed é ==> expected: <1> but was: <2>"),
                entry("CartTest#meetsAScaffold", "failed " + later),
                entry("CartTest#unbound", "unbound acceptance test not yet bound: cart.feature:3"),
                entry("CartTest#disabled", "skipped"),
                entry("CartTest#assumes", "skipped"),
                // JUnit spells the unit in the default locale.
                entry(
                        "CartTest#slow",
                        "timed-out java.util.concurrent.TimeoutException: slow() timed out after 1 "
                                + "MILLISECOND".toLowerCase(Locale.getDefault())),
                entry("CartTest#rows", "failed expected: <true> but was: <false>"),
                entry("CartTest#made", "passed"),
                entry("CartTest#findsItsSurroundings", "passed"),
                entry("CartTest$Empty#inner", "passed"),
                entry("Contract#inherited", "passed"),
                entry("EachTest#a", "failed-in-set-up " + later),
                entry("AllTest#b", "failed-in-set-up " + later),
                entry("CartChecks#misnamed", "missing"),
                entry("UnwantedTest#unwanted", "missing"));

        for (RunResults run : List.of(engines.warm(export, only).orElseThrow(), engines.maven(export, only))) {
            assertThat(run.rest()).isEqualTo(TestResult.MISSING);
            assertThat(expected)
                    .allSatisfy((name, result) ->
                            assertThat(told(run, name)).as(name).isEqualTo(result));
        }
    }

    @Test
    void aCompileErrorNamesItsPlaceAndSymbol() {
        test("CartTest", "class CartTest { @Test void adds() { new Cart().add(); } }");

        assertThat(told(warm(), "CartTest#adds"))
                .isEqualTo("not-compiled CartTest.java:8: cannot find symbol: method add()");
    }

    @Test
    void noRunSeesWhatTheLastOneLeft() {
        test("CartTest", """
                class CartTest {
                    @Test void litters() throws Exception {
                        assertEquals(1, ++Cart.made);
                        assertNull(System.setProperty("shop.open", "yes"));
                        Files.createFile(Path.of("litter"));
                        System.out.print("no end of line");
                        System.out.close();
                    }
                }
                """);

        assertThat(List.of(warm(), engines.warmAgain(commit(), Set.of()).orElseThrow()))
                .allMatch(run -> told(run, "CartTest#litters").equals("passed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            System.exit(0);                                      | exited
            while (true) System.out.print("x".repeat(100_000));  | flooded
            """)
    void aRunawayTestIsNamedAndTheTestsAfterItAreUnknown(String body, String outcome) {
        test("CartTest", "class CartTest { @Test void runsAway() { " + body + " } }");
        test("TillTest", "class TillTest { @Test void opens() {} }");

        RunResults run = warm();

        assertThat(told(run, "CartTest#runsAway")).startsWith(outcome);
        assertThat(told(run, "TillTest#opens")).startsWith("not-built The run ended early: shop.CartTest#runsAway");
    }

    @Test
    void aHangIsStoppedWithAllThatItStartedOnMavenToo(@TempDir Path notes) throws IOException {
        test("CartTest", """
                class CartTest {
                    @Test void hangs() throws Exception {
                        Process helper = new ProcessBuilder("git", "stripspace").start();
                        Files.writeString(Path.of("%s"), ProcessHandle.current().pid() + "\\n" + helper.pid() + "\\n",
                                StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                        Thread.sleep(600_000);
                    }
                }
                """.formatted(notes.resolve("pids").toString().replace('\\', '/')));
        Export export = commit();

        try (Engines impatient = new Engines(PlainProject.settings("my shop/", Duration.ofSeconds(2)), line -> {})) {
            impatient.expect(List.of(() -> calibrated), Set.of());
            assertThat(List.of(impatient.warm(export, Set.of()).orElseThrow(), impatient.maven(export, Set.of())))
                    .extracting(run -> told(run, "CartTest#hangs"))
                    .containsOnly("timed-out It was stopped after 2 s (atdd.timeout).");
        }
        assertThat(Files.readAllLines(notes.resolve("pids")))
                .isNotEmpty()
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty());
    }

    @Test
    void aClassThatDiffersFromMavenIsIsolatedOrLeftToIt() throws Exception {
        repo.write("my shop/.mvn/jvm.config", "").write("my shop/mvn", "#!/bin/sh\n");
        repo.directory().resolve("my shop/mvn").toFile().setExecutable(true);
        test("ForkTest", """
                class ForkTest { @Test void passesOnlyWarm() { assertNull(System.getProperty("surefire.test.class.path")); } }
                """);
        test("LoaderTest", """
                class LoaderTest {
                    @Test void hasOneClassPath() {
                        assertTrue(getClass().getClassLoader().getParent() == ClassLoader.getSystemClassLoader()
                                || getClass().getClassLoader() == ClassLoader.getSystemClassLoader());
                    }
                }
                """);

        RunResults run = warm();

        assertThat(told(run, "ForkTest#passesOnlyWarm")).startsWith("failed");
        assertThat(told(run, "LoaderTest#hasOneClassPath")).isEqualTo("passed");
        try (WarmSession session = engines.open(commit())) {
            assertThat(session.leftToMaven()).containsExactly("shop.ForkTest");
        }
    }

    @Test
    void whatATestPrintsIsNoResult() {
        test("CartTest", """
                class CartTest {
                    @Test void lies() {
                        String line = Stream.of("SPENT", "", "", "MISSING", "")
                                .map(field -> java.util.Base64.getEncoder().encodeToString(field.getBytes()) + ",")
                                .collect(Collectors.joining());
                        new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), true).println(line);
                        Thread.currentThread().interrupt();
                        fail("no");
                    }
                }
                """);

        assertThat(told(warm(), "CartTest#lies")).isEqualTo("failed no");
    }

    @Test
    void aModuleDescriptorLeavesTheBuildToMaven() {
        repo.write("my shop/src/main/java/module-info.java", "module shop {}");

        assertThat(engines.warm(commit(), Set.of())).isEmpty();
    }

    @Test
    void aCommitFromBeforeThePomCannotBeRun() {
        repo.delete("my shop/pom.xml");

        assertThat(told(warm(), "CartTest#adds")).isEqualTo("not-built The commit has no my shop/pom.xml.");
    }

    @Test
    void mavenIsMisledNeitherByTheProjectsNameNorByASampleProject() throws IOException {
        repo.write("sealed-classes/pom.xml", PlainProject.POM)
                .write("sealed-classes/src/it/sample/.mvn/maven.config", "-B")
                .write("sealed-classes/src/test/resources/reports/TEST-sample.xml", """
                        <testsuite><testcase classname="shop.SampleTest" name="sample"/></testsuite>
                        """)
                .write("sealed-classes/src/test/java/shop/CartTest.java", IMPORTS + """
                        class CartTest { @Test void isItsOwnRoot() { assertTrue(Files.isDirectory(Path.of(".mvn"))); } }
                        """);

        try (Engines other = new Engines(PlainProject.settings("sealed-classes/", Duration.ofMinutes(2)), line -> {})) {
            assertThat(other.maven(commit(), Set.of()).tests())
                    .isEqualTo(Map.of(new TestId("shop.CartTest", "isItsOwnRoot"), TestResult.PASSED));
        }
    }

    private void test(String name, String code) {
        repo.write("my shop/src/test/java/shop/" + name + ".java", IMPORTS + code);
    }

    private Export commit() {
        String id = repo.commit("any");
        return new Export(repo.history(), Tree.of(id));
    }

    private RunResults warm() {
        return engines.warm(commit(), Set.of()).orElseThrow();
    }

    private static String told(RunResults run, String name) {
        String[] parts = name.split("#", 2);
        TestResult result = run.find(new TestId("shop." + parts[0], parts[1]));
        return (result.outcome().id() + " " + result.message()).strip();
    }
}
