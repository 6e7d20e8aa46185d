package dev.redgreen.atdd.generate;

import static dev.redgreen.atdd.generate.SampleModule.DERIVED;
import static dev.redgreen.atdd.generate.SampleModule.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.ResultName;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is generated for Cucumber. That it compiles and runs is shown by {@code it/generate-styles}. */
class CucumberTest {
    private static final String SPEC = "specs/cart.feature";
    private static final String GLUE = TESTS + "CartStepDefinitions.java";
    private static final String SUITE = DERIVED + "CucumberAcceptanceTest.java";

    private SampleModule module;

    @BeforeEach
    void createModule(@TempDir Path directory) {
        module = new SampleModule(directory).style(Style.CUCUMBER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ @io.cucumber.java.en.Given(value = \"a red cart\") public void a() {} }",
                "{ @io.cucumber.java.fr.Soit(\"a red cart\") public void a() {} }",
                "{ static final String A = \"a \" + Words.RED; @io.cucumber.java.en.Given(A + \" cart\") public void a() {} }",
                "{ @ParameterType(name = \"hue\", value = \"red\") public String a(String b) { return b; } @io.cucumber.java.en.Given(\"a {hue} cart\") public void c(String d) {} }",
                "implements io.cucumber.java8.En { void steps() { this.Given(\"a red cart\", () -> {}); } }",
                "implements io.cucumber.java8.Fr { { ParameterType(\"hue\", \"red\", (String a) -> a); Soit(\"a {hue} cart\", (String b) -> {}); } }"
            })
    void findsADefinitionInAnySpelling(String glue) throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Red\nGiven a red cart\nScenario: Blue\nGiven a blue cart\n")
                .write(
                        "src/test/java/shop/glue/Words.java",
                        "package shop.glue; interface Words { String RED = \"red\"; }")
                .write("src/test/java/shop/glue/Mine.java", "package shop.glue; public class Mine " + glue)
                .generate();

        assertThat(module.bindings()).containsExactly("red BOUND", "blue UNBOUND");
        assertThat(module.read(SUITE)).contains("shop.acceptance,shop.glue");
    }

    @Test
    void theSuiteJoinsTheUsersTagFilterToItsOwn() throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Adds\nGiven a\n")
                .generate(new Request(List.of(), false, false, "@a or @b"));

        assertThat(module.read(SUITE)).contains("\"(@a or @b) and not (@wip or @pending)\"");
    }

    @Test
    void aFeatureWhoseTitleEndsAnothersHasItsOwnResults() throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Is empty\nGiven a\n")
                .write("specs/saved.feature", "Feature: Saved - Cart\nScenario: Is empty\nGiven a\n");

        for (String feature : List.of("Cart", "Saved - Cart")) {
            assertThat(module.inventory().tests())
                    .filteredOn(test -> ResultName.candidates(feature, feature + " - Is empty")
                            .contains(test.result()))
                    .extracting(ScenarioTest::specPath)
                    .containsExactly(feature.equals("Cart") ? SPEC : "specs/saved.feature");
        }
    }

    @Test
    void eachStepGetsOneDefinitionAcrossScenariosRowsAndSpecs() throws IOException {
        module.write(SPEC, """
                        Feature: Cart
                          Scenario: Adds tea
                            Given a cart (empty) and/or a {bag}
                              | a |
                            When I pay 3 by card for "tea"
                          Scenario Outline: Pays
                            When I pay <amount> by <method> for "<item>"
                            Then it costs 5$
                            Examples:
                              | amount | method | item |
                              | 2.50   | cash   | mint |
                        """)
                .write("specs/till.feature", "Feature: Till\nScenario: Pays\nWhen I pay 1 by coin for 'gum'\n")
                .generate();

        assertThat(module.files(TESTS)).containsExactly("CartStepDefinitions.java");
        assertThat(module.read(GLUE)
                        .lines()
                        .filter(line -> line.contains("@") || line.contains("void"))
                        .map(String::strip))
                .containsExactly(
                        "@Given(\"a cart \\\\(empty) and\\\\/or a \\\\{bag}\")",
                        "public void aCartEmptyAndOrABag(DataTable table) {",
                        "@When(\"I pay {bigdecimal} by {word} for {string}\")",
                        "public void iPayByFor(BigDecimal amount, String method, String item) {",
                        "@Then(\"^\\\\Qit costs 5$\\\\E$\")",
                        "public void itCosts5() {");
        assertThat(module.read(SUITE))
                .contains("@SelectFile(\"specs/cart.feature\")\n@SelectFile(\"specs/till.feature\")");
        assertThat(module.bindings()).containsExactly("adds-tea UNBOUND", "pays UNBOUND", "pays UNBOUND");
        assertThat(module.generate().files()).isEmpty();
    }

    @Test
    void anUntouchedDefinitionWidensAndABoundOneIsNeverMadeAmbiguous() throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Pays\nWhen I pay 3\nThen I owe 1\n")
                .generate();

        module.bind(GLUE, "")
                .write(SPEC, module.read(SPEC) + "Scenario: Cents\nWhen I pay 3.5\nThen I owe 1.5\n")
                .generate();

        assertThat(module.read(GLUE))
                .contains("\"I pay {int}\"", "\"I pay 3.5\"", "\"I owe {bigdecimal}\"")
                .doesNotContain("I pay {bigdecimal}", "I owe {int}");
    }

    @Test
    void aTeamsOwnSuiteAndDefinitionsAreUsedAsTheyAre() throws IOException {
        module.write("src/test/resources/cart.feature", """
                        Feature: Cart
                          Scenario: Adds tea
                            Given a red cart
                            When I add 2 packs
                            Then I owe 6 euros
                            And tout va bien
                        """)
                .write("src/test/java/shop/RunCucumberTest.java", """
                        package shop;
                        @Suite @IncludeEngines("cucumber") class RunCucumberTest {}
                        """)
                .write("src/test/java/shop/glue/Shopping.java", """
                        package shop.glue;
                        import io.cucumber.java.fr.Alors;
                        public class Shopping implements io.cucumber.java8.En {
                            public Shopping() { Then("I owe {int} euro(s)/dollar(s)", (Integer due) -> {}); }
                            @ParameterType("red|blue") public String colour(String name) { return name; }
                            @Given("a {colour} cart") public void cart(String colour) {}
                            @When("^I add (\\\\d+) packs?$") public void add(int packs) {}
                            @Alors("tout va bien") public void fine() {}
                        }
                        """);

        assertThat(module.generate().files()).isEmpty();
        assertThat(module.bindings()).containsExactly("adds-tea BOUND");

        module.edit("src/test/resources/cart.feature", "red", "green");
        assertThat(module.generate().changes())
                .containsExactly("Created src/test/java/shop/glue/CartStepDefinitions.java");
    }

    @ParameterizedTest
    @CsvSource({
        "en, @Before(\"@db\")",
        "en, @Timed(\"db\")",
        "fr, @After(\"@db\")",
        "fr, @SuppressWarnings(\"unused\")",
        "fr, @Named(\"db\")"
    })
    void anotherAnnotationBesideAWildcardImportIsNoDefinition(String language, String annotation) throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Pays\nWhen I pay\n").generate();
        module.edit(
                        GLUE,
                        "import io",
                        "import javax.inject.Named;\nimport io.cucumber.java." + language + ".*;\nimport io")
                .edit(GLUE, "Definitions {", "Definitions {\n    " + annotation + " public void connect() {}");

        assertThat(module.generate().findings()).isEmpty();
    }

    @Test
    void theSuiteSkipsPendingRowsHoweverTheirTagIsSpelt() throws IOException {
        module.write(
                        SPEC,
                        "Feature: Cart\nScenario Outline: Pays\nWhen I pay <a>\nExamples:\n|a|\n|1|\n@WIP\nExamples:\n|a|\n|2|\n")
                .generate();

        assertThat(module.read(SUITE)).contains("\"not (@wip or @pending or @WIP)\"");
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anOutlineWithManyRowsTakesNoQuadraticTime() throws IOException {
        String rows = IntStream.range(0, 10_000)
                .mapToObj(row -> "|card" + row + "|\n")
                .collect(Collectors.joining());
        module.write(SPEC, "Feature: Cart\nScenario: Pays\nWhen I pay by card0\n")
                .generate();

        module.bind(GLUE, "")
                .write(
                        SPEC,
                        "Feature: Cart\nScenario Outline: Pays\nWhen I pay by <card>\nAnd I sign for <card>\nThen <card> is charged\nExamples:\n|card|\n"
                                + rows);

        assertThat(module.bindings()).containsExactly("pays MISSING");
    }

    @Test
    void aFeatureOfWhichOnlyAPartIsDueRunsFromACopy() throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Now\nGiven one\nScenario: Later\nGiven two\n")
                .write(".atdd/pending.txt", SPEC + "#later\n")
                .generate();

        String copy = "target/generated-test-sources/atdd/features/cart.feature";
        assertThat(module.read(SUITE)).contains("@SelectFile(\"" + copy + "\")");
        assertThat(module.read(copy)).contains("@pending\n  Scenario: Later");

        module.write(".atdd/pending.txt", "").generate();
        assertThat(module.path(copy)).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "CucumberAcceptanceTest, Cart - Adds tea, specs/cart.feature:2",
        "Cart, Adds tea, specs/cart.feature:2",
        "CucumberAcceptanceTest, Till - Adds tea, specs/till.feature:2",
        "RunCucumberTest, Pays - in cash, specs/cart.feature:5",
        "CucumberAcceptanceTest, Cart - Money - Pays - in cash - Small - Example #1.2, specs/cart.feature:5",
        "Cart, Pays - in cash #2, specs/cart.feature:5"
    })
    void aResultIsKnownByAnyNameThatRunnersGiveIt(String className, String name, String scenario) throws IOException {
        module.write(
                        SPEC,
                        "Feature: Cart\nScenario: Adds tea\nGiven one\nRule: Money\nScenario Outline: Pays - in cash\nGiven <a>\nExamples: Small\n|a|\n|1|\n")
                .write("specs/till.feature", "Feature: Till\nScenario: Adds tea\nGiven one\n");

        assertThat(module.inventory().tests())
                .filteredOn(test -> ResultName.candidates(className, name).contains(test.result()))
                .extracting(test -> test.specPath() + ":" + test.item().line())
                .containsExactly(scenario);
    }
}
