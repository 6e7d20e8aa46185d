package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.stream.Stream;

/** A rule that judges one scenario or criterion at a time. */
interface ItemRule {
    Stream<Finding> check(Spec spec, SpecItem item);

    /** A criterion in prose is one outcome. */
    static Stream<Step> stepsOf(SpecItem item) {
        return item instanceof Scenario scenario
                ? scenario.steps().stream()
                : Stream.of(new Step(Step.Kind.THEN, "", item.content(), item.line()));
    }
}
