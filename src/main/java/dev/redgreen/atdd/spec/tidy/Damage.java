package dev.redgreen.atdd.spec.tidy;

import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.draft.Languages;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what a merge or a slip of the hand left in a file, and would change what it says without a word. */
public final class Damage {
    private static final Pattern CONFLICT = Pattern.compile("(?:<{7}|>{7})(?: .*)?");
    private static final Pattern PROMISE =
            Pattern.compile("\\b(?:Given|Then|THEN|SHALL|AC-\\d|Scenario:|Acceptance Criteria)");

    private Damage() {}

    /** In a fence or a doc string the markers may be meant, so there they do not make the file unreadable. */
    public static void reportConflict(String text, SpecDraft spec) {
        List<Line> lines = text.contains("<<<<<<<") || text.contains(">>>>>>>") ? Line.in(text) : List.of();
        IntStream.range(0, lines.size())
                .filter(i -> CONFLICT.matcher(lines.get(i).text()).matches())
                .findFirst()
                .ifPresent(i -> spec.report(
                        lines.get(i).place() == Line.Place.PROSE ? Rule.SPEC_SYNTAX : Rule.SPEC_SHAPE,
                        i + 1,
                        "This is the marker of a merge conflict. Keep the side that holds, and remove the markers."));
    }

    /** Reports the fences, doc strings and comments that have no end, where they hide or distort a scenario. */
    public static void reportUnclosed(String markdown, SpecDraft spec) {
        List<Line.Unclosed> unclosed = new ArrayList<>();
        List<Line> lines = Line.in(markdown, unclosed::add);
        for (int i = lines.size() - 1; i >= 0 && !lines.get(i).text().contains("-->"); i--) {
            if (lines.get(i).place() == Line.Place.PROSE
                    && lines.get(i).text().stripLeading().startsWith("<!--")) {
                unclosed.add(new Line.Unclosed("-->", i, lines.size()));
                break;
            }
        }
        for (Line.Unclosed block : unclosed) {
            String inside = Line.join(lines.subList(block.start(), block.end()));
            if (PROMISE.matcher(inside).find() || Languages.anyUsedIn(inside)) {
                spec.report(
                        Rule.SPEC_SHAPE,
                        block.start() + 1,
                        "This block is never closed, so it takes in all that follows it. End it with a line of "
                                + block.mark() + ".");
            }
        }
    }
}
