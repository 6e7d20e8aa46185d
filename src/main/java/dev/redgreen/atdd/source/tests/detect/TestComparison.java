package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.compare.CheckMatch;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One test or helper whose two versions have been read and compared.
 *
 * @param tests those that a loss affects
 * @param dormant whether the old version did not run
 */
record TestComparison(TestPair pair, CheckMatch match, List<TestId> tests, boolean dormant) {

    Requirements before() {
        return match.before();
    }

    Requirements after() {
        return match.after();
    }

    TestComparison with(CheckMatch other) {
        return new TestComparison(pair, other, tests, dormant);
    }

    /** What the new version guarantees more often than the old one did. */
    List<Guarantee> gains() {
        Map<Guarantee, Integer> surplus = new HashMap<>();
        guarantees(after()).forEach(each -> surplus.merge(each, 1, Integer::sum));
        guarantees(before()).forEach(each -> surplus.merge(each, -1, Integer::sum));
        return surplus.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Stream<Guarantee> guarantees(Requirements test) {
        return test.checks().stream()
                .flatMap(check -> Stream.of(Guarantee.ofClaim(check), Guarantee.ofClaimAndSteps(check)));
    }
}
