package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.prove.ProveResult.Mark;
import dev.redgreen.atdd.prove.ProveResult.MarkedLine;
import dev.redgreen.atdd.prove.ProveResult.MutantCount;
import dev.redgreen.atdd.prove.TestedTree.NotMeasuredException;
import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.origin.LineOrigins;
import dev.redgreen.atdd.prove.origin.LineOrigins.WrittenFile;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.source.logic.FileLogic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges the logic that a replayed range wrote, and that is still there at its head, by the tests at its head. */
public final class Prove {
    private static final int LINES_OF_CONTEXT = 2;

    private final ProveContext context;
    private final AuditResult audit;
    private final LineOrigins origins;
    private final List<Finding> findings = new ArrayList<>();
    private final List<MarkedLine> lines = new ArrayList<>();
    private MutantCount mutants = MutantCount.NONE;

    private Prove(ProveContext context, AuditResult audit) {
        this.context = context;
        this.audit = audit;
        this.origins = new LineOrigins(context.history(), audit.commits(), context::isProduction);
    }

    /** The replay, with its doubts settled and the graded findings of these rules. */
    public static ProveResult run(ProveContext context, ReplayResult replay) throws IOException {
        Prove prove = new Prove(context, replay.audit());
        prove.judge(prove.filesWithNewLogic());
        prove.noteOtherLanguages();
        prove.findings.addAll(RedTestPassed.find(context.history(), replay).toList());
        List<Finding> all = new ArrayList<>(DoubtSettlement.of(context, replay.audit()));
        all.addAll(oneForALine(context.settings().policy().grade(prove.findings)));
        return new ProveResult(replay.withAudit(replay.audit().withFindings(all)), prove.lines, prove.mutants);
    }

    private Map<WrittenFile, FileLogic> filesWithNewLogic() {
        Map<WrittenFile, FileLogic> files = new LinkedHashMap<>();
        for (WrittenFile written : origins.atHead()) {
            Optional<FileLogic> logic = FileLogic.of(written.file());
            if (logic.isEmpty()) {
                notProved(List.of(written), "It could not be parsed.");
                continue;
            }
            noteHiddenCode(written, logic.get());
            if (written.lines().keySet().stream().anyMatch(logic.get()::isLogic)
                    || logic.get().cannedAnswers().stream()
                            .anyMatch(answer -> written.lines().containsKey(answer.line()))) {
                files.put(written, logic.get());
            }
        }
        return files;
    }

    private void judge(Map<WrittenFile, FileLogic> files) throws IOException {
        if (files.isEmpty()) {
            return;
        }
        context.progress().accept("Measuring which tests run the new code.");
        try (TestedTree head = new TestedTree(context, context.head())) {
            Map<String, CompiledFile> compiled =
                    head.measure(files.keySet().stream().map(WrittenFile::file).toList(), List.of());
            notProved(
                    files.keySet().stream()
                            .filter(written ->
                                    !compiled.containsKey(written.file().path()))
                            .toList(),
                    "The build does not compile it, or does so without line numbers.");
            List<ChangedRoutine> routines = new ArrayList<>();
            files.forEach((written, logic) -> Stream.ofNullable(
                            compiled.get(written.file().path()))
                    .flatMap(classes -> logic.routines().stream()
                            .map(routine -> new ChangedRoutine(logic, classes, routine, written.lines())))
                    .filter(ChangedRoutine::isChanged)
                    .forEach(routines::add));
            judge(head, routines);
        } catch (NotMeasuredException e) {
            notProved(List.copyOf(files.keySet()), "Coverage and mutants need the warm engine. " + e.getMessage());
        }
    }

    private void judge(TestedTree head, List<ChangedRoutine> all) throws IOException {
        List<ChangedRoutine> own = context.settings().shard().of(all);
        FakeLeftIn fakes = new FakeLeftIn(context);
        Optional<String> absentTest = AbsentTests.firstOfTheRange(context, audit, head);
        UntestedCode untested = new UntestedCode(context, origins, absentTest);
        UnpinnedCode unpinned = new UnpinnedCode(context, head, audit.cycles(), absentTest);
        unpinned.tryMutants(all, own, context.maxMutants());
        for (ChangedRoutine code : own) {
            Stream.of(fakes.check(code), untested.check(code), unpinned.check(code))
                    .forEach(found -> found.forEach(findings::add));
            mark(code, unpinned);
        }
        own.stream()
                .flatMap(code -> unpinned.undecidedLine(code).stream()
                        .map(line -> code.finding(
                                Rule.REPLAY_INCONCLUSIVE,
                                Weight.USUAL,
                                line,
                                "A mutant of this line could not be judged: the tests that run it fail with no mutant too, or could not be run."
                                        + "\nMake them pass at the head.")))
                .findFirst()
                .ifPresent(findings::add);
        mutants = unpinned.count();
    }

    private void mark(ChangedRoutine code, UnpinnedCode unpinned) {
        code.lines().stream()
                .collect(Collectors.groupingBy(
                        line -> code.writerOf(line).commit().id(), LinkedHashMap::new, Collectors.toSet()))
                .forEach((commit, own) -> IntStream.rangeClosed(
                                code.routine().firstLine(), code.routine().lastLine())
                        .filter(line -> line == code.routine().nameLine()
                                || own.stream().anyMatch(near -> Math.abs(near - line) <= LINES_OF_CONTEXT))
                        .forEach(line -> lines.add(new MarkedLine(
                                commit,
                                code.path(),
                                line,
                                code.logic().line(line),
                                own.contains(line) ? markOf(code, line, unpinned) : Mark.CONTEXT))));
    }

    private static Mark markOf(ChangedRoutine code, int line, UnpinnedCode unpinned) {
        return Gap.on(code, line)
                .map(gap -> gap.kind() == Gap.Kind.WHOLE_LINE ? Mark.NEVER_RUN : Mark.PARTLY_RUN)
                .orElseGet(() -> unpinned.markOf(code, line));
    }

    private void noteHiddenCode(WrittenFile written, FileLogic logic) {
        for (int line : logic.hiddenFromCoverage()) {
            JudgedCommit commit = written.lines().get(line);
            if (commit != null) {
                notProved(
                        commit,
                        written.file().path(),
                        line,
                        "`" + logic.line(line).strip() + "` hides it from coverage.");
            }
        }
    }

    private void noteOtherLanguages() {
        for (JudgedCommit commit : audit.commits()) {
            Optional<String> path = context.history().revision(commit.commit()).changes().stream()
                    .map(FileChange::path)
                    .filter(changed -> context.isProduction(changed)
                            && !changed.endsWith(".java")
                            && context.headFiles().file(changed).isPresent())
                    .findFirst();
            if (path.isPresent()) {
                notProved(commit, path.get(), 0, "Only Java is measured and mutated.");
                return;
            }
        }
    }

    /** One finding stands for all the files. */
    private void notProved(List<WrittenFile> files, String why) {
        files.stream().findFirst().ifPresent(first -> {
            int line = Collections.min(first.lines().keySet());
            String others = files.size() > 1 ? " The same holds for " + (files.size() - 1) + " more." : "";
            notProved(
                    Objects.requireNonNull(first.lines().get(line)),
                    first.file().path(),
                    line,
                    why + others);
        });
    }

    private void notProved(JudgedCommit commit, String path, int line, String why) {
        findings.add(Finding.of(
                        Rule.REPLAY_INCONCLUSIVE,
                        "New code in this file is not proved. " + why
                                + "\nRemove that obstacle, or bind replay in place of prove.")
                .in(commit.commit().ref())
                .at(path, line));
    }

    /** The gravest, and of equally grave ones the first. */
    private static Collection<Finding> oneForALine(List<Finding> findings) {
        return findings.stream()
                .collect(Collectors.toMap(
                        finding -> finding.path() + ":" + finding.line() + " " + finding.test(),
                        finding -> finding,
                        (first, second) -> second.level().compareTo(first.level()) > 0 ? second : first,
                        LinkedHashMap::new))
                .values();
    }
}
