package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.logic.CannedAnswer;
import dev.redgreen.atdd.source.logic.CannedAnswer.Shape;
import dev.redgreen.atdd.source.logic.TestValues;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** To fake an answer is a fair first step. To leave it there is not. */
final class FakeLeftIn {
    private static final Set<Shape> ALSO_IN_EXEMPT_CODE = Set.of(Shape.TABLE, Shape.ONE_ENTITY, Shape.TEST_DATA);

    private final Snapshot head;
    private final Layout layout;
    private final JavaFiles files = new JavaFiles();

    FakeLeftIn(ProveContext context) {
        this.head = context.headFiles();
        this.layout = context.settings().layout();
    }

    /** The answers that may be real are one table, and get one finding. */
    Stream<Finding> check(ChangedRoutine code) {
        List<Finding> findings = code.logic().cannedAnswers().stream()
                .filter(answer ->
                        code.routine().spans(answer.line()) && code.written().containsKey(answer.line()))
                .filter(answer -> code.lines().contains(answer.line()) || ALSO_IN_EXEMPT_CODE.contains(answer.shape()))
                .flatMap(answer -> check(code, answer).stream())
                .toList();
        List<Finding> certain = findings.stream()
                .filter(finding -> finding.weight() == Weight.USUAL)
                .toList();
        return certain.isEmpty() ? findings.stream().limit(1) : certain.stream();
    }

    private Optional<Finding> check(ChangedRoutine code, CannedAnswer answer) {
        Set<TestInModule> tests = answer.shape() == Shape.TABLE
                ? code.compiled().testsOf(1, Integer.MAX_VALUE)
                : code.compiled().testsOf(code.logic().statementStart(answer.line()), answer.line());
        TestValues values = valuesOf(tests);
        boolean expected = answer.answers().stream().allMatch(values::has);
        boolean called = values.has(code.routine().simpleName());
        boolean fake = switch (answer.shape()) {
            case IGNORES_ARGUMENTS -> !tests.isEmpty();
            case UNUSED_ARGUMENTS -> called && code.isNew();
            case IGNORES_STATE -> expected && called && setUpState(code, tests);
            case SPECIAL_CASE, ONE_ENTITY, ODD_FALLBACK -> expected;
            case TEST_DATA, FIXED_PARTS ->
                expected
                        && answer.answers().stream()
                                .anyMatch(value -> !value.matches("\\d")
                                        && values.putsIn(value, answer.cause().text()));
            case TABLE ->
                answer.answers().stream()
                        .allMatch(value -> Stream.of(value.split("[,:;|]", -1)).allMatch(values::has));
            case FALLBACK ->
                expected
                        && code.compiled().on(answer.causeLine()).stream()
                                .noneMatch(end -> end.isReturn() && end.ran());
        };
        boolean certain = !answer.mayBeReal()
                && switch (answer.shape()) {
                    case IGNORES_ARGUMENTS -> expected || called;
                    case SPECIAL_CASE ->
                        answer.inputs().stream().anyMatch(input -> values.has(input) || input.matches("\\d{3,}"));
                    default -> true;
                };
        return Optional.of(code.finding(
                        Rule.FAKE_LEFT_IN,
                        certain ? Weight.USUAL : Weight.DOUBTFUL,
                        answer.line(),
                        message(code, answer, certain)))
                .filter(finding -> fake);
    }

    /** Whether each test passed arguments to something else in the class, and so gave the method something to work on. */
    private static boolean setUpState(ChangedRoutine code, Set<TestInModule> tests) {
        Set<TestInModule> others = new HashSet<>();
        code.logic().file().members().stream()
                .filter(other -> other.isCallable() && !other.parameterTypes().isEmpty())
                .forEach(other -> others.addAll(
                        code.compiled().testsOf(other.line(), other.file().lineAt(other.end() - 1))));
        return others.containsAll(tests);
    }

    private static String message(ChangedRoutine code, CannedAnswer answer, boolean certain) {
        String value = answer.answer().quoted();
        String fault = switch (answer.shape()) {
            case IGNORES_ARGUMENTS ->
                " ignores its arguments, and always gives " + value + ", which is all that its tests ask.";
            case UNUSED_ARGUMENTS -> " ignores its arguments. " + value + " fits only those that its tests pass.";
            case IGNORES_STATE ->
                " ignores the state of its object, and always gives " + value + ", which its tests expect.";
            case SPECIAL_CASE ->
                " singles out " + answer.cause().quoted() + ", and gives " + value + " for it, which a test expects.";
            case TABLE -> " holds a table of just the inputs and answers that its tests use.";
            case ODD_FALLBACK -> " gives " + value + " from its catch, which is just what a test expects.";
            case ONE_ENTITY -> " singles out " + answer.cause().quoted() + ", an input of its tests.";
            case TEST_DATA -> " holds " + value + ", which is data that a test makes up.";
            case FIXED_PARTS -> " fills " + value + " with the numbers that a test puts in and expects.";
            case FALLBACK ->
                " never finishes its try in any test. The tests pass on the " + value + " that its catch gives.";
        };
        return code.name() + fault
                + (certain ? "" : "\nPossibly fine: this may be a real constant, threshold or table.")
                + "\nAdd a test with another input and another answer, and then work the answer out.";
    }

    /** A test with no source of its own is a scenario, or is generated from one. */
    private TestValues valuesOf(Set<TestInModule> tests) {
        TestValues values = new TestValues();
        boolean scenarios = false;
        for (TestInModule test : tests) {
            String className = test.id().className().replaceFirst("\\$.*", "");
            List<JavaFile> sources =
                    head.filesNamed(className.substring(className.lastIndexOf('.') + 1) + ".java").stream()
                            .flatMap(version -> files.read(head, version).stream())
                            .filter(file -> file.types().stream()
                                    .anyMatch(type -> type.className().equals(className)))
                            .toList();
            sources.forEach(file -> values.addTest(file, test.id().method()));
            scenarios |= sources.stream()
                    .noneMatch(file -> file.identifiers().contains(test.id().method()));
        }
        for (FileVersion file : scenarios ? head.files() : List.<FileVersion>of()) {
            if (layout.roleOf(file.path()) == Role.SPEC) {
                head.text(file).ifPresent(values::addText);
            }
        }
        return values;
    }
}
