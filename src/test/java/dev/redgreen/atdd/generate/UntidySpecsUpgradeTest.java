package dev.redgreen.atdd.generate;

import static dev.redgreen.atdd.generate.SampleModule.TESTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.Style;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The first release generated the samples under {@code generate/v1/untidy}, from specs that are read differently today.
 * Never regenerate them to make this test pass.
 */
class UntidySpecsUpgradeTest {
    private static final String BODY = "mine();";

    /** Those of which that release read no step. */
    private static final List<String> UNREAD = List.of("specs/colon.md", "specs/plain.feature.md");

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource
    void everyBoundTestStaysBoundCurrentAndWhole(Style style) throws IOException {
        SampleModule module = bound(style);
        long bodies = bodies(module);

        assertBound(module);
        assertThat(module.generate().findings()).isEmpty();

        assertBound(module);
        assertThat(bodies(module)).isEqualTo(bodies);
        assertThat(module.generate().files()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aFormatterAndATickChangeNothingEvenBeforeTheFirstRun(Style style) throws IOException {
        SampleModule module = bound(style)
                .edit("specs/emphasis.md", "*exactly* 3 points", "_exactly_ 3 points ✅")
                .edit("specs/emphasis.md", "*tea*", "_tea_");
        module.edit("specs/emphasis.md", "*more*", "_more_");

        assertBound(module);
    }

    @Test
    void aMarkedTestIsCarriedOverToTodaysReading() throws IOException {
        SampleModule module = bound(Style.STUBS);

        module.generate();

        assertThat(module.read(TESTS + "DottedAcceptanceTest.java"))
                .contains("// a member can return a book", "id=AC-4.2 ");
        assertThat(module.read(TESTS + "WordAcceptanceTest.java")).contains("// Given a reader\n");
    }

    @Test
    void aChangeOfMeaningStillMakesSuchATestStale() throws IOException {
        SampleModule module = bound(Style.STUBS).edit("specs/word.md", "1 loan", "2 loans");

        assertThat(module.bindings()).contains("borrows STALE");
    }

    @Test
    void theLogNamesEachScenarioThatIsKeptAsItWasRead() throws IOException {
        assertThat(bound(Style.STUBS).generate().summary())
                .anyMatch(
                        line -> line.contains("as an earlier release read them") && line.contains("specs/design.md:4"));
    }

    @Test
    void stubsThatNobodyTouchedFollowTodaysReading() throws IOException {
        SampleModule module = stored(Style.STUBS);

        module.generate();

        assertThat(module.files(TESTS)).doesNotContain("DesignAcceptanceTest.java", "TasksAcceptanceTest.java");
        assertThat(module.bindings()).contains("AC-4.2 UNBOUND");
    }

    @Test
    void aPendingListKeepsTheIdsOfThatRelease() throws IOException {
        SampleModule module = stored(Style.STUBS).write(".atdd/pending.txt", "specs/dotted.md#AC-4-6f17bf6f\n");

        assertThat(module.bindings()).contains("AC-4.2 PENDING").doesNotContain("AC-4.3 PENDING");
    }

    /** The outline that the first release took for further steps is a new scenario. */
    private static void assertBound(SampleModule module) throws IOException {
        Inventory inventory = module.inventory();

        assertThat(inventory.orphans()).isEmpty();
        assertThat(inventory.tests())
                .filteredOn(test ->
                        !UNREAD.contains(test.specPath()) && !test.item().id().equals("pays"))
                .extracting(test -> test.specPath() + " " + test.binding())
                .hasSize(16)
                .allMatch(test -> test.endsWith(" BOUND"));
    }

    private static long bodies(SampleModule module) throws IOException {
        long count = 0;
        for (String file : module.files(TESTS)) {
            count += module.read(TESTS + file)
                    .lines()
                    .filter(line -> line.contains(BODY))
                    .count();
        }
        return count;
    }

    private SampleModule bound(Style style) throws IOException {
        SampleModule module = stored(style);
        for (String file : module.files(TESTS)) {
            module.write(TESTS + file, module.read(TESTS + file).replaceAll("fail\\(\".*", BODY));
        }
        return module;
    }

    private SampleModule stored(Style style) throws IOException {
        SampleModule module = new SampleModule(directory).style(style);
        for (String bundle : List.of("specs", Choices.id(style))) {
            try (InputStream in = getClass().getResourceAsStream("/generate/v1/untidy/" + bundle + ".txt")) {
                for (String file : new String(in.readAllBytes(), UTF_8)
                        .substring("=== ".length())
                        .split("(?m)^=== ", -1)) {
                    module.write(file.substring(0, file.indexOf('\n')), file.substring(file.indexOf('\n') + 1));
                }
            }
        }
        return module;
    }
}
