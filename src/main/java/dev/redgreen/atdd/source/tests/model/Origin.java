package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
import java.util.List;

/** A stretch of source inside one member. Lines and columns count from 1, in {@link Member#textAsParsed()}. */
public record Origin(Member member, int firstLine, int firstColumn, int lastLine, int lastColumn) {
    /** The line that declares a member. */
    public static Origin of(Member member) {
        String heading = member.heading().stripTrailing();
        return new Origin(member, 1, 1, Math.max(1, (int) heading.lines().count()), Integer.MAX_VALUE);
    }

    public String path() {
        return member.file().path();
    }

    public int line() {
        return member.line() + firstLine - 1;
    }

    /** The source, less the indentation that its lines share. */
    public String text() {
        List<String> written = member.text().lines().toList();
        List<String> parsed = member.textAsParsed().lines().toList();
        int end = Math.min(lastLine, parsed.size());
        if (firstLine > end) {
            return "";
        }
        List<String> lines = new ArrayList<>(written.subList(firstLine - 1, end));
        // The parser saw the same ends of the lines, so columns are measured from there.
        String last = lines.remove(lines.size() - 1);
        lines.add(last.substring(
                0, last.length() - Math.max(0, parsed.get(end - 1).length() - lastColumn)));
        String first = lines.get(0);
        int start =
                written.get(firstLine - 1).length() - parsed.get(firstLine - 1).length() + firstColumn - 1;
        // A member's text starts after the indentation of its first line.
        String file = member.file().text();
        String whole = (firstLine > 1 ? "" : file.substring(file.lastIndexOf('\n', member.start()) + 1, member.start()))
                + first;
        String indentation =
                whole.substring(0, whole.length() - whole.stripLeading().length());
        lines.set(
                0,
                indentation + first.substring(Math.min(start, first.length())).stripLeading());
        return String.join("\n", lines).stripIndent().strip();
    }
}
