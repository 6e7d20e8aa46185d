package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keyword;

/** Where one scenario ends and the next begins, in documents that do not title each. */
final class Boundaries {
    private Boundaries() {}

    /** Whether a sentence is the first of a new scenario, and no further step of the run. */
    static boolean startsScenario(
            StepRun run, Sentence sentence, Block.Statement statement, Section scope, Edition edition) {
        Clause first = sentence.first();
        boolean sibling = statement.depth() <= run.depth && (statement.startsItem() || run.depth == 0);
        // Marked steps do not continue prose that starts with "When", unless they finish its round on the next line.
        boolean finishesRound =
                edition != Edition.FIRST && !sentence.isWhole() && run.awaits(first.keyword(), statement);
        if (!sentence.lead().isEmpty() || (first.marked() && !run.isPlausible() && !finishesRound)) {
            return true;
        }
        if (scope.scenario().isPresent()) {
            boolean listedRound = statement.numbered() && sentence.isWhole() && first.keyword() == Keyword.GIVEN;
            return run.scope.scenario().isEmpty() || listedRound;
        }
        if ((sentence.ears() && run.has(Step.Kind.THEN))
                || (sibling && statement.startsItem() && scope.isAssertion())) {
            return true;
        }
        return switch (first.keyword()) {
            case GIVEN ->
                run.has(Step.Kind.WHEN)
                        || run.has(Step.Kind.THEN)
                        || statement.numbered()
                        || (sibling && (sentence.isWhole() || run.isASentence()));
            case WHEN -> sibling && startsWithAction(run, sentence, statement);
            case THEN -> sibling && sentence.isWhole() && (run.has(Step.Kind.THEN) || statement.numbered());
            default -> false;
        };
    }

    /** Within one line, as in "...; Given ...", it takes a Given. A When is a new round. */
    static boolean startsScenario(StepRun run, Clause clause) {
        return clause.keyword() == Keyword.GIVEN
                && run.has(Step.Kind.THEN)
                && run.scope.scenario().isEmpty();
    }

    /** A list under a step details it, though an item may start with "When" or "IF". */
    static boolean detailsAStep(StepRun run, Sentence sentence, Block.Statement statement) {
        if (!statement.startsItem()
                || statement.depth() <= run.lastDepth
                || !Title.idsIn(sentence.lead()).isEmpty()) {
            return false;
        }
        if (run.ears || sentence.ears()) {
            return run.has(Step.Kind.THEN)
                    && (run.lastIsItem || run.expectsMore())
                    && sentence.first().keyword() != Keyword.AND;
        }
        boolean lessMarked = run.marked && !sentence.first().marked() && !statement.verbatim();
        return lessMarked && (run.expectsMore() || run.has(Step.Kind.THEN));
    }

    /** Whether prose right below a step belongs to it. */
    static boolean hangsUnder(StepRun run, Block.Statement statement) {
        if (run.last().text().isEmpty()) {
            return true;
        }
        boolean deeper = statement.startsItem() && statement.depth() > run.lastDepth;
        if (run.scope.scenario().isPresent()) {
            return deeper || (statement.startsItem() && run.expectsMore() && !Inline.startsWithField(statement.raw()));
        }
        // Bullets under "10." are often indented as if under "9.", which is too little for Markdown.
        if (statement.startsItem() && !statement.numbered() && run.lastIsNumbered && run.expectsMore()) {
            return true;
        }
        // Below a paragraph of steps, a numbered list is more often the next criteria.
        return deeper && (run.lastIsItem || run.expectsMore() || !statement.numbered());
    }

    /** After a Given, a second When is a new round of the same scenario, unless it is a list item that needs no Given. */
    private static boolean startsWithAction(StepRun run, Sentence sentence, Block.Statement statement) {
        if (run.has(Step.Kind.THEN)) {
            return !run.has(Step.Kind.GIVEN) || (sentence.isWhole() && statement.startsItem());
        }
        return run.has(Step.Kind.WHEN) ? sentence.isWhole() || !run.marked : sentence.isWhole() && statement.numbered();
    }
}
