package dev.redgreen.atdd.report;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.prove.ProveResult;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.replay.TestRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an audit in every format, beside the build's page. */
public record AuditReports(Page page, FailOn failOn, GitHubActions gitHub) {
    private static final String JSON = "audit.json";
    private static final String SARIF = "audit.sarif";
    private static final String CODE_QUALITY = "gitlab-code-quality.json";
    private static final String SUMMARY = "summary.md";

    /** Call this before an audit: should it not finish, CI must not publish the last build's verdict as this one's. */
    public void discardEarlier() throws IOException {
        for (String name : List.of(JSON, SARIF, CODE_QUALITY, SUMMARY)) {
            ReportFile.delete(page.directory().resolve(name));
        }
        page.discardEarlier();
    }

    /** Writes the reports, and returns the lines that tell the console what was audited and where the page is. */
    public List<String> write(AuditResult result) throws IOException {
        return write(result, Collections.nCopies(result.cycles().size(), List.of()), null);
    }

    /** The same, with what each cycle's tests did. */
    public List<String> write(ReplayResult replay) throws IOException {
        return write(replay.audit(), replay.runs(), null);
    }

    /** The same, with what the tests make of each new line. */
    public List<String> write(ProveResult proof) throws IOException {
        return write(proof.replay().audit(), proof.replay().runs(), proof);
    }

    private List<String> write(AuditResult result, List<List<TestRun>> runs, @Nullable ProveResult proof)
            throws IOException {
        Path directory = page.directory();
        Verdict verdict = Verdict.of(result.findings(), failOn);
        Json json = AuditJson.of(result, runs, verdict);
        String summary = MarkdownSummary.of(result, verdict);
        if (proof != null) {
            json.put("prove", ProveReport.json(proof));
            summary += ProveReport.markdown(proof);
        }
        json.writeTo(directory.resolve(JSON));
        Sarif.of(result.findings()).writeTo(directory.resolve(SARIF));
        Json.writeArray(directory.resolve(CODE_QUALITY), CodeQuality.of(result.findings()));
        ReportFile.write(directory.resolve(SUMMARY), summary);
        page.showAudit(json);
        gitHub.summarise(summary);
        gitHub.annotate(result.findings());
        return List.of(AuditScope.sentence(result), "Report: " + page.file());
    }
}
