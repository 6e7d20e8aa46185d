package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.DocString;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.PipeTable;
import dev.redgreen.atdd.spec.draft.Spaces;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Steps in a row, which may prove to be a scenario or only prose that starts with "When". */
final class StepRun {
    final ItemDraft item;
    /** The scope that it starts in. */
    final Section scope;
    /** How many lists its first step stands in. */
    final int depth;
    /** Whether its keywords are bold, in capitals or in a fence. */
    boolean marked;

    boolean ears;
    /** Whether a word such as "Test:" says that steps follow. */
    boolean announced;
    /** How many lists its last step stands in. */
    int lastDepth;
    /** Whether its last step is a list item. */
    boolean lastIsItem;

    boolean lastIsNumbered;

    private final Set<Step.Kind> kinds = EnumSet.noneOf(Step.Kind.class);
    private final List<String> hanging = new ArrayList<>();
    private String mediaType = "";
    /** Whether the last keyword stood alone, so that the list under it holds the steps. */
    private boolean listsSteps;

    StepRun(String title, Section scope, int line, int depth) {
        this.item = new ItemDraft(title, line);
        this.scope = scope;
        this.depth = depth;
    }

    boolean has(Step.Kind kind) {
        return kinds.contains(kind);
    }

    Step last() {
        return item.steps.get(item.steps.size() - 1);
    }

    void add(Clause clause, Block.Statement statement) {
        add(clause, statement.line());
        marked |= statement.verbatim();
        lastDepth = statement.depth();
        lastIsItem = statement.startsItem();
        lastIsNumbered = statement.numbered();
    }

    void add(Clause clause, int line) {
        settle();
        Step.Kind kind = clause.keyword().kindAfter(item.steps);
        item.steps.add(new Step(kind, clause.written(), clause.text(), line));
        if (clause.keyword() != Keyword.AND) {
            kinds.add(kind);
        }
        marked |= clause.marked();
        listsSteps = clause.text().isEmpty();
    }

    boolean hasHangingLines() {
        return !hanging.isEmpty();
    }

    /** Whether it reads as a sentence of its own, as in "Given a late book, a fine is due". */
    boolean isASentence() {
        return !marked && last().text().contains(",");
    }

    /** A lone "**When**:" is as often a date, and a lone plain "Given" is prose. */
    boolean looksLikeSteps() {
        boolean compact = last().line() - item.line < 2 * item.steps.size()
                && item.steps.stream().noneMatch(step -> step.keyword().matches("\\p{Ll}.*"));
        boolean linesOfTheirOwn = has(Step.Kind.WHEN)
                && (has(Step.Kind.GIVEN) || (has(Step.Kind.THEN) && compact))
                && last().line() > item.line;
        return linesOfTheirOwn || (marked && (has(Step.Kind.GIVEN) || has(Step.Kind.THEN)));
    }

    /** Whether a step with this keyword is the next of its round, and stands as those before it do. */
    boolean awaits(Keyword keyword, Block.Statement statement) {
        boolean next = keyword == Keyword.WHEN ? !has(Step.Kind.WHEN) : keyword != Keyword.GIVEN;
        return next && statement.depth() == lastDepth && (lastIsItem || statement.line() == last().line() + 1);
    }

    boolean isPlausible() {
        return marked || isScenario();
    }

    /** Whether the last step announces a list, a table or a block. */
    boolean expectsMore() {
        return listsSteps
                || !hanging.isEmpty()
                || last().text().endsWith(":")
                || last().text().endsWith("：");
    }

    void hang(Block.Statement statement) {
        String text = statement.plain();
        if (listsSteps && last().text().isEmpty()) {
            item.changeLastStep(step -> step.withText(Spaces.withoutFullStop(text)));
        } else if (listsSteps && statement.depth() <= lastDepth + 1) {
            settle();
            item.steps.add(new Step(last().kind(), "", Spaces.withoutFullStop(text), statement.line()));
        } else {
            String marker = statement.numbered() ? statement.marker() + ". " : statement.startsItem() ? "- " : "";
            hanging.add("  ".repeat(Math.max(0, statement.depth() - lastDepth - 1)) + marker + text);
        }
    }

    void hang(Block.Code code) {
        mediaType = hanging.isEmpty() ? code.language() : "";
        hanging.add(String.join("\n", code.lines()).stripIndent());
    }

    void hang(PipeTable table) {
        if (last().table().isEmpty()) {
            item.changeLastStep(step -> step.withTable(table.cells()));
        } else {
            table.cells().forEach(row -> hanging.add("| " + String.join(" | ", row) + " |"));
        }
    }

    /** Ends the run. Where it has no outcome, that may stand unmarked within its last step. */
    void close(Clauses clauses) {
        settle();
        if (kinds.isEmpty()) {
            // Nothing but And: further outcomes of a scenario that stands elsewhere.
            item.steps.replaceAll(step ->
                    new Step(Step.Kind.THEN, step.keyword(), step.text(), step.line(), step.table(), step.docString()));
            return;
        }
        List<Clause> finer = has(Step.Kind.THEN) || item.steps.size() > 2 ? List.of() : recut(last(), clauses);
        if (finer.size() > 1) {
            Step whole = item.steps.remove(item.steps.size() - 1);
            finer.forEach(clause -> add(clause, whole.line()));
            item.changeLastStep(step ->
                    new Step(step.kind(), step.keyword(), step.text(), step.line(), whole.table(), whole.docString()));
        }
    }

    /** The less the document vouches for the steps, the more of a scenario they have to be. */
    boolean isScenario() {
        boolean round = has(Step.Kind.THEN) && kinds.size() > 1;
        if (ears || scope.scenario().isPresent() || scope.isAssertion()) {
            return marked || !kinds.isEmpty();
        }
        if (announced
                || scope.isAmongCriteria()
                || scope.nearest(outer -> outer.title.namesACheck()).isPresent()) {
            return round || has(Step.Kind.GIVEN) || (marked && has(Step.Kind.THEN));
        }
        return marked ? kinds.size() > 1 : round && has(Step.Kind.GIVEN);
    }

    private List<Clause> recut(Step step, Clauses clauses) {
        List<Clause> keyed = clauses.within(step);
        String sentence = step.keyword() + " " + step.text();
        if (keyed.size() > 1 || !isScenario()) {
            return keyed;
        }
        return Ears.is(sentence, true) ? Ears.clauses(sentence) : marked ? List.of() : Clauses.atMainClause(step);
    }

    private void settle() {
        if (!hanging.isEmpty()) {
            item.changeLastStep(step -> step.withDocString(new DocString(String.join("\n", hanging), mediaType)));
            hanging.clear();
            mediaType = "";
        }
    }
}
