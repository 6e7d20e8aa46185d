package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.util.List;

/**
 * How to audit.
 *
 * @param scenariosRun whether every spec runs as it is, as in the styles {@code steps} and {@code cucumber}
 * @param assertionMethods the names of the team's own methods that check something
 * @param maxRedTests the most tests that a red may add, where {@code red-too-large} is on
 * @param threads how many commits are read at once; it has no effect on the result
 */
public record AuditSettings(
        Policy policy,
        Layout layout,
        boolean scenariosRun,
        List<String> assertionMethods,
        Labels labels,
        int maxRedTests,
        int threads) {
    public static final int DEFAULT_MAX_RED_TESTS = 3;

    /** What applies when nothing but the policy is set. */
    public static AuditSettings of(Policy policy) {
        return new AuditSettings(
                policy,
                Layout.conventional(SpecLocations.DEFAULT_DIRECTORIES),
                false,
                List.of(),
                Labels.BUILT_IN,
                DEFAULT_MAX_RED_TESTS,
                Runtime.getRuntime().availableProcessors());
    }
}
