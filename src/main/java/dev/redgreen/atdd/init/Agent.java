package dev.redgreen.atdd.init;

/** The coding agents that can be set up, with the files that each reads from the repository's root. */
public enum Agent {
    CLAUDE("CLAUDE.md", ".claude/settings.json"),
    CODEX("AGENTS.md", ".codex/hooks.json"),
    COPILOT(".github/copilot-instructions.md", ".github/hooks/atdd.json");

    final String instructions;
    final String settings;

    Agent(String instructions, String settings) {
        this.instructions = instructions;
        this.settings = settings;
    }
}
