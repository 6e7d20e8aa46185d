package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.Optional;

/**
 * Decides whether a statement holds steps, by its keywords or as EARS. The same words count in one place and not in another.
 *
 * @param numberedEars whether the file is a Kiro requirements document, in which each numbered criterion is a scenario
 */
record Sentences(Keywords keywords, Clauses clauses, boolean numberedEars) {
    /** @param running whether there is a step before it that an And could continue */
    Optional<Sentence> in(Block.Statement statement, Section around, boolean running) {
        if (!around.takesSteps()) {
            return Optional.empty();
        }
        boolean titled = around.scenario().isPresent();
        Optional<Sentence> keyed =
                clauses.in(statement, titled).filter(sentence -> isSteps(sentence, statement, running || titled));
        return keyed.isEmpty() || (!titled && mayBeEars(keyed.get(), statement))
                ? ears(statement, around, keyed.isPresent()).or(() -> keyed)
                : keyed;
    }

    private boolean isSteps(Sentence sentence, Block.Statement statement, boolean continuable) {
        Clause first = sentence.first();
        if (first.keyword() == Keyword.AND) {
            return continuable && (first.marked() || !first.written().equalsIgnoreCase("or"));
        }
        if (sentence.lead().isEmpty() || sentence.isWhole()) {
            return true;
        }
        // One keyword after other words is prose, unless it is marked or those words only announce it.
        return first.keyword() == Keyword.GIVEN
                ? first.marked()
                        || Title.of(sentence.lead(), keywords)
                                .withoutFiller()
                                .text()
                                .isEmpty()
                : statement.raw().contains("**" + first.written());
    }

    /** EARS shares its WHEN with plain steps, and has more conditions and no need of a THEN. */
    private static boolean mayBeEars(Sentence keyed, Block.Statement statement) {
        return keyed.first().keyword() == Keyword.WHEN
                && (!keyed.isWhole() || statement.raw().startsWith("WHEN"));
    }

    private Optional<Sentence> ears(Block.Statement statement, Section around, boolean keyed) {
        String plain = statement.plain();
        Title title = Title.of(plain, keywords);
        String text = title.id().isEmpty() ? plain : title.text();
        int colon = statement.raw().startsWith("**") && !Ears.startsInCapitals(text) ? text.indexOf(": ") : -1;
        String label =
                colon > 0 && Ears.startsInCapitals(text.substring(colon + 2)) ? text.substring(0, colon + 2) : "";
        String sentence = text.substring(label.length());
        boolean listed = statement.startsItem() && !around.isItem() && around.isAmongCriteria();
        boolean statesTheRequirement =
                !statement.startsItem() && around.topic == Topic.REQUIREMENT && !Ears.startsWithCondition(sentence);
        if (statesTheRequirement
                || !(Ears.is(sentence, listed || title.namesACriterion())
                        || isKiroCriterion(statement, around, keyed))) {
            return Optional.empty();
        }
        String lead = title.id().isEmpty() ? label : title.id() + ": " + label;
        return Optional.of(new Sentence(lead.strip(), Ears.clauses(sentence), true));
    }

    private boolean isKiroCriterion(Block.Statement statement, Section around, boolean keyed) {
        boolean stepOrTitle = statement.raw().startsWith("**") && (keyed || Inline.isAllBold(statement.raw()));
        boolean inPlace = around.isAmongCriteria() || around.topic == Topic.REQUIREMENT;
        return numberedEars && statement.numbered() && inPlace && !around.isItem() && !stepOrTitle;
    }
}
