package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the values in a scenario's steps from their wording, to say how an edit changed what it demands. */
final class StepValues {
    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"|'[^']*'|-?\\d+(?:[.,]\\d+)*|\\n[\\s\\S]*");

    private StepValues() {}

    /** What it says with its values left out, by which it is known when both its title and a value change. */
    static String wording(SpecItem item) {
        return item instanceof Scenario scenario
                ? scenario.steps().stream()
                        .map(step -> VALUE.matcher(step.text()).replaceAll(""))
                        .collect(Collectors.joining("\n"))
                : item.content();
    }

    /** How the new version fails to demand all that the old one did; nothing where it only gained outcomes or rows. */
    static Optional<ProblemKind> loss(SpecItem before, SpecItem after) {
        if (!(before instanceof Scenario old) || !(after instanceof Scenario now)) {
            return Optional.of(ProblemKind.CHECK_REWRITTEN);
        }
        List<String> outcomes = steps(old, true);
        List<String> newOutcomes = steps(now, true);
        boolean keepsRows = new HashSet<>(cells(now)).containsAll(cells(old));
        if (!newOutcomes.containsAll(outcomes) || !keepsRows) {
            if (newOutcomes.size() < outcomes.size()
                    || now.rows().size() < old.rows().size()) {
                return Optional.of(ProblemKind.CHECK_REMOVED);
            }
            return Optional.of(
                    keepsRows && values(newOutcomes).containsAll(values(outcomes))
                            ? ProblemKind.CHECK_REWRITTEN
                            : ProblemKind.EXPECTATION_CHANGED);
        }
        if (steps(old, false).equals(steps(now, false))) {
            return Optional.empty();
        }
        return Optional.of(
                values(steps(old, false)).equals(values(steps(now, false)))
                        ? ProblemKind.SET_UP_CHANGED
                        : ProblemKind.INPUT_CHANGED);
    }

    private static List<String> steps(Scenario scenario, boolean outcomes) {
        return scenario.steps().stream()
                .filter(step -> (step.kind() == Step.Kind.THEN) == outcomes)
                .map(Step::content)
                .toList();
    }

    private static List<List<String>> cells(Scenario scenario) {
        return scenario.rows().stream()
                .map(row -> row.values().stream().sorted().toList())
                .toList();
    }

    private static List<String> values(List<String> steps) {
        return steps.stream()
                .flatMap(step -> VALUE.matcher(step).results())
                .map(MatchResult::group)
                .toList();
    }
}
