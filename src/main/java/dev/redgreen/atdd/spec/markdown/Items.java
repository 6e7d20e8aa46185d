package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.draft.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the outline into scenarios and criteria. A scope with one of them in it lends it its id and its title. */
final class Items {
    /** "Scenario: x", and not "Scenario 2: x", which also titles walk-throughs and user journeys. */
    private static final Pattern UNNUMBERED_TITLE = Pattern.compile("\\P{L}*+[\\p{L} ]++[:：]");

    private final SpecDraft spec;
    /** Such as {@code SPEC-003}, or empty. */
    private final String specId;
    /** Criteria outside any section of criteria. Where such a section has some, these only repeat them. */
    private final Set<ItemDraft> unlisted = new HashSet<>();
    /** Requirements such as {@code FR-003} with no scenario under them. Scenarios elsewhere may trace to them. */
    private final Map<String, Requirement> numbered = new LinkedHashMap<>();

    private boolean anyListed;

    Items(SpecDraft spec, String specId) {
        this.spec = spec;
        this.specId = specId;
    }

    void collect(Section root) {
        itemsIn(root).stream()
                .filter(item -> !anyListed || !unlisted.contains(item))
                .sorted(Comparator.comparingInt(item -> item.line))
                .forEach(spec::add);
        spec.requirements.forEach(covered -> numbered.remove(covered.id()));
        spec.requirements.addAll(numbered.values());
    }

    private List<ItemDraft> itemsIn(Section scope) {
        List<ItemDraft> items = new ArrayList<>();
        if (scope.topic == Topic.WITHDRAWN) {
            return items;
        }
        scope.runs.forEach(run -> scenario(run).ifPresent(items::add));
        scope.children.forEach(child -> items.addAll(itemsIn(child)));
        if (items.isEmpty() && (scope.joined == null || !scope.joined.isScenario())) {
            scenarioInProse(scope).or(() -> criterion(scope)).ifPresent(items::add);
        }
        if (items.size() == 1 && canNameOne(scope)) {
            lend(scope, items.get(0));
        } else if (!items.isEmpty() && (scope.topic == Topic.REQUIREMENT || scope.title.namesACheck())) {
            cover(scope, items);
        } else if (items.isEmpty() && scope.title.namesARequirement()) {
            numbered.putIfAbsent(
                    scope.title.id(),
                    new Requirement(
                            scope.title.id(), Criteria.textOf(scope, spec.edition), scope.line, false, List.of()));
        }
        items.forEach(item -> handDown(scope, item));
        return items;
    }

    private Optional<ItemDraft> scenario(StepRun run) {
        Optional<Section> background = run.scope
                .nearest(scope -> !scope.isItem())
                .filter(scope ->
                        scope.title.keyword() == Keyword.BACKGROUND && (run.marked || run.lastIsItem || scope.gherkin));
        if (background.isPresent() && run.has(Step.Kind.GIVEN) && !run.has(Step.Kind.THEN)) {
            share(background.get(), run.item.steps);
        } else if (run.isScenario()) {
            return Optional.of(placed(run.item, run.scope));
        } else if (run.looksLikeSteps()) {
            spec.reportStray(
                    run.item.line, "Make it a whole round, or put it under a heading that starts with \"Scenario:\".");
        }
        return Optional.empty();
    }

    /** A Background heading serves the section that it stands in. A line of Gherkin serves its rule, or the document. */
    private void share(Section background, List<Step> steps) {
        Objects.requireNonNull(background.parent)
                .nearest(scope -> !background.gherkin || scope.title.keyword() == Keyword.RULE || scope.parent == null)
                .ifPresent(scope -> {
                    List<Step> outer = scope.parent == null ? List.of() : Placement.backgroundAt(scope.parent);
                    spec.count(outer.stream().map(Step::text), background.line);
                    scope.background =
                            Stream.concat(outer.stream(), steps.stream()).toList();
                });
    }

    /** Where a requirement's author calls something a scenario, what it says is its outcome. */
    private Optional<ItemDraft> scenarioInProse(Section scope) {
        boolean inPlace = scope.parent != null
                && (scope.isHeading()
                        ? scope.parent.topic == Topic.REQUIREMENT
                        : scope.gherkin && scope.parent.gherkin);
        if (!inPlace
                || !scope.isScenario()
                || !UNNUMBERED_TITLE.matcher(scope.heading).lookingAt()) {
            return Optional.empty();
        }
        ItemDraft item = new ItemDraft("", scope.line);
        scope.allProse()
                .forEach(
                        text -> item.steps.add(new Step(Step.Kind.THEN, "", Spaces.withoutFullStop(text), scope.line)));
        return Optional.of(placed(item, scope));
    }

    private Optional<ItemDraft> criterion(Section scope) {
        // The criteria of a task say when the work is done, and not what the product does.
        boolean ofATask = spec.edition != Edition.FIRST && SpecDraft.isTaskList(spec.path);
        String text = !ofATask && Criteria.include(scope) ? Criteria.textOf(scope, spec.edition) : "";
        if (text.isBlank()) {
            return Optional.empty();
        }
        ItemDraft item = new ItemDraft("", scope.line);
        item.prose = text;
        item.mapping = scope.assertionKind().startsWith("mapping");
        if (!scope.isAmongCriteria() && !scope.references.hasEvidence()) {
            unlisted.add(item);
        }
        return Optional.of(placed(item, scope));
    }

    private ItemDraft placed(ItemDraft item, Section scope) {
        anyListed |= scope.isAmongCriteria();
        spec.count(Stream.of(Placement.of(item, scope).section), item.line);
        return item;
    }

    /** The first two levels of headings name the document and its parts. */
    private static boolean canNameOne(Section scope) {
        return scope.topic == Topic.OTHER
                && (scope.isScenario()
                        || scope.title.namesACheck()
                        || (scope.title.keyword() == null && scope.rank > 2));
    }

    private static void lend(Section scope, ItemDraft item) {
        boolean meantForIt =
                scope.isScenario() || scope.title.namesACheck() || scope.isItem() || scope.isAmongCriteria();
        boolean titlesProse = !scope.isItem()
                && item.line == scope.line
                && scope.allProse().findAny().isPresent();
        String title = scope.title.withoutFiller().text();
        if (item.title.isEmpty()
                && !title.isEmpty()
                && (item.prose.isEmpty() || titlesProse)
                && (meantForIt || item.number.isEmpty())) {
            item.title = Spaces.withoutFullStop(title);
            item.line = scope.line;
        }
        if (item.declaredId.isEmpty() && (meantForIt || !scope.isHeading())) {
            item.declaredId = scope.title.id();
        } else if (scope.title.namesACriterion()) {
            item.requirements.add(scope.title.id());
        }
    }

    /** A requirement, or a criterion with several scenarios, is covered by what stands under it. */
    private void cover(Section scope, List<ItemDraft> items) {
        String text = Placement.name(scope.title.text());
        String id = scope.title.id().isEmpty() ? text.split("[:：]", 2)[0] : scope.title.id();
        spec.requirements.add(new Requirement(id, text, scope.line, false, List.of()));
        for (int i = 0; i < items.size(); i++) {
            items.get(i).requirements.add(id);
            if (scope.title.namesACheck()) {
                items.get(i).number = id + "/" + (i + 1);
            }
        }
    }

    private void handDown(Section scope, ItemDraft item) {
        References references = scope.references;
        spec.count(
                Stream.of(scope.tags, references.requirements, references.tests).flatMap(List::stream), item.line);
        item.tags.addAll(0, scope.tags);
        item.requirements.addAll(references.requirements);
        item.reviewed |= references.reviewed;
        references.tests.forEach(link -> item.tests.add(spec.resolve(link)));
        if (!specId.isEmpty() && (scope.parent == null || scope.title.namesACriterion())) {
            item.tags.add(0, Tags.of(scope.parent == null ? specId : scope.title.id()));
        }
    }
}
