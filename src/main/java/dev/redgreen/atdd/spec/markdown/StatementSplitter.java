package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.PipeTable;
import dev.redgreen.atdd.spec.draft.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts lines into statements, tables and doc strings. A line that starts nothing new is the line before it, wrapped. */
record StatementSplitter(Keywords keywords) {
    private static final Pattern BULLET = Pattern.compile("(?:[-*+•]|(\\d{1,4})[.)]) ");
    private static final Pattern DOTTED_NUMBER =
            Pattern.compile("\\**(\\d{1,3}(?:\\.\\d{1,3}){1,3})\\.?\\** (?=[\\p{Lu}\\p{Lo}*])");
    private static final Pattern CHECKBOX = Pattern.compile("\\[[ xX~/-]] ");
    private static final Pattern FIELD = Pattern.compile(
            "\\*\\*[^*]{1,200}(?:[:：]\\*\\*|\\*\\* ?[:：(]|\\*\\*$)|_\\p{L}+: |@\\w|(?i:status|traces to|acceptance criteria):");
    private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);
    private static final Pattern HTML_TAG = Pattern.compile("</?[a-zA-Z][^<>\\n]*+>");
    private static final String DOC_STRING = "\"\"\"";

    List<Block> inParagraph(List<String> lines, int firstLine, int depth, String marker) {
        boolean commented = lines.stream().anyMatch(line -> line.contains("-->"));
        List<String> said = commented
                ? lines.stream()
                        .map(line -> line.contains("-->") && !line.contains("`")
                                ? COMMENT.matcher(line).replaceAll("")
                                : line)
                        .toList()
                : lines;
        return cut(said, firstLine, depth, marker, false);
    }

    /** Steps that are indented too far for Markdown are still steps. */
    List<Block> inIndentedBlock(List<String> lines, int firstLine, int depth) {
        String first = lines.isEmpty() ? "" : lines.get(0).strip();
        return startsOne(BULLET.matcher(first).replaceFirst(""))
                        || first.startsWith("|")
                        || first.startsWith(DOC_STRING)
                ? cut(lines, firstLine, depth, "", false)
                : List.of(new Block.Code(firstLine, "", lines, depth));
    }

    List<Block> inHtml(String html, int firstLine, int depth, String marker) {
        String visible =
                COMMENT.matcher(html).replaceAll(comment -> comment.group().replaceAll("[^\n]+", ""));
        return cut(List.of(HTML_TAG.matcher(visible).replaceAll("").split("\n", -1)), firstLine, depth, marker, false);
    }

    List<Block> inFence(Block.Code fence) {
        return cut(fence.lines(), fence.line(), fence.depth(), "", true);
    }

    /** Whether a line starts a statement of its own even in the middle of a paragraph. */
    boolean startsOne(String line) {
        String bare = Inline.withoutLeadingMarks(line);
        if (keywords.stepAt(bare, 0) != null) {
            return !Character.isLowerCase(bare.charAt(0)) || bare.length() < line.length();
        }
        Keywords.Match title = keywords.titleOf(bare);
        return FIELD.matcher(line).lookingAt()
                || (title != null && Title.isTitled(bare, title))
                || Title.startsWithId(bare)
                || Ears.startsWithCondition(bare);
    }

    private List<Block> cut(List<String> lines, int firstLine, int depth, String marker, boolean verbatim) {
        List<Block> blocks = new ArrayList<>();
        for (int start = 0, end; start < lines.size(); start = end) {
            String text = lines.get(start).strip();
            if (text.startsWith("|")) {
                end = endOf(lines, start, line -> line.startsWith("|"));
                blocks.add(new Block.Table(PipeTable.of(lines.subList(start, end), firstLine + start)));
            } else if (text.startsWith(DOC_STRING) && text.lastIndexOf(DOC_STRING) == 0) {
                int closing = endOf(lines, start, line -> !line.startsWith(DOC_STRING));
                blocks.add(new Block.Code(
                        firstLine + start + 1,
                        text.substring(DOC_STRING.length()),
                        lines.subList(start + 1, closing),
                        depth + 1));
                end = closing + 1;
            } else if (text.isEmpty() || (verbatim && text.startsWith("#"))) {
                end = start + 1;
            } else {
                String ownMarker = start == 0 ? marker : "";
                end = endOfStatement(lines, start, ownMarker, verbatim);
                String joined =
                        lines.subList(start, end).stream().map(String::strip).collect(Collectors.joining(" "));
                blocks.add(statement(joined, firstLine + start, depth, ownMarker, verbatim));
            }
        }
        return blocks;
    }

    private int endOfStatement(List<String> lines, int start, String marker, boolean verbatim) {
        String first = lines.get(start).strip();
        if (isWhole(first, verbatim)) {
            return start + 1;
        }
        // A numbered EARS criterion is one sentence, wherever its keywords fall when it is wrapped.
        boolean oneSentence = !marker.isEmpty() && !marker.equals("-") && Ears.startsInCapitals(first);
        return endOf(lines, start, line -> !endsText(line, verbatim) && (oneSentence || !startsNew(line, verbatim)));
    }

    /** A Gherkin title or a line of tags: what follows is description. */
    private boolean isWhole(String line, boolean verbatim) {
        String bare = verbatim ? line : Inline.withoutLeadingMarks(line);
        Keywords.Match title = keywords.titleOf(bare);
        return line.startsWith("@") || (title != null && Title.isTitled(bare, title));
    }

    private static boolean endsText(String line, boolean verbatim) {
        return line.isEmpty()
                || line.startsWith("|")
                || line.startsWith(DOC_STRING)
                || (verbatim && line.startsWith("#"));
    }

    private boolean startsNew(String line, boolean verbatim) {
        return startsOne(line)
                || BULLET.matcher(line).lookingAt()
                || DOTTED_NUMBER.matcher(line).lookingAt()
                || (verbatim && keywords.stepAt(line, 0) != null);
    }

    private static int endOf(List<String> lines, int start, Predicate<String> goesOn) {
        int end = start + 1;
        while (end < lines.size() && goesOn.test(lines.get(end).strip())) {
            end++;
        }
        return end;
    }

    /** Takes off the list markers that Markdown did not see as such, and the checkbox. */
    private static Block.Statement statement(String joined, int line, int depth, String marker, boolean verbatim) {
        String text = verbatim ? joined : Spaces.single(joined);
        Matcher bullet = BULLET.matcher(text);
        if (marker.isEmpty() && bullet.lookingAt()) {
            return statement(
                    text.substring(bullet.end()).strip(),
                    line,
                    depth + 1,
                    Objects.toString(bullet.group(1), "-"),
                    verbatim);
        }
        Matcher checkbox = CHECKBOX.matcher(text);
        text = checkbox.lookingAt() ? text.substring(checkbox.end()) : text;
        Matcher number = DOTTED_NUMBER.matcher(text);
        boolean balanced = number.lookingAt()
                && number.group().startsWith("*") == number.group().endsWith("* ");
        return balanced
                ? new Block.Statement(
                        line,
                        text.substring(number.end()),
                        marker.isEmpty() ? depth + 1 : depth,
                        number.group(1),
                        verbatim)
                : new Block.Statement(line, text, depth, marker, verbatim);
    }
}
