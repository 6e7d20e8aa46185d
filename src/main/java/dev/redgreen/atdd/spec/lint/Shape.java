package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scenario that cannot become a useful test as it stands. */
final class Shape implements ItemRule {
    private static final int MOST_STEPS = 25;
    /** A name in angle brackets, unless it is a type argument or an HTML tag that is closed. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\w)<([\\p{L}_][\\p{L}\\d_ -]{0,60}+)>");

    @Override
    public Stream<Finding> check(Spec spec, SpecItem item) {
        if (!(item instanceof Scenario scenario) || item.pending()) {
            return Stream.empty();
        }
        return Stream.concat(
                fault(scenario).map(message -> finding(spec, scenario.line(), message)).stream(),
                scenario.examples().stream()
                        .filter(examples -> !examples.rows().isEmpty())
                        .flatMap(examples -> unfilled(spec, scenario, examples)));
    }

    private static Optional<String> fault(Scenario scenario) {
        List<Step> steps = scenario.ownSteps();
        if (steps.isEmpty()) {
            return Optional.of("This scenario has no steps. Write them, or tag it @wip.");
        }
        if (steps.stream()
                .anyMatch(step -> step.text().isBlank() && step.table().isEmpty() && step.docString() == null)) {
            return Optional.of("A step of this scenario is only a keyword. Put its text after it, on the same line.");
        }
        if (steps.stream()
                .noneMatch(
                        step -> step.kind() == Step.Kind.THEN || step.keyword().equals("*"))) {
            return Optional.of(
                    "This scenario has no Then, so its test has nothing to check. Say what should come of it.");
        }
        if (scenario.isOutline()
                && scenario.examples().stream()
                        .allMatch(examples -> examples.rows().isEmpty())) {
            return Optional.of("This outline's Examples have no rows, so it never runs. Add a row under the header.");
        }
        return steps.size() > MOST_STEPS
                ? Optional.of("This scenario has " + steps.size()
                        + " steps, so its failure will say little. Split it into scenarios of at most " + MOST_STEPS
                        + ".")
                : Optional.empty();
    }

    private static Stream<Finding> unfilled(Spec spec, Scenario scenario, Examples examples) {
        Set<String> columns = Set.copyOf(examples.columns());
        return scenario.ownSteps().stream()
                .flatMap(
                        step -> PLACEHOLDER
                                .matcher(step.text())
                                .results()
                                .map(placeholder -> placeholder.group(1))
                                .filter(name ->
                                        !columns.contains(name) && !step.text().contains("</" + name))
                                .limit(1)
                                .map(
                                        name -> finding(
                                                spec,
                                                step.line(),
                                                "<" + name
                                                        + "> has no column in the Examples, so nothing takes its place. Add the column, or correct the name.")));
    }

    private static Finding finding(Spec spec, int line, String message) {
        return Finding.of(Rule.SPEC_SHAPE, message).at(spec.path(), line);
    }
}
