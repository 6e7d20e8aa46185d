package dev.redgreen.atdd.init;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives coding agents our instructions and a stop hook, beside whatever their files hold. */
final class AgentSetup {
    private static final String SCRIPT = ".atdd/stop-hook.sh";
    private static final String HEADING = "## Test first, in separate commits";
    private static final int TIMEOUT_SECONDS = 300;

    private final SetupPlan plan;
    private final Path root;
    private final Templates templates;
    private final Set<Path> instructed = new HashSet<>();

    AgentSetup(SetupPlan plan, Path root, Templates templates) {
        this.plan = plan;
        this.root = root;
        this.templates = templates;
    }

    /** @param guarded the files and folders that an agent must ask before it edits, from the repository's root */
    void add(Set<Agent> agents, List<String> guarded) throws IOException {
        if (!agents.isEmpty() && !Files.exists(root.resolve(SCRIPT))) {
            plan.create(root.resolve(SCRIPT), templates.fill("stop-hook.sh"), "the agents' stop hook");
            Path attributes = root.resolve(".atdd/.gitattributes");
            if (!Files.exists(attributes)) {
                plan.create(attributes, "*.sh text eol=lf\n", "line endings that sh can read");
            }
        }
        for (Agent agent : agents) {
            instruct(root.resolve(agent.instructions));
            configure(agent, guarded);
        }
    }

    /** One agent's file is often a link to another's. Latin-1 gives back every byte as it was. */
    private void instruct(Path named) throws IOException {
        Path file = Files.exists(named) ? named.toRealPath() : named;
        String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        if (instructed.add(file) && !text.contains(HEADING)) {
            String gap = text.isEmpty() ? "" : text.endsWith("\n") ? "\n" : "\n\n";
            String section = gap + templates.fill("agent-instructions.md");
            String bytes = new String(section.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            plan.replace(
                    file,
                    text + (text.contains("\r\n") ? bytes.replace("\n", "\r\n") : bytes),
                    StandardCharsets.ISO_8859_1,
                    "instructions for the agent");
        }
    }

    private void configure(Agent agent, List<String> guarded) throws IOException {
        Path file = root.resolve(agent.settings);
        String command =
                "sh \"" + (agent == Agent.CLAUDE ? "${CLAUDE_PROJECT_DIR:-.}" : "$(git rev-parse --show-toplevel)")
                        + "/" + SCRIPT + "\"";
        try {
            JsonSettings settings = JsonSettings.parse(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
            String before = settings.text();
            if (!before.contains(SCRIPT)) {
                addHook(settings, agent, command);
            }
            if (agent == Agent.CLAUDE) {
                guarded.forEach(glob -> settings.addOnce("permissions", "ask", "Edit(/" + glob + ")"));
            }
            if (!settings.text().equals(before)) {
                plan.replace(file, settings.text(), StandardCharsets.UTF_8, "a stop hook that runs the audit");
                if (agent == Agent.CODEX) {
                    plan.remark("Codex runs a new hook only once you have trusted it, with /hooks.");
                }
            }
        } catch (JsonProcessingException | IllegalArgumentException e) {
            String why = e instanceof JsonProcessingException json
                    ? json.getOriginalMessage() + " (line " + json.getLocation().getLineNr() + ")"
                    : e.getMessage();
            plan.remark(agent.settings + " cannot be parsed, and stays as it is: " + why
                    + ". Mend it and run init again, or add a stop hook that runs: " + command);
        }
    }

    private static void addHook(JsonSettings settings, Agent agent, String command) {
        Map<String, Object> hook = new LinkedHashMap<>();
        hook.put("type", "command");
        hook.put(agent == Agent.COPILOT ? "bash" : "command", command);
        hook.put(agent == Agent.COPILOT ? "timeoutSec" : "timeout", TIMEOUT_SECONDS);
        if (agent == Agent.COPILOT) {
            settings.setIfAbsent("version", 1);
            settings.addOnce("hooks", "agentStop", hook);
        } else {
            settings.addOnce("hooks", "Stop", Map.of("hooks", List.of(hook)));
        }
    }
}
