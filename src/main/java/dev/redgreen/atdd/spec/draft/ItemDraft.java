package dev.redgreen.atdd.spec.draft;

import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Header;
import dev.redgreen.atdd.spec.Links;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scenario or criterion while it is being read. With prose and no steps, it is a criterion. */
public final class ItemDraft {
    /** What would split an id in a list of them. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");

    public int line;
    public final List<String> tags = new ArrayList<>();
    public final List<Step> steps = new ArrayList<>();
    public final List<Examples> examples = new ArrayList<>();
    public final List<String> requirements = new ArrayList<>();
    public final List<String> tests = new ArrayList<>();
    public List<Step> background = List.of();
    public String title;
    public String declaredId = "";
    /** Its place in a numbered list, such as {@code 2.1}: the id of an item with no title. */
    public String number = "";

    public String section = "";
    public String prose = "";
    public boolean mapping;
    public boolean reviewed;

    public ItemDraft(String title, int line) {
        this.title = title;
        this.line = line;
    }

    public boolean has(Step.Kind kind) {
        return steps.stream().anyMatch(step -> step.kind() == kind);
    }

    public void changeLastStep(UnaryOperator<Step> change) {
        steps.set(steps.size() - 1, change.apply(steps.get(steps.size() - 1)));
    }

    /** The texts that it holds in common with other items, or that each of its Examples rows repeats. */
    Stream<String> shared() {
        Limit.EXAMPLES_ROWS.check(
                examples.stream().mapToInt(table -> table.rows().size()).sum(), line);
        Stream<String> columns =
                examples.stream().flatMap(table -> table.rows().stream().flatMap(row -> table.columns().stream()));
        return Stream.of(background.stream().map(Step::content), tags.stream(), Stream.of(section), columns)
                .flatMap(texts -> texts);
    }

    SpecItem toItem() {
        List<String> allTags = tags.stream().distinct().toList();
        String declared = Tags.values(allTags, Tags.ID).findFirst().orElse(declaredId);
        Links links = new Links(
                Tags.values(allTags, Tags.DEPENDS_ON).toList(),
                requirements.stream().distinct().toList(),
                tests.stream().distinct().toList(),
                reviewed);
        String name = title.isBlank() ? DefaultNames.from(steps, prose) : title.strip();
        String id = !declared.isEmpty()
                ? declared
                : title.isBlank() && !number.isEmpty() ? number : DefaultNames.slug(name);
        Header header = new Header(
                SEPARATORS.matcher(id).replaceAll("-"),
                declared.isEmpty() ? null : declared,
                name,
                line,
                section,
                allTags,
                Header.marksPending(allTags) || Examples.allPending(examples),
                links);
        return steps.isEmpty() && !prose.isEmpty()
                ? new Criterion(header, prose, mapping)
                : new Scenario(header, background, steps, examples);
    }
}
