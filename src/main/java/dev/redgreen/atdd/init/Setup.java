package dev.redgreen.atdd.init;

import dev.redgreen.atdd.history.GitRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plans a project's adoption of the plugin.
 *
 * @param modules the top-level project first
 * @param prove whether to bind {@code prove} in place of {@code audit}
 * @param hooks whether to add git hooks
 */
public record Setup(
        List<BuildModule> modules,
        String pluginVersion,
        boolean prove,
        boolean hooks,
        @Nullable CiJob job,
        Set<Agent> agents,
        Map<String, String> environment) {

    public SetupPlan plan() throws IOException {
        SetupPlan plan = new SetupPlan();
        new SpecAdoption(plan).addSpecs(PomChanges.addTo(plan, modules, pluginVersion, prove));
        Path directory = modules.get(0).directory();
        Optional<GitRepository> found = GitRepository.find(directory);
        if (found.isEmpty() && !hooks && job == null && agents.isEmpty()) {
            plan.remark("This project is in no git repository, and the audit needs one. Run git init, and commit.");
            return plan;
        }
        try (GitRepository git = found.orElseGet(() -> GitRepository.open(directory))) {
            addToRepository(plan, git);
        }
        return plan;
    }

    private void addToRepository(SetupPlan plan, GitRepository git) throws IOException {
        Path root = git.workTree().orElseThrow();
        Templates templates = Templates.of(root, modules.get(0).pom().toRealPath(), pluginVersion);
        if (hooks) {
            Hooks.addTo(plan, root, git.ownHooks(environment), templates);
        }
        new AgentSetup(plan, root, templates).add(agents, guardedPaths(root));
        if (job != null) {
            // The plugin itself needs Java 17.
            int java = modules.stream().mapToInt(BuildModule::javaVersion).reduce(17, Math::max);
            job.addTo(plan, root, templates.with("java", String.valueOf(java)).withYaml("branch", git.defaultBranch()));
        }
    }

    /** What decides the verdict: the settings, the folder for new specs, and wherever specs are already. */
    private List<String> guardedPaths(Path root) throws IOException {
        List<String> paths = new ArrayList<>(List.of("**/specs/**", "**/.atdd/**", "**/.mvn/**"));
        for (BuildModule module : modules) {
            Path directory = module.directory().toRealPath();
            module.specs().all().stream()
                    .map(spec -> root.relativize(directory.resolve(spec.path()).normalize())
                            .toString()
                            .replace('\\', '/'))
                    .filter(path -> !("/" + path).contains("/specs/"))
                    .map(path -> path.replaceFirst("/[^/]*$", "/**"))
                    .forEach(paths::add);
        }
        return paths.stream().distinct().toList();
    }
}
