package dev.redgreen.atdd.prove.bytecode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.prove.probe.ProbeListener;
import dev.redgreen.atdd.source.TestId;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Measures which tests run each instruction of some files, over one run of tests for each module. */
public final class Coverage {
    /** By name, since the JUnit Platform that it needs is not in Maven's JVM. */
    private static final String LISTENER = "dev.redgreen.atdd.prove.probe.ProbeListener";

    private static final String LISTENERS = "META-INF/services/org.junit.platform.launcher.TestExecutionListener";

    private final List<CompiledClass> classes;
    private final Map<String, byte[]> overlay = new HashMap<>();
    private final Map<Long, Map<TestInModule, BitSet>> probes = new HashMap<>();

    public Coverage(Collection<CompiledFile> files) throws IOException {
        this.classes = files.stream().flatMap(file -> file.classes.stream()).toList();
        for (CompiledClass type : classes) {
            overlay.put(type.path(), type.instrumented());
        }
    }

    /** The files to lay over a module's class path so that a run writes {@code log}. The module's own listeners stay. */
    public Map<String, byte[]> overlay(List<Path> classPath, Path log) throws IOException {
        Optional<Path> own = classPath.stream()
                .map(entry -> entry.resolve(LISTENERS))
                .filter(Files::exists)
                .findFirst();
        String listeners = (own.isPresent() ? Files.readString(own.get()) : "") + "\n" + LISTENER;
        Map<String, byte[]> files = new HashMap<>(overlay);
        files.put(LISTENERS, listeners.getBytes(UTF_8));
        files.put(ProbeListener.LOG_PATH, log.toString().getBytes(UTF_8));
        return files;
    }

    /** Takes in the run that has just ended, and says whether it left a log. */
    public boolean collect(String module, Path log) throws IOException {
        if (!Files.exists(log)) {
            return false;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(log)));
        while (in.available() > 0) {
            TestInModule test = new TestInModule(module, new TestId(in.readUTF(), in.readUTF()));
            probes.computeIfAbsent(in.readLong(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(test, unused -> new BitSet())
                    .or(BitSet.valueOf(in.readNBytes(in.readInt())));
        }
        return true;
    }

    /** Tells each instruction which tests ran it. */
    public void finish() throws IOException {
        for (CompiledClass type : classes) {
            type.credit(probes.getOrDefault(type.id(), Map.of()));
        }
    }
}
