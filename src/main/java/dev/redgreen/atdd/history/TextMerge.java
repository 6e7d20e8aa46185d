package dev.redgreen.atdd.history;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/**
 * A three-way merge of one file that settles each conflict as near to the committed result as the two sides allow.
 * Taking either side of a conflict, or both, is then no change; writing something new, or dropping both, is.
 */
final class TextMerge {
    /** Lines that two sides share at a conflict's edges are not part of it, yet keeping both sides repeats them. */
    private static final int SHARED_EDGE = 6;

    /** A stretch of the file. Outside conflicts the two sides are the same. */
    private record Part(List<String> ours, List<String> theirs, boolean conflict) {
        List<String> both() {
            return Stream.concat(ours.stream(), theirs.stream()).toList();
        }
    }

    private final List<Part> parts;

    TextMerge(byte[] base, byte[] ours, byte[] theirs) {
        this.parts = parts(new MergeAlgorithm()
                .merge(RawTextComparator.DEFAULT, new RawText(base), new RawText(ours), new RawText(theirs)));
    }

    boolean hasConflict() {
        return parts.stream().anyMatch(Part::conflict);
    }

    byte[] nearest(byte[] result) {
        if (!hasConflict()) {
            return bytes(parts.stream().flatMap(part -> part.ours().stream()));
        }
        // What the result holds beyond the undisputed lines is how the conflicts were resolved.
        Map<String, Integer> resolution = count(lines(result));
        parts.stream().filter(part -> !part.conflict()).forEach(part -> take(part.ours(), resolution));
        if (onlyChoosesSides(resolution)) {
            return result;
        }
        Stream<String> oneSide = parts.stream()
                .map(part -> part.conflict() && fit(part.theirs(), resolution) > fit(part.ours(), resolution)
                        ? part.theirs()
                        : part.ours())
                .flatMap(List::stream);
        return withOtherSides(bytes(oneSide), result);
    }

    /** Takes over each of the result's insertions that only keeps the other side of a conflict as well. */
    private byte[] withOtherSides(byte[] merged, byte[] result) {
        Set<String> sides = new HashSet<>();
        Set<String> edges = new HashSet<>();
        IntStream.range(0, parts.size()).filter(i -> parts.get(i).conflict()).forEach(i -> {
            words(parts.get(i).both()).forEach(sides::add);
            words(edges(i)).forEach(edges::add);
        });
        List<String> lines = lines(merged);
        List<String> target = lines(result);
        List<Edit> edits =
                new HistogramDiff().diff(RawTextComparator.WS_IGNORE_ALL, new RawText(merged), new RawText(result));
        Collections.reverse(edits);
        for (Edit edit : edits) {
            List<String> removed = lines.subList(edit.getBeginA(), edit.getEndA());
            List<String> added = target.subList(edit.getBeginB(), edit.getEndB());
            if (words(removed).findAny().isEmpty()
                    && words(added).anyMatch(sides::contains)
                    && words(added).allMatch(line -> sides.contains(line) || edges.contains(line))) {
                removed.clear();
                removed.addAll(added);
            }
        }
        return bytes(lines.stream());
    }

    /** The share of lines that two files have in common, from 0 to 1. */
    static double likeness(byte[] one, byte[] other) {
        Map<String, Integer> a = count(lines(one));
        Map<String, Integer> b = count(lines(other));
        int shared = a.entrySet().stream()
                .mapToInt(line -> Math.min(line.getValue(), b.getOrDefault(line.getKey(), 0)))
                .sum();
        return shared / (double) Math.max(1, Math.max(total(a), total(b)));
    }

    private boolean onlyChoosesSides(Map<String, Integer> resolution) {
        if (resolution.values().stream().anyMatch(times -> times < 0)) {
            return false;
        }
        Map<String, Integer> unexplained = new HashMap<>(resolution);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.conflict()) {
                long kept = words(part.both())
                        .filter(line -> resolution.getOrDefault(line, 0) > 0)
                        .count();
                if (kept
                        < Math.min(
                                words(part.ours()).count(), words(part.theirs()).count())) {
                    return false;
                }
                take(part.both(), unexplained);
                take(edges(i), unexplained);
            }
        }
        return unexplained.values().stream().allMatch(times -> times <= 0);
    }

    private List<String> edges(int conflict) {
        List<String> before = parts.subList(Math.max(0, conflict - 3), conflict).stream()
                .flatMap(part -> part.ours().stream())
                .toList();
        Stream<String> after =
                parts.subList(conflict + 1, parts.size()).stream().flatMap(part -> part.ours().stream());
        return Stream.concat(before.stream().skip(Math.max(0, before.size() - SHARED_EDGE)), after.limit(SHARED_EDGE))
                .toList();
    }

    private static int fit(List<String> side, Map<String, Integer> resolution) {
        return words(side)
                .mapToInt(line -> resolution.getOrDefault(line, 0) > 0 ? 1 : -1)
                .sum();
    }

    private static List<Part> parts(MergeResult<RawText> merge) {
        List<List<String>> texts = merge.getSequences().stream()
                .map(text -> lines(text.getRawContent()))
                .toList();
        List<Part> parts = new ArrayList<>();
        List<String> ours = List.of();
        for (MergeChunk chunk : merge) {
            List<String> lines = chunk.getBegin() < chunk.getEnd()
                    ? texts.get(chunk.getSequenceIndex()).subList(chunk.getBegin(), chunk.getEnd())
                    : List.of();
            switch (chunk.getConflictState()) {
                case NO_CONFLICT -> parts.add(new Part(lines, lines, false));
                case FIRST_CONFLICTING_RANGE -> ours = lines;
                case NEXT_CONFLICTING_RANGE -> parts.add(new Part(ours, lines, true));
                case BASE_CONFLICTING_RANGE -> {}
            }
        }
        return parts;
    }

    /** Lines with their endings. Latin-1 keeps every byte, whatever the real encoding is. */
    private static List<String> lines(byte[] bytes) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n' || i == bytes.length - 1) {
                lines.add(new String(bytes, start, i + 1 - start, StandardCharsets.ISO_8859_1));
                start = i + 1;
            }
        }
        return lines;
    }

    private static byte[] bytes(Stream<String> lines) {
        return lines.collect(Collectors.joining()).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The lines that say something: not blank, and not braces alone. */
    private static Stream<String> words(List<String> lines) {
        return lines.stream().map(String::strip).filter(line -> line.chars().anyMatch(Character::isLetterOrDigit));
    }

    private static Map<String, Integer> count(List<String> lines) {
        Map<String, Integer> counts = new HashMap<>();
        words(lines).forEach(line -> counts.merge(line, 1, Integer::sum));
        return counts;
    }

    private static void take(List<String> lines, Map<String, Integer> counts) {
        words(lines).forEach(line -> counts.merge(line, -1, Integer::sum));
    }

    private static int total(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
