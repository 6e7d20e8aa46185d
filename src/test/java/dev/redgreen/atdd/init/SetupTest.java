package dev.redgreen.atdd.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.lint.SpecLint;
import dev.redgreen.atdd.spec.lint.TeamVocabulary;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class SetupTest {
    static final String SPEC =
            "Feature: Cart\n  Scenario: Adds\n    Given a cart\n    When I add\n    Then it holds 1 item\n";

    @TempDir
    Path folder;

    TestRepository repo;
    List<String> plugins = List.of("jacoco-maven-plugin");

    @BeforeEach
    void createProject() {
        repo = TestRepository.in(folder);
        repo.write("shop/pom.xml", "<project/>").commit("root");
    }

    @Test
    void aProjectWithNoSpecsGetsAFirstOneThatIsPending() throws IOException {
        run(false, null);

        assertThat(specs().all())
                .singleElement()
                .satisfies(spec -> assertThat(spec.items()).isNotEmpty().allMatch(SpecItem::pending));
        assertThat(specs().syntaxErrors()).isEmpty();
    }

    @Test
    void aBuildThatChecksTheFormatOfItsSourcesGetsNoTestThatItWouldReject() throws IOException {
        plugins = List.of("spring-javaformat-maven-plugin");

        SetupPlan plan = run(false, null);

        assertThat(folder.resolve("shop/specs/template.feature")).content().startsWith("# Rename this file");
        assertThat(specs().all()).isEmpty();
        assertThat(plan.remarks())
                .singleElement()
                .asString()
                .contains("spring-javaformat-maven-plugin", "atdd:generate");
    }

    @Test
    void specsThatAreThereAlreadyBreakNoBuild() throws IOException {
        repo.write("shop/specs/cart.feature", SPEC).write("shop/specs/broken.feature", "Scenario: no feature\n |");

        run(false, null);

        assertThat(specs().all())
                .singleElement()
                .satisfies(spec -> assertThat(spec.items()).isNotEmpty().allMatch(SpecItem::pending));
        assertThat(Waivers.onDisk(folder.resolve("shop"), WaiverMode.FILE).excuse(specs().syntaxErrors()))
                .isNotEmpty()
                .allMatch(Finding::waived);
    }

    @Test
    void repeatedIdsAndBrokenDependenciesBreakNoBuildEither() throws IOException {
        repo.write("shop/specs/cart.feature", tagged("@id:adds"))
                .write("shop/specs/copy.feature", tagged("@id:adds @depends-on:gone @depends-on:lost"))
                .write("shop/specs/loop.feature", tagged("@id:loop @depends-on:loop"));

        run(false, null);

        assertThat(checked())
                .extracting(Finding::rule)
                .containsOnly(Rule.DUPLICATE_ID, Rule.BROKEN_LINK)
                .hasSize(4);
        assertThat(checked()).hasSize(4).allMatch(Finding::waived);
        assertThat(repo.read("shop/" + Waivers.FILE))
                .containsOnlyOnce("duplicate-id")
                .doesNotContain("cart.feature");
        assertThat(new Yaml().<List<Object>>load(repo.read("shop/" + Waivers.FILE)))
                .hasSize(3);
    }

    @Test
    void aLinkToAMissingTestNeedsNoWaiverWhileItsSpecIsPending() throws IOException {
        repo.write(
                "shop/specs/cart.md",
                "### Scenarios\n\n- Given a cart, when I add, then it holds 1 item ([test](Gone.java))\n");
        assertThat(checked()).extracting(Finding::rule).containsExactly(Rule.BROKEN_LINK);

        run(false, null);

        assertThat(checked()).isEmpty();
        assertThat(folder.resolve("shop/" + Waivers.FILE)).doesNotExist();
    }

    @Test
    void aSpecWhoseNameLooksLikeACommentIsPendingToo() throws IOException {
        repo.write("shop/specs/ticket #12.feature", SPEC);

        run(false, null);

        assertThat(specs().all())
                .singleElement()
                .satisfies(spec -> assertThat(spec.items()).isNotEmpty().allMatch(SpecItem::pending));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "version: 1\nwaivers:\n  %s\n"})
    void newWaiversJoinTheListThatIsThere(String form) throws IOException {
        repo.write("shop/specs/old.feature", "nonsense").write("shop/specs/new.feature", "nonsense");
        repo.write(
                "shop/" + Waivers.FILE,
                form.formatted("- {rule: spec-syntax, target: specs/old.feature, reason: theirs}"));

        run(false, null);

        assertThat(Waivers.onDisk(folder.resolve("shop"), WaiverMode.FILE).excuse(specs().syntaxErrors()))
                .hasSize(2)
                .allMatch(Finding::waived);
    }

    @Test
    void aWaiverFileThatMoreLinesWouldBreakIsLeftToTheTeam() throws IOException {
        repo.write("shop/specs/broken.feature", "nonsense").write("shop/" + Waivers.FILE, "waivers: []\n");

        SetupPlan plan = run(false, null);

        assertThat(repo.read("shop/" + Waivers.FILE)).isEqualTo("waivers: []\n");
        assertThat(plan.remarks()).singleElement().asString().contains("waivers.yaml", "specs/broken.feature");
    }

    @Test
    void aListInAnotherEncodingIsNamed() throws IOException {
        repo.write("shop/specs/cart.feature", SPEC).write("shop/.atdd/pending.txt", "");
        Files.writeString(folder.resolve("shop/.atdd/pending.txt"), "# later\n", StandardCharsets.UTF_16);

        assertThatThrownBy(() -> run(false, null))
                .isInstanceOf(CannotRunException.class)
                .hasMessageContainingAll("pending.txt", "UTF-8");
    }

    @Test
    void aRunThatFailsHalfwayCanBeRepeated() throws IOException {
        repo.write("shop/specs/cart.feature", SPEC).write("shop/.atdd", "a file in the way");
        assertThatThrownBy(() -> run(false, null)).isInstanceOf(IOException.class);
        Files.delete(folder.resolve("shop/.atdd"));

        run(false, null);

        assertThat(specs().all())
                .singleElement()
                .satisfies(spec -> assertThat(spec.items()).isNotEmpty().allMatch(SpecItem::pending));
    }

    @Test
    void aSecondRunChangesNothingAndLeavesNewSpecsDue() throws IOException {
        run(true, CiJob.GITHUB);
        repo.write("shop/specs/cart.feature", SPEC);

        assertThat(run(true, CiJob.GITHUB).edits()).isEmpty();
    }

    @Test
    void hooksAreExecutableAndNeverWrittenOverSomeoneElses() throws IOException {
        repo.write(".git/hooks/pre-push", "#!/bin/sh\nlint\n");

        SetupPlan plan = run(true, null);

        assertThat(folder.resolve(".git/hooks/commit-msg"))
                .isExecutable()
                .content()
                .contains("-f 'shop/pom.xml'", "atdd:status");
        assertThat(folder.resolve(".git/hooks/pre-push")).hasContent("#!/bin/sh\nlint\n");
        assertThat(plan.remarks()).anyMatch(remark -> remark.contains("pre-push") && remark.contains("atdd:audit"));
    }

    @Test
    void hooksFollowTheRepositorysHooksPath() throws IOException {
        repo.git("config", "core.hooksPath", ".githooks");

        run(true, null);

        assertThat(folder.resolve(".githooks/pre-push")).isExecutable();
    }

    @Test
    void aCiJobFetchesAllHistoryAndSaysHowThePluginGetsThere() throws IOException {
        repo.write(".gitlab-ci.yml", "theirs: {}");

        run(false, CiJob.GITHUB);
        SetupPlan gitLab = run(false, CiJob.GITLAB);

        assertThat(repo.read(".github/workflows/atdd.yml"))
                .contains("fetch-depth: 0", "ATDD_PLUGIN_SOURCE", "shop/target/atdd");
        assertThat(repo.read(".gitlab/atdd.yml")).contains("GIT_DEPTH", "ATDD_PLUGIN_SOURCE");
        assertThat(repo.read(".gitlab-ci.yml")).isEqualTo("theirs: {}");
        assertThat(gitLab.remarks()).anyMatch(remark -> remark.contains("include"));
        for (String job : List.of(".github/workflows/atdd.yml", ".gitlab/atdd.yml")) {
            assertThat(new Yaml().<Map<String, Object>>load(repo.read(job))).isNotEmpty();
        }
    }

    private SetupPlan run(boolean hooks, CiJob job) throws IOException {
        BuildModule project =
                new BuildModule(folder.resolve("shop/pom.xml"), null, true, PomSetupTest.READY, plugins, 17, specs());
        SetupPlan plan = new Setup(List.of(project), "1.2", false, hooks, job, Set.of(), Map.of()).plan();
        plan.apply();
        return plan;
    }

    private static String tagged(String tags) {
        return SPEC.replace("  Scenario:", "  " + tags + "\n  Scenario:");
    }

    private List<Finding> checked() throws IOException {
        Path project = folder.resolve("shop");
        return Waivers.onDisk(project, WaiverMode.FILE)
                .excuse(SpecLint.check(specs(), project, new TeamVocabulary(List.of(), List.of())));
    }

    private ProjectSpecs specs() throws IOException {
        return ProjectSpecs.read(folder.resolve("shop"), SpecLocations.DEFAULT, "");
    }
}
