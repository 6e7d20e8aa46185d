package dev.redgreen.atdd.init;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgentSetupTest {
    private static final String CLAUDE = ".claude/settings.json";

    @TempDir
    Path folder;

    TestRepository repo;

    @BeforeEach
    void createProject() {
        repo = TestRepository.in(folder);
        repo.write("pom.xml", "<project/>")
                .write("spec/cart.feature", SetupTest.SPEC)
                .commit("root");
    }

    @Test
    void addsInstructionsAndAStopHookBesideTheTeamsOwn() throws IOException {
        repo.write("CLAUDE.md", "Règles.\r\n").write(CLAUDE, """
                {"model": "ours", "n": 1.50, "none": null, "hooks": {"Stop": [{"hooks": [{"command": "echo mine"}]}]}}""");

        setUp();

        assertThat(repo.read("CLAUDE.md"))
                .startsWith("Règles.\r\n\r\n## Test first")
                .contains("mvn atdd:status");
        assertThat(repo.read(CLAUDE)).startsWith("{\n  \"model\": \"ours\",\n  \"n\": 1.50,\n  \"none\": null,");
        assertThat(json(CLAUDE).findValuesAsText("command"))
                .containsExactly("echo mine", "sh \"${CLAUDE_PROJECT_DIR:-.}/.atdd/stop-hook.sh\"");
        assertThat(json(CLAUDE).at("/permissions/ask").valueStream().map(JsonNode::asText))
                .containsExactly("Edit(/**/specs/**)", "Edit(/**/.atdd/**)", "Edit(/**/.mvn/**)", "Edit(/spec/**)");
        assertThat(json(".codex/hooks.json").at("/hooks/Stop/0/hooks/0/command").asText())
                .contains("stop-hook.sh");
        assertThat(json(".github/hooks/atdd.json").at("/hooks/agentStop/0/bash").asText())
                .contains("stop-hook.sh");
        assertThat(json(".github/hooks/atdd.json").get("version").asInt()).isEqualTo(1);
        assertThat(setUp().edits()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ // ours\n}",
                "{\"a\": 1, \"a\": 2}",
                "[]",
                "{} {}",
                "{\"hooks\": []}",
                "{\"hooks\": {\"Stop\": 1}}",
                "{\"a\": ["
            })
    void leavesSettingsThatItCannotParseAlone(String settings) throws IOException {
        repo.write(CLAUDE, settings);

        assertThat(setUp().remarks())
                .anySatisfy(remark -> assertThat(remark).contains(CLAUDE, "cannot be parsed", "stop-hook.sh"));
        assertThat(repo.read(CLAUDE)).isEqualTo(settings);
    }

    @Test
    void writesTheSectionOnceIntoAFileThatTwoAgentsShare() throws IOException {
        repo.write("AGENTS.md", "Ours.");
        Files.createSymbolicLink(folder.resolve("CLAUDE.md"), Path.of("AGENTS.md"));

        setUp();

        assertThat(folder.resolve("CLAUDE.md")).isSymbolicLink();
        assertThat(repo.read("AGENTS.md")).startsWith("Ours.\n\n").containsOnlyOnce("## Test first");
    }

    @Test
    void theStopHookBlocksAnAgentThatTookThePluginOutOfThePom() throws Exception {
        repo.write("mvnw", "#!/bin/sh\nexit 1\n");
        Files.setPosixFilePermissions(folder.resolve("mvnw"), PosixFilePermissions.fromString("rwx------"));
        setUp();
        repo.commit("adopt");

        repo.write("pom.xml", "<project/>");

        assertThat(stop()).contains("\"block\"");
    }

    @Test
    void theStopHookLetsABranchFromBeforeThePluginBe() throws Exception {
        setUp();

        repo.git("checkout", "--", "pom.xml");

        assertThat(stop()).isEqualTo("{}\n");
    }

    @Test
    void theStopHookRunsInACheckoutThatConvertsLineEndings() throws Exception {
        setUp();
        repo.commit("adopt");
        repo.git("config", "core.autocrlf", "true");

        repo.delete(".atdd/stop-hook.sh").git("checkout", "--", ".atdd");

        assertThat(repo.read(".atdd/stop-hook.sh")).doesNotContain("\r");
    }

    private String stop() throws IOException {
        Process hook = new ProcessBuilder("sh", "-c", "echo '{\"stop_hook_active\": false}' | sh .atdd/stop-hook.sh")
                .directory(folder.toFile())
                .start();
        return new String(hook.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(repo.read(path));
    }

    private SetupPlan setUp() throws IOException {
        BuildModule project = new BuildModule(
                folder.resolve("pom.xml"),
                null,
                true,
                PomSetupTest.READY,
                List.of(),
                17,
                ProjectSpecs.read(folder, SpecLocations.DEFAULT, ""));
        SetupPlan plan =
                new Setup(List.of(project), "1.2", false, false, null, EnumSet.allOf(Agent.class), Map.of()).plan();
        plan.apply();
        return plan;
    }
}
