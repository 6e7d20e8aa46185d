package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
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
        List<Integer> added = missing(current, old);
        return new Excerpt(
                now.file().path(),
                now.line() + (added.isEmpty() ? 0 : added.get(0)),
                show(old, missing(old, current)),
                show(current, added));
    }

    private static List<String> lines(@Nullable Member member) {
        if (member == null) {
            return List.of();
        }
        String file = member.file().text();
        String lead = file.substring(file.lastIndexOf('\n', member.start()) + 1, member.start());
        return ((lead.isBlank() ? lead : "") + (member.isType() ? member.heading() : member.text()))
                .lines()
                .toList();
    }

    /** The indexes of the first lines of code that the other version lacks. */
    private static List<Integer> missing(List<String> lines, List<String> others) {
        Set<String> kept = others.stream().map(String::strip).collect(Collectors.toSet());
        return IntStream.range(0, lines.size())
                .filter(i -> isCode(lines.get(i).strip())
                        && !kept.contains(lines.get(i).strip()))
                .limit(MOST_LINES)
                .boxed()
                .toList();
    }

    private static String show(List<String> lines, List<Integer> indexes) {
        return indexes.stream()
                .map(lines::get)
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .collect(Collectors.joining("\n"))
                .stripIndent();
    }

    private static boolean isCode(String line) {
        return !line.isEmpty() && !line.startsWith("//") && !line.startsWith("/*") && !line.startsWith("*");
    }
}
