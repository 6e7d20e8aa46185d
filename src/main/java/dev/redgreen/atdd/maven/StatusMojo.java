package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.policy.Gate;
import dev.redgreen.atdd.audit.status.CycleStatus;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Uncommitted;
import dev.redgreen.atdd.report.ConsoleReport;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.trace.NextUp;
import dev.redgreen.atdd.trace.Origins;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Tracer;
import dev.redgreen.atdd.trace.workflow.Task;
import dev.redgreen.atdd.trace.workflow.Tasks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Says where the cycle stands, what phase the uncommitted change is, what the audit would say of it, and what to do
 * next. It writes nothing, and fails on a finding only as a commit-msg hook.
 */
@Mojo(name = "status", aggregator = true, requiresProject = false, threadSafe = true)
public final class StatusMojo extends RepositoryMojo {
    /** Looks only at what is staged, and not at the whole work tree. */
    @Parameter(property = "atdd.staged", defaultValue = "false")
    boolean staged;

    /** Takes the change as part of the last commit, as git commit --amend does. */
    @Parameter(property = "atdd.amend", defaultValue = "false")
    boolean amend;

    /** The message that the change is to be committed with. */
    @Parameter(property = "atdd.message")
    @Nullable
    String message;

    /** The file with that message, as a commit-msg hook gets it. With this the goal fails where the audit would fail the change. */
    @Parameter(property = "atdd.messageFile")
    @Nullable
    String messageFile;

    @Override
    void run() throws IOException, MojoFailureException {
        try (GitRepository git = GitRepository.open(repositoryDirectory())) {
            if (!started(git).getAndSet(true)) {
                tell(git);
            }
        }
    }

    private void tell(GitRepository git) throws IOException, MojoFailureException {
        if (git.resolve("HEAD").isEmpty()) {
            console().info("There are no commits yet. The first one is taken as it is.");
            console().info("Next: commit what you have.");
            return;
        }
        AuditSettings settings = auditSettings(git);
        boolean amends = amend || (given(messageFile).isPresent() && git.isAmending(System.getenv()));
        Uncommitted change =
                new Uncommitted(staged ? Uncommitted.Scope.INDEX : Uncommitted.Scope.WORK_TREE, amends, message(git));
        History history = git.findHistory(rangeQuery(git), change);
        CycleStatus status = new CycleStatus(new Gate(history, waiverMode(), projectPath(git))
                .apply(Audit.run(history, settings, console()::info), settings.policy(), Gate::isAudited));
        if (given(messageFile).isEmpty()) {
            advise(status, git);
        } else {
            guard(status);
        }
    }

    private void guard(CycleStatus status) throws MojoFailureException {
        boolean refused = status.ofChange().stream().anyMatch(failOn()::fails);
        // A hook runs Maven with -q, which shows errors alone.
        status.lines(failOn(), heading()).forEach(refused ? console()::error : console()::info);
        conclude(status.ofChange(), List.of());
    }

    private void advise(CycleStatus audited, GitRepository git) throws IOException {
        Optional<ProjectSpecs> specs = specs();
        CycleStatus status = audited.withSpecErrors(
                judge(specs.map(ProjectSpecs::syntaxErrors).orElse(List.of())));
        new ConsoleReport(console()).print(status.findings());
        if (git.isMerging()) {
            console().warn("A merge is under way. What it changes is judged once it is committed.");
        }
        status.lines(failOn(), heading()).forEach(console()::info);
        if (status.isAtRest()) {
            if (specs.isPresent()) {
                nextScenario(specs.get()).ifPresent(scenario -> console().info("Up next: " + scenario + "."));
            }
            Tasks.in(baseDirectory())
                    .next()
                    .map(Task::describe)
                    .ifPresent(task -> console().info("Next task: " + task));
        }
    }

    private String heading() {
        return staged ? "Staged change" : "Uncommitted change";
    }

    private Optional<ProjectSpecs> specs() throws IOException {
        try {
            return hasPom() ? Optional.of(readSpecs()) : Optional.empty();
        } catch (CannotRunException e) {
            console().warn("The specs are not known. " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<String> nextScenario(ProjectSpecs specs) throws IOException {
        try {
            TestResults results = new TestRunners(session, project).latestResults(List.of());
            return NextUp.in(Tracer.trace(specs, testLayout(), results, Origins.NONE))
                    .map(NextUp::describe);
        } catch (CannotRunException e) {
            console().warn("The next scenario is not known. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Git runs a hook in the root of the work tree, and names the file from there. */
    private String message(GitRepository git) throws IOException {
        Optional<Path> file = given(messageFile).map(git.workTree().orElse(baseDirectory())::resolve);
        return file.isEmpty()
                ? Objects.toString(message, "")
                : new String(Files.readAllBytes(file.get()), StandardCharsets.UTF_8);
    }
}
