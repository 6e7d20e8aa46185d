package dev.redgreen.atdd.source.logic;

/**
 * A piece of source that compiles to one instruction, which a mutant may change.
 *
 * @param instruction what it compiles to: an arithmetic operator, {@code jump}, {@code return}, {@code name()} for a
 *     call or {@code name=} for a store in a field
 * @param firstLine with {@code lastLine}, where the compiler may say that the instruction stands
 * @param code the expression, the value that is returned, or the statement that calls or stores
 * @param operator the operator, or all the code where it has none
 */
public record Operation(
        Kind kind, Use use, String instruction, int firstLine, int lastLine, Stretch code, Stretch operator) {
    public enum Kind {
        ARITHMETIC,
        JUMP_IF_TRUE,
        JUMP_IF_FALSE,
        LOOP_CONDITION,
        RETURN,
        /** A call or a store that could be left out. */
        STATEMENT
    }

    /** What a mutant of it is good for. */
    public enum Use {
        LOGIC,
        /** New code like this needs no test, but a test that it once had can be lost. */
        EXEMPT,
        /** Nothing. It is listed so that the operations on a line can be counted. */
        NONE
    }

    public boolean spans(int line) {
        return firstLine <= line && line <= lastLine;
    }
}
