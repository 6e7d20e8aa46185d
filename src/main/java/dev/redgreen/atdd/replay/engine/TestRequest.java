package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.source.TestId;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Tests to run in a {@link WarmSession}.
 *
 * @param tests methods or whole classes, which run class by class in this order; or none for all that Surefire selects
 * @param overlay files by their path on the class path, such as {@code shop/Cart.class}. For this run each replaces the
 *     file of that name in the module or a sibling, or else lies among the test classes.
 * @param stopAtFirstFailure whether to leave out the classes after the first that fails
 * @param timeout how long one test may run
 */
public record TestRequest(
        List<TestId> tests, Map<String, byte[]> overlay, boolean stopAtFirstFailure, Duration timeout) {}
