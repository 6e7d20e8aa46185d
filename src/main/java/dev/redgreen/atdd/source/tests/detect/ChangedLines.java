package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the lines to show for a change. */
final class ChangedLines {
    private ChangedLines() {}

    /** What is left of two texts when the lines that they start and end with alike are cut off. */
    static Site between(String path, int firstLine, String old, String now) {
        List<String> before = old.lines().toList();
        List<String> after = now.lines().toList();
        int start = 0;
        int end = 0;
        int shorter = Math.min(before.size(), after.size());
        while (start < shorter && isSame(before.get(start), after.get(start))) {
            start++;
        }
        while (start + end < shorter
                && isSame(before.get(before.size() - 1 - end), after.get(after.size() - 1 - end))) {
            end++;
        }
        return new Site(
                path,
                firstLine + Math.max(0, Math.min(start, after.size() - 1)),
                text(before.subList(start, before.size() - end)),
                text(after.subList(start, after.size() - end)));
    }

    /** Between two versions of a member, or of a type's heading. One that is new or gone has no other version. */
    static Site between(@Nullable Member old, @Nullable Member now) {
        Member latest = now != null ? now : Objects.requireNonNull(old);
        return between(latest.file().path(), latest.line(), code(old), code(now));
    }

    private static String code(@Nullable Member member) {
        if (member == null) {
            return "";
        }
        String text = member.file().text();
        return text.substring(
                text.lastIndexOf('\n', member.start()) + 1, member.isType() ? member.bodyStart() : member.end());
    }

    private static boolean isSame(String one, String other) {
        return one.strip().equals(other.strip());
    }

    private static String text(List<String> lines) {
        return String.join("\n", lines).stripIndent().strip();
    }
}
