package dev.redgreen.atdd.spec.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One line of a spec, and whether it stands in a fence. */
record Line(String text, Place place) {
    enum Place {
        PROSE,
        /** In a fence that may hold steps. */
        FENCE,
        /** In a doc string or a sample of code, where every character counts. */
        DATA
    }

    /** A fence or doc string that lacks its end, by the indexes of its first line and of the line after its last. */
    record Unclosed(String mark, int start, int end) {}

    private static final Pattern FENCE =
            Pattern.compile("[\\s>]*+(?:[-*+] |\\d++[.)] )?(`{3,}+|~{3,}+|\"\"\"(?!.*\"\"\"))\\s*+([^`]*+)");
    private static final Pattern MAY_HOLD_STEPS =
            Pattern.compile("(?i)|(?:gherkin|feature|cucumber|bdd|gwt|text|txt|plain|plaintext)\\b.*");
    private static final Pattern INDENTED_CODE = Pattern.compile("(?: {4}|\\t)\\s*+(?![-*+•◦▪|]|\\d++[.)]).*");
    private static final String DOC_STRING = "\"\"\"";

    static List<Line> in(String text) {
        return in(text, unclosed -> {});
    }

    static List<Line> in(String text, Consumer<Unclosed> onUnclosed) {
        String[] texts = text.split("\n", -1);
        List<Line> lines = new ArrayList<>();
        while (lines.size() < texts.length) {
            int index = lines.size();
            Matcher fence = FENCE.matcher(texts[index]);
            if (fence.matches()) {
                addFence(texts, fence, lines, onUnclosed);
            } else {
                boolean mayBeCode =
                        index > 0 && (texts[index - 1].isBlank() || lines.get(index - 1).place == Place.FENCE);
                boolean code = mayBeCode && INDENTED_CODE.matcher(texts[index]).matches();
                lines.add(new Line(texts[index], code ? Place.FENCE : Place.PROSE));
            }
        }
        return lines;
    }

    static String join(List<Line> lines) {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    Line with(String changed) {
        return new Line(changed, place);
    }

    boolean isTableRow() {
        return text.stripLeading().startsWith("|");
    }

    private static void addFence(String[] texts, Matcher opening, List<Line> lines, Consumer<Unclosed> onUnclosed) {
        String mark = opening.group(1);
        int start = lines.size();
        boolean steps = !mark.equals(DOC_STRING)
                && MAY_HOLD_STEPS.matcher(opening.group(2)).matches();
        boolean inDocString = false;
        lines.add(new Line(texts[start], Place.DATA));
        while (lines.size() < texts.length) {
            String text = texts[lines.size()];
            Matcher fence = FENCE.matcher(text);
            boolean marked = fence.matches();
            if (marked && fence.group(1).startsWith(mark)) {
                if (!fence.group(2).isBlank() && !mark.equals(DOC_STRING)) {
                    break;
                }
                lines.add(new Line(text, Place.DATA));
                return;
            }
            inDocString ^= marked;
            lines.add(new Line(text, steps && !inDocString ? Place.FENCE : Place.DATA));
        }
        onUnclosed.accept(new Unclosed(mark, start, lines.size()));
    }
}
