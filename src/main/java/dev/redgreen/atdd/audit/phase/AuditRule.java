package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.finding.Finding;
import java.util.stream.Stream;

/** One rule, or one family of rules that must not report the same change twice. */
public interface AuditRule {
    /** The findings against one commit of the range. They are graded, and tied to the commit, by the caller. */
    Stream<Finding> check(PhasedCommit commit, Timeline timeline);
}
