package dev.redgreen.atdd.spec.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectSpecsTest {
    private static final String SPEC = "Feature: F\nScenario: One\nThen a\nScenario: Two\nThen b\n";

    @TempDir
    Path project;

    @Test
    void saysWhichFilesItLeftOut() throws IOException {
        write(
                "specs/a.feature",
                "specs/email-template.feature",
                "specs/x/archive/1/a.md",
                "specs/node_modules/a.md",
                "features/b.feature",
                "src/test/resources/c.feature");

        assertThat(read(SpecLocations.DEFAULT, "").summary())
                .contains(
                        "2 files are left out by the default excludes (specs/email-template.feature, specs/x/archive/1/a.md)")
                .contains(
                        "2 files are left out as outside the spec directories (features/b.feature, src/test/resources/c.feature)");
    }

    @Test
    void addsToTheDefaultExcludes() throws IOException {
        write("specs/a.feature", "specs/plan.feature", "specs/template.feature");

        assertThat(read(SpecLocations.DEFAULT.alsoExcluding(List.of("**/plan.*")), "")
                        .all())
                .extracting(Spec::path)
                .containsExactly("specs/a.feature");
    }

    @Test
    void leavesOutTheSampleOfInitWhateverTheExcludes() throws IOException {
        write("specs/mail/template.feature");
        save("specs/template.feature", SpecLocations.TEMPLATE_NOTICE + "\n" + SPEC);

        assertThat(read(SpecLocations.of(List.of(), List.of("**/plan.md"), List.of()), "")
                        .all())
                .extracting(Spec::path)
                .containsExactly("specs/mail/template.feature");
    }

    @Test
    void keepsATickInAFeatureThatCucumberRuns() throws IOException {
        save("specs/a.feature", "Feature: F\nScenario: S\nThen it costs 5 ✅");

        assertThat(read(SpecLocations.of(List.of(), List.of(), List.of("res")), "")
                        .all()
                        .get(0)
                        .items()
                        .get(0)
                        .content())
                .isEqualTo("then it costs 5 ✅");
    }

    @Test
    void decodesAPendingListAsItDoesASpec() throws IOException {
        save("specs/a.feature", "Feature: F\nScenario: Café\nThen a");
        save(PendingList.FILE, "");
        Files.writeString(project.resolve(PendingList.FILE), "specs/a.feature#café", Charset.forName("windows-1252"));

        assertThat(read(SpecLocations.DEFAULT, "").summary()).isEqualTo("Read 1 spec: 1 scenario, 1 pending.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"specs/a\0", "<<<<<<< HEAD\nspecs/a"})
    void namesADamagedPendingList(String text) throws IOException {
        save(PendingList.FILE, text);

        assertThat(read(SpecLocations.DEFAULT, "").syntaxErrors())
                .extracting(Finding::path)
                .containsExactly(PendingList.FILE);
    }

    @Test
    void findsSpecsInTheDefaultDirectoriesWithoutReadmesTemplatesAndArchives() throws IOException {
        write(
                "specs/b.feature",
                "docs/specs/a.feature",
                "specs/templates/email.feature",
                "other/c.feature",
                "specs/README.md",
                "specs/spec-template.md",
                ".specweave/increments/_archive/1/spec.md",
                "src/test/resources/d.feature");

        assertThat(read(SpecLocations.DEFAULT, "").all())
                .extracting(Spec::path)
                .containsExactly("docs/specs/a.feature", "specs/b.feature", "specs/templates/email.feature");
    }

    @Test
    void looksWhereItIsTold() throws IOException {
        write("specs/a.feature", "other/b.feature", "other/old/c.feature", "res/d.feature", "res/e.md");

        assertThat(read(SpecLocations.of(List.of("./other/"), List.of("**/old"), List.of("res")), "")
                        .all())
                .extracting(Spec::path)
                .containsExactly("other/b.feature", "res/d.feature");
    }

    @Test
    void refusesALocationThatIsNotThere() {
        assertThatThrownBy(() -> read(SpecLocations.of(List.of("spces"), List.of(), List.of()), ""))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("atdd.specs names spces");
    }

    @Test
    void refusesANamedFileThatNoReaderKnows() throws IOException {
        write("specs/a.story");

        assertThatThrownBy(() -> read(SpecLocations.of(List.of("specs/a.story"), List.of(), List.of()), ""))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContainingAll("specs/a.story", ".feature", ".yaml");
    }

    @Test
    void readsANamedFileInAnExcludedDirectory() throws IOException {
        write("specs/old/a.feature", "specs/old/b.feature");

        assertThat(read(SpecLocations.of(List.of(".", "specs/old/a.feature"), List.of("**/old"), List.of()), "")
                        .all())
                .extracting(Spec::path)
                .containsExactly("specs/old/a.feature");
    }

    @Test
    void marksOneScenarioInEachSpecThatAGlobOrADirectoryNames() throws IOException {
        write("specs/a.feature", "specs/b.feature", "specs/c#/c.feature", "specs/old/d.feature");
        save(".atdd/pending.txt", "specs/a*.feature#two\nspecs/c#/*.feature\nspecs/old#one\n");

        assertThat(read(SpecLocations.DEFAULT, "").all())
                .flatExtracting(Spec::items)
                .extracting(SpecItem::pending)
                .containsExactly(false, true, false, false, true, true, true, false);
    }

    @Test
    void anOutlineIsPendingWhereTagsSelectOnlyItsPendingExamples() throws IOException {
        save("specs/a.feature", """
                Feature: F
                  Scenario: Outline
                    Then <n>
                    Examples:
                      | n |
                      | 1 |
                    @smoke @wip
                    Examples:
                      | n |
                      | 2 |
                """);

        assertThat(read(SpecLocations.DEFAULT, "@smoke").selected())
                .flatExtracting(Spec::items)
                .extracting(SpecItem::pending)
                .containsExactly(true);
    }

    @Test
    void marksWhatThePendingListsName() throws IOException {
        write(
                "spec/todo/a.feature",
                "specs/b.feature",
                "specs/c.feature",
                "specs/old/d.feature",
                "spx/1-e.outcome/e.feature");
        save(".atdd/pending.txt", "# adopted\nspecs/b.feature#two\nspecs/old/\n");
        save("spx/EXCLUDE", "1-e.outcome\n");

        assertThat(read(SpecLocations.DEFAULT, "").all())
                .flatExtracting(Spec::items)
                .extracting(SpecItem::pending)
                .containsExactly(true, true, false, true, false, false, true, true, true, true);
    }

    @Test
    void selectsScenariosAndExamplesByTags() throws IOException {
        save("specs/a.feature", """
                Feature: F
                  Scenario: Plain
                    Then a
                  Scenario: Outline
                    Then <n>
                    @smoke
                    Examples:
                      | n |
                      | 1 |
                    Examples:
                      | n |
                      | 2 |
                """);

        ProjectSpecs specs = read(SpecLocations.DEFAULT, "@smoke and not @slow");

        assertThat(specs.selected().get(0).scenarios())
                .extracting(Scenario::rows)
                .containsExactly(List.of(Map.of("n", "1")));
        assertThat(specs.summary()).isEqualTo("Read 1 spec: 1 scenario, 1 left out by atdd.tags.");
        assertThatThrownBy(() -> read(SpecLocations.DEFAULT, "@a and"))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContaining("atdd.tags");
    }

    @Test
    void saysWhatItLookedAt() throws IOException {
        assertThat(read(SpecLocations.DEFAULT, "").summary()).startsWith("No specs in specs, spec, docs/specs");

        write("specs/a.feature");
        save("specs/b.feature", "nonsense");
        save("specs/notes.md", "Notes");

        assertThat(read(SpecLocations.DEFAULT, "").summary())
                .isEqualTo("Read 1 spec: 2 scenarios, 1 file unreadable, 1 file with no scenario.");
    }

    private ProjectSpecs read(SpecLocations locations, String tags) throws IOException {
        return ProjectSpecs.read(project, locations, tags);
    }

    private void write(String... paths) throws IOException {
        for (String path : paths) {
            save(path, SPEC);
        }
    }

    private void save(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }
}
