package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one commit did to the tests. It holds no syntax trees, so a whole history's worth can be kept.
 *
 * @param added tests that are really new, not renamed, moved, split off or parameterized, and stubs that are now
 *     bound; a changed test file that cannot be read stands here with an empty method
 * @param extended existing tests that expect something new: a check, an expected value, an input or a row
 * @param touched existing tests whose code, helpers or fixtures changed beyond format and comments
 * @param unparked tests that lost {@code @Disabled} or {@code @ExpectedToFail}
 * @param renamed the old and new ids of the tests that were renamed or moved
 * @param onlyStubs whether test code changed, and only by adding, updating or removing unbound stubs
 * @param problems the ways in which the tests require less than they did, or than they should
 * @param gains what the tests newly require, which tell when an earlier problem is undone
 */
public record TestChanges(
        List<TestRef> added,
        List<TestRef> extended,
        List<TestRef> touched,
        List<TestRef> unparked,
        Map<TestId, TestId> renamed,
        boolean onlyStubs,
        List<TestProblem> problems,
        Guarantees gains) {
    public static final TestChanges NONE =
            new TestChanges(List.of(), List.of(), List.of(), List.of(), Map.of(), false, List.of(), Guarantees.NONE);

    /** These changes and others, as if one commit had made both. */
    public TestChanges and(TestChanges other) {
        Map<TestId, TestId> renames = new LinkedHashMap<>(renamed);
        renames.putAll(other.renamed);
        return new TestChanges(
                both(added, other.added),
                both(extended, other.extended),
                both(touched, other.touched),
                both(unparked, other.unparked),
                renames,
                onlyStubs,
                both(problems, other.problems),
                gains.and(other.gains));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
