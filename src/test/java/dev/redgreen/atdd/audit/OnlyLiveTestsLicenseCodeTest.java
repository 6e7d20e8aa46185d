package dev.redgreen.atdd.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Only a test that can fail licenses code, however the tests are written. */
class OnlyLiveTestsLicenseCodeTest {
    private static final int COMMITS = 70;
    private static final int CLASSES = 4;

    private Shop shop;
    private Style style;

    private enum Style {
        JUNIT,
        STUBS,
        STEPS,
        CUCUMBER
    }

    private record Logic(String commit, int type, int licences) {}

    private enum State {
        LIVE,
        PENDING,
        UNBOUND,
        DELETED
    }

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
    }

    /** Each test is of one class, and each commit of logic changes one class. A live test is good for one of them at most. */
    @ParameterizedTest
    @CsvSource({"JUNIT, 1", "JUNIT, 2", "STUBS, 3", "STEPS, 4", "STEPS, 5", "CUCUMBER, 6"})
    void logicThatNoOpenRedReachesAlwaysGetsAFinding(Style style, long seed) {
        this.style = style;
        Random random = new Random(seed);
        List<State> tests = new ArrayList<>();
        int[] written = new int[CLASSES];
        List<Logic> changes = new ArrayList<>();
        for (int type = 0; type < CLASSES; type++) {
            logic(type, 0);
        }
        String base = shop.commit("Add the classes");
        for (int i = 1; i <= COMMITS; i++) {
            int move = random.nextInt(5);
            int old = tests.isEmpty() ? -1 : random.nextInt(tests.size());
            if (move < 2) {
                State state = State.values()[random.nextInt(3)];
                write(tests.size(), state);
                written[reached(tests.size())] += state == State.LIVE ? 1 : 0;
                tests.add(state);
                shop.commit(List.of("red: more", "Specify more", "test: more").get(random.nextInt(3)));
            } else if (move == 2 && old >= 0 && tests.get(old) != State.DELETED) {
                delete(old);
                tests.set(old, State.DELETED);
                shop.commit("Drop one");
            } else {
                int type = random.nextInt(CLASSES);
                logic(type, i);
                String commit =
                        shop.commit(List.of("green: more", "feat: more", "More").get(random.nextInt(3)));
                changes.add(new Logic(commit, reached(type), hasLiveTest(tests, type) ? written[reached(type)] : 0));
            }
        }

        Set<String> found = audit(base).findings().stream()
                .filter(finding -> finding.rule() == Rule.GREEN_WITHOUT_RED)
                .map(finding -> finding.commit().id())
                .collect(Collectors.toSet());
        List<Logic> passed = changes.stream()
                .filter(change -> !found.contains(change.commit()))
                .toList();
        int[] used = new int[CLASSES];
        assertThat(passed).isNotEmpty().allMatch(change -> ++used[change.type()] <= change.licences());
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aLiveTestLicensesItsCode(Style style) {
        this.style = style;
        logic(0, 0);
        String base = shop.commit("Add the class");
        write(0, State.LIVE);
        shop.commit("Specify it");
        logic(0, 1);
        shop.commit("Build it");

        assertThat(audit(base).findings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "CUCUMBER"})
    void bindingTheStepsOfAPendingScenarioLicensesNothing(Style style) {
        this.style = style;
        logic(0, 0);
        String base = shop.write("specs/c0.feature", scenario(0, "@pending")).commit("Plan it");
        shop.write(testPath(0), steps(0, "assertEquals(n, new C0().f(1));")).commit("red: bind the steps");
        logic(0, 1);
        shop.commit("green: build it");

        assertThat(Shop.findings(audit(base))).contains("error green-without-red");
    }

    @Test
    void aSpecIsBuiltStoryByStory() {
        style = Style.STEPS;
        logic(0, 0);
        String base = shop.commit("Add the class");
        shop.write("specs/c0.feature", scenario(0, "") + "  Scenario: Large\n    Then number 0 gives 9\n")
                .commit("docs: specify it");
        logic(0, 1);
        String early = shop.commit("feat: before any step is bound");
        shop.write(testPath(0), steps(0, "assertEquals(n, new C0().f(1));")).commit("red: bind the steps");
        logic(0, 2);
        shop.commit("green: small");
        logic(0, 3);
        shop.commit("green: large");
        logic(0, 4);
        String extra = shop.commit("green: one too many");

        assertThat(audit(base).findings())
                .filteredOn(finding -> finding.rule() == Rule.GREEN_WITHOUT_RED)
                .extracting(finding -> finding.commit().id())
                .containsExactly(early, extra);
    }

    /** Cucumber's step definitions are shared, so there each scenario may reach every class. */
    private int reached(int test) {
        return style == Style.CUCUMBER ? 0 : test % CLASSES;
    }

    private boolean hasLiveTest(List<State> tests, int type) {
        return IntStream.range(0, tests.size())
                .anyMatch(test -> reached(test) == reached(type) && tests.get(test) == State.LIVE);
    }

    private void logic(int type, int version) {
        shop.write(
                "src/main/java/shop/C" + type + ".java",
                "package shop; class C%d { int f(int x) { return x * %d; } }".formatted(type, version + 2));
    }

    private void write(int test, State state) {
        String check = "assertEquals(%d, new C%d().f(1));".formatted(100 + test, test % CLASSES);
        if (style == Style.JUNIT || style == Style.STUBS) {
            boolean stub = state == State.UNBOUND && style == Style.STUBS;
            shop.test("T" + test, "gives" + test, stub ? "fail(\"acceptance test not yet bound: gives\");" : check);
            if (state != State.LIVE && !stub) {
                shop.edit(testPath(test), "@Test", "@Disabled @Test");
            }
        } else {
            shop.write("specs/c" + test + ".feature", scenario(test, state == State.PENDING ? "@pending" : ""));
            shop.write(
                    testPath(test),
                    steps(
                            test,
                            state == State.UNBOUND
                                    ? "fail(\"step not yet bound: Then number " + test + " gives <n>\");"
                                    : check));
        }
    }

    private void delete(int test) {
        shop.git.delete(style == Style.JUNIT || style == Style.STUBS ? testPath(test) : "specs/c" + test + ".feature");
    }

    private static String scenario(int test, String tag) {
        return "Feature: F%d\n  %s\n  Scenario: Small\n    Then number %d gives 1\n".formatted(test, tag, test);
    }

    private String steps(int test, String body) {
        return "package shop;\nimport static org.junit.jupiter.api.Assertions.*;\n"
                + (style == Style.STEPS
                                ? "// atdd:steps v1 path=specs/c%d.feature\nabstract class T%d { void thenNumberGives(int n) { %s } }"
                                : "import io.cucumber.java.en.*;\nclass T%2$d { @Then(\"number %1$d gives {int}\") public void gives(int n) { %3$s } }")
                        .formatted(test, test, body);
    }

    private static String testPath(int test) {
        return "src/test/java/shop/T" + test + ".java";
    }

    private AuditResult audit(String base) {
        AuditSettings usual = AuditSettings.of(Policy.of(Preset.STANDARD));
        return Audit.run(
                shop.git.history(base),
                new AuditSettings(
                        usual.policy(),
                        usual.layout(),
                        style == Style.STEPS || style == Style.CUCUMBER,
                        List.of(),
                        usual.labels(),
                        usual.maxRedTests(),
                        usual.threads()));
    }
}
