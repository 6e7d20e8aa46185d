package dev.redgreen.atdd.trace.advice;

import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The command that runs some tests.
 *
 * @param maven {@code mvn}, or the project's wrapper
 * @param severalModules whether a module may have none of the tests
 */
public record TestCommand(String maven, boolean severalModules) {
    /** Whole classes are run: their other tests show at once what a green has broken, and Cucumber's have no methods. */
    String toRun(List<TestId> tests) {
        String classes = tests.stream()
                .map(test -> test.className().replaceFirst(".*\\.", "").replaceFirst("\\$.*", ""))
                .distinct()
                .collect(Collectors.joining(","));
        return maven + " test"
                + (classes.isEmpty()
                        ? ""
                        : " -Dtest=" + classes
                                + (severalModules
                                        ? " -Dsurefire.failIfNoSpecifiedTests=false -Dmaven.test.failure.ignore"
                                        : ""));
    }
}
