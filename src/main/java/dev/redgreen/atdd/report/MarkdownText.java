package dev.redgreen.atdd.report;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Other people's text in GitHub-flavoured Markdown, where it must stay text. */
final class MarkdownText {
    /** What starts inline markup, a block at the start of a line, or a bare link. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]|~#$@]|^[-+=]|(?<=^\\d{1,9})[.)]|:(?=//)|(?<=www)\\.");

    private MarkdownText() {}

    static String text(String quoted) {
        return MARKUP.matcher(PlainText.line(quoted).strip())
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    static String table(List<String> head, Stream<List<String>> rows) {
        return Stream.concat(
                        Stream.of(head, Collections.nCopies(head.size(), "---")),
                        rows.map(cells -> cells.stream().map(MarkdownText::text).toList()))
                .map(cells -> "| " + String.join(" | ", cells) + " |")
                .collect(Collectors.joining("\n"));
    }

    /** A block of code in a fence that the code cannot close. */
    static String diff(List<String> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        String code = lines.stream().map(PlainText::line).collect(Collectors.joining("\n"));
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + "diff\n" + code + "\n" + fence;
    }
}
