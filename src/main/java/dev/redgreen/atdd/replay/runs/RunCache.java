package dev.redgreen.atdd.replay.runs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One file for each run, named by its content's digest, so the folders of several shards or builds can be merged. A
 * file that is damaged, of another version, or brought by the judged commits themselves, is a miss.
 */
public final class RunCache {
    private static final String VERSION = "atdd-run-2";
    private static final Pattern FILE_NAME = Pattern.compile("[0-9a-f]{64}-\\w+\\.json");
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private final Path directory;
    private final JsonFactory json = new JsonFactory();

    /** By name alone, since a link or a setting can put any tracked folder in the cache's place. */
    private final Set<String> tracked;

    public RunCache(Path directory, History history) {
        this.directory = directory;
        this.tracked = history.entries(history.range().head()).stream()
                .map(entry -> entry.file().path().toLowerCase(Locale.ROOT))
                .filter(path -> path.endsWith(".json"))
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .collect(Collectors.toSet());
    }

    public Optional<EngineRun> read(String key) {
        if (isTracked(key) || !Files.isRegularFile(file(key))) {
            return Optional.empty();
        }
        try (JsonParser in = json.createParser(Files.readAllBytes(file(key)))) {
            if (in.nextToken() != JsonToken.START_ARRAY || !VERSION.equals(in.nextTextValue())) {
                return Optional.empty();
            }
            boolean warm = text(in).equals("warm");
            TestResult rest = result(in);
            Map<TestId, TestResult> tests = new HashMap<>();
            for (String className = in.nextTextValue(); className != null; className = in.nextTextValue()) {
                tests.put(new TestId(className, text(in)), result(in));
            }
            Files.setLastModifiedTime(file(key), FileTime.from(Instant.now()));
            return Optional.of(new EngineRun(new RunResults(tests, rest), warm));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    public void write(String key, EngineRun entry) throws IOException {
        if (isTracked(key)) {
            return;
        }
        Path draft = Files.createDirectories(directory)
                .resolve(key + "." + ProcessHandle.current().pid() + ".tmp");
        try (JsonGenerator out = json.createGenerator(Files.newOutputStream(draft))) {
            out.writeStartArray();
            out.writeString(VERSION);
            out.writeString(entry.warm() ? "warm" : "maven");
            write(out, entry.run().rest());
            for (Map.Entry<TestId, TestResult> test : entry.run().tests().entrySet()) {
                out.writeString(test.getKey().className());
                out.writeString(test.getKey().method());
                write(out, test.getValue());
            }
            out.writeEndArray();
        }
        Files.move(draft, file(key), StandardCopyOption.ATOMIC_MOVE);
    }

    void forget(String key) throws IOException {
        if (!isTracked(key)) {
            Files.deleteIfExists(file(key));
        }
    }

    /** Keeps a cache that CI carries from build to build from growing without end. */
    void prune() throws IOException {
        if (!Files.isDirectory(directory)) {
            return;
        }
        long oldest = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                if (FILE_NAME.matcher(file.getFileName().toString()).matches()
                        && file.toFile().lastModified() < oldest) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private boolean isTracked(String key) {
        return tracked.contains(file(key).getFileName().toString());
    }

    private Path file(String key) {
        return directory.resolve(key + ".json");
    }

    private static void write(JsonGenerator out, TestResult result) throws IOException {
        out.writeString(result.outcome().id());
        out.writeString(result.message());
    }

    private static TestResult result(JsonParser in) throws IOException {
        Outcome outcome = Choices.find(Outcome.class, text(in)).orElseThrow(() -> new IOException("Unknown outcome"));
        return new TestResult(outcome, text(in));
    }

    private static String text(JsonParser in) throws IOException {
        return Optional.ofNullable(in.nextTextValue()).orElseThrow(() -> new IOException("Text expected"));
    }
}
