package dev.redgreen.atdd.generate;

import static dev.redgreen.atdd.generate.SampleModule.TESTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.ResultName;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    private static final String SPEC = "specs/cart.feature";
    private static final String TEST = TESTS + "CartAcceptanceTest.java";
    private static final String BODY = "String braces = \"}}{\"; // Given my own note";

    private SampleModule module;

    @BeforeEach
    void bindTheFirstOfTwoScenarios(@TempDir Path directory) throws IOException {
        module = new SampleModule(directory).write(SPEC, """
                Feature: Cart
                  @smoke
                  Scenario: Adds tea
                    When I add tea
                    Then I owe 3

                  Scenario: Empties
                    When I empty the cart
                """);
        module.generate();
        module.bind(TEST, BODY);
    }

    @Test
    void aFileThatNeedsNoChangeIsNotTouched() throws IOException {
        Object written = Files.getLastModifiedTime(module.path(TEST));

        assertThat(module.generate().changes()).containsExactly("No file needed a change.");
        assertThat(Files.getLastModifiedTime(module.path(TEST))).isEqualTo(written);
        assertThat(module.bindings()).containsExactly("adds-tea BOUND", "empties UNBOUND");
    }

    @Test
    void aNewScenarioIsAddedInItsPlaceAndNothingElseChanges() throws IOException {
        module.edit(TEST, "class CartAcceptanceTest {", "class CartAcceptanceTest {\n    int total; /* mine */")
                .edit(TEST, BODY + "\n    }", BODY + "\n    } // the end")
                .edit(TEST, "import org", "import java.util.Map;\nimport org");
        String before = module.read(TEST);

        module.edit(SPEC, "    Then I owe 3\n\n", "    Then I owe 3\n  Scenario: Pays\n")
                .generate();

        assertThat(module.read(TEST).replaceFirst("(?s)\n\n    // atdd:test v1 id=pays .*?\n    }", ""))
                .isEqualTo(before);
        assertThat(module.read(TEST)).containsSubsequence("// the end", "void pays()", "void empties()");
    }

    @Test
    void aChangedStepMakesABoundTestStaleUntilItIsAccepted() throws IOException {
        module.edit(SPEC, "I owe 3", "I owe 4");
        assertThat(module.bindings()).contains("adds-tea STALE");

        assertThat(module.generate().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.SCENARIO_STALE);
            assertThat(finding.message()).endsWith("mvn atdd:generate -Datdd.accept=adds-tea");
        });
        assertThat(module.read(TEST))
                .contains("// Then I owe 4", BODY, " stale=")
                .doesNotContain("I owe 3");
        assertThat(module.bindings()).contains("adds-tea STALE");

        assertThat(module.accept("adds-tea").findings()).isEmpty();
        assertThat(module.bindings()).contains("adds-tea BOUND");
    }

    @Test
    void undoingTheSpecChangeRestoresTheFile() throws IOException {
        String before = module.read(TEST);
        module.edit(SPEC, "I owe 3", "I owe 4").generate();

        module.edit(SPEC, "I owe 4", "I owe 3").generate();

        assertThat(module.read(TEST)).isEqualTo(before);
    }

    @Test
    void acceptingAnUnknownIdIsAnError() {
        assertThatThrownBy(() -> module.accept("adds-coffee"))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("\"adds-coffee\", which is no scenario's id");
    }

    @Test
    void anIdThatTwoStaleScenariosShareNeedsItsPath() throws IOException {
        module.write("specs/till.feature", "Feature: Till\nScenario: Adds tea\nThen it shows 3\n")
                .generate();
        module.bind(TESTS + "TillAcceptanceTest.java", "")
                .edit("specs/till.feature", "3", "4")
                .edit(SPEC, "3", "4");

        assertThatThrownBy(() -> module.accept("adds-tea"))
                .hasMessageEndingWith(SPEC + "#adds-tea,specs/till.feature#adds-tea");
        module.accept(SPEC + "#adds-tea");
        assertThat(module.bindings()).containsExactly("adds-tea BOUND", "empties UNBOUND", "adds-tea STALE");
    }

    @Test
    void aHalfBoundBodyStaysAndItsMessageFollowsTheSpec() throws IOException {
        module.edit(TEST, "void empties() {", "void empties() {\n        int started = 1;");

        module.edit(SPEC, "  Scenario: Empties", "\n  Scenario: Empties")
                .edit(SPEC, "the cart", "it")
                .generate();

        assertThat(module.read(TEST)).containsSubsequence("// When I empty it", "int started = 1;", "cart.feature:8");
        assertThat(module.bindings()).contains("empties UNBOUND");
    }

    @Test
    void aRetitledScenarioKeepsItsTestAndOnlyAStubIsRenamed() throws IOException {
        module.edit(SPEC, "Adds tea", "Buys tea")
                .edit(SPEC, "Empties", "Starts over")
                .generate();

        assertThat(module.read(TEST))
                .containsSubsequence("@DisplayName(\"Buys tea\")", "void addsTea()", BODY, "void startsOver()")
                .doesNotContain("empties");
        assertThat(module.bindings()).containsExactly("buys-tea BOUND", "starts-over UNBOUND");
    }

    @Test
    void aScenarioThatTakesTheTitleOfARemovedOneKeepsItsOwnTest() throws IOException {
        module.bind(TEST, "int other;")
                .edit(SPEC, "  Scenario: Empties\n    When I empty the cart\n", "")
                .generate();

        module.edit(SPEC, "Adds tea", "Empties").generate();

        assertThat(module.bindings()).containsExactly("empties BOUND");
        assertThat(module.inventory().orphans())
                .extracting(orphan -> orphan.test().id().method())
                .containsExactly("empties");
    }

    @Test
    void anIdTagHoldsThroughANewTitleNewStepsAndANewFile() throws IOException {
        module.edit(SPEC, "@smoke", "@id:7f").generate();

        module.write(SPEC, "Feature: Cart\n")
                .write("specs/till.feature", "Feature: Till\n@id:7f\nScenario: Rings up\nThen it shows 3\n")
                .generate();

        assertThat(module.bindings()).containsExactly("7f STALE");
    }

    @Test
    void aSecondScenarioOfTheSameTitleDoesNotTakeTheTest() throws IOException {
        module.edit(SPEC, "  @smoke", "  Scenario: Adds tea\n    When I add green tea\n  @smoke")
                .generate();

        assertThat(module.inventory().tests())
                .extracting(test -> test.test().id().method(), ScenarioTest::binding)
                .startsWith(tuple("addsTea2", Binding.UNBOUND), tuple("addsTea", Binding.BOUND));
    }

    @Test
    void aScenarioThatMovesToAnotherSpecKeepsItsTestBesideItsHelpers() throws IOException {
        module.write(SPEC, "Feature: Cart\nScenario: Stays\nGiven nothing\n")
                .write("specs/till.feature", """
                        Feature: Till
                        Scenario: Rings up tea
                          When I add tea
                          Then I owe 3
                        Scenario: Empties
                          When I empty the cart
                        """)
                .generate();

        assertThat(module.inventory().tests())
                .extracting(test -> test.test().id().toString())
                .containsExactly(
                        "shop.acceptance.CartAcceptanceTest#stays",
                        "shop.acceptance.CartAcceptanceTest#addsTea",
                        "shop.acceptance.TillAcceptanceTest#empties");
        assertThat(module.generate().files()).isEmpty();
    }

    @Test
    void aClassFollowsItsRenamedSpec() throws IOException {
        module.edit(SPEC, "Feature: Cart", "Feature: Basket")
                .move(SPEC, "specs/new shop/basket.feature")
                .generate();

        assertThat(module.files(TESTS)).containsExactly("CartAcceptanceTest.java");
        assertThat(module.read(TEST)).contains("path=specs/new%20shop/basket.feature", "new shop/basket.feature:7");
        assertThat(module.bindings()).containsExactly("adds-tea BOUND", "empties UNBOUND");
    }

    @Test
    void aClassThatNobodyTouchedIsRenamedAndDeletedWithItsSpec() throws IOException {
        module.write("specs/till.feature", "Feature: Till\nScenario: Opens\nGiven a key\n")
                .generate();

        module.edit("specs/till.feature", "Till", "Desk")
                .move("specs/till.feature", "specs/desk.feature")
                .generate();
        assertThat(module.files(TESTS)).containsExactly("CartAcceptanceTest.java", "DeskAcceptanceTest.java");

        Files.delete(module.path("specs/desk.feature"));
        module.generate();
        assertThat(module.files(TESTS)).containsExactly("CartAcceptanceTest.java");
    }

    @Test
    void anOrphanStaysAndIsReportedWhileAnUntouchedStubGoes() throws IOException {
        Files.delete(module.path(SPEC));

        Generation generation = module.generate();

        assertThat(generation.findings())
                .extracting(Finding::rule, Finding::test)
                .containsExactly(tuple(Rule.TEST_ORPHANED, "shop.acceptance.CartAcceptanceTest#addsTea"));
        assertThat(module.read(TEST)).endsWith(BODY + "\n    }\n}\n").doesNotContain("Assertions.fail");
    }

    @ParameterizedTest
    @CsvSource({
        "// When I empty, // ask Ann first\\n    // When I empty",
        "empty the cart, empty the cart (twice)",
        "@DisplayName(\"Empties\"), @DisplayName(\"Empties\") @Deprecated",
        "@DisplayName(\"Empties\"), @DisplayName(\"Empties\") // why?",
        "void empties(), void clears()",
        "void empties() {, void empties() { /* soon */",
        "cart.feature:7, cart.feature:7 (needs a clock)"
    })
    void aStubWithAnyMarkOfAPersonIsKept(String generated, String changed) throws IOException {
        module.edit(TEST, generated, changed.translateEscapes());
        String before = module.read(TEST);

        module.edit(SPEC, "  Scenario: Empties\n    When I empty the cart\n", "")
                .generate();

        assertThat(module.read(TEST)).isEqualTo(before);
    }

    @Test
    void theTestsOfASpecThatIsBrokenOrNotAskedForAreLeftAlone() throws IOException {
        String before = module.read(TEST);
        module.write("specs/till.feature", "Feature: Till\nScenario: Empties\nWhen I empty the cart\n");

        assertThat(module.only("specs/till.feature").generate().findings()).isEmpty();
        assertThat(module.only().edit(SPEC, "Feature:", "Featur").generate().findings())
                .isEmpty();
        assertThat(module.read(TEST)).isEqualTo(before);
    }

    @Test
    void tagsFollowTheSpecAndAPersonsAnnotationsStay() throws IOException {
        module.edit(TEST, "@DisplayName(\"Adds tea\")", "@DisplayName(\"My title\")\n    @Tag(\"slow\")");

        module.edit(SPEC, "@smoke", "@wip @slow")
                .edit(SPEC, "Adds tea", "Buys tea")
                .generate();
        assertThat(module.run()).contains("My title: skipped");

        module.edit(SPEC, "@wip @slow", "").generate();
        assertThat(module.read(TEST))
                .contains("@Test\n    @DisplayName(\"My title\")\n    @Tag(\"slow\")\n    void addsTea()")
                .doesNotContain("Disabled");
    }

    @Test
    void aStepCommentThatAPersonChangedIsKeptAboveTheNewOne() throws IOException {
        module.edit(TEST, "// Then I owe 3", "// Then I owe 3, in euros");

        module.edit(SPEC, "I owe 3", "I owe 4").generate();

        assertThat(module.read(TEST)).containsSubsequence("I owe 3, in euros", "// When I add tea", "// Then I owe 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/** Ask Ann. */", "/* soon */", "@SuppressWarnings(\"unused\")"})
    void whatAPersonPutBetweenTheStepsAndTheMarkerIsKept(String mine) throws IOException {
        module.edit(TEST, "// atdd:test", mine + "\n    // atdd:test");

        module.edit(SPEC, "I owe 3", "I owe 4").generate();

        assertThat(module.read(TEST)).containsSubsequence(mine, "// Then I owe 4", BODY);
        assertThat(module.generate().files()).isEmpty();
    }

    @Test
    void aLabelWithACommentInsideIsAPersons() throws IOException {
        module.edit(TEST, "@Tag(\"smoke\")", "@Tag(/* CI needs it */ \"smoke\")");

        module.edit(SPEC, "@smoke", "").generate();

        assertThat(module.read(TEST)).contains("@Tag(/* CI needs it */ \"smoke\")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"import shop.Tag;", "class Tag {}"})
    void aTypeOfTheTeamsOwnThatHidesAWildcardImportIsNotMistakenForIt(String hiding) throws IOException {
        module.write("src/test/java/shop/Tag.java", "package shop; public class Tag {}")
                .edit(SPEC, "@smoke", "")
                .generate();
        module.edit(TEST, "api.Test;", "api.*;\n" + hiding);

        module.edit(SPEC, "Feature:", "@shop\nFeature:").generate();

        assertThat(module.run()).contains("Adds tea: passed");
    }

    @Test
    void aTestThatWasCopiedWithItsMarkerIsToldOfTheOriginal() throws IOException {
        String marker = module.read(TEST)
                .lines()
                .filter(line -> line.contains("id=adds-tea"))
                .findFirst()
                .orElseThrow();
        module.edit(TEST, BODY + "\n    }", BODY + "\n    }\n" + marker + "\n    @Test void addsMoreTea() {}");

        assertThat(module.generate().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.test()).endsWith("#addsMoreTea");
            assertThat(finding.message())
                    .startsWith("Its scenario, adds-tea, has another test: CartAcceptanceTest#addsTea.");
        });
    }

    @Test
    void survivesAFormatterThatRewrapsCommentsSplitsStringsAndReordersAnnotations() throws IOException {
        String formatted = module.read(TEST)
                .replace(
                        "// When I add tea\n    // Then I owe 3\n    // atdd:test v1 ",
                        "// When I add\n    // tea Then I owe 3 atdd:test\n    // v1 ")
                .replace(" own=", "\n    //own=")
                .replace("@Test\n    @DisplayName(\"Adds tea\")", "@DisplayName( \"Adds\" + \" tea\" ) @Test")
                .replace("bound: specs", "bound:\"\n    + \" specs")
                .replace("    ", "\t")
                .replace("\n", "\r\n");
        module.write(TEST, formatted);
        assertThat(module.generate().files()).isEmpty();

        module.edit(SPEC, "I owe 3", "I owe 4")
                .edit(SPEC, "Empties\n    When I empty the cart", "Pays\n    When I pay")
                .generate();

        assertThat(module.read(TEST))
                .contains("\t// When I add tea\r\n\t// Then I owe 4\r\n", "\tvoid pays() {\r\n\t\tfail(")
                .doesNotContain("owe 3", "empties")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void aTestIsFoundInANestedClassOfAnotherName() throws IOException {
        module.edit(TEST, "class CartAcceptanceTest {", "class BasketIT {\n@org.junit.jupiter.api.Nested class Tea {")
                .write(TEST, module.read(TEST) + "}\n")
                .move(TEST, TESTS + "BasketIT.java");

        assertThat(module.generate().files()).isEmpty();
        assertThat(module.inventory().tests().get(0).result())
                .isEqualTo(new ResultName("shop.acceptance.BasketIT$Tea", "addsTea"));
    }

    @Test
    void aHandWrittenTestWithTheScenariosNameIsTakenAsItsTest() throws IOException {
        module.write(TEST, """
                package shop.acceptance;

                import static org.assertj.core.api.Assertions.*;

                class CartAcceptanceTest {
                  enum DisplayName {}

                  @org.junit.jupiter.api.Test
                  void addsTea() {}
                }
                """).generate();

        assertThat(module.bindings()).containsExactly("adds-tea BOUND", "empties UNBOUND");
        assertThat(module.run())
                .containsExactly("Empties: acceptance test not yet bound: specs/cart.feature:7", "addsTea(): passed");
        assertThat(module.generate().files()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int broken = ;", "if (true) {", "String open = \"never closed;"})
    void aFileThatIsNotJavaIsLeftAloneWithAnErrorAndOtherSpecsGoOn(String mistake) throws IOException {
        String before = module.edit(TEST, BODY, mistake).read(TEST);
        module.edit(SPEC, "I owe 3", "I owe 4")
                .write("specs/till.feature", "Feature: Till\nScenario: Opens\nGiven a key\n");

        assertThat(module.generate().errors())
                .singleElement()
                .asString()
                .startsWith(TEST + ":")
                .contains("not valid Java");
        assertThat(module.read(TEST)).isEqualTo(before);
        assertThat(module.files(TESTS)).containsExactly("CartAcceptanceTest.java", "TillAcceptanceTest.java");
    }

    @Test
    void markersFromANewerReleaseAreLeftAloneWithAnError() throws IOException {
        String before = module.edit(TEST, "atdd:test v1", "atdd:test v2").read(TEST);

        assertThat(module.generate().errors()).singleElement().asString().contains("a newer release");
        assertThat(module.read(TEST)).isEqualTo(before);
    }

    @Test
    void bytesInAnotherEncodingStayAsTheyAre() throws IOException {
        Files.writeString(
                module.path(TEST), module.read(TEST).replace("my own", "Jürgen's"), StandardCharsets.ISO_8859_1);

        module.edit(SPEC, "the cart", "the café").generate();

        assertThat(Files.readString(module.path(TEST), StandardCharsets.ISO_8859_1))
                .contains("Jürgen's", "the caf\\u00e9");
        assertThat(module.generate().files()).isEmpty();
    }

    @Test
    void forceTurnsBoundTestsIntoStubsAfterSavingACopyThatIsNeverOverwritten() throws IOException {
        Request force = new Request(List.of(), true, false, "");
        String first = module.read(TEST);
        module.generate(force);
        String second = module.bind(TEST, "int again;").read(TEST);

        module.generate(force);

        assertThat(module.bindings()).containsExactly("adds-tea UNBOUND", "empties UNBOUND");
        assertThat(module.read(TEST + ".bak")).isEqualTo(first);
        assertThat(module.read(TEST + ".2.bak")).isEqualTo(second);
        assertThat(module.generate(force).files()).isEmpty();
    }

    @Test
    void forceReachesATestWhoseMarkerStandsBelowAnAnnotation() throws IOException {
        module.edit(TEST, "// When I add tea", "@SuppressWarnings(\"unused\")\n    // When I add tea");

        module.generate(new Request(List.of(), true, false, ""));

        assertThat(module.bindings()).containsExactly("adds-tea UNBOUND", "empties UNBOUND");
        assertThat(module.read(TEST + ".bak")).contains(BODY);
    }
}
