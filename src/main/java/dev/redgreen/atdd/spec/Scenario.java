package dev.redgreen.atdd.spec;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An example of behaviour, in steps.
 *
 * @param background the steps that it shares with its neighbours: the feature's, then the rule's
 * @param examples empty unless it is an outline
 */
public record Scenario(Header header, List<Step> background, List<Step> ownSteps, List<Examples> examples)
        implements SpecItem {
    public Scenario {
        background = List.copyOf(background);
        ownSteps = List.copyOf(ownSteps);
        examples = List.copyOf(examples);
    }

    /** As in Cucumber, a scenario with no steps of its own does not run its background. */
    @Override
    public List<Step> steps() {
        return background.isEmpty() || ownSteps.isEmpty()
                ? ownSteps
                : Stream.concat(background.stream(), ownSteps.stream()).toList();
    }

    @Override
    public Scenario withHeader(Header header) {
        return new Scenario(header, background, ownSteps, examples);
    }

    public Scenario withExamples(List<Examples> examples) {
        return new Scenario(header, background, ownSteps, examples);
    }

    @Override
    public String content() {
        return Stream.concat(
                        steps().stream().map(Step::content), rows().stream().map(Map::toString))
                .collect(Collectors.joining("\n"));
    }
}
