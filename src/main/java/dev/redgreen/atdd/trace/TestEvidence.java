package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one of a scenario's tests shows.
 *
 * @param result null where the test has none
 */
record TestEvidence(ScenarioTest test, @Nullable TestResult result) {
    /** A scenario is as far as the least of its tests. */
    private static final List<Status> LEAST_FIRST = List.of(
            Status.PENDING, Status.MISSING, Status.UNBOUND, Status.STALE, Status.FAILED, Status.NOT_RUN, Status.PASSED);

    static TestEvidence least(List<TestEvidence> evidence) {
        return Collections.min(evidence, Comparator.comparingInt(one -> LEAST_FIRST.indexOf(one.status())));
    }

    Status status() {
        return switch (test.binding()) {
            case PENDING -> Status.PENDING;
            case MISSING -> Status.MISSING;
            case UNBOUND -> Status.UNBOUND;
            case STALE -> Status.STALE;
            case BOUND -> result == null ? Status.NOT_RUN : statusOf(result.outcome());
        };
    }

    /** What a bound test failed with, or empty. */
    String failure() {
        return result != null && statusOf(result.outcome()) == Status.FAILED ? result.message() : "";
    }

    private static Status statusOf(Outcome outcome) {
        return switch (outcome) {
            case PASSED, FLAKY -> Status.PASSED;
            case UNBOUND -> Status.UNBOUND;
            default -> outcome.isFailure() ? Status.FAILED : Status.NOT_RUN;
        };
    }
}
