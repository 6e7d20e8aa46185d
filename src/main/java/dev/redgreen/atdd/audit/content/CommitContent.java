package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.ProductionChanges;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one commit holds. It keeps no files, so a whole history's worth fits in memory.
 *
 * @param tests Java tests, and scenarios where those run as they are
 * @param stubs the unbound stubs that it adds, where it changes no other test code
 * @param brokenScenarios the scenarios that it alters, removes or makes pending
 * @param brokenMarkers the scaffold and test markers that it alters or drops
 * @param testPaths the test sources and resources that it changes
 * @param roles the roles of all the files that it changes
 */
public record CommitContent(
        ProductionChanges production,
        TestChanges tests,
        List<TestRef> stubs,
        List<ScenarioEdit> scenarioEdits,
        List<BrokenAgreement> brokenScenarios,
        List<BrokenAgreement> brokenMarkers,
        List<String> testPaths,
        OtherFiles others,
        Set<Role> roles) {
    public static final CommitContent NONE = new CommitContent(
            ProductionChanges.NONE,
            TestChanges.NONE,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            OtherFiles.NONE,
            Set.of());

    /** Whether it adds to or changes what tests expect. */
    public boolean expectsMore() {
        return !tests.added().isEmpty() || !tests.extended().isEmpty();
    }

    /** The tests that it adds, extends or switches on. */
    public List<TestRef> expectations() {
        return Stream.of(tests.added(), tests.extended(), tests.unparked())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Whether it has {@link #expectations()}, and all of them are switched off. */
    public boolean expectsOnlyParkedTests() {
        List<TestRef> expectations = expectations();
        return !expectations.isEmpty() && expectations.stream().allMatch(TestRef::parked);
    }

    /** Whether it changes a test or a fixture beyond format and comments. */
    public boolean changesTests() {
        return expectsMore()
                || !tests.touched().isEmpty()
                || !tests.unparked().isEmpty()
                || !tests.problems().isEmpty()
                || roles.contains(Role.TEST_RESOURCE);
    }

    /** Whether the only tests that it changes are in a language that the audit does not read. */
    public boolean hasOnlyUnreadTests() {
        return !others.tests().isEmpty() && !changesTests();
    }

    public boolean changesResourcesOrBuild() {
        return roles.contains(Role.PRODUCTION_RESOURCE) || roles.contains(Role.BUILD);
    }

    /** This commit with a later one folded into it, given what the two do to production code together. */
    public CommitContent and(CommitContent later, ProductionChanges together) {
        return new CommitContent(
                together,
                tests.and(later.tests),
                both(stubs, later.stubs),
                both(scenarioEdits, later.scenarioEdits),
                both(brokenScenarios, later.brokenScenarios),
                both(brokenMarkers, later.brokenMarkers),
                both(testPaths, later.testPaths),
                others.and(later.others),
                Stream.concat(roles.stream(), later.roles.stream()).collect(Collectors.toSet()));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
