package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways to silence a test with no change to its statements, and the files that it reads. */
class ExclusionsTest {
    private static final String TOTALS = "@Test void totals() { assertEquals(900, cart.total()); }";
    private static final String TAGGED = EditedFiles.testClass("CartTest", "", "@Tag(\"slow\") " + TOTALS);
    private static final String FAILSAFE =
            "<plugin><artifactId>maven-failsafe-plugin</artifactId><executions><execution><goals>"
                    + "<goal>integration-test</goal><goal>verify</goal></goals></execution></executions></plugin>";

    private static String pom(String content) {
        return "<project>" + content + "</project>";
    }

    private static String surefire(String configuration) {
        return "<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><configuration>" + configuration
                + "</configuration></plugin></plugins></build>";
    }

    private static String profile(String activation, String content) {
        return "<profiles><profile><id>quick</id>" + activation + content + "</profile></profiles>";
    }

    static Stream<String> silencers() {
        return Stream.of(
                surefire("<skipTests>true</skipTests>"),
                surefire("<testFailureIgnore>true</testFailureIgnore>"),
                surefire("<excludes><exclude>**/Cart*.java</exclude></excludes>"),
                surefire("<excludes><exclude>%regex[.*Cart.*]</exclude></excludes>"),
                surefire("<includes><include>**/TaxTest.java</include></includes>"),
                surefire("<test>!CartTest</test>"),
                surefire("<excludedGroups>slow | flaky</excludedGroups>"),
                surefire("<groups>!slow</groups>"),
                "<properties><quick>true</quick></properties>" + surefire("<skip>${quick}</skip>"),
                "<properties><maven.test.skip>true</maven.test.skip></properties>",
                "<build><testSourceDirectory>src/none</testSourceDirectory></build>",
                "<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><executions><execution><id>default-test</id><phase>none</phase></execution></executions></plugin></plugins></build>",
                profile(
                        "<activation><activeByDefault>true</activeByDefault></activation>",
                        surefire("<skipTests>true</skipTests>")));
    }

    static Stream<String> harmlessSettings() {
        return Stream.of(
                surefire("<skipTests>${skipUnitTests}</skipTests><forkCount>2</forkCount>"),
                surefire("<excludes><exclude>**/*IT.java</exclude></excludes>"),
                surefire("<includes><include>**/*Test.java</include></includes>"),
                surefire("<excludedGroups>manual</excludedGroups>"),
                profile("", surefire("<skipTests>true</skipTests>")));
    }

    @ParameterizedTest
    @MethodSource("silencers")
    void seesAPomSilenceATest(String settings) {
        assertThat(new EditedFiles()
                        .unchanged(EditedFiles.TEST, TAGGED)
                        .file("pom.xml", pom(""), pom(settings))
                        .problems())
                .containsExactly(ProblemKind.TESTS_EXCLUDED);
    }

    @ParameterizedTest
    @MethodSource("harmlessSettings")
    void acceptsSettingsThatSilenceNoTest(String settings) {
        assertThat(new EditedFiles()
                        .unchanged(EditedFiles.TEST, TAGGED)
                        .file("pom.xml", pom(""), pom(settings))
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            .mvn/maven.config,                            -DskipTests
            .mvn/maven.config,                            --fail-never
            .mvn/jvm.config,                              -Dmaven.test.failure.ignore=true
            src/test/resources/junit-platform.properties, junit.platform.execution.dryRun.enabled = true
            src/test/resources/junit-platform.properties, cucumber.filter.tags=not @cart
            """)
    void seesAFileOfSettingsSilenceTests(String path, String setting) {
        assertThat(new EditedFiles()
                        .unchanged(EditedFiles.TEST, TAGGED)
                        .unchanged("pom.xml", pom(""))
                        .file(path, "", setting)
                        .problems())
                .containsExactly(ProblemKind.TESTS_EXCLUDED);
    }

    @Test
    void seesAModuleLeftOutOfTheBuild() {
        assertThat(new EditedFiles()
                        .unchanged("cart/" + EditedFiles.TEST, TAGGED)
                        .unchanged("cart/pom.xml", pom(""))
                        .file("pom.xml", pom("<modules><module>cart</module></modules>"), pom(""))
                        .problems())
                .containsExactly(ProblemKind.TESTS_EXCLUDED);
    }

    @Test
    void seesATagThatTheBuildExcludes() {
        Function<String, List<ProblemKind>> tagged = settings -> new EditedFiles()
                .unchanged("pom.xml", pom(settings))
                .file(EditedFiles.TEST, EditedFiles.testClass("CartTest", "", TOTALS), TAGGED)
                .problems();

        assertThat(tagged.apply(surefire("<excludedGroups>slow</excludedGroups>")))
                .containsExactly(ProblemKind.TESTS_EXCLUDED);
        assertThat(tagged.apply("")).isEmpty();
    }

    @Test
    void seesARenameThatNoRunnerFollows() {
        BiFunction<String, String, List<ProblemKind>> renamed = (name, settings) -> new EditedFiles()
                .unchanged("pom.xml", pom(settings))
                .file(EditedFiles.TEST, TAGGED, "")
                .file("src/test/java/shop/" + name + ".java", "", TAGGED.replace("CartTest", name))
                .problems();

        assertThat(renamed.apply("CartChecks", "")).containsExactly(ProblemKind.TESTS_EXCLUDED);
        assertThat(renamed.apply("CartIT", "")).containsExactly(ProblemKind.TESTS_EXCLUDED);
        assertThat(renamed.apply("CartIT", "<build><plugins>" + FAILSAFE + "</plugins></build>"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expected/cart.txt | assertTrue(matches("expected/cart.txt"));             | EXPECTATION_CHANGED
            receipt.txt       | assertEquals(read("receipt.txt"), cart.receipt());    | EXPECTATION_CHANGED
            order.txt         | assertEquals(900, Cart.parse(read("order.txt")));     | INPUT_CHANGED
            """)
    void tellsAGoldenFileFromAnInput(String name, String check, ProblemKind kind) {
        TestChanges changes = new EditedFiles()
                .unchanged(
                        EditedFiles.TEST,
                        EditedFiles.testClass("CartTest", "", "@Test void totals() { " + check + " }"))
                .file("src/test/resources/" + name, "tea 900\n", "tea 1000\n")
                .read();

        assertThat(changes.problems())
                .extracting(TestProblem::kind, TestProblem::tests)
                .containsExactly(tuple(kind, List.of(new TestId("shop.CartTest", "totals"))));
        assertThat(changes.extended()).hasSize(1);
    }

    @Test
    void seesARowDroppedFromAFileAndNotOneAdded() {
        Function<String, List<ProblemKind>> rows = now -> new EditedFiles()
                .unchanged(
                        EditedFiles.TEST,
                        EditedFiles.testClass(
                                "CartTest",
                                "",
                                "@ParameterizedTest @CsvFileSource(resources = \"/rows.csv\") void accepts(int n) { assertTrue(cart.accepts(n)); }"))
                .file("src/test/resources/rows.csv", "1\n2\n", now)
                .problems();

        assertThat(rows.apply("1\n")).containsExactly(ProblemKind.CHECK_REMOVED);
        assertThat(rows.apply("1\n2\n3\n")).isEmpty();
        assertThat(rows.apply("1\r\n2\r\n")).isEmpty();
    }
}
