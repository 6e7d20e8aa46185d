package dev.redgreen.atdd.replay.worker;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.Optional;

/** What a worker says, as one line on a channel that nothing else writes to. */
public record Event(Kind kind, TestId test, TestResult result) {
    /** Tells the listener in Surefire's JVM where to write its events. */
    public static final String FOLDER_PROPERTY = "atdd.events";

    /** The last two end a run, and their result holds for the tests that have none. */
    public enum Kind {
        STARTED,
        /** A test or a group of tests is over. One that has nothing to report is missing. */
        FINISHED,
        DONE,
        /** As {@link #DONE}, but this JVM is not fit for another run. */
        SPENT
    }

    static Event ending(Kind kind, TestResult rest) {
        return new Event(kind, new TestId("", ""), rest);
    }

    String toLine() {
        return Wire.join(List.of(
                kind.name(), test.className(), test.method(), result.outcome().name(), result.message()));
    }

    public static Optional<Event> parse(String line) {

        try {
            List<String> fields = Wire.split(line);
            return Optional.of(new Event(
                    Kind.valueOf(fields.get(0)),
                    new TestId(fields.get(1), fields.get(2)),
                    new TestResult(Outcome.valueOf(fields.get(3)), fields.get(4))));
        } catch (IllegalArgumentException | IndexOutOfBoundsException garbled) {
            return Optional.empty();
        }
    }
}
