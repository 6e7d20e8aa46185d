package dev.redgreen.atdd.source.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Code reduced to what it does. Layout, comments, brackets, type arguments and the names of locals are gone, so two
 * members that differ only in those give equal terms.
 */
final class CodeTerm {
    enum Op {
        /** Statements in order. */
        BLOCK,
        /** Condition, then block, else block. */
        IF,
        /** Condition, then value, else value. */
        CHOICE,
        RETURN,
        THROW,
        /** The local, and its initial value. */
        DECLARE,
        /** Target and value. */
        ASSIGN,
        LOOP,
        LOCAL,
        PARAMETER,
        /** A field or type with no qualifier. */
        NAME,
        /** A field of its one part. */
        SELECT,
        /** The receiver, and then the arguments. */
        CALL,
        NEW,
        LITERAL,
        /** Its parameters, and last its body. */
        LAMBDA,
        NOT,
        BINARY,
        NOTHING,
        OTHER
    }

    private static final CodeTerm[] NO_PARTS = {};

    static final CodeTerm NOTHING = leaf(Op.NOTHING, "");
    static final CodeTerm TRUE = leaf(Op.LITERAL, "true");
    static final CodeTerm FALSE = leaf(Op.LITERAL, "false");

    private final Op op;
    private final String label;
    private final CodeTerm[] parts;
    private final int size;

    private CodeTerm(Op op, String label, CodeTerm[] parts) {
        this.op = op;
        this.label = label;
        this.parts = parts;
        long all = 1;
        for (CodeTerm part : parts) {
            all += part.size;
        }
        this.size = (int) Math.min(all, Integer.MAX_VALUE);
    }

    static CodeTerm leaf(Op op, String label) {
        return new CodeTerm(op, label, NO_PARTS);
    }

    static CodeTerm of(Op op, String label, List<CodeTerm> parts) {
        return new CodeTerm(op, label, parts.toArray(NO_PARTS));
    }

    static CodeTerm of(Op op, String label, CodeTerm... parts) {
        return new CodeTerm(op, label, parts);
    }

    static CodeTerm block(List<CodeTerm> statements) {
        return of(Op.BLOCK, "", statements);
    }

    /** Statements, with those of each block among them in its place. */
    static List<CodeTerm> flat(List<CodeTerm> statements) {
        List<CodeTerm> flat = new ArrayList<>(statements.size());
        for (CodeTerm statement : statements) {
            if (statement.is(Op.BLOCK)) {
                Collections.addAll(flat, statement.parts);
            } else {
                flat.add(statement);
            }
        }
        return flat;
    }

    Op op() {
        return op;
    }

    String label() {
        return label;
    }

    List<CodeTerm> parts() {
        return Arrays.asList(parts);
    }

    /** The number of terms in it, which bounds how far inlining may grow it. */
    int size() {
        return size;
    }

    boolean is(Op other) {
        return op == other;
    }

    boolean is(Op other, String otherLabel) {
        return op == other && label.equals(otherLabel);
    }

    CodeTerm part(int index) {
        return parts[index];
    }

    CodeTerm last() {
        return parts[parts.length - 1];
    }

    /** A call's or a constructor's arguments. */
    List<CodeTerm> arguments() {
        return op == Op.CALL ? parts().subList(1, parts.length) : parts();
    }

    CodeTerm withParts(List<CodeTerm> others) {
        return of(op, label, others);
    }

    /** Applies a rule to every term in it, the innermost first. */
    @SuppressWarnings("ReferenceEquality")
    CodeTerm rewrite(UnaryOperator<CodeTerm> rule) {
        CodeTerm[] rewritten = null;
        for (int i = 0; i < parts.length; i++) {
            CodeTerm part = parts[i].rewrite(rule);
            if (part != parts[i]) {
                rewritten = rewritten == null ? parts.clone() : rewritten;
                rewritten[i] = part;
            }
        }
        return rule.apply(rewritten == null ? this : new CodeTerm(op, label, rewritten));
    }

    CodeTerm replace(CodeTerm old, CodeTerm replacement) {
        return rewrite(term -> term.equals(old) ? replacement : term);
    }

    boolean holds(Predicate<CodeTerm> test) {
        if (test.test(this)) {
            return true;
        }
        for (CodeTerm part : parts) {
            if (part.holds(test)) {
                return true;
            }
        }
        return false;
    }

    void forEach(Consumer<CodeTerm> action) {
        action.accept(this);
        for (CodeTerm part : parts) {
            part.forEach(action);
        }
    }

    /** With its locals numbered in the order that they first occur. */
    CodeTerm numbered() {
        Map<String, String> numbers = new HashMap<>();
        return rewrite(term -> term.is(Op.LOCAL)
                ? leaf(Op.LOCAL, numbers.computeIfAbsent(term.label, label -> Integer.toString(numbers.size())))
                : term);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeTerm term
                && op == term.op
                && size == term.size
                && label.equals(term.label)
                && Arrays.equals(parts, term.parts);
    }

    @Override
    public int hashCode() {
        return (label.hashCode() * 31 + size) * 31
                + (parts.length == 0
                        ? 0
                        : parts[0].label.hashCode() + last().label.hashCode());
    }
}
