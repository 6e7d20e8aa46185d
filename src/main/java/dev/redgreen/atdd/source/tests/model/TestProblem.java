package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way in which tests require less than they did, or than they should. Whether that breaks a rule depends on
 * where the commit stands in its cycle.
 *
 * @param tests those that it affects, under their old ids where they are gone; none where they are not known
 * @param what one sentence that says what happened
 * @param lost what is no longer required: a commit that gains them all undoes the problem
 * @param dormant whether the tests were switched off already
 * @param sign what the commit shows that may make this an allowed change
 */
public record TestProblem(
        ProblemKind kind,
        List<TestId> tests,
        Site site,
        String what,
        List<Guarantee> lost,
        boolean dormant,
        @Nullable String sign) {
    public TestProblem(
            ProblemKind kind, List<TestId> tests, Site site, String what, List<Guarantee> lost, boolean dormant) {
        this(kind, tests, site, what, lost, dormant, null);
    }

    /** The same problem, with the sentence that casts doubt on it, if there is one. */
    public TestProblem doubted(Optional<String> reason) {
        return reason.map(why -> new TestProblem(kind, tests, site, what, lost, dormant, why))
                .orElse(this);
    }

    /** Where a problem is, with the code as it was and as it is. Either may be empty. */
    public record Site(String path, int line, String before, String after) {}
}
