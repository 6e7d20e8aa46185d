package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.prove.bytecode.CompiledFile;
import dev.redgreen.atdd.prove.bytecode.Instruction;
import dev.redgreen.atdd.prove.bytecode.TestInModule;
import dev.redgreen.atdd.source.logic.FileLogic;
import dev.redgreen.atdd.source.logic.FileLogic.Routine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A method or the like at the head, in which the range wrote a line.
 *
 * @param written the commit of each line of the file that the range wrote, logic or not
 */
record ChangedRoutine(FileLogic logic, CompiledFile compiled, Routine routine, Map<Integer, JudgedCommit> written) {
    String path() {
        return logic.file().path();
    }

    String name() {
        return routine.name();
    }

    boolean isChanged() {
        return written.keySet().stream().anyMatch(routine::spans);
    }

    /** The lines to judge. A scaffold that still waits for its green has none. */
    List<Integer> lines() {
        return allLogic()
                .filter(written::containsKey)
                .filter(line -> !routine.placeholder() || !isBy(line, Phase.RED, Phase.SCAFFOLD))
                .boxed()
                .toList();
    }

    /** Whether all its logic is new behaviour, and none is old or only rearranged. */
    boolean isNew() {
        return allLogic().allMatch(line -> written.containsKey(line) && !isRearranged(writerOf(line)));
    }

    static boolean isRearranged(JudgedCommit commit) {
        return Set.of(Phase.REFACTOR, Phase.MECHANICAL, Phase.MERGE).contains(commit.phase());
    }

    /** Whether this commit wrote the line of its name, and so declared it or changed its signature. */
    boolean isHeadedBy(JudgedCommit commit) {
        return commit.equals(written.get(routine.nameLine()));
    }

    JudgedCommit writerOf(int line) {
        return Objects.requireNonNull(written.get(line));
    }

    /** A line that only continues a statement may have no instructions of its own. */
    List<Instruction> instructionsOn(int line) {
        int at = line;
        while (compiled.on(at).isEmpty() && at > logic.statementStart(line)) {
            at--;
        }
        return compiled.on(at);
    }

    Set<TestInModule> tests() {
        return compiled.testsOf(routine.firstLine(), routine.lastLine());
    }

    /** A finding on a line, against the commit that wrote it. A squash was judged as a pull request. */
    Finding finding(Rule rule, Weight weight, int line, String message) {
        return Finding.of(rule, message)
                .in(writerOf(line).commit().ref())
                .at(path(), line)
                .showing("", logic.line(line).strip())
                .weighing(isBy(line, Phase.SQUASH) ? Weight.MOOT : weight);
    }

    private IntStream allLogic() {
        return IntStream.rangeClosed(routine.firstLine(), routine.lastLine())
                .filter(line -> logic.isLogic(line) && !instructionsOn(line).isEmpty());
    }

    private boolean isBy(int line, Phase... phases) {
        return List.of(phases).contains(writerOf(line).phase());
    }
}
