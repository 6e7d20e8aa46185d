package dev.redgreen.atdd.history;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What git takes out of a message after the commit-msg hook has seen it.
 *
 * @param prefix that of a comment, or {@code auto}
 * @param stripsComments false where they stay, as in a message given with {@code -m}
 */
record CommentRules(String prefix, boolean stripsComments) {
    private static final String AUTO_PREFIXES = "#;@!$%^&|:";

    /** The message without its comments, and without the diff below the scissors line. */
    String clean(String message) {
        List<String> lines = message.lines()
                .takeWhile(line -> !line.matches("\\S+ -+ >8 -+"))
                .toList();
        String comment = prefix.equals("auto") ? chosenPrefix(lines) : prefix;
        return lines.stream()
                .filter(line -> !stripsComments || !line.startsWith(comment))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** Git picks a character that starts none of the message's lines, and writes its own remarks last. */
    private static String chosenPrefix(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .reduce((first, last) -> last)
                .map(line -> line.substring(0, 1))
                .filter(AUTO_PREFIXES::contains)
                .orElse("#");
    }
}
