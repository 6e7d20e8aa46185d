package dev.redgreen.atdd.spec.gherkin;

import dev.redgreen.atdd.spec.DocString;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Limit;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.draft.Tags;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Source;
import io.cucumber.messages.types.SourceMediaType;
import io.cucumber.messages.types.StepKeywordType;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a feature file with Cucumber's own parser, so that both agree on what it says. */
public final class GherkinReader {
    /** What the feature or a rule hands down to its scenarios. */
    private record Inherited(String section, List<String> tags, List<Step> background) {}

    private final SpecDraft spec;

    private final MistypedLines mistyped;

    private GherkinReader(String text, SpecDraft spec) {
        this.spec = spec;
        this.mistyped = new MistypedLines(text, spec);
    }

    public static void read(String text, SpecDraft spec) {
        // The parser makes several objects of each, before any limit of the model could apply.
        Limit.CELLS.check(
                text.chars()
                        .filter(character -> character == '|' || character == '@')
                        .count(),
                1);
        GherkinParser parser = GherkinParser.builder()
                .includeSource(false)
                .includePickles(false)
                // The default draws a secure random number for every node.
                .idGenerator((GherkinParser.IdGenerator) () -> "")
                .build();
        Source source = new Source(spec.path, text, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN);
        ParseErrors errors = new ParseErrors(text, spec);
        parser.parse(Envelope.of(source)).forEach(envelope -> {
            envelope.getParseError().ifPresent(errors::report);
            envelope.getGherkinDocument()
                    .flatMap(GherkinDocument::getFeature)
                    .ifPresent(feature -> new GherkinReader(text, spec).add(feature));
        });
    }

    private void add(Feature feature) {
        spec.name = feature.getName();
        spec.description = feature.getDescription().stripIndent().strip();
        spec.language = feature.getLanguage();
        mistyped.check(feature.getDescription(), feature.getLocation().getLine(), false);
        Inherited inherited = new Inherited("", inheritable(List.of(), feature.getTags()), List.of());
        for (FeatureChild child : feature.getChildren()) {
            inherited = add(child.getBackground(), child.getScenario(), inherited);
            if (child.getRule().isPresent()) {
                add(child.getRule().get(), inherited);
            }
        }
    }

    private void add(io.cucumber.messages.types.Rule rule, Inherited feature) {
        mistyped.check(rule.getDescription(), rule.getLocation().getLine(), false);
        Inherited inherited =
                new Inherited(rule.getName(), inheritable(feature.tags(), rule.getTags()), feature.background());
        for (RuleChild child : rule.getChildren()) {
            inherited = add(child.getBackground(), child.getScenario(), inherited);
        }
    }

    private Inherited add(
            Optional<Background> background,
            Optional<io.cucumber.messages.types.Scenario> scenario,
            Inherited inherited) {
        scenario.ifPresent(found -> add(found, inherited));
        if (background.isEmpty()) {
            return inherited;
        }
        mistyped.check(
                background.get().getDescription(),
                background.get().getLocation().getLine(),
                true);
        List<Step> shared = new ArrayList<>(inherited.background());
        shared.addAll(steps(background.get().getSteps(), inherited.background()));
        return new Inherited(inherited.section(), inherited.tags(), List.copyOf(shared));
    }

    private void add(io.cucumber.messages.types.Scenario scenario, Inherited inherited) {
        ItemDraft item = spec.add(scenario.getName(), scenario.getLocation().getLine());
        mistyped.check(scenario.getDescription(), item.line, true);
        item.section = inherited.section();
        item.tags.addAll(inherited.tags());
        item.tags.addAll(names(scenario.getTags()));
        item.background = inherited.background();
        item.steps.addAll(steps(scenario.getSteps(), inherited.background()));
        for (var examples : scenario.getExamples()) {
            item.examples.add(new Examples(
                    examples.getName(),
                    examples.getLocation().getLine(),
                    names(examples.getTags()),
                    examples.getTableHeader().map(GherkinReader::cells).orElse(List.of()),
                    examples.getTableBody().stream()
                            .map(row -> new Examples.Row(row.getLocation().getLine(), cells(row)))
                            .toList()));
        }
    }

    private static List<Step> steps(List<io.cucumber.messages.types.Step> written, List<Step> before) {
        List<Step> steps = new ArrayList<>();
        Step.Kind kind = Keyword.AND.kindAfter(before);
        for (var step : written) {
            kind = switch (step.getKeywordType().orElse(StepKeywordType.UNKNOWN)) {
                case CONTEXT -> Step.Kind.GIVEN;
                case ACTION -> Step.Kind.WHEN;
                case OUTCOME -> Step.Kind.THEN;
                case CONJUNCTION, UNKNOWN -> kind;
            };
            steps.add(new Step(
                    kind,
                    step.getKeyword().strip(),
                    step.getText(),
                    step.getLocation().getLine(),
                    step.getDataTable()
                            .map(table -> table.getRows().stream()
                                    .map(GherkinReader::cells)
                                    .toList())
                            .orElse(List.of()),
                    step.getDocString()
                            .map(block -> new DocString(
                                    block.getContent(), block.getMediaType().orElse("")))
                            .orElse(null)));
        }
        return steps;
    }

    private static List<String> inheritable(List<String> outer, List<Tag> tags) {
        return Stream.concat(outer.stream(), Tags.inheritable(names(tags)).stream())
                .toList();
    }

    private static List<String> names(List<Tag> tags) {
        return tags.stream().map(Tag::getName).toList();
    }

    private static List<String> cells(TableRow row) {
        return row.getCells().stream().map(TableCell::getValue).toList();
    }
}
