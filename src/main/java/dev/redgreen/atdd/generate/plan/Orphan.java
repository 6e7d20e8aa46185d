package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;

/**
 * Hand-written code whose scenario or step is gone.
 *
 * @param message what is gone, and the cure
 */
public record Orphan(TestRef test, String message) {
    public Finding finding() {
        return Finding.of(Rule.TEST_ORPHANED, message)
                .at(test.path(), test.line())
                .about(test.id().toString());
    }
}
