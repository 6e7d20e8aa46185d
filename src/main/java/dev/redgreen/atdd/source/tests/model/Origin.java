package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.Lines;
import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A stretch of source inside one member. Lines and columns count from 1, from the member's start. */
public record Origin(Member member, int firstLine, int firstColumn, int lastLine, int lastColumn) {
    /** The line that declares a member. */
    public static Origin of(Member member) {
        String heading = member.heading().stripTrailing();
        return new Origin(member, 1, 1, 1 + Lines.breaksIn(heading, 0, heading.length()), Integer.MAX_VALUE);
    }

    public String path() {
        return member.file().path();
    }

    public int line() {
        return member.line() + firstLine - 1;
    }

    /** The source, with each line stripped of its indentation. */
    public String text() {
        List<String> lines = new ArrayList<>(member.text()
                .lines()
                .skip(firstLine - 1L)
                .limit(lastLine - firstLine + 1L)
                .toList());
        if (lines.isEmpty()) {
            return "";
        }
        String last = lines.get(lines.size() - 1);
        lines.set(lines.size() - 1, last.substring(0, Math.min(lastColumn, last.length())));
        lines.set(
                0, lines.get(0).substring(Math.min(firstColumn - 1, lines.get(0).length())));
        return lines.stream().map(String::strip).collect(Collectors.joining("\n"));
    }
}
