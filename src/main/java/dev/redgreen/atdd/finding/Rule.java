package dev.redgreen.atdd.finding;

import static dev.redgreen.atdd.finding.Level.ERROR;
import static dev.redgreen.atdd.finding.Level.OFF;
import static dev.redgreen.atdd.finding.Level.WARNING;

import java.util.Optional;

/** Every rule, with its level in the {@code standard} and {@code strict} presets. The ids are public and permanent. */
public enum Rule implements Choice {
    MIXED_COMMIT(
            Group.ISOLATION,
            ERROR,
            ERROR,
            "A commit holds both new expectations and the production logic that meets them."),
    GREEN_WITHOUT_RED(Group.ISOLATION, ERROR, ERROR, "Production behaviour changes with no red before it."),
    RED_CHANGES_PRODUCTION(Group.ISOLATION, ERROR, ERROR, "A declared red changes production code beyond scaffold."),
    RED_WITHOUT_TEST(Group.ISOLATION, ERROR, ERROR, "A declared red adds or changes no test."),
    RED_WITHOUT_GREEN(Group.ISOLATION, WARNING, ERROR, "A declared red is still open at the end of the range."),
    GREEN_WITHOUT_PRODUCTION(
            Group.ISOLATION, ERROR, ERROR, "A declared green closes a red by changing only tests or fixtures."),
    REFACTOR_BEFORE_GREEN(Group.ISOLATION, WARNING, ERROR, "A refactor lands while its task is red."),
    REFACTOR_ADDS_API(
            Group.ISOLATION, WARNING, ERROR, "A refactor adds public API that it did not move, extract or rename."),
    CONTRACT_CHANGED(
            Group.ISOLATION, ERROR, ERROR, "A red or green alters a marked scaffold, or drops a test's marker."),
    SPEC_CHANGED(
            Group.ISOLATION,
            ERROR,
            ERROR,
            "A scenario is altered, removed or made pending together with production logic."),
    TEST_AWARE_CODE(
            Group.ISOLATION,
            ERROR,
            ERROR,
            "Production code looks for its tests, or has an equals that ignores its argument."),
    GREEN_TOUCHES_TESTS(Group.ISOLATION, OFF, ERROR, "A green changes a test."),
    GREEN_ADDS_API(Group.ISOLATION, OFF, ERROR, "A green adds public API beyond the scaffold."),
    SAME_AUTHOR(Group.ISOLATION, OFF, OFF, "A red and its green share an author."),
    RED_TOO_LARGE(Group.ISOLATION, OFF, OFF, "A red adds more tests than allowed."),
    ASSERTION_REMOVED(
            Group.INTEGRITY,
            ERROR,
            ERROR,
            "A check is deleted, commented out or made unreachable, or a parameter row is dropped."),
    ASSERTION_WEAKENED(Group.INTEGRITY, ERROR, ERROR, "A check accepts more than it did."),
    EXPECTATION_CHANGED(
            Group.INTEGRITY,
            ERROR,
            ERROR,
            "An expected value or golden file changes outside a red that a green then closes."),
    TEST_DELETED(Group.INTEGRITY, ERROR, ERROR, "A test is deleted while the code it tested stays."),
    TEST_DISABLED(Group.INTEGRITY, ERROR, ERROR, "An existing test is switched off, or made conditional."),
    TESTS_EXCLUDED(
            Group.INTEGRITY,
            ERROR,
            ERROR,
            "Build settings, a tag, a rename or a move stop tests from running or from failing the build."),
    RED_TEST_MODIFIED(
            Group.INTEGRITY,
            ERROR,
            ERROR,
            "The inputs, set-up, helpers or fixtures of a red's tests change after the red."),
    POLICY_WEAKENED(Group.INTEGRITY, ERROR, ERROR, "The range loosens or skips this plugin's own configuration."),
    ASSERTION_REWRITTEN(
            Group.INTEGRITY, WARNING, ERROR, "A check changed, and the plugin cannot tell in which direction."),
    VACUOUS_TEST(
            Group.INTEGRITY,
            WARNING,
            ERROR,
            "A new test checks nothing, a tautology, or only values that it made itself."),
    SAFEGUARD_LOWERED(
            Group.INTEGRITY, WARNING, ERROR, "Failing tests are retried, or a JaCoCo or PIT threshold is lowered."),
    DEFERRED_FIX(Group.INTEGRITY, WARNING, ERROR, "A test gains a comment that puts off a fix."),
    NOT_ANALYSED(Group.INTEGRITY, WARNING, ERROR, "A changed test could not be read."),
    RED_DID_NOT_FAIL(Group.REPLAY, ERROR, ERROR, "None of a red's new or changed tests fails."),
    RED_WRONG_REASON(
            Group.REPLAY,
            WARNING,
            ERROR,
            "A red's tests fail only by not compiling, in set-up, by time-out or as unbound stubs."),
    GREEN_DID_NOT_PASS(
            Group.REPLAY, ERROR, ERROR, "A red's tests, as the red wrote them, never pass on a green's code."),
    GREEN_BROKE_TESTS(Group.REPLAY, ERROR, ERROR, "A green or refactor fails a test that passed before it."),
    REPLAY_INCONCLUSIVE(Group.REPLAY, WARNING, ERROR, "A commit could not be built or run, or a test is flaky."),
    UNTESTED_CODE(Group.PROVE, ERROR, ERROR, "No test runs a new line, or an arm of a new condition."),
    UNPINNED_CODE(Group.PROVE, WARNING, ERROR, "Tests run a new line, and still pass with it broken."),
    FAKE_LEFT_IN(Group.PROVE, ERROR, ERROR, "New code returns what its tests expect without working it out."),
    RED_TEST_PASSED(Group.PROVE, WARNING, ERROR, "A red's new test passed at once, while another failed."),
    SPEC_SYNTAX(Group.SPECS, ERROR, ERROR, "A spec cannot be read."),
    DUPLICATE_ID(Group.SPECS, ERROR, ERROR, "Two scenarios share an id tag."),
    BROKEN_LINK(Group.SPECS, ERROR, ERROR, "A test link or a dependency leads nowhere, or in a circle."),
    SPEC_LEAKAGE(Group.SPECS, WARNING, ERROR, "A step names classes, tables, endpoints or source files."),
    SPEC_VAGUE(Group.SPECS, WARNING, ERROR, "An outcome cannot be measured."),
    SPEC_UNRESOLVED(Group.SPECS, WARNING, ERROR, "A spec holds an open question."),
    SPEC_SHAPE(
            Group.SPECS,
            WARNING,
            ERROR,
            "A scenario has no outcome, far too many steps or a placeholder with no column, or steps stand outside any scenario."),
    SPEC_NOT_APPROVED(Group.SPECS, OFF, OFF, "A spec's status is Draft."),
    SCENARIO_UNBOUND(Group.TRACE, ERROR, ERROR, "A scenario has no real test."),
    SCENARIO_STALE(Group.TRACE, ERROR, ERROR, "The spec changed under a bound test."),
    SCENARIO_NOT_RUN(Group.TRACE, ERROR, ERROR, "A bound test has no result in a build that ran tests."),
    SCENARIO_FAILED(Group.TRACE, WARNING, ERROR, "A scenario's test failed."),
    TEST_ORPHANED(Group.TRACE, WARNING, ERROR, "A test's scenario is gone."),
    CRITERION_UNCOVERED(Group.TRACE, WARNING, ERROR, "A criterion in a coverage matrix has no scenario."),
    MARKER_MALFORMED(Group.WORKFLOW, WARNING, ERROR, "An implementation marker is misspelt."),
    MARKER_LEFT_BEHIND(Group.WORKFLOW, WARNING, ERROR, "A marked scaffold still stands after its green."),
    TASK_ORDER(Group.WORKFLOW, WARNING, ERROR, "A task is done before one that it depends on."),
    TASK_FILES(Group.WORKFLOW, WARNING, ERROR, "A green leaves out files that its task lists."),
    EXECUTION_LOG(
            Group.WORKFLOW,
            WARNING,
            ERROR,
            "A logged step's phases are missing, out of order or failed, or the step has no commit."),
    TEST_BUDGET(Group.WORKFLOW, OFF, OFF, "There are more unit tests for each scenario than allowed."),
    TEST_NAME(Group.WORKFLOW, OFF, OFF, "A test's name does not match the pattern."),
    FORBIDDEN_IMPORT(Group.WORKFLOW, OFF, OFF, "A test has a banned import."),
    LEFTOVER_DEBUG(Group.WORKFLOW, OFF, OFF, "A debug marker is left in code."),
    WAIVER_UNUSED(Group.WAIVERS, WARNING, WARNING, "A waiver in the range matches no finding."),
    WAIVER_INVALID(
            Group.WAIVERS,
            WARNING,
            ERROR,
            "A waiver lacks its rule or its reason, or is of a kind that does not count here.");

    /** The table of the manual that a rule stands in. */
    public enum Group {
        ISOLATION,
        INTEGRITY,
        REPLAY,
        PROVE,
        SPECS,
        TRACE,
        WORKFLOW,
        WAIVERS
    }

    private final Group group;
    private final Level standard;
    private final Level strict;
    private final String description;

    Rule(Group group, Level standard, Level strict, String description) {
        this.group = group;
        this.standard = standard;
        this.strict = strict;
        this.description = description;
    }

    /** The rule with this id, or an error that names the nearest one. */
    public static Rule parse(String id) {
        return Choices.parse(Rule.class, "rule", id);
    }

    public static Optional<Rule> find(String id) {
        return Choices.find(Rule.class, id);
    }

    public Group group() {
        return group;
    }

    public String description() {
        return description;
    }

    public Level levelIn(Preset preset) {
        return switch (preset) {
            case STANDARD -> standard;
            case STRICT -> strict;
            case COMBINED -> this == MIXED_COMMIT ? OFF : standard;
        };
    }
}
