package dev.redgreen.atdd.init;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** What {@code init} writes must fit the modules, the hook manager and the pipeline that a team has. */
class TeamSetupTest {
    private static final Tooling JUNIT_4 = new Tooling(Map.of("junit", "4.13.2"), Set.of(), "3.5.2", "3.13.0", true);
    private static final String PROJECT = "kata #2: it's/";

    @TempDir
    Path folder;

    TestRepository repo;

    @BeforeEach
    void createRepository() {
        repo = TestRepository.in(folder.resolve("repo"));
        repo.write("README", "old").commit("root");
    }

    @Test
    void theModuleThatGetsTheFirstSpecGetsJupiterThoughAnotherHasIt() throws IOException {
        BuildModule parent = module("", null, false, new Tooling(Map.of(), Set.of(), "3.5.2", "3.13.0", true));

        setUp(null, parent, module("core/", parent, true, JUNIT_4), module("web/", parent, true, PomSetupTest.READY));

        assertThat(repo.read("core/pom.xml"))
                .contains("junit-jupiter", "junit-vintage-engine", "5.11.4")
                .doesNotContain("atdd");
        assertThat(repo.read("pom.xml")).contains("atdd-maven-plugin").doesNotContain("junit");
        assertThat(repo.read("web/pom.xml")).isEqualTo("<project/>");
    }

    @Test
    void aModuleWithAParentOfItsOwnGetsThePluginToo() throws IOException {
        setUp(null, module("", null, false, PomSetupTest.BARE), module("web/", null, true, PomSetupTest.READY));

        assertThat(repo.read("web/pom.xml")).contains("atdd-maven-plugin");
        assertThat(repo.read("pom.xml")).contains("atdd-maven-plugin").doesNotContain("junit");
        assertThat(repo.directory().resolve("web/specs/first.feature")).exists();
    }

    @Test
    void theFilesThatHuskyOwnsAreLeftAloneAndItsUsersGetALineForTheirOwn() throws IOException {
        repo.git("config", "core.hooksPath", ".husky/_");

        SetupPlan plan = setUp(null, module("", null, true, PomSetupTest.READY));

        assertThat(repo.directory().resolve(".husky")).doesNotExist();
        assertThat(plan.remarks())
                .anySatisfy(remark -> assertThat(remark).contains(".husky/commit-msg", "-Datdd.messageFile=\"$1\""))
                .anySatisfy(remark -> assertThat(remark).contains(".husky/pre-push", "-Datdd.pushed=\"$(cat)\""));
    }

    @Test
    void lefthookGetsCommandsForItsOwnFileThoughItHasNotWrittenTheseHooksYet() throws IOException {
        repo.write("lefthook.yml", "pre-commit: {}\n");

        SetupPlan plan = setUp(null, module("", null, true, PomSetupTest.READY));

        assertThat(repo.directory().resolve(".git/hooks/commit-msg")).doesNotExist();
        assertThat(plan.remarks())
                .anySatisfy(remark -> assertThat(remark).contains("lefthook.yml", "-Datdd.messageFile=\"{1}\""))
                .anySatisfy(remark -> assertThat(remark).contains("pre-push", "use_stdin: true"));
    }

    @Test
    void theHooksLetABranchFromBeforeThePluginBe() throws IOException {
        repo.git("branch", "maintenance");
        repo.git("init", "--bare", "../origin.git");
        setUp(null, module(PROJECT, null, true, PomSetupTest.READY));
        repo.git("add", "--all");
        repo.git("commit", "--no-verify", "--message=adopt");
        repo.git("config", "log.showSignature", "true");
        repo.git("checkout", "maintenance");

        repo.write("README", "new").git("commit", "--all", "--message=notes");
        repo.git("push", "../origin.git", "maintenance");

        assertThat(repo.git("--git-dir=../origin.git", "log", "-1", "--format=%s", "maintenance"))
                .isEqualTo("notes");
    }

    @Test
    void aHookThatAnotherVersionWroteStaysAndIsNamed() throws IOException {
        String released =
                "#!/bin/sh\n# Written by atdd:init. Refuses a commit.\nexec mvn -q atdd:status -Datdd.amend=false\n";
        repo.write(".git/hooks/commit-msg", released);

        SetupPlan plan = setUp(null, module("", null, true, PomSetupTest.READY));

        assertThat(repo.read(".git/hooks/commit-msg")).isEqualTo(released);
        assertThat(plan.remarks()).singleElement().asString().contains("commit-msg", "delete it");
    }

    @Test
    void theGitHubJobTakesTheProjectsJavaBranchAndFolder() throws IOException {
        repo.git("branch", "--move", "trunk");

        setUp(CiJob.GITHUB, module(PROJECT, null, true, PomSetupTest.READY));

        JsonNode job = yaml(".github/workflows/atdd.yml");
        assertThat(job.findValue("branches").get(0).asText()).isEqualTo("trunk");
        assertThat(job.findValue("java-version").asInt()).isEqualTo(25);
        assertThat(job.findValuesAsText("run")).last().isEqualTo("mvn -f 'kata #2: it'\\''s/pom.xml' -B -ntp verify");
        assertThat(job.findValue("sarif_file").asText()).isEqualTo(PROJECT + "target/atdd/audit.sarif");
    }

    @Test
    void theGitLabJobRunsInThePipelinesThatTheTeamHas() throws IOException {
        repo.write(".gitlab-ci.yml", "stages: [build]\ntheirs: { stage: build, script: [make] }\n");
        setUp(CiJob.GITLAB, module(PROJECT, null, true, PomSetupTest.READY));
        JsonNode inBranchPipelines = yaml(".gitlab/atdd.yml").get("atdd");

        repo.delete(".gitlab/atdd.yml").write(".gitlab-ci.yml", "theirs: { only: [merge_requests], script: [make] }\n");
        setUp(CiJob.GITLAB, module(PROJECT, null, true, PomSetupTest.READY));

        assertThat(inBranchPipelines.has("rules")).isFalse();
        assertThat(inBranchPipelines.get("stage").asText()).isEqualTo(".post");
        assertThat(inBranchPipelines.get("image").asText()).endsWith("-25");
        assertThat(yaml(".gitlab/atdd.yml").at("/atdd/rules/0/if").asText()).contains("merge_request_event");
    }

    private JsonNode yaml(String path) {
        Map<Object, Object> keys = new Yaml().load(repo.read(path));
        return new ObjectMapper().valueToTree(keys);
    }

    private BuildModule module(String directory, BuildModule parent, boolean hasCode, Tooling tooling)
            throws IOException {
        Path pom = repo.write(directory + "pom.xml", "<project/>").directory().resolve(directory + "pom.xml");
        return new BuildModule(
                pom,
                parent == null ? null : parent.pom(),
                hasCode,
                tooling,
                List.of(),
                25,
                ProjectSpecs.read(pom.getParent(), SpecLocations.DEFAULT, ""));
    }

    private static SetupPlan setUp(CiJob job, BuildModule... modules) throws IOException {
        SetupPlan plan = new Setup(List.of(modules), "1.2", false, job == null, job, Set.of(), Map.of()).plan();
        plan.apply();
        return plan;
    }
}
