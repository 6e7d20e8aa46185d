package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.report.TraceReports;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.trace.ModuleHistory;
import dev.redgreen.atdd.trace.RecentCommits;
import dev.redgreen.atdd.trace.RecordedHistory;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.Tracer;
import dev.redgreen.atdd.trace.workflow.ModuleView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Joins each scenario to its tests, their results, and the commits that made it red and green. Bound in a build, it
 * counts only that build's results.
 */
@Mojo(name = "trace", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class TraceMojo extends WorkflowMojo {
    /** Directories of TEST-*.xml files, besides those of Surefire and Failsafe. */
    @Parameter(property = "atdd.testReports")
    @Nullable
    List<String> testReports;

    /** How many of the latest commits are read, for the cycles that this build's audit did not see and for the workflow rules. */
    @Parameter(property = "atdd.traceDepth", defaultValue = "300")
    int traceDepth;

    @Override
    void run() throws IOException, MojoFailureException {
        TraceReports reports = new TraceReports(outputDirectory(), page(reportDirectory()), failOn());
        reports.discardEarlier();
        ProjectSpecs specs = readSpecs();
        List<String> summary = new ArrayList<>(List.of(specs.summary()));
        Trace trace;
        try (ModuleHistory history = history()) {
            Trace joined = join(specs, history, summary);
            List<Finding> findings = new ArrayList<>(joined.findings());
            findings.addAll(checkWorkflow(new ModuleView(
                    baseDirectory(), productionRoots(), testLayout().testRoots(), specs.all(), history::past)));
            trace = joined.withFindings(judgeWithWaiverFile(findings));
            history.problem().ifPresent(problem -> summary.add("Red and green commits are left out. " + problem));
        }
        summary.addAll(reports.write(trace, moduleName()));
        gitHub().annotate(trace.findings(), baseDirectory());
        conclude(trace.findings(), summary);
    }

    private Trace join(ProjectSpecs specs, ModuleHistory history, List<String> summary) throws IOException {
        if (!"pom".equals(project.getPackaging())) {
            TestResults results = testResults();
            summary.add(results.summary());
            return Tracer.trace(specs, testLayout(), results, history.origins());
        }
        if (!specs.all().isEmpty()) {
            console()
                    .warn(
                            "A project with packaging pom runs no tests. Its specs are traced only in a module that names them in atdd.specs.");
        }
        return Trace.EMPTY;
    }

    private ModuleHistory history() {
        Optional<GitRepository> git;
        try {
            git = GitRepository.find(repositoryDirectory());
        } catch (CannotRunException e) {
            return new ModuleHistory.Absent(String.valueOf(e.getMessage()));
        }
        return git.map(this::historyIn).orElse(new ModuleHistory.Absent("There is no git repository."));
    }

    private ModuleHistory historyIn(GitRepository git) {
        String revision = rangeQuery(git).head();
        String tip = git.resolve(revision).orElse(null);
        if (tip == null) {
            git.close();
            return new ModuleHistory.Absent(revision + " names no commit yet.");
        }
        AuditResult audited = latestAudit().get();
        return new RecordedHistory(
                git,
                auditSettings(git),
                modules(git).relative(baseDirectory()).orElse(""),
                audited != null && audited.range().head().equals(tip) ? audited : null,
                BuildData.shared(
                        session, List.of(RecentCommits.class, tip, traceDepth), new RecentCommits(tip, traceDepth)));
    }

    /** Generated sources are nobody's work. */
    private List<Path> productionRoots() {
        Path build = baseDirectory().resolve(project.getBuild().getDirectory());
        return project.getCompileSourceRoots().stream()
                .map(baseDirectory()::resolve)
                .filter(root -> !root.startsWith(build))
                .toList();
    }

    private TestResults testResults() throws IOException {
        TestRunners runners = new TestRunners(session, project);
        List<String> more = listed(testReports);
        return isCalledByName() ? runners.latestResults(more) : runners.resultsOfThisBuild(more);
    }

    private String moduleName() {
        Path top = Modules.in(baseDirectory().getRoot(), session)
                .top()
                .map(Modules::directory)
                .orElseThrow();
        return top.relativize(Modules.directory(project)).toString().replace('\\', '/');
    }
}
