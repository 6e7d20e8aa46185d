package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.model.Check;
import java.util.List;
import java.util.function.Predicate;

/**
 * The outcome of comparing two versions of a test.
 *
 * @param expectsMore whether the new version asks something of the code that the old one did not
 */
public record CheckComparison(List<Loss> losses, boolean expectsMore) {
    /** Compares, given which checks are obsolete: they may go with no successor, since their code is gone. */
    public static CheckComparison of(CheckMatch match, Implication logic, Predicate<Check> obsolete) {
        return new Losses(match, logic, obsolete).compare();
    }
}
