package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario or a criterion, with its evidence.
 *
 * @param tests the generated one first, then those linked by hand
 * @param failure what its test failed with, or empty
 * @param toBind what its test lacks and what to do about it, where that is missing, unbound or stale; otherwise empty
 * @param origin null where the history shows no cycle for it
 */
public record TracedScenario(
        String path,
        SpecItem item,
        Status status,
        List<TestRef> tests,
        String failure,
        String toBind,
        @Nullable ScenarioOrigin origin) {
    /** Its first test, as reports name it. */
    public @Nullable String test() {
        return tests.isEmpty() ? null : tests.get(0).id().toString();
    }
}
