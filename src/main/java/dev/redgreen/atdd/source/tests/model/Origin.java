package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.Lines;
import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
import java.util.List;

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

    /** The source, less the indentation that its lines share. */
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
        // A member's text starts after the indentation of its first line.
        String file = member.file().text();
        String first = (firstLine > 1 ? "" : file.substring(file.lastIndexOf('\n', member.start()) + 1, member.start()))
                + lines.get(0);
        String indentation =
                first.substring(0, first.length() - first.stripLeading().length());
        lines.set(
                0,
                indentation
                        + lines.get(0)
                                .substring(
                                        Math.min(firstColumn - 1, lines.get(0).length()))
                                .stripLeading());
        return String.join("\n", lines).stripIndent().strip();
    }
}
