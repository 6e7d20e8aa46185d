package dev.redgreen.atdd.report;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Waiver;

/** A finding as every JSON report holds it. */
final class FindingJson {
    private FindingJson() {}

    static Json of(Finding finding) {
        CommitRef commit = finding.commit();
        Json json = new Json()
                .put("rule", finding.rule().id())
                .put("level", finding.level().id())
                .put("commit", commit == null ? null : commit.id())
                .put("path", finding.path());
        return (finding.line() > 0 ? json.put("line", finding.line()) : json.putNull("line"))
                .put("test", finding.test())
                .put("message", finding.message())
                .put("doubt", finding.doubt())
                .put("waived", finding.waived())
                .put("waiver", finding.waiver() == null ? null : of(finding.waiver()))
                .put("before", finding.before().isEmpty() ? null : finding.before())
                .put("after", finding.after().isEmpty() ? null : finding.after());
    }

    static Json of(Verdict verdict) {
        return new Json()
                .put("passed", verdict.passed())
                .put("failOn", verdict.failOn().id())
                .put("errors", verdict.errors())
                .put("warnings", verdict.warnings())
                .put("notes", verdict.notes())
                .put("waived", verdict.waived());
    }

    private static Json of(Waiver waiver) {
        return new Json()
                .put("reason", waiver.reason())
                .put("target", waiver.target())
                .put("approvedBy", waiver.approvedBy())
                .put("origin", waiver.origin());
    }
}
