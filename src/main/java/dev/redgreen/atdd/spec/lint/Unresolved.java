package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A step that is still to be decided. The Markdown reader finds the questions that stand outside steps. */
final class Unresolved implements ItemRule {
    private static final Pattern UNDECIDED = Pattern.compile("(?<![\\w\"'`])(?:TBD|TBC|\\?\\?\\?)(?![\\w\"'`])");

    @Override
    public Stream<Finding> check(Spec spec, SpecItem item) {
        return item.steps().stream()
                .filter(step -> !item.pending() && isUndecided(step.text(), spec.format()))
                .map(step -> Finding.of(
                                Rule.SPEC_UNRESOLVED,
                                "This step is still open: " + DefaultNames.shortened(step.text())
                                        + "\nWrite the answer into the step, or mark the scenario as pending.")
                        .at(spec.path(), step.line()));
    }

    private static boolean isUndecided(String text, Format format) {
        return text.contains("[NEEDS CLARIFICATION")
                ? format != Format.MARKDOWN
                : (text.contains("TB") || text.contains("???"))
                        && UNDECIDED.matcher(text).find();
    }
}
