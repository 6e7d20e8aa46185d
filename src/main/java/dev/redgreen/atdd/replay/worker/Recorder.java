package dev.redgreen.atdd.replay.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.replay.outcome.Failure;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.ScenarioName;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Tells what JUnit does as it happens, so that a test which never ends can still be named. */
public class Recorder implements TestExecutionListener {
    private static final Pattern SCENARIO = Pattern.compile("\\[engine:cucumber].*\\[scenario:(\\d+)]");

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
                .forEach(id ->
                        events.accept(new Event(Event.Kind.FINISHED, id, TestResult.skipped(String.valueOf(reason)))));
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
            case ABORTED ->
                TestResult.skipped(
                        result.getThrowable().map(Throwable::getMessage).orElse(""));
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

    /** An invocation or a dynamic test goes by its method, and a row of examples by its scenario. A test with no method, such as a rule in a field, by its name. */
    public static Optional<TestId> idOf(TestPlan plan, TestIdentifier test) {
        TestSource source = test.getSource().orElse(null);
        if (source instanceof MethodSource method) {
            return Optional.of(new TestId(method.getClassName(), method.getMethodName()));
        }
        Optional<TestId> owner = source instanceof ClassSource type
                ? Optional.of(new TestId(type.getClassName(), ""))
                : plan.getParent(test).flatMap(parent -> idOf(plan, parent));
        Matcher scenario = SCENARIO.matcher(test.getUniqueId());
        Optional<String> name =
                scenario.find() ? scenarioName(source, Integer.parseInt(scenario.group(1))) : Optional.empty();
        if (name.isPresent()) {
            return Optional.of(new TestId(owner.map(TestId::className).orElse("cucumber"), name.get()));
        }
        return owner.map(
                id -> test.isTest() && id.method().isEmpty() ? new TestId(id.className(), test.getDisplayName()) : id);
    }

    private static Optional<String> scenarioName(@Nullable TestSource source, int line) {
        try {
            if (source instanceof FileSource onDisk) {
                Path file = onDisk.getFile().toPath();
                String name =
                        Path.of("").toRealPath().relativize(file).toString().replace(File.separatorChar, '/');
                return Optional.of(ScenarioName.of(
                        name.replaceFirst("^(\\.\\./)+", ""), lines(file.toUri().toURL()), line));
            }
            if (source instanceof ClasspathResourceSource resource) {
                String name = resource.getClasspathResourceName();
                URL file = Thread.currentThread().getContextClassLoader().getResource(name);
                return file == null ? Optional.empty() : Optional.of(ScenarioName.of(name, lines(file), line));
            }
            return Optional.empty();
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }

    private static List<String> lines(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private Optional<TestId> idOf(TestIdentifier test) {
        return idOf(plan(), test);
    }

    private TestPlan plan() {
        return Objects.requireNonNull(plan);
    }
}
