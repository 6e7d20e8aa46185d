package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.prove.bytecode.Instruction;
import dev.redgreen.atdd.source.logic.FileLogic.Decision;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What no test runs on one line.
 *
 * @param condition quoted, where the gap is that a condition always goes one way; otherwise empty
 */
record Gap(int line, Kind kind, String condition) {
    /** From the plainest to the least. */
    enum Kind {
        WHOLE_LINE,
        PART_OF_LINE,
        ONE_WAY,
        /** As {@link #ONE_WAY}, where the other way does nothing, and may be impossible. */
        DEFENSIVE
    }

    static Optional<Gap> on(ChangedRoutine code, int line) {
        if (code.instructionsOn(line).stream().noneMatch(Instruction::ran)) {
            return Optional.of(new Gap(line, Kind.WHOLE_LINE, ""));
        }
        if (code.compiled().on(line).stream()
                .anyMatch(choice -> choice.leadsToUnrunCode()
                        && (choice.isSwitch() || !code.logic().holdsExemptCode(line)))) {
            return Optional.of(new Gap(line, Kind.PART_OF_LINE, ""));
        }
        return code.logic().decisions().stream()
                .filter(decision ->
                        decision.firstLine() <= line && line <= decision.lastLine() && goesOneWay(code, decision))
                .map(decision -> new Gap(
                        line,
                        decision.defensive() ? Kind.DEFENSIVE : Kind.ONE_WAY,
                        decision.code().quoted()))
                .findFirst()
                .or(() -> idleAlternative(code, line));
    }

    private static Optional<Gap> idleAlternative(ChangedRoutine code, int line) {
        return code.compiled().on(line).stream()
                .filter(jump -> jump.isJump() && jump.ran() && !jump.wentBothWays())
                .flatMap(jump -> code.compiled().operationOf(code.logic(), jump, 1).stream())
                .filter(code.logic()::isAlternative)
                .map(test -> new Gap(line, Kind.ONE_WAY, test.code().quoted()))
                .findFirst();
    }

    /** A condition that is both true and false has a jump that goes both ways. */
    private static boolean goesOneWay(ChangedRoutine code, Decision decision) {
        List<Instruction> jumps = IntStream.rangeClosed(decision.firstLine(), decision.lastLine())
                .boxed()
                .flatMap(line -> code.compiled().on(line).stream())
                .filter(instruction -> instruction.isJump() && instruction.ran())
                .toList();
        return !jumps.isEmpty() && jumps.stream().noneMatch(Instruction::wentBothWays);
    }
}
