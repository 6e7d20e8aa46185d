package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a spec's author has marked as undecided. */
final class OpenQuestions {
    private static final Pattern MARKER = Pattern.compile("\\[NEEDS CLARIFICATION[^\\[\\]]*+]");
    /** Spec Kit's template and checklist speak of the marker without setting one. */
    private static final Pattern MENTION =
            Pattern.compile("(?i)specific question]|\\[NEEDS CLARIFICATION] (?:marker|item|tag)|\\bno \\[NEEDS");

    private static final Pattern ANSWERED = Pattern.compile(
            "(?is)~~|✅|→|\\b(?:resolved|decided|decision|answer(?:ed)?|A):|\\bresolved\\b|\\?\\W{1,5}\\w");

    private static final Pattern QUESTION = Pattern.compile("[?？][*_) ]{0,5}$");

    private OpenQuestions() {}

    static void report(List<Block> blocks, SpecDraft spec) {
        boolean amongQuestions = false;
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Heading heading) {
                amongQuestions = heading.raw().toLowerCase(Locale.ROOT).contains("questions")
                        && Topic.of(Inline.plain(heading.raw())) == Topic.OPEN_QUESTIONS;
            } else if (blocks.get(i) instanceof Block.Statement statement) {
                Matcher marker =
                        MARKER.matcher(statement.raw().contains("[NEEDS") ? Inline.masked(statement.raw(), "`") : "");
                if (marker.find() && !MENTION.matcher(statement.raw()).find()) {
                    report(statement.line(), statement.raw().substring(marker.start(), marker.end()), spec);
                } else if (amongQuestions && isOpen(statement, blocks.subList(i + 1, blocks.size()))) {
                    report(statement.line(), statement.plain(), spec);
                }
            }
        }
    }

    /** A question with nothing after it: no answer on its line, and none in a list below it. */
    private static boolean isOpen(Block.Statement statement, List<Block> below) {
        boolean detailed = !below.isEmpty()
                && below.get(0) instanceof Block.Statement next
                && (next.depth() > statement.depth() || (next.depth() == statement.depth() && !next.startsItem()));
        return statement.depth() <= 1
                && QUESTION.matcher(statement.raw()).find()
                && !detailed
                && !ANSWERED.matcher(statement.raw()).find();
    }

    private static void report(int line, String question, SpecDraft spec) {
        spec.report(
                Rule.SPEC_UNRESOLVED,
                line,
                "This is still open: " + DefaultNames.shortened(question)
                        + "\nWrite the answer into the spec, and remove the question.");
    }
}
