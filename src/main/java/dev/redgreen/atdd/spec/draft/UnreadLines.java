package dev.redgreen.atdd.spec.draft;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches the lines that a reader takes for prose, and reports those that together look like a round of steps. */
public final class UnreadLines {
    /** A keyword that starts a clause, and is not just named, as in "Given, When and Then". */
    private static final Pattern KEYWORD = Pattern.compile(
            "(?<![\\w/`\"'-])(Given|GIVEN|When|WHEN|Then|THEN)[*_:|\\s]++(?!(?i:and|or|given|when|then|steps?|format|clauses?|keywords?)\\b)[^\\s*_:|/,+&→-]");

    private static final int WIDEST_GAP = 3;

    private final SpecDraft spec;
    private int opening;
    private int latest;
    private String seen = "";

    public UnreadLines(SpecDraft spec) {
        this.spec = spec;
    }

    public void add(String text, int line) {
        for (Matcher keyword = KEYWORD.matcher(text); keyword.find(); latest = line) {
            char initial = keyword.group(1).charAt(0);
            if (initial == 'G' || line - latest > WIDEST_GAP) {
                seen = "";
                opening = line;
            }
            seen += initial;
            if (seen.startsWith("G") && initial == 'T') {
                spec.reportStray(opening, "Start each step on a line of its own, with its keyword first.");
                seen = "";
            }
        }
    }
}
