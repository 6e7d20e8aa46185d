package dev.redgreen.atdd.trace.advice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.status.CycleStatus;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.generate.Generator;
import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.RangeQuery;
import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.history.Uncommitted;
import dev.redgreen.atdd.report.StatusReport;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import dev.redgreen.atdd.trace.Origins;
import dev.redgreen.atdd.trace.TestResults;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.Tracer;
import dev.redgreen.atdd.trace.advice.Advice.Next;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a spec in a real repository by doing what status says, and nothing else. Each scenario is about one rule of
 * {@code Cart}, and its test passes when the code has that rule with the spec's number.
 */
final class ObedientAgent {
    private static final String SPEC = "specs/cart.feature";
    private static final String CART = "src/main/java/shop/Cart.java";
    private static final List<String> RULES = List.of("fee", "tax", "tip", "toll");
    private static final Pattern FAIL = Pattern.compile("fail\\(\\s*\"[^\"]*not yet bound[^;]*;");

    final TestRepository git;
    final List<String> steps = new ArrayList<>();
    private final Style style;
    private final Random random;
    private final Map<String, Integer> wanted = new LinkedHashMap<>();
    private final String base;

    ObedientAgent(Path directory, Style style, Random random) {
        this.git = TestRepository.in(directory);
        this.style = style;
        this.random = random;
        git.write(".gitignore", "target/").write(CART, "package shop;\npublic class Cart {\n    // rules\n}\n");
        this.base = git.commit("Start");
        git.git("checkout", "-b", "work");
    }

    /** A person adds scenarios, and may commit them before the agent starts. */
    void receiveScenarios(int count) throws IOException {
        RULES.stream()
                .filter(rule -> !wanted.containsKey(rule))
                .limit(count)
                .forEach(rule -> wanted.put(rule, 2 + random.nextInt(90)));
        writeSpec();
        if (random.nextBoolean()) {
            git.commit(style.derivesTests() ? "red: the cart's rules" : "Specify the cart");
        }
    }

    /** A person changes the number of a scenario that is built. */
    void receiveChangeOfMind() throws IOException {
        String rule = RULES.get(random.nextInt(wanted.size()));
        wanted.merge(rule, 100, Integer::sum);
        writeSpec();
    }

    /** Follows the advice until none is left. */
    void work() throws IOException {
        for (Advice advice = advice(); advice.next() != Next.NOTHING || isDirty(); advice = advice()) {
            steps.add(advice.next().id());
            assertThat(steps).hasSizeLessThan(80);
            switch (advice.next()) {
                case BIND -> bind(ruleOf(advice.openTests().get(0)));
                case RUN_TESTS -> runTests();
                case WRITE_GREEN -> implement(advice);
                case COMMIT_RED -> commit("red: a rule");
                case COMMIT_GREEN -> commit(advice.text().contains("green:") ? "green: a rule" : "test: tidy");
                case NOTHING -> commit("Specify more");
                case WRITE_RED, FIX_FINDING ->
                    throw new AssertionError(steps + " " + advice.text() + " "
                            + status("", Uncommitted.Scope.WORK_TREE).findings());
            }
        }
        runTests();
    }

    /** What the audit and the trace of {@code mvn verify} would report. */
    List<Finding> findingsOfVerify() throws IOException {
        return Stream.concat(
                        Audit.run(git.history(base), settings()).findings().stream(),
                        trace(results()).findings().stream())
                .filter(finding -> FailOn.ERROR.fails(finding))
                .toList();
    }

    Advice advice() throws IOException {
        return report().advice();
    }

    StatusReport report() throws IOException {
        TestResults results = results();
        LatestTests tests = new LatestTests(List.of(new LatestTests.ModuleTests(trace(results), results)));
        CycleStatus status = status("", Uncommitted.Scope.WORK_TREE);
        return new StatusReport(
                status,
                tests,
                Advisor.advise(status, tests, FailOn.ERROR, new TestCommand("./mvnw", false)),
                FailOn.ERROR);
    }

    /** The hook must take what status advised, and the audit must then find nothing but a red that waits. */
    private void commit(String message) {
        git.git("add", "--all");
        assertThat(status(message, Uncommitted.Scope.INDEX).ofChange())
                .as("the hook after %s", steps)
                .filteredOn(FailOn.ERROR::fails)
                .isEmpty();
        git.commit(message);
        assertThat(status("", Uncommitted.Scope.WORK_TREE).findingsAtTheEnd())
                .as("the stop hook after %s", steps)
                .filteredOn(FailOn.ERROR::fails)
                .isEmpty();
    }

    private CycleStatus status(String message, Uncommitted.Scope scope) {
        try (GitRepository repository = git.open()) {
            return CycleStatus.of(
                    new Uncommitted(scope, false, message),
                    change -> Audit.run(repository.findHistory(RangeQuery.in(Map.of()), change), settings()),
                    FailOn.ERROR);
        }
    }

    private void bind(String rule) throws IOException {
        ScenarioTest test = testOf(rule);
        String path = test.code().get(test.code().size() - 1).path();
        String text = git.read(path);
        int method = text.indexOf(test.code().get(test.code().size() - 1).id().method() + "(");
        if (test.binding() == Binding.STALE) {
            git.write(
                    path,
                    text.substring(0, method)
                            + text.substring(method)
                                    .replaceFirst("assertEquals\\(\\d+", "assertEquals(" + wanted.get(rule)));
            Generator.generate(
                    specs(), layout(), new Request(List.of(test.item().id()), false, false, ""));
        } else {
            String expected = style.derivesTests()
                    ? text.substring(method).replaceFirst("(?s)\\w+\\(int (\\w+).*", "$1")
                    : wanted.get(rule).toString();
            String check =
                    "org.junit.jupiter.api.Assertions.assertEquals(" + expected + ", new shop.Cart()." + rule + "(7));";
            git.write(
                    path,
                    text.substring(0, method)
                            + FAIL.matcher(text.substring(method)).replaceFirst(Matcher.quoteReplacement(check)));
            git.edit(
                    CART,
                    "// rules",
                    "public int " + rule + "(int price) { throw new UnsupportedOperationException(); }\n    // rules");
        }
        forgetResults();
    }

    private void implement(Advice advice) throws IOException {
        String rule = advice.openTests().stream()
                .filter(test -> test.toBind().isEmpty())
                .map(ObedientAgent::ruleOf)
                .filter(open -> !isBuilt(open))
                .findFirst()
                .orElseThrow();
        git.write(CART, git.read(CART).replaceFirst(" " + rule + "\\(int price\\) \\{.*", codeOf(rule)));
        forgetResults();
    }

    private void runTests() throws IOException {
        StringBuilder report = new StringBuilder();
        for (String rule : wanted.keySet()) {
            ScenarioTest test = testOf(rule);
            String failure = test.binding() == Binding.UNBOUND ? "step not yet bound" : isBuilt(rule) ? "" : "wrong";
            report.append("<testcase classname=\"%s\" name=\"%s\">%s</testcase>"
                    .formatted(
                            style == Style.CUCUMBER ? "Cart" : test.result().className(),
                            style == Style.CUCUMBER
                                    ? test.item().name()
                                    : test.result().name(),
                            failure.isEmpty()
                                    ? ""
                                    : "<failure type=\"java.lang.AssertionError\" message=\"" + failure + "\"/>"));
        }
        git.write(
                "target/TEST-all.xml",
                "<testsuite name=\"%s\">%s</testsuite>"
                        .formatted(testOf("fee").test().id().className(), report));
    }

    private void writeSpec() throws IOException {
        git.write(
                SPEC,
                wanted.entrySet().stream()
                        .map(rule -> "  Scenario: Has a %s\n    Then the %1$s is %d\n"
                                .formatted(rule.getKey(), rule.getValue()))
                        .collect(Collectors.joining("\n", "Feature: Cart\n\n", "")));
        generate();
    }

    void generate() throws IOException {
        Generator.generate(specs(), layout(), Request.USUAL);
        forgetResults();
    }

    private static String ruleOf(OpenTest test) {
        String name = test.id().method().toLowerCase(Locale.ROOT) + test.toBind();
        return RULES.stream().filter(name::contains).findFirst().orElseThrow(() -> new AssertionError(test));
    }

    private ScenarioTest testOf(String rule) throws IOException {
        return Generator.inventory(specs(), layout()).tests().stream()
                .filter(test -> test.item().name().endsWith(rule))
                .findFirst()
                .orElseThrow();
    }

    private String codeOf(String rule) {
        return " " + rule + "(int price) { return price + " + (wanted.get(rule) - 7) + "; }";
    }

    private boolean isBuilt(String rule) {
        return git.read(CART).contains(codeOf(rule));
    }

    private boolean isDirty() {
        return !git.git("status", "--porcelain").isEmpty();
    }

    private void forgetResults() throws IOException {
        Files.deleteIfExists(git.directory().resolve("target/TEST-all.xml"));
    }

    private TestResults results() throws IOException {
        return TestResults.read(
                List.of(git.directory().resolve("target")), Instant.EPOCH, TestResults.Expectation.CHOSEN);
    }

    private Trace trace(TestResults results) throws IOException {
        return Tracer.trace(specs(), layout(), results, Origins.NONE);
    }

    private ProjectSpecs specs() throws IOException {
        return ProjectSpecs.read(git.directory(), SpecLocations.DEFAULT, "");
    }

    private TestLayout layout() {
        Path directory = git.directory();
        return new TestLayout(
                directory,
                style,
                "shop",
                List.of(directory.resolve("src/test/java")),
                directory.resolve("target/derived"),
                UTF_8);
    }

    private AuditSettings settings() {
        AuditSettings usual = AuditSettings.of(Policy.of(Preset.STANDARD));
        return new AuditSettings(
                usual.policy(),
                usual.layout(),
                style.derivesTests(),
                List.of(),
                usual.labels(),
                usual.maxRedTests(),
                1);
    }
}
