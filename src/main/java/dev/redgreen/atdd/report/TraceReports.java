package dev.redgreen.atdd.report;

import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes one module's trace: its own {@code trace.json} and {@code verification.md}, and its part of the build's page. */
public record TraceReports(Path directory, Page page, FailOn failOn) {
    private static final String JSON = "trace.json";
    private static final String VERIFICATION = "verification.md";

    /** Call this before a trace, so that one that does not finish leaves no earlier verdict behind. */
    public void discardEarlier() throws IOException {
        ReportFile.delete(directory.resolve(JSON));
        ReportFile.delete(directory.resolve(VERIFICATION));
        page.discardEarlier();
    }

    /**
     * Writes the reports, and returns the lines for the console.
     *
     * @param trace with its findings graded
     * @param module its directory, from that of the build
     */
    public List<String> write(Trace trace, String module) throws IOException {
        Json json = TraceJson.of(trace, module, Verdict.of(trace.findings(), failOn));
        json.writeTo(directory.resolve(JSON));
        ReportFile.write(directory.resolve(VERIFICATION), VerificationReport.of(trace, module));
        page.showTrace(module, json);
        return Stream.concat(TraceTable.lines(trace).stream(), Stream.of("Report: " + page.file()))
                .toList();
    }
}
