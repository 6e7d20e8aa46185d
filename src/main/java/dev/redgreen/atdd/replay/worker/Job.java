package dev.redgreen.atdd.replay.worker;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One piece of work, as a worker is told it. */
public sealed interface Job {
    /** Files that are compiled together. */
    record Compile(List<String> options, List<String> files) implements Job {
        @Override
        public String toLine() {
            return line(Stream.of(options, files));
        }
    }

    /** How tests are run. */
    enum Option {
        /** The libraries are loaded anew with the project's classes, as one class path. */
        ISOLATED,
        STOP_AT_FIRST_FAILURE
    }

    /**
     * Tests that share a class loader.
     *
     * @param folders the project's classes, which are loaded anew
     * @param libraries the same in every job of one worker, which keeps them loaded
     * @param classes top-level classes, in order
     * @param tests those to run in these classes, by their ids; or none for all
     * @param configuration JUnit's configuration parameters, in the syntax of a properties file
     * @param properties system properties, as {@code name=value}
     */
    record RunTests(
            List<String> folders,
            List<String> libraries,
            List<String> classes,
            List<String> tests,
            List<String> tags,
            List<String> excludedTags,
            String configuration,
            List<String> properties,
            Set<Option> options)
            implements Job {
        @Override
        public String toLine() {
            List<String> chosen = options.stream().map(Option::name).toList();
            return line(Stream.of(
                    folders,
                    libraries,
                    classes,
                    tests,
                    tags,
                    excludedTags,
                    List.of(configuration),
                    properties,
                    chosen));
        }
    }

    String toLine();

    static Job parse(String line) {
        List<List<String>> lists = Wire.split(line).stream().map(Wire::split).toList();
        Iterator<List<String>> field = lists.iterator();
        if (lists.size() == 2) {
            return new Compile(field.next(), field.next());
        }
        return new RunTests(
                field.next(),
                field.next(),
                field.next(),
                field.next(),
                field.next(),
                field.next(),
                field.next().get(0),
                field.next(),
                field.next().stream().map(Option::valueOf).collect(Collectors.toSet()));
    }

    private static String line(Stream<List<String>> fields) {
        return Wire.join(fields.map(Wire::join).toList());
    }
}
