package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.draft.Tags;
import java.util.Objects;
import java.util.regex.Pattern;

/** Adds the statements that hold no steps to the outline: as titles, labels, list items or plain text. */
record ProseReader(Outline outline, SpecDraft spec) {
    private static final int LONGEST_LABEL = 60;

    /** "The acceptance criteria are:" announces them. "The acceptance criteria relate to:" speaks of them. */
    private static final Pattern MENTION = Pattern.compile(
            "(?i).*acceptance criteri.* (?:to|from|by|in|on|with|of|for|about|at|that|because):"
                    + "|(?:the|these|this|those|our|all|some|we|it|see|note|no|each) .*acceptance criteri\\w++ (?!(?:for|of) (?:\\S+ )?\\S+:)"
                    + "(?!.*\\b(?:are|is|apply|applies|follows?|following|below|met|hold|includes?|satisfied)\\b ?:).*");

    void read(Block.Statement statement, Title title) {
        String plain = statement.plain();
        boolean bold = Inline.isAllBold(statement.raw());
        boolean label = bold || (plain.length() <= LONGEST_LABEL && (plain.endsWith(":") || plain.endsWith("：")));
        Topic topic =
                label && title.keyword() != Keyword.SCENARIO && !title.namesACheck() && !onlyMentionsCriteria(plain)
                        ? Topic.of(plain)
                        : Topic.OTHER;
        outline.endUntitledRun();
        outline.closeFrom(Rank.endedBy(statement));
        boolean outsideLists = statement.depth() == 0;
        if (statement.startsItem()) {
            outline.openItem(statement, title, topic).heading = bold ? plain : "";
        } else if (isGherkin(statement, title)) {
            openGherkin(statement, title);
        } else if (outsideLists
                && (title.keyword() == Keyword.SCENARIO
                        || title.namesACheck()
                        || (bold && !title.id().isEmpty()))) {
            outline.open(Rank.CHECK, statement.line(), title, Topic.OTHER).heading = plain;
        } else if (outsideLists && label && !statement.verbatim() && !belongsToTheLabelAbove(topic, bold)) {
            outline.open(Rank.LABEL, statement.line(), title, topic).heading = plain;
        } else {
            addText(statement, plain);
        }
    }

    private boolean onlyMentionsCriteria(String label) {
        return spec.edition != Edition.FIRST && MENTION.matcher(label).matches();
    }

    /** A field such as "**Priority**: P1" ends the list under a label. */
    private void addText(Block.Statement statement, String plain) {
        Section scope = outline.current();
        if (scope.rank == Rank.LABEL && !scope.children.isEmpty() && Inline.startsWithField(statement.raw())) {
            outline.closeFrom(Rank.LABEL);
        }
        outline.current().prose.add(plain);
    }

    /** A title in bold is Markdown's own label, and ends where labels do. */
    private static boolean isGherkin(Block.Statement statement, Title title) {
        boolean listedScenario = title.keyword() == Keyword.SCENARIO && statement.depth() > 0;
        return title.keyword() != null
                && title.keyword() != Keyword.EXAMPLES
                && (listedScenario || !statement.raw().startsWith("*"));
    }

    /** "Steps:" belongs to the title of a check right above it, and "The user can:" to a label of criteria. */
    private boolean belongsToTheLabelAbove(Topic topic, boolean bold) {
        Section above = outline.current();
        boolean takesLabels =
                above.rank > Rank.LABEL || (above.rank == Rank.LABEL && above.topic == Topic.CRITERIA && !bold);
        return topic == Topic.OTHER && takesLabels && above.runs.isEmpty() && above.children.isEmpty();
    }

    private void openGherkin(Block.Statement statement, Title title) {
        Keyword keyword = Objects.requireNonNull(title.keyword());
        outline.endRun();
        if (keyword == Keyword.FEATURE) {
            // Its scenarios may stand in later fences, under headings of their own.
            spec.name = spec.name.isEmpty() ? title.text() : spec.name;
            outline.root.tags.addAll(Tags.inheritable(outline.takeTags()));
        }
        Section scope = outline.open(Rank.ofGherkin(keyword, statement.depth()), statement.line(), title, Topic.OTHER);
        scope.gherkin = true;
        scope.heading = statement.plain();
    }
}
