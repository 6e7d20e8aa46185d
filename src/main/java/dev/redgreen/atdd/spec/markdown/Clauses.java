package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a statement into steps: at its bold keywords, or where it has none, at the plain ones that carry it. */
record Clauses(Keywords keywords) {
    private static final String ENDS_A_LEAD = ":：—–-→.)]*";
    /** After these a keyword is spoken of, as in "Given/When/Then" or "When-clauses". */
    private static final String JOINS_A_WORD = "/-'’?.";

    private static final int LONGEST_LEAD = 300;
    /** How far a Then may be from the keyword that opens its round. */
    private static final int MOST_KEYWORDS_IN_A_ROUND = 10;
    /** A comma and a new subject: the outcome in "Given a late book, the member is fined". */
    private static final Pattern MAIN_CLAUSE =
            Pattern.compile(", (?=(?:the|it|its|there|they|their|all|each|no|I|we|she|he) )");

    /** @param titled whether it stands under a scenario's title, where one step a line is the rule */
    Optional<Sentence> in(Block.Statement statement, boolean titled) {
        String raw = statement.raw();
        List<Cut> cuts = Cut.in(raw, keywords).stream()
                .dropWhile(cut -> !opens(cut, raw))
                .toList();
        if (cuts.isEmpty()) {
            return Optional.empty();
        }
        Cut opening = cuts.get(0);
        List<Cut> chosen = opening.bold()
                ? cuts.stream()
                        .filter(cut -> cut.bold() && (cut.equals(opening) || !cut.isEmphasis()))
                        .toList()
                : rounds(cuts);
        if (titled && !opening.bold() && (statement.verbatim() || !isPlainlyARound(chosen))) {
            chosen = List.of(opening);
        }
        String lead = Inline.withoutLeadingMarks(statement.plain(raw.substring(0, opening.start())));
        return Optional.of(new Sentence(lead, clauses(chosen, raw, statement::plain), false));
    }

    /** Cuts a step again, more boldly: the last resort for a scenario that has no outcome otherwise. */
    List<Clause> within(Step step) {
        String text = step.keyword() + " " + step.text();
        List<Cut> cuts = Cut.in(text, keywords);
        return cuts.isEmpty() || cuts.get(0).start() > 0 ? List.of() : clauses(rounds(cuts), text, String::strip);
    }

    /** The step as a condition and an outcome, where the sentence goes without its "then". */
    static List<Clause> atMainClause(Step step) {
        String text = step.text();
        Keyword keyword = step.kind() == Step.Kind.GIVEN ? Keyword.GIVEN : Keyword.WHEN;
        Matcher comma = MAIN_CLAUSE.matcher(Inline.masked(text, "`\""));
        return comma.find()
                ? List.of(
                        new Clause(keyword, step.keyword(), text.substring(0, comma.start()), false),
                        new Clause(Keyword.THEN, "", text.substring(comma.end()), false))
                : List.of();
    }

    /** A capital "Then" in mid-line is what a formatter leaves of two lines. */
    private boolean isPlainlyARound(List<Cut> cuts) {
        return cuts.stream()
                .anyMatch(cut -> cut.keyword() == Keyword.THEN
                        && (cuts.size() > 2
                                || cut.inCapitals()
                                || (keywords.edition() != Edition.FIRST && cut.strength() == Cut.Strength.CAPITAL)));
    }

    private static boolean opens(Cut cut, String raw) {
        if (cut.start() > LONGEST_LEAD
                || (!cut.bold() && cut.end() < raw.length() && JOINS_A_WORD.indexOf(raw.charAt(cut.end())) >= 0)) {
            return false;
        }
        String lead = Inline.withoutLeadingMarks(raw.substring(0, cut.start())).strip();
        if (lead.isEmpty()) {
            boolean startsABoldTitle = !cut.bold() && raw.startsWith("**") && !Inline.isAllBold(raw);
            return !startsABoldTitle;
        }
        if (cut.bold()) {
            return cut.startsRound();
        }
        boolean setOff = ENDS_A_LEAD.indexOf(lead.charAt(lead.length() - 1)) >= 0
                || Title.ID.matcher(lead).matches();
        boolean nextSentence = cut.keyword() == Keyword.WHEN && lead.endsWith(".");
        return cut.startsRound() && setOff && !nextSentence && cut.strength() != Cut.Strength.BARE;
    }

    private static List<Clause> clauses(List<Cut> cuts, String raw, UnaryOperator<String> plain) {
        List<Clause> clauses = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            int end = Math.max(cut.end(), i + 1 < cuts.size() ? cuts.get(i + 1).start() : raw.length());
            boolean marked =
                    cut.bold() || cut.inCapitals() || raw.startsWith(":", cut.end()) || raw.startsWith("：", cut.end());
            clauses.add(new Clause(cut.keyword(), cut.written(), plain.apply(raw.substring(cut.end(), end)), marked));
        }
        return clauses;
    }

    /** The plain keywords that carry the sentence: "when" and "then" are also words within a clause. */
    private static List<Cut> rounds(List<Cut> cuts) {
        List<Cut> chosen = new ArrayList<>();
        for (int start = 0, end; start < cuts.size(); start = end) {
            end = endOfRound(cuts, start);
            List<Cut> round = cuts.subList(start, end);
            int then = round.get(0).startsRound() ? strongest(round, Keyword.THEN) : -1;
            int when = round.get(0).keyword() == Keyword.GIVEN
                    ? strongest(then < 0 ? round : round.subList(0, then), Keyword.WHEN)
                    : -1;
            for (int i = 0; i < round.size(); i++) {
                boolean action = i == when && (then > 0 || round.get(i).strength() != Cut.Strength.BARE);
                if (i == 0 || action || i == then || round.get(i).isPlainAnd()) {
                    chosen.add(round.get(i));
                }
            }
        }
        return chosen;
    }

    /** A round ends where, after its Then, a sentence starts that has a Then of its own. */
    private static int endOfRound(List<Cut> cuts, int start) {
        boolean afterThen = false;
        for (int i = start + 1; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            boolean startsSentence = cut.startsRound() && cut.strength().compareTo(Cut.Strength.AFTER_STOP) >= 0;
            if (afterThen
                    && startsSentence
                    && strongest(cuts.subList(i, Math.min(cuts.size(), i + MOST_KEYWORDS_IN_A_ROUND)), Keyword.THEN)
                            > 0) {
                return i;
            }
            afterThen |= cut.keyword() == Keyword.THEN;
        }
        return cuts.size();
    }

    /** The first of the strongest with this keyword after the opening one, or -1. */
    private static int strongest(List<Cut> cuts, Keyword keyword) {
        int best = -1;
        for (int i = 1; i < cuts.size(); i++) {
            if (cuts.get(i).keyword() == keyword
                    && (best < 0
                            || cuts.get(i).strength().compareTo(cuts.get(best).strength()) > 0)) {
                best = i;
            }
        }
        return best;
    }
}
