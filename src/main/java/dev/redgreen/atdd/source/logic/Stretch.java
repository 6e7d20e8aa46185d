package dev.redgreen.atdd.source.logic;

/**
 * A part of a file's text.
 *
 * @param to exclusive
 */
public record Stretch(String fileText, int from, int to) {
    private static final int LONGEST_QUOTE = 70;

    public String text() {
        return fileText.substring(from, to);
    }

    public boolean holds(Stretch other) {
        return from <= other.from && other.to <= to;
    }

    /** On one line and in backticks, for use in a sentence. */
    public String quoted() {
        String line = text().replaceAll("\\s*\\R\\s*\\.", ".").replaceAll("\\s+", " ");
        return "`" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE - 3) + "..." : line) + "`";
    }

    /** The whole lines that hold it, with other text in its place. */
    public String linesWith(String replacement) {
        int end = fileText.indexOf('\n', to);
        return (fileText.substring(fileText.lastIndexOf('\n', from) + 1, from)
                        + replacement
                        + fileText.substring(to, end < 0 ? fileText.length() : end))
                .stripIndent()
                .stripTrailing();
    }
}
