package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.TestId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which tests require less than they did, or than they should. Whether that breaks a rule depends on where
 * the commit stands in its cycle.
 *
 * @param dormant whether the tests were switched off already
 * @param parts each check or test that the same edit cost. The first speaks for all in a message.
 */
public record TestProblem(ProblemKind kind, boolean dormant, List<Part> parts) {
    /**
     * What one check or one test lost.
     *
     * @param tests those that it affects, under their old ids where they are gone; none where they are not known
     * @param what one sentence that says what happened
     * @param lost what is no longer required: a commit that gains it all undoes the loss
     */
    public record Part(
            List<TestId> tests,
            Site site,
            String what,
            List<Guarantee> lost,
            @Nullable Compared compared) {}

    /** Where a problem is, with the code as it was and as it is. Either may be empty. */
    public record Site(String path, int line, String before, String after) {}

    /**
     * Where to find the two versions that were compared, so that they can be read again.
     *
     * @param newMember negative where the test is gone
     * @param valueCameOrWent whether they differ in a step or builder call that only puts a value in
     */
    public record Compared(String oldPath, int oldMember, String newPath, int newMember, boolean valueCameOrWent) {}

    public TestProblem(
            ProblemKind kind, List<TestId> tests, Site site, String what, List<Guarantee> lost, boolean dormant) {
        this(kind, dormant, List.of(new Part(tests, site, what, lost, null)));
    }

    public TestProblem only(List<Part> some) {
        return new TestProblem(kind, dormant, List.copyOf(some));
    }

    public List<TestId> tests() {
        return parts.stream().flatMap(part -> part.tests().stream()).distinct().toList();
    }

    public List<Guarantee> lost() {
        return parts.stream().flatMap(part -> part.lost().stream()).distinct().toList();
    }

    public Site site() {
        return parts.get(0).site();
    }

    public String what() {
        Part first = parts.get(0);
        long others = parts.stream()
                        .filter(part -> part.tests().equals(first.tests()))
                        .map(Part::site)
                        .distinct()
                        .count()
                - 1;
        return first.what() + (others == 0 ? "" : " The same goes for " + others + " more of its checks.");
    }
}
