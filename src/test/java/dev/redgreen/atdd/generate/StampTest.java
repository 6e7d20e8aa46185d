package dev.redgreen.atdd.generate;

import static dev.redgreen.atdd.generate.SampleModule.DERIVED;
import static dev.redgreen.atdd.generate.SampleModule.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StampTest {
    private static final String SPEC = "specs/cart.feature";

    private SampleModule module;

    @BeforeEach
    void generateOnce(@TempDir Path directory) throws IOException {
        module = new SampleModule(directory)
                .style(Style.STEPS)
                .write(SPEC, "Feature: Cart\nScenario: Pays\nThen I owe 3\n");
        stamp().record(module.generate());
    }

    @Test
    void whileNothingChangesItGivesTheSummaryOfARunThatWroteNothing() throws IOException {
        assertThat(stamp().summary()).contains(module.generate().summary());
    }

    @Test
    void anEditThatKeepsAFilesSizeAndDateIsSeen() throws IOException {
        FileTime written = Files.getLastModifiedTime(module.path(SPEC));

        Files.setLastModifiedTime(module.edit(SPEC, "3", "4").path(SPEC), written);

        assertThat(stamp().summary()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "specs/new.feature",
                ".atdd/pending.txt",
                TESTS + "CartSteps.java",
                DERIVED + "CartAcceptanceTest.java"
            })
    void anyFileThatARunReadsOrWritesCounts(String path) throws IOException {
        module.write(path, "");

        assertThat(stamp().summary()).isEmpty();
    }

    @Test
    void theSettingsCount() throws IOException {
        module.style(Style.CUCUMBER);

        assertThat(stamp().summary()).isEmpty();
    }

    @Test
    void aRunWithSomethingToReportIsNotRemembered() throws IOException {
        module.bind(TESTS + "CartSteps.java", "").edit(SPEC, "owe", "get");

        stamp().record(module.generate());

        assertThat(stamp().summary()).isEmpty();
    }

    @Test
    void aDryRunIsNotRemembered() throws IOException {
        module.edit(SPEC, "3", "4");

        stamp().record(module.generate(new Request(List.of(), false, true, "")));

        assertThat(stamp().summary()).isEmpty();
    }

    private Stamp stamp() throws IOException {
        return Stamp.take(module.path("target/stamp.txt"), module.layout(), module.locations(), "");
    }
}
