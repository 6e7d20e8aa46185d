package dev.redgreen.atdd.replay.outcome;

import dev.redgreen.atdd.source.TestId;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The results of building one set of files and running its tests.
 *
 * @param tests by the ids that the runner gave them; an id with no method is a class that failed as a whole
 * @param rest what holds for a test with no result of its own: it is missing, did not compile, or could not be run
 */
public record RunResults(Map<TestId, TestResult> tests, TestResult rest) {
    private static final int LONG_NAME = 50;

    public RunResults {
        Map<TestId, TestResult> sorted =
                new TreeMap<>(Comparator.comparing(TestId::className).thenComparing(TestId::method));
        sorted.putAll(tests);
        tests = Collections.unmodifiableMap(sorted);
    }

    public static RunResults notBuilt(String reason) {
        return new RunResults(Map.of(), new TestResult(Outcome.NOT_BUILT, reason));
    }

    /** A run that ended early, because of the culprits. */
    public static RunResults stopped(Map<TestId, TestResult> finished, Collection<TestId> culprits, TestResult cause) {
        Map<TestId, TestResult> tests = new HashMap<>(finished);
        culprits.forEach(culprit -> tests.put(culprit, cause));
        String who =
                culprits.stream().map(TestId::toString).sorted().findFirst().orElse("the build");
        String reason = "The run ended early: " + who + " " + cause.outcome().phrase() + ". " + cause.message();
        return new RunResults(tests, new TestResult(Outcome.NOT_BUILT, reason));
    }

    /** Whether it came to an end of its own, so that the same files would give the same again. */
    public boolean isComplete() {
        return !rest.is(Outcome.NOT_BUILT);
    }

    public boolean hasFailure() {
        return tests.values().stream().anyMatch(result -> result.outcome().isFailure());
    }

    /** This run, and one of other tests on the same files. */
    public RunResults and(RunResults other) {
        Map<TestId, TestResult> both = new HashMap<>(tests);
        other.tests.forEach((test, result) -> both.merge(test, result, TestResult::worse));
        return new RunResults(both, rest.outcome().compareTo(other.rest.outcome()) >= 0 ? rest : other.rest);
    }

    public static String topLevelClass(TestId test) {
        return test.className().replaceFirst("\\$.*", "");
    }

    /** The result of a test that the runner knows by this very id, or else of the class that failed around it. */
    public TestResult of(TestId test) {
        TestResult own = tests.get(test);
        return own != null ? own : ofClassAround(test.className()).orElse(rest);
    }

    /** The result of a test as its source names it. */
    public TestResult find(TestId test) {
        if (test.method().isEmpty()) {
            return worstOf(id -> isWithin(id, test.className())).orElseGet(() -> of(test));
        }
        Predicate<TestId> sameMethod = id -> id.method().equals(test.method());
        String topLevel = topLevelClass(test);
        boolean classRan = tests.keySet().stream().anyMatch(id -> isWithin(id, topLevel));
        // Surefire may know a class by its display name, and a test of an abstract class runs under its subclasses'
        // names.
        return Optional.ofNullable(tests.get(test))
                .or(() -> worstOf(sameMethod.and(id -> !classRan || isWithin(id, topLevel))))
                .or(() -> underAnotherName(test))
                .orElseGet(() -> of(test));
    }

    /**
     * The result of a scenario that ran from a generated test or a copy.
     *
     * @param scenario the spec's name and the scenario's title
     */
    public TestResult findScenario(TestId scenario) {
        return worstOf(testsOfScenario(scenario)::contains).orElse(rest);
    }

    /** The tests that a scenario ran as. Runners spell its title in their own ways, so only letters and digits are compared. */
    public List<TestId> testsOfScenario(TestId scenario) {
        String spec = letters(scenario.className());
        String title = letters(scenario.method());
        Predicate<TestId> inSpec = id -> letters(id.toString()).contains(spec);
        // Cucumber's long names put the feature and the rule before the title, and the examples after it.
        Predicate<TestId> named = id -> letters(id.method()).equals(title)
                || id.method().endsWith(".feature: " + scenario.method())
                || (" - " + id.method() + " - ").contains(" - " + scenario.method() + " - ");
        Predicate<TestId> mentions = id -> letters(id.toString()).contains(title);
        Predicate<TestId> generated = id -> isMethodFor(title, letters(id.method()));
        // Some Cucumber settings name an outline's rows by number alone.
        Predicate<TestId> row = id -> letters(id.method()).matches("(examples?)+\\d+");
        return Stream.of(
                        inSpec.and(named),
                        inSpec.and(generated),
                        named,
                        generated,
                        inSpec.and(mentions),
                        inSpec.and(row))
                .map(match -> tests.keySet().stream().filter(match).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Both runs of the same files as one, in which a test that passed only once is flaky. */
    public RunResults repeatedAs(RunResults again) {
        Map<TestId, TestResult> both = new HashMap<>();
        Stream.concat(tests.keySet().stream(), again.tests.keySet().stream())
                .forEach(test -> both.put(test, of(test).repeatedAs(again.of(test))));
        return new RunResults(both, again.rest);
    }

    /** This run, with the tests that another has shown to be flaky marked so. */
    public RunResults withFlakyOf(RunResults other) {
        Map<TestId, TestResult> marked = new HashMap<>(tests);
        other.tests.forEach((test, result) -> {
            if (result.is(Outcome.FLAKY)) {
                marked.put(test, result);
            }
        });
        return new RunResults(marked, rest);
    }

    /**
     * This run, with what befell a class passed on to its tests. One that passed has failed after all if its class
     * failed afterwards, as in {@code @AfterAll}. Spring tells only the first test why its context did not start.
     */
    public RunResults withSharedFailures() {
        Map<TestId, TestResult> shared = new HashMap<>(tests);
        tests.forEach((owner, failure) -> {
            if (owner.method().isEmpty()
                    && failure.is(Outcome.FAILED_IN_SET_UP)
                    && tests.keySet().stream().anyMatch(test -> ranWithin(test, owner))) {
                TestResult late =
                        new TestResult(Outcome.FAILED, "Its class failed after its tests: " + failure.message());
                shared.put(owner, late);
                shared.replaceAll(
                        (test, result) -> ranWithin(test, owner) && result.is(Outcome.PASSED) ? late : result);
            }
        });
        worstOf(test -> of(test).is(Outcome.NOT_BUILT))
                .ifPresent(cause -> shared.replaceAll((test, result) ->
                        result.message().contains("ApplicationContext failure threshold") ? cause : result));
        return new RunResults(shared, rest);
    }

    private boolean ranWithin(TestId test, TestId owner) {
        return !test.method().isEmpty() && isWithin(test, owner.className()) && !of(test).is(Outcome.SKIPPED);
    }

    public RunResults without(Predicate<TestId> unwanted) {
        Map<TestId, TestResult> kept = new HashMap<>(tests);
        kept.keySet().removeIf(unwanted);
        return new RunResults(kept, rest);
    }

    public RunResults withMessages(UnaryOperator<String> edit) {
        Map<TestId, TestResult> edited = new HashMap<>();
        tests.forEach((id, result) -> edited.put(id, new TestResult(result.outcome(), edit.apply(result.message()))));
        return new RunResults(edited, new TestResult(rest.outcome(), edit.apply(rest.message())));
    }

    /** Surefire can be set to report display names, which cannot be traced to methods. Then the class answers. */
    private Optional<TestResult> underAnotherName(TestId test) {
        return worstOf(
                id -> isWithin(id, test.className()) && !id.method().chars().allMatch(Character::isJavaIdentifierPart));
    }

    private Optional<TestResult> ofClassAround(String className) {
        int nested = className.lastIndexOf('$');
        return Optional.ofNullable(tests.get(new TestId(className, "")))
                .or(() -> nested > 0 ? ofClassAround(className.substring(0, nested)) : Optional.empty());
    }

    Optional<TestResult> worstOf(Predicate<TestId> match) {
        return tests.keySet().stream().filter(match).map(this::of).reduce(TestResult::worse);
    }

    /** A generated method's name has a word in front where the title would not be legal, and is cut where it is long. */
    private static boolean isMethodFor(String title, String method) {
        String stem = method.replaceFirst("^(scenario|criterion)", "");
        return stem.equals(title) || (stem.length() >= LONG_NAME && title.startsWith(stem));
    }

    private static boolean isWithin(TestId test, String className) {
        return test.className().equals(className) || test.className().startsWith(className + "$");
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
