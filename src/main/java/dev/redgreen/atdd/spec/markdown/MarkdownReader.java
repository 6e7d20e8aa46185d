package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.PipeTable;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.draft.UnreadLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks a document's blocks, and builds the outline of what it says. */
public final class MarkdownReader {
    private static final Pattern TAGS = Pattern.compile("`?@[^\\s`]++`?(?: ++[`@#].*)?");
    /** A first heading that is longer names the document, whatever words it has. */
    private static final int LONGEST_TOPIC = "Acceptance Scenarios".length();

    private final Keywords keywords;
    private final Outline outline;
    private final StepReader steps;
    private final ProseReader prose;
    private final Tables tables;
    private final UnreadLines unread;
    /** Whether the last block was a step, or hung under one. */
    private boolean underStep;
    /** The Examples title that waits for its table. */
    private @Nullable Examples examples;

    private MarkdownReader(String text, SpecDraft spec) {
        keywords = Keywords.usedIn(text).of(spec.edition);
        unread = new UnreadLines(spec);
        Clauses clauses = new Clauses(keywords);
        boolean kiro = spec.path.endsWith("requirements.md") && Ears.isUsedIn(text);
        outline = new Outline(clauses);
        steps = new StepReader(outline, keywords, new Sentences(keywords, clauses, kiro));
        prose = new ProseReader(outline, spec);
        tables = new Tables(outline, keywords, clauses, spec);
    }

    public static void read(String text, SpecDraft spec) {
        Preamble preamble = new Preamble(text);
        MarkdownReader reader = new MarkdownReader(text, spec);
        List<Block> blocks = Blocks.of(preamble.body(), reader.keywords);
        blocks.forEach(reader::read);
        reader.outline.endRun();
        preamble.describe(blocks, spec);
        new Items(spec, preamble.specId(blocks, spec.path)).collect(reader.outline.root);
        if (!spec.items.isEmpty()) {
            OpenQuestions.report(blocks, spec);
        }
    }

    /** Reads Gherkin that need not be valid, as if it stood in a fence. */
    public static void readGherkin(String text, SpecDraft spec) {
        MarkdownReader reader = new MarkdownReader(text, spec);
        reader.fencedSteps(new Block.Code(1, "gherkin", text.lines().toList(), 0));
        reader.outline.endRun();
        new Items(spec, "").collect(reader.outline.root);
    }

    /** The steps within one that holds a whole round, as in "Given a, when b, then c". */
    public static List<Step> stepsWithin(Step step, Keywords keywords) {
        List<Step> steps = new ArrayList<>();
        for (Clause clause : new Clauses(keywords).within(step)) {
            steps.add(new Step(clause.keyword().kindAfter(steps), clause.written(), clause.text(), step.line()));
        }
        return steps;
    }

    private void read(Block block) {
        if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Statement statement) {
            statement(statement);
        } else if (block instanceof Block.Code code) {
            code(code);
        } else if (block instanceof Block.Table table) {
            table(table.table());
        } else {
            outline.closeFrom(Rank.LABEL);
            outline.endUntitledRun();
            underStep = false;
        }
    }

    private void heading(Block.Heading heading) {
        String plain = Inline.plain(heading.raw());
        Title title = Title.of(plain, keywords).outsideFence(plain);
        Keywords.Match step = keywords.stepAt(plain, 0);
        boolean gherkinComment = heading.level() == 1
                && outline.current()
                        .nearest(scope -> scope.rank == Rank.GHERKIN_GROUP)
                        .isPresent();
        if (step != null && step.end() >= plain.length() - 1) {
            statement(new Block.Statement(heading.line(), "**" + step.in(plain) + "**", 0, "", false));
        } else if (!gherkinComment && !awaitsExamples(title, heading.line())) {
            outline.endRun();
            outline.open(heading.level(), heading.line(), title, topicOf(heading, title, plain)).heading = plain;
            watch(plain, heading.line());
            underStep = false;
        }
    }

    private Topic topicOf(Block.Heading heading, Title title, String plain) {
        if (Inline.isStruck(heading.raw())) {
            return Topic.WITHDRAWN;
        }
        boolean namesTheDocument =
                heading.level() == 1 && outline.root.children.isEmpty() && plain.length() > LONGEST_TOPIC;
        return namesTheDocument || title.keyword() == Keyword.SCENARIO || title.namesACheck()
                ? Topic.OTHER
                : Topic.of(plain);
    }

    private void statement(Block.Statement written) {
        References references = new References();
        Block.Statement statement = new Block.Statement(
                written.line(),
                references.takeEvidence(written.raw()),
                written.depth(),
                written.marker(),
                written.verbatim());
        if (Inline.isStruck(statement.raw())) {
            withdraw(statement);
        } else if (!statement.startsItem() && TAGS.matcher(statement.raw()).matches()) {
            outline.holdTags(Arrays.stream(statement.raw().split(" #", 2)[0].split("[` ]+", -1))
                    .filter(tag -> tag.startsWith("@"))
                    .toList());
        } else if (steps.read(statement)) {
            underStep = true;
            examples = null;
        } else {
            prose(statement, references);
        }
        outline.current().references.addAll(references);
    }

    /** With a struck list item or title goes all that stands under it. */
    private void withdraw(Block.Statement statement) {
        Title title = Title.of(statement.plain().replace("~~", ""), keywords);
        if (statement.startsItem()) {
            outline.openItem(statement, Title.NONE, Topic.WITHDRAWN);
        } else if (title.namesACheck() || title.keyword() == Keyword.SCENARIO) {
            outline.open(Rank.CHECK, statement.line(), Title.NONE, Topic.WITHDRAWN);
        }
    }

    private void prose(Block.Statement statement, References references) {
        String plain = statement.plain();
        Title title = statement.verbatim()
                ? Title.of(plain, keywords)
                : Title.of(plain, keywords).outsideFence(plain);
        StepRun run = outline.run();
        boolean titlesACheck = title.keyword() == Keyword.SCENARIO || title.namesACheck();
        if (awaitsExamples(title, statement.line())) {
            return;
        }
        if (!titlesACheck && references.takeRequirements(plain)) {
            outline.closeFrom(Rank.endedBy(statement));
            underStep = false;
        } else if (run != null
                && underStep
                && !titlesACheck
                && run.isPlausible()
                && Boundaries.hangsUnder(run, statement)) {
            run.hang(statement);
        } else {
            prose.read(statement, title);
            watch(plain, statement.line());
            underStep = false;
        }
    }

    /** A criterion gets its test whatever its words are, and what is withdrawn needs none. */
    private void watch(String text, int line) {
        Section section = outline.current();
        if (!section.isAmongCriteria()
                && section.nearest(outer ->
                                outer.topic == Topic.WITHDRAWN || outer.title.namesACheck() || outer.isAssertion())
                        .isEmpty()) {
            unread.add(text, line);
        }
    }

    private boolean awaitsExamples(Title title, int line) {
        StepRun run = outline.run();
        if (title.keyword() != Keyword.EXAMPLES || run == null || !run.isScenario()) {
            return false;
        }
        examples = new Examples(title.text(), line, outline.takeTags(), List.of(), List.of());
        underStep = false;
        return true;
    }

    private void code(Block.Code code) {
        StepRun run = underStep ? outline.run() : null;
        boolean withinStep = run != null && (run.expectsMore() || code.depth() >= Math.max(1, run.lastDepth));
        if (!withinStep && Fences.holdSteps(code, keywords)) {
            fencedSteps(code);
        } else if (run != null) {
            run.hang(code);
        }
    }

    private void fencedSteps(Block.Code code) {
        outline.endUntitledRun();
        for (Block block : new StatementSplitter(keywords).inFence(code)) {
            read(block);
        }
        Section scope = outline.current();
        if (scope.gherkin && scope.isScenario() && outline.run() != null) {
            outline.closeFrom(scope.rank);
        }
        outline.endUntitledRun();
        underStep = false;
    }

    private void table(PipeTable table) {
        StepRun run = outline.run();
        if (run != null && examples != null) {
            run.item.examples.add(table.asExamples(examples.name(), examples.line(), examples.tags()));
        } else if (run != null && underStep) {
            run.hang(table);
        } else if (keywords.edition() != Edition.FIRST
                && !tables.stepsInRows(table).isEmpty()) {
            tables.stepsInRows(table).forEach(this::statement);
            underStep = false;
            outline.endUntitledRun();
        } else if (!tables.read(table)) {
            table.rows().forEach(row -> watch(String.join(" | ", row.cells()), row.line()));
        }
        examples = null;
    }
}
