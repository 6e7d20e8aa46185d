package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.prove.TestedTree.NotMeasuredException;
import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.origin.LineOrigins;
import dev.redgreen.atdd.prove.origin.LineOrigins.ReplacedLine;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** New code that no test runs was asked for by none. A method gets one finding. */
final class UntestedCode {
    private static final int MOST_LINES_SHOWN = 8;

    private final ProveContext context;
    private final LineOrigins origins;
    private final Optional<String> absentTest;
    private final Map<String, Predicate<ReplacedLine>> unrunBefore = new HashMap<>();

    UntestedCode(ProveContext context, LineOrigins origins, Optional<String> absentTest) {
        this.context = context;
        this.origins = origins;
        this.absentTest = absentTest;
    }

    /** The finding stands on the plainest gap that nothing excuses. */
    Stream<Finding> check(ChangedRoutine code) {
        List<Gap> gaps = code.lines().stream()
                .flatMap(line -> Gap.on(code, line).stream())
                .toList();
        List<Gap> plainestFirst =
                gaps.stream().sorted(Comparator.comparing(Gap::kind)).toList();
        return plainestFirst.stream()
                .filter(gap -> doubt(code, gap).isEmpty())
                .findFirst()
                .or(() -> plainestFirst.stream().findFirst())
                .map(first -> finding(code, first, gaps))
                .stream();
    }

    private Optional<String> doubt(ChangedRoutine code, Gap gap) {
        if (absentTest.isPresent()) {
            return Optional.of(absentTest.get() + ", and may reach this code.");
        }
        if (gap.kind() == Gap.Kind.DEFENSIVE) {
            return Optional.of("its other way does nothing, and may be impossible.");
        }
        return rewritesUntestedCode(code, code.writerOf(gap.line()))
                ? Optional.of("this refactor rewrites code that no test ran before.")
                : Optional.empty();
    }

    private Finding finding(ChangedRoutine code, Gap first, List<Gap> gaps) {
        Optional<String> doubt = doubt(code, first);
        String others = gaps.size() == 1 || code.tests().isEmpty()
                ? ""
                : " Not fully run: lines "
                        + gaps.stream().map(gap -> String.valueOf(gap.line())).collect(Collectors.joining(", ")) + ".";
        String message = fault(code, first) + others
                + doubt.map(why -> "\nPossibly fine: " + why).orElse("") + "\n" + cure(code, first)
                + " Or delete the code, since no test asked for it.";
        return code.finding(
                        Rule.UNTESTED_CODE, doubt.isPresent() ? Weight.DOUBTFUL : Weight.USUAL, first.line(), message)
                .showing(
                        "",
                        gaps.stream()
                                .limit(MOST_LINES_SHOWN)
                                .map(gap -> code.logic().line(gap.line()))
                                .collect(Collectors.joining("\n"))
                                .stripIndent());
    }

    private static String fault(ChangedRoutine code, Gap gap) {
        return switch (gap.kind()) {
            case WHOLE_LINE ->
                "No test runs " + (code.tests().isEmpty() ? "" : "line " + gap.line() + " of ") + code.name() + ".";
            case PART_OF_LINE ->
                "No test runs all of line " + gap.line() + " of " + code.name()
                        + ": an arm or a lambda on it is never reached.";
            case ONE_WAY, DEFENSIVE ->
                "In " + code.name() + ", " + gap.condition() + " comes out the same way in every test.";
        };
    }

    private static String cure(ChangedRoutine code, Gap gap) {
        if (!gap.condition().isEmpty()) {
            return "Add a test in which it comes out the other way.";
        }
        return code.tests().stream()
                .filter(test -> !test.isSetUp())
                .map(test -> "Add a test like " + test.id() + ", with input that leads here, and check the result.")
                .min(Comparator.naturalOrder())
                .orElse("Add a test that calls it and checks the result.");
    }

    /** What a refactor replaced is the method's own earlier code or, for a method that it extracted, any. */
    private boolean rewritesUntestedCode(ChangedRoutine code, JudgedCommit commit) {
        if (!ChangedRoutine.isRearranged(commit) || commit.commit().isRoot()) {
            return false;
        }
        boolean extracted = code.isHeadedBy(commit);
        List<ReplacedLine> replaced = origins.replacedBy(commit).stream()
                .filter(line -> extracted || line.member().equals(code.routine().simpleName()))
                .filter(line -> line.writer() == null || ChangedRoutine.isRearranged(line.writer()))
                .toList();
        return !replaced.isEmpty()
                && replaced.stream()
                        .anyMatch(unrunBefore.computeIfAbsent(commit.commit().id(), unused -> unrunBefore(commit)));
    }

    /** Where the parent cannot be measured, nothing shows that its code was tested. */
    private Predicate<ReplacedLine> unrunBefore(JudgedCommit commit) {
        String parent = commit.commit().parents().get(0);
        Snapshot files = context.history().snapshot(parent);
        List<JavaFile> changed = origins.replacedBy(commit).stream()
                .map(ReplacedLine::path)
                .distinct()
                .flatMap(path -> new JavaFiles().read(files, path).stream())
                .toList();
        context.progress()
                .accept("Measuring what tests ran before "
                        + commit.commit().ref().shortId() + ".");
        try (TestedTree before = new TestedTree(context, Tree.of(parent))) {
            Map<String, CompiledFile> compiled = before.measure(changed, List.of());
            return line -> Stream.ofNullable(compiled.get(line.path()))
                    .flatMap(file -> file.on(line.line()).stream())
                    .anyMatch(
                            instruction -> !instruction.ran() || (instruction.isJump() && !instruction.wentBothWays()));
        } catch (NotMeasuredException e) {
            return line -> true;
        }
    }
}
