package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.policy.Gate;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.RangeQuery;
import dev.redgreen.atdd.source.ParserWarmUp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;

/** What the goals that pass or fail a range share. They run once for each repository in a build. */
abstract class GateMojo extends AgreedSettingsMojo {
    private static final Pattern PUSHED_BRANCH = Pattern.compile("(\\p{XDigit}{40}) refs/heads/");

    /** The findings on a range, graded but with no waiver applied. */
    AuditResult audit(GitRepository git, History history, AuditSettings settings) throws IOException {
        return Audit.run(history, settings, console()::info);
    }

    /** Whether {@link #audit} looks for a rule's findings in the whole range. */
    boolean judges(Rule rule) {
        return Gate.isAudited(rule);
    }

    /** Writes the reports, and returns the lines that say what was judged. */
    List<String> report(AuditResult result) throws IOException {
        return auditReports(reportDirectory()).write(result);
    }

    @Override
    final void run() throws IOException, MojoFailureException {
        ParserWarmUp.start();
        discardEarlierReports();
        try (GitRepository git = GitRepository.open(repositoryDirectory())) {
            AtomicBoolean started = started(git);
            // Under -T the other modules wait here, so that their later goals see the result.
            synchronized (started) {
                if (started.getAndSet(true)) {
                    console()
                            .info("This repository has been judged in this build already. Reports: "
                                    + reportDirectory());
                } else {
                    runOnce(git);
                }
            }
        }
    }

    /** A run that cannot finish must not leave an earlier build's verdict for CI to publish. */
    private void discardEarlierReports() throws IOException {
        AtomicBoolean discarded = BuildData.shared(session, "atdd.discarded " + reportDirectory(), new AtomicBoolean());
        synchronized (discarded) {
            if (!discarded.getAndSet(true)) {
                auditReports(reportDirectory()).discardEarlier();
            }
        }
    }

    private void runOnce(GitRepository git) throws IOException, MojoFailureException {
        AuditSettings settings = auditSettings(git);
        git.warnings().forEach(console()::warn);
        RangeQuery query = rangeQuery(git);
        List<String> heads = commandLine("pushed").map(GateMojo::pushedBranches).orElse(List.of(query.head()));
        if (heads.isEmpty()) {
            console().info("The push holds no branch, so there is nothing to judge.");
        }
        for (String tip : heads) {
            judge(git, git.findHistory(query.between(query.base(), tip)), settings);
        }
    }

    /** The commits in the lines that git gives a pre-push hook. A tag or a deletion brings no work. */
    private static List<String> pushedBranches(String lines) {
        return PUSHED_BRANCH
                .matcher(lines)
                .results()
                .map(line -> line.group(1))
                .filter(id -> !id.matches("0+"))
                .distinct()
                .toList();
    }

    private void judge(GitRepository git, History history, AuditSettings settings)
            throws IOException, MojoFailureException {
        Gate gate = new Gate(history, waiverMode(), projectPath(git));
        AuditResult result = gate.apply(audit(git, history, settings), settings.policy(), this::judges);
        latestAudit().set(result);
        List<String> summary = new ArrayList<>(report(result));
        if (history.commits().isEmpty()) {
            summary.add(
                    "The range is empty, because its base already holds its head. To judge earlier commits, set atdd.base.");
        }
        gate.advice(result, failOn()).ifPresent(summary::add);
        conclude(result.findings(), summary);
    }
}
