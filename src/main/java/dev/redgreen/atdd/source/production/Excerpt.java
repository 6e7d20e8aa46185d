package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a change is, and its first few lines before and after. */
public record Excerpt(String path, int line, String before, String after) {
    private static final int MOST_LINES = 4;
    private static final int LONGEST_LINE = 200;

    static Excerpt of(String path) {
        return new Excerpt(path, 1, "", "");
    }

    /** Of a member that is new, gone or changed. */
    static Excerpt of(@Nullable Member before, @Nullable Member after) {
        Member now = after != null ? after : Objects.requireNonNull(before);
        List<String> old = lines(before);
        List<String> current = lines(after);
        Set<String> kept = new HashSet<>(old);
        int first = IntStream.range(0, current.size())
                .filter(i -> isCode(current.get(i)) && !kept.contains(current.get(i)))
                .findFirst()
                .orElse(0);
        return new Excerpt(
                now.file().path(), now.line() + first, missing(old, new HashSet<>(current)), missing(current, kept));
    }

    private static List<String> lines(@Nullable Member member) {
        if (member == null) {
            return List.of();
        }
        String text = member.isType() ? member.heading() : member.text();
        return text.lines().map(String::strip).toList();
    }

    private static String missing(List<String> lines, Set<String> others) {
        return lines.stream()
                .filter(line -> isCode(line) && !others.contains(line))
                .limit(MOST_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .collect(Collectors.joining("\n"));
    }

    private static boolean isCode(String line) {
        return !line.isEmpty() && !line.startsWith("//") && !line.startsWith("/*") && !line.startsWith("*");
    }
}
