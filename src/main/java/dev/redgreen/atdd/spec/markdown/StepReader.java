package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.Optional;

/** Adds the statements that hold steps to the outline. */
record StepReader(Outline outline, Keywords keywords, Sentences sentences) {
    /** Reads the statement if it holds steps, and says whether it did. */
    boolean read(Block.Statement written) {
        StepRun run = outline.run();
        Block.Statement statement = run == null ? written : outdented(written, run);
        Section around = outline.current()
                .nearest(scope -> scope.rank < Rank.endedBy(statement))
                .orElse(outline.root);
        Optional<Sentence> sentence = sentences
                .in(statement, around, run != null)
                .filter(found -> run == null || !Boundaries.detailsAStep(run, found, statement));
        sentence.ifPresent(found -> add(found, statement));
        return sentence.isPresent();
    }

    /** To Markdown, a line right below a step's list continues the list's last item. To its author it is the next step. */
    private static Block.Statement outdented(Block.Statement statement, StepRun run) {
        boolean belowList = run.hasHangingLines() || !run.lastIsItem;
        return !statement.startsItem() && belowList && statement.depth() > run.lastDepth
                ? new Block.Statement(statement.line(), statement.raw(), run.lastDepth, "", statement.verbatim())
                : statement;
    }

    private void add(Sentence sentence, Block.Statement statement) {
        Title announced = Title.of(sentence.lead(), keywords);
        Title lead = announced.withoutFiller();
        enter(statement, lead);
        StepRun run = outline.run();
        if (run == null || Boundaries.startsScenario(run, sentence, statement, outline.current(), keywords.edition())) {
            run = outline.startRun(statement.startsItem() ? "" : lead.text(), statement.line(), statement.depth());
            run.announced = !announced.equals(lead);
        }
        for (Clause clause : sentence.clauses()) {
            if (Boundaries.startsScenario(run, clause)) {
                run = outline.startRun("", statement.line(), statement.depth());
            }
            run.add(clause, statement);
            run.ears |= sentence.ears();
        }
        if (statement.startsItem()) {
            outline.current().joined = run;
        }
    }

    /** The scope keeps the text too, which is a criterion in prose if the steps come to nothing. */
    private void enter(Block.Statement statement, Title lead) {
        if (statement.startsItem()) {
            outline.openItem(statement, lead, Topic.OTHER);
        } else if (statement.depth() == 0 && (!lead.id().isEmpty() || lead.keyword() == Keyword.SCENARIO)) {
            outline.open(Rank.CHECK, statement.line(), lead, Topic.OTHER).prose.add(statement.plain());
        } else if (!outline.current().isBoldItem()) {
            // A list item that is only a bold title stays open for the steps below it, indented or not.
            outline.closeFrom(Rank.endedBy(statement));
        }
    }
}
