package dev.redgreen.atdd.replay.worker;

import dev.redgreen.atdd.replay.outcome.Failure;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Tells what JUnit does as it happens, so that a test which never ends can still be named. */
public final class Recorder implements TestExecutionListener {
    private final Consumer<Event> events;
    private volatile @Nullable TestPlan plan;

    Recorder(Consumer<Event> events) {
        this.events = events;
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        this.plan = plan;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        idOf(test).ifPresent(id -> events.accept(new Event(Event.Kind.STARTED, id, TestResult.MISSING)));
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        Stream.concat(Stream.of(test), plan().getDescendants(test).stream())
                .flatMap(skipped -> idOf(skipped).stream())
                .filter(id -> !id.method().isEmpty())
                .forEach(id -> events.accept(new Event(Event.Kind.FINISHED, id, TestResult.SKIPPED)));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Optional<TestId> id = idOf(test);
        if (id.isPresent()) {
            events.accept(new Event(Event.Kind.FINISHED, id.get(), resultOf(id.get(), test, result)));
        } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            // A whole test engine broke. JUnit would swallow an exception from here.
            events.accept(Event.ending(Event.Kind.SPENT, new TestResult(Outcome.NOT_BUILT, result.toString())));
        }
    }

    private static TestResult resultOf(TestId id, TestIdentifier test, TestExecutionResult result) {
        return switch (result.getStatus()) {
            case SUCCESSFUL -> test.isTest() ? TestResult.PASSED : TestResult.MISSING;
            case ABORTED -> TestResult.SKIPPED;
            case FAILED ->
                failure(result.getThrowable().orElseGet(AssertionError::new)).resultOf(id);
        };
    }

    private static Failure failure(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return new Failure(
                thrown.getClass().getName(),
                Objects.requireNonNullElse(thrown.getMessage(), ""),
                trace.toString(),
                thrown instanceof AssertionError);
    }

    /** An invocation or a dynamic test goes by its method. A test with no method, such as a rule in a field, by its name. */
    public static Optional<TestId> idOf(TestPlan plan, TestIdentifier test) {
        TestSource source = test.getSource().orElse(null);
        if (source instanceof MethodSource method) {
            return Optional.of(new TestId(method.getClassName(), method.getMethodName()));
        }
        Optional<TestId> owner = source instanceof ClassSource type
                ? Optional.of(new TestId(type.getClassName(), ""))
                : plan.getParent(test).flatMap(parent -> idOf(plan, parent));
        return owner.map(
                id -> test.isTest() && id.method().isEmpty() ? new TestId(id.className(), test.getDisplayName()) : id);
    }

    private Optional<TestId> idOf(TestIdentifier test) {
        return idOf(plan(), test);
    }

    private TestPlan plan() {
        return Objects.requireNonNull(plan);
    }
}
