package dev.redgreen.atdd.spec.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.Reading;
import dev.redgreen.atdd.spec.read.SpecFile;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path directory;

    @Test
    void showsAStepInATableAsItIsWritten() {
        Spec spec = Reading.of("a.feature", "Feature: F\nScenario: S\nThen 1~3  or 5~7 for $2 :tea: \033[8m\u202Ecba")
                .spec();

        assertThat(ManualWriter.write(spec))
                .contains("1\\~3 &nbsp;or 5\\~7 for \\$2 \\:tea: &lt;U+001B>\\[8m&lt;U+202E>cba");
    }

    @Test
    void writesAnySpecAsGherkin() {
        Spec spec = Reading.of("specs/loans.md", """
                # Loans
                ### Story 1: Borrow
                - [ ] AC-1: Given a member, when she borrows, then she has it
                - [ ] AC-2: Receipts name the book
                """).spec();

        assertThat(FeatureWriter.write(spec)).isEqualTo("""
                Feature: Loans

                  Rule: Story 1: Borrow

                    @AC-1
                    Scenario: When she borrows, then she has it
                      Given a member
                      When she borrows
                      Then she has it

                    @AC-2
                    Scenario: Receipts name the book
                      Then Receipts name the book
                """);
    }

    @Test
    void writesATableForEachRowOfAnOutline() {
        Spec spec = Reading.of("a.feature", """
                Feature: Fines
                  Scenario: Late
                    When she is <days> late
                    Then she reads "a | <b>"
                    Examples:
                      | days |
                      | 3    |
                      | 9    |
                """).spec();

        assertThat(ManualWriter.write(spec)).contains("## 1. Late (days: 3)").endsWith("""
                ## 2. Late (days: 9)

                a.feature:2

                | Step | Do | Expect | Result |
                | --- | --- | --- | --- |
                | 1 | **When** she is 9 late | | |
                | 2 | | **Then** she reads "a \\| &lt;b>" | ☐ pass ☐ fail |
                """);
    }

    @Test
    void givesEachSpecAFileOfItsOwnInsideTheFolder() throws IOException {
        export(".kiro/a.md", "specs/a.md", "specs/A.txt", "../../b.md");

        assertThat(files()).containsExactly("b.feature", "kiro/a.feature", "specs/A-2.feature", "specs/a.feature");
    }

    @Test
    void removesOnlyItsOwnFilesOfSpecsThatAreGone() throws IOException {
        export("a.md", "b.md");
        Files.writeString(directory.resolve("features/mine.feature"), "Feature: Mine");

        export("b.md");

        assertThat(files()).containsExactly("b.feature", "mine.feature");
    }

    @Test
    void keepsTheExportOfASpecThatCanNoLongerBeRead() throws IOException {
        export("a.md", "b.md");

        export(List.of(unreadable("a.md")));

        assertThat(files()).containsExactly("a.feature");
    }

    @Test
    void aNamesakeDoesNotTakeTheFileOfAnUnreadableSpec() throws IOException {
        export("a.md", "a.txt");
        Path first = Files.writeString(directory.resolve("features/a.feature"), "# earlier", StandardOpenOption.APPEND);

        export(List.of(unreadable("a.md"), readable("a.txt")));

        assertThat(files()).containsExactly("a-2.feature", "a.feature");
        assertThat(first).content().endsWith("# earlier");
    }

    @Test
    void neverReplacesAHandWrittenFile() throws IOException {
        Path mine = Files.writeString(
                Files.createDirectory(directory.resolve("features")).resolve("a.feature"), "Feature: Mine");

        assertThatThrownBy(() -> export("a.md"))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("atdd.exportDirectory");
        assertThat(mine).hasContent("Feature: Mine");
    }

    private void export(String... paths) throws IOException {
        export(Stream.of(paths).map(ExportTest::readable).toList());
    }

    private void export(List<SpecFile> files) throws IOException {
        List<Spec> specs = files.stream().flatMap(file -> file.spec().stream()).toList();
        new ExportFolder(directory, ExportFormat.FEATURE)
                .write(new ProjectSpecs(SpecLocations.DEFAULT, files, specs, specs, "", List.of(), List.of()));
    }

    private static SpecFile unreadable(String path) {
        return new SpecFile(
                path,
                Optional.empty(),
                List.of(Finding.of(Rule.SPEC_SYNTAX, "No keyword.").at(path, 1)));
    }

    private static SpecFile readable(String path) {
        return new SpecFile(
                path, Optional.of(Reading.of(path, "GIVEN a\nTHEN b").spec()), List.of());
    }

    private List<String> files() throws IOException {
        Path folder = directory.resolve("features");
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void writesAStepWithNoTextSoThatItParses() {
        Spec spec =
                Reading.of("a.txt", "GIVEN a\nTHEN " + Character.toString(0x85)).spec();

        assertThat(Reading.of("a.feature", FeatureWriter.write(spec)).items()).containsExactly("given a / then ...");
    }
}
