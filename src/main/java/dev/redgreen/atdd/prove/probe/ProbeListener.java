package dev.redgreen.atdd.prove.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.replay.worker.Recorder;
import dev.redgreen.atdd.source.TestId;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Whenever a test starts or ends, credits the code that has run meanwhile to the tests under way. Between tests that
 * is their class. Each entry in the log is a class name, a method name, a class id and that class's probes.
 */
public final class ProbeListener implements TestExecutionListener {
    /** The resource that holds the path of the log. */
    public static final String LOG_PATH = "META-INF/atdd-probe-log";

    private final List<TestId> underWay = new ArrayList<>();
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final ClassLoader project = Thread.currentThread().getContextClassLoader();
    private @Nullable TestPlan plan;

    @Override
    public synchronized void testPlanExecutionStarted(TestPlan plan) {
        this.plan = plan;
    }

    @Override
    public synchronized void executionStarted(TestIdentifier test) {
        credit();
        Recorder.idOf(Objects.requireNonNull(plan), test).ifPresent(underWay::add);
    }

    @Override
    public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
        credit();
        Recorder.idOf(Objects.requireNonNull(plan), test).ifPresent(underWay::remove);
    }

    @Override
    public synchronized void testPlanExecutionFinished(TestPlan plan) {
        credit();
        try (InputStream path = Objects.requireNonNull(project.getResourceAsStream(LOG_PATH))) {
            Files.write(
                    Path.of(new String(path.readAllBytes(), UTF_8)),
                    log.toByteArray(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            log.reset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void credit() {
        List<TestId> methods = underWay.stream()
                .filter(id -> !id.method().isEmpty())
                .distinct()
                .toList();
        List<TestId> tests = !methods.isEmpty() ? methods : underWay.isEmpty() ? List.of(new TestId("", "")) : underWay;
        DataOutputStream out = new DataOutputStream(log);
        try {
            for (Map.Entry<Long, BitSet> probes : Probes.take().entrySet()) {
                byte[] bits = probes.getValue().toByteArray();
                for (TestId test : tests) {
                    out.writeUTF(test.className());
                    out.writeUTF(test.method());
                    out.writeLong(probes.getKey());
                    out.writeInt(bits.length);
                    out.write(bits);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
