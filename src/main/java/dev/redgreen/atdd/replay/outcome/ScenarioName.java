package dev.redgreen.atdd.replay.outcome;

import dev.redgreen.atdd.source.TestId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The name under which a Cucumber scenario's result is kept, as in {@code shop/pay.feature: Pays by card}. It is read
 * from the scenario's file and line, but does not hold the line, so it stays the same when other scenarios are added.
 */
public final class ScenarioName {
    private static final String ENDING = ".feature";
    private static final String SEPARATOR = ": ";

    private ScenarioName() {}

    /** The second scenario of one title in a file gets {@code #2} after it. Lines count from 1. */
    public static String of(String file, List<String> lines, int line) {
        String title = titleOn(lines.get(line - 1));
        long count = lines.stream()
                .limit(line)
                .filter(text -> titleOn(text).equals(title))
                .count();
        return file + SEPARATOR + title + (count > 1 ? " #" + count : "");
    }

    public static boolean isScenario(TestId test) {
        return test.method().contains(ENDING + SEPARATOR);
    }

    /**
     * A scenario's result. Nothing where Cucumber did not run that file itself.
     *
     * @param path the file's, from the repository's root
     * @param line where a red wrote it; later commits may have moved it
     */
    public static Optional<TestResult> find(RunResults run, String path, List<String> lines, String title, int line) {
        Optional<String> file = run.tests().keySet().stream()
                .filter(ScenarioName::isScenario)
                .map(test -> test.method().substring(0, test.method().indexOf(ENDING + SEPARATOR) + ENDING.length()))
                .filter(name -> ("/" + path).endsWith("/" + name))
                .max(Comparator.comparingInt(String::length));
        Optional<Integer> nearest = IntStream.rangeClosed(1, lines.size())
                .boxed()
                .filter(number -> titleOn(lines.get(number - 1)).equals(title))
                .min(Comparator.comparingInt(number -> Math.abs(number - line)));
        if (file.isEmpty() || nearest.isEmpty()) {
            return Optional.empty();
        }
        String name = of(file.get(), lines, nearest.get());
        return Optional.of(run.worstOf(test -> test.method().equals(name)).orElse(run.rest()));
    }

    private static String titleOn(String line) {
        return line.substring(line.indexOf(':') + 1).strip();
    }
}
