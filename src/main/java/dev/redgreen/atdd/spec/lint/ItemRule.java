package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.stream.Stream;

/** A rule that judges one scenario or criterion at a time. */
interface ItemRule {
    Stream<Finding> check(Spec spec, SpecItem item);
}
