package dev.redgreen.atdd.source.tests;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Reads a table of cases: a line of old code, a line that starts with an arrow and holds the new code, and so on. */
final class Cases {
    private Cases() {}

    static Stream<Arguments> of(String table) {
        List<String> lines = table.lines().filter(line -> !line.isBlank()).toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> Arguments.of(
                        lines.get(2 * i).strip(), lines.get(2 * i + 1).strip().substring("=>".length())));
    }
}
