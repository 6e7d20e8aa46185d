package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Token;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the conflicts that a merge settled by taking both sides, and so with no code of its own. */
final class SettledConflicts {
    private SettledConflicts() {}

    /** The files in which each pair of adjacent tokens comes from a parent, and nothing that all parents have is lost. */
    static Set<String> in(Revision merge, List<Snapshot> parents, JavaFiles files) {
        return merge.conflicted().stream()
                .filter(path -> {
                    List<String> merged = tokens(merge.after(), path, files);
                    List<List<String>> sides = parents.stream()
                            .map(parent -> tokens(parent, path, files))
                            .toList();
                    return !merged.isEmpty()
                            && !sides.contains(List.of())
                            && addsNothing(merged, sides)
                            && losesNothing(merged, sides);
                })
                .collect(Collectors.toSet());
    }

    private static boolean addsNothing(List<String> merged, List<List<String>> sides) {
        Map<String, Long> offered =
                counts(sides.stream().flatMap(side -> pairs(side).stream()).toList());
        return counts(pairs(merged)).entrySet().stream()
                .allMatch(pair -> pair.getValue() <= offered.getOrDefault(pair.getKey(), 0L));
    }

    private static boolean losesNothing(List<String> merged, List<List<String>> sides) {
        Map<String, Long> kept = counts(merged);
        List<Map<String, Long>> had =
                sides.stream().map(SettledConflicts::counts).toList();
        return had.get(0).keySet().stream()
                .allMatch(token ->
                        had.stream().anyMatch(side -> side.getOrDefault(token, 0L) <= kept.getOrDefault(token, 0L)));
    }

    private static List<String> tokens(Snapshot snapshot, String path, JavaFiles files) {
        return files.read(snapshot, path).stream()
                .flatMap(file -> file.tokens(0, file.text().length()).stream())
                .map(Token::text)
                .toList();
    }

    private static List<String> pairs(List<String> tokens) {
        return IntStream.range(1, tokens.size())
                .mapToObj(i -> tokens.get(i - 1) + " " + tokens.get(i))
                .toList();
    }

    private static Map<String, Long> counts(List<String> items) {
        return items.stream().collect(Collectors.groupingBy(item -> item, Collectors.counting()));
    }
}
