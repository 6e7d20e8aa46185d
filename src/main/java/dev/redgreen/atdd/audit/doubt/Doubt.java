package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import java.util.Optional;

/**
 * One general reason why a finding may be about honest work. It answers with a sentence for the reviewer that names what
 * it saw, or with nothing. A doubt overrides the method for the findings that it is about.
 */
interface Doubt {
    /** Reports carry it, so it is permanent once released. */
    String id();

    /** About an integrity finding. */
    default Optional<String> about(CommittedProblem found) {
        return Optional.empty();
    }

    /** About an isolation finding. */
    default Optional<String> about(Finding finding, PhasedCommit commit) {
        return Optional.empty();
    }

    /** Whether it also applies to a test whose red is waiting for its green, or gets it in this commit. */
    default boolean appliesInsideACycle() {
        return false;
    }
}
