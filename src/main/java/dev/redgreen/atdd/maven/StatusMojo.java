package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.policy.Gate;
import dev.redgreen.atdd.audit.status.CycleStatus;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Uncommitted;
import dev.redgreen.atdd.report.ConsoleReport;
import dev.redgreen.atdd.report.Json;
import dev.redgreen.atdd.report.StatusReport;
import dev.redgreen.atdd.trace.NextUp;
import dev.redgreen.atdd.trace.Origins;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.Tracer;
import dev.redgreen.atdd.trace.advice.Advice;
import dev.redgreen.atdd.trace.advice.Advisor;
import dev.redgreen.atdd.trace.advice.LatestTests;
import dev.redgreen.atdd.trace.advice.TestCommand;
import dev.redgreen.atdd.trace.workflow.Tasks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Says where the cycle stands, what phase the uncommitted change is, what the audit would say of it, and what to do
 * next. It writes only the files that it is asked for, and fails on a finding only as a commit-msg hook.
 */
@Mojo(name = "status", aggregator = true, requiresProject = false, threadSafe = true)
public final class StatusMojo extends AgreedSettingsMojo {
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

    /** A file to write the same to, as JSON. */
    @Parameter(property = "atdd.statusFile")
    @Nullable
    String statusFile;

    /** A file to write a coding agent's stop hook its answer to. The hook that init writes sets this. */
    @Parameter(property = "atdd.stopHookFile")
    @Nullable
    String stopHookFile;

    /** Asks a module to add its scenarios and the test results since then. */
    private record TestsWanted(Instant lastEdit, List<LatestTests.ModuleTests> found) {}

    @Override
    void run() throws IOException, MojoFailureException {
        if (OtherModules.requestTo(project).orElse(null) instanceof TestsWanted wanted) {
            addOwnTests(wanted);
            return;
        }
        try (GitRepository git = GitRepository.open(repositoryDirectory())) {
            if (!started(git).getAndSet(true)) {
                tell(git);
            }
        }
    }

    private void tell(GitRepository git) throws IOException, MojoFailureException {
        if (git.resolve("HEAD").isEmpty()) {
            console().info("There are no commits yet. The first one is taken as it is.");
            console().info("Next: " + Advice.FIRST_COMMIT.text());
            write(statusFile, StatusReport.beforeTheFirstCommit());
            write(stopHookFile, new Json());
            return;
        }
        boolean isHook = given(messageFile).isPresent();
        Uncommitted change = new Uncommitted(
                staged ? Uncommitted.Scope.INDEX : Uncommitted.Scope.WORK_TREE,
                amend || (isHook && git.isAmending(System.getenv())),
                message(git));
        CycleStatus status = CycleStatus.of(change, pending -> audit(git, pending), failOn());
        LatestTests tests = isHook || !hasPom() ? LatestTests.NONE : latestTests();
        StatusReport report =
                new StatusReport(status, tests, Advisor.advise(status, tests, failOn(), testCommand()), failOn());
        write(statusFile, report.json());
        write(stopHookFile, report.stopAnswer());
        if (isHook) {
            // A hook runs Maven with -q, which shows errors alone.
            boolean refused = status.ofChange().stream().anyMatch(failOn()::fails);
            report.lines(heading()).forEach(refused ? console()::error : console()::info);
            conclude(status.ofChange(), List.of());
        } else {
            advise(report, git);
        }
    }

    private AuditResult audit(GitRepository git, Uncommitted change) {
        AuditSettings settings = auditSettings(git);
        History history = git.findHistory(rangeQuery(git), change);
        return new Gate(history, waiverMode(), projectPath(git))
                .apply(Audit.run(history, settings, console()::info), settings.policy(), Gate::isAudited);
    }

    private void advise(StatusReport report, GitRepository git) throws IOException {
        new ConsoleReport(console()).print(report.findings());
        if (git.isMerging()) {
            console().warn("A merge is under way. What it changes is judged once it is committed.");
        }
        report.lines(heading()).forEach(console()::info);
        if (report.status().changePhase().isEmpty()
                && report.status().waitingReds().isEmpty()) {
            report.tests().nextScenario().ifPresent(next -> console().info("Up next: " + NextUp.describe(next) + "."));
            Tasks.in(baseDirectory()).next().ifPresent(task -> console().info("Next task: " + task.describe()));
        }
    }

    private String heading() {
        return staged ? "Staged change" : "Uncommitted change";
    }

    private LatestTests latestTests() throws IOException {
        List<MavenProject> modules = session.getProjects();
        Instant lastEdit = SourceTimes.lastEdit(modules, specLocations().roots());
        TestsWanted wanted = new TestsWanted(lastEdit, new ArrayList<>());
        for (MavenProject module : modules) {
            if (module.equals(project)) {
                addOwnTests(wanted);
            } else {
                runInOtherModule(module, wanted).ifPresent(why -> warnOfUnknownTests(module, why));
            }
        }
        return new LatestTests(wanted.found());
    }

    private void addOwnTests(TestsWanted wanted) throws IOException {
        try {
            TestResults results = new TestRunners(session, project).resultsSince(wanted.lastEdit());
            Trace trace = Tracer.trace(readSpecs(), testLayout(), results, Origins.NONE);
            wanted.found().add(new LatestTests.ModuleTests(trace.withFindings(judge(trace.findings())), results));
        } catch (CannotRunException e) {
            warnOfUnknownTests(project, String.valueOf(e.getMessage()));
        }
    }

    private void warnOfUnknownTests(MavenProject module, String why) {
        console().warn("The scenarios and test results of " + module.getArtifactId() + " are not known. " + why);
    }

    private TestCommand testCommand() {
        return new TestCommand(
                Files.exists(baseDirectory().resolve("mvnw")) ? "./mvnw" : "mvn",
                !project.getModules().isEmpty());
    }

    private void write(@Nullable String path, Json content) throws IOException {
        Optional<String> file = given(path);
        if (file.isPresent()) {
            content.writeTo(Path.of(session.getExecutionRootDirectory()).resolve(file.get()));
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
