package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.history.Range;
import java.util.List;

/**
 * What an audit saw and found.
 *
 * @param commits those of the range, oldest first
 * @param findings graded by the policy, in commit order
 */
public record AuditResult(
        Range range, List<JudgedCommit> commits, List<Cycle> cycles, List<Finding> findings, PromiseChanges promise) {
    public AuditResult withFindings(List<Finding> findings) {
        return new AuditResult(range, commits, cycles, findings, promise);
    }
}
