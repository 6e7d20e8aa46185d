package dev.redgreen.atdd.replay.worker;

import dev.redgreen.atdd.replay.outcome.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes results to a file from within Surefire's JVM, whose own reports know a scenario only by its title. */
public final class ScenarioListener extends Recorder {
    public ScenarioListener() {
        super(ScenarioListener::append);
    }

    private static synchronized void append(Event event) {
        String folder = System.getProperty(Event.FOLDER_PROPERTY);
        if (folder != null
                && event.kind() == Event.Kind.FINISHED
                && !event.result().is(Outcome.MISSING)) {
            Path file = Path.of(folder, String.valueOf(ProcessHandle.current().pid()));
            try {
                Files.writeString(file, event.toLine() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
