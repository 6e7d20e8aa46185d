package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of the document with all that stands under it: a section, a labelled paragraph or a list item. */
final class Section {

    final @Nullable Section parent;
    final int rank;
    final int line;
    final Title title;
    final Topic topic;
    final List<Section> children = new ArrayList<>();
    /** The runs of steps that start here. */
    final List<StepRun> runs = new ArrayList<>();
    /** What it says in prose, a list item's own text first. */
    final List<String> prose = new ArrayList<>();

    final List<String> tags = new ArrayList<>();
    final References references = new References();
    /** Its title as written, in full. A list item has one only if it is all bold. */
    String heading = "";
    /** Its number in a numbered list, or empty. */
    String number = "";
    /** Whether it is a line of Gherkin, such as {@code Scenario:}, and not Markdown's own structure. */
    boolean gherkin;
    /** The run that this list item is a further step of. */
    @Nullable
    StepRun joined;

    List<Step> background = List.of();

    Section(@Nullable Section parent, int rank, int line, Title title, Topic topic) {
        this.parent = parent;
        this.rank = rank;
        this.line = line;
        this.title = title;
        this.topic = topic;
    }

    boolean isHeading() {
        return rank < Rank.LABEL;
    }

    boolean isItem() {
        return rank >= Rank.ofItem(1) && !gherkin;
    }

    boolean isScenario() {
        return title.keyword() == Keyword.SCENARIO;
    }

    /** This scope, or the nearest around it, that passes the test. */
    Optional<Section> nearest(Predicate<Section> test) {
        for (Section scope = this; scope != null; scope = scope.parent) {
            if (test.test(scope)) {
                return Optional.of(scope);
            }
        }
        return Optional.empty();
    }

    /** The scenario title that owns all steps here, however many rounds they make. */
    Optional<Section> scenario() {
        return nearest(scope -> scope.isScenario() || scope.isHeading()).filter(Section::isScenario);
    }

    boolean isBoldItem() {
        return isItem() && !heading.isEmpty();
    }

    Stream<String> allProse() {
        return Stream.concat(prose.stream(), children.stream().flatMap(Section::allProse));
    }

    boolean isAssertion() {
        return !assertionKind().isEmpty();
    }

    /** Of spec-tree's assertions, only the Scenarios have steps. */
    boolean takesSteps() {
        return !isAssertion() || assertionKind().equals("scenarios");
    }

    boolean isAmongCriteria() {
        return nearest(scope -> scope.topic != Topic.OTHER)
                .filter(scope -> scope.topic == Topic.CRITERIA || scope.topic == Topic.ASSERTIONS)
                .isPresent();
    }

    /** The name of the kind of spec-tree assertion that stands here, in lower case, or empty. */
    String assertionKind() {
        return nearest(scope -> scope.isHeading() && scope.parent != null && scope.parent.topic == Topic.ASSERTIONS)
                .map(scope -> Keywords.fold(scope.heading))
                .orElse("");
    }
}
