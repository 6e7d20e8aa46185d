package dev.redgreen.atdd.source.production;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A node of normalized code. Layout, comments, brackets, type arguments and the names of locals are gone, so two
 * members that differ only in those give equal nodes.
 *
 * @param label the name, operator or literal, where the node has one
 * @param size the number of nodes in it, which bounds how far inlining may grow it
 */
record CodeNode(Op op, String label, List<CodeNode> parts, int size) {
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

    static final CodeNode NOTHING = leaf(Op.NOTHING, "");
    static final CodeNode TRUE = leaf(Op.LITERAL, "true");
    static final CodeNode FALSE = leaf(Op.LITERAL, "false");

    static CodeNode leaf(Op op, String label) {
        return of(op, label);
    }

    static CodeNode of(Op op, String label, CodeNode... parts) {
        return of(op, label, List.of(parts));
    }

    static CodeNode of(Op op, String label, List<CodeNode> parts) {
        long size = 1 + parts.stream().mapToLong(CodeNode::size).sum();
        return new CodeNode(op, label, List.copyOf(parts), (int) Math.min(size, Integer.MAX_VALUE));
    }

    static CodeNode block(List<CodeNode> statements) {
        return of(Op.BLOCK, "", statements);
    }

    /** Statements, with those of each block among them in its place. */
    static List<CodeNode> flat(List<CodeNode> statements) {
        return statements.stream()
                .flatMap(statement -> statement.is(Op.BLOCK) ? statement.parts.stream() : Stream.of(statement))
                .toList();
    }

    boolean is(Op other) {
        return op == other;
    }

    boolean is(Op other, String otherLabel) {
        return op == other && label.equals(otherLabel);
    }

    CodeNode part(int index) {
        return parts.get(index);
    }

    CodeNode last() {
        return parts.get(parts.size() - 1);
    }

    /** A call's or a constructor's arguments. */
    List<CodeNode> arguments() {
        return op == Op.CALL ? parts.subList(1, parts.size()) : parts;
    }

    CodeNode withParts(List<CodeNode> others) {
        return of(op, label, others);
    }

    /** Applies a rule to every node in it, the innermost first. */
    CodeNode rewrite(UnaryOperator<CodeNode> rule) {
        List<CodeNode> rewritten = new ArrayList<>(parts);
        rewritten.replaceAll(part -> part.rewrite(rule));
        return rule.apply(parts.isEmpty() ? this : withParts(rewritten));
    }

    CodeNode replace(CodeNode old, CodeNode replacement) {
        return rewrite(node -> node.equals(old) ? replacement : node);
    }

    boolean contains(Predicate<CodeNode> test) {
        return test.test(this) || parts.stream().anyMatch(part -> part.contains(test));
    }

    void forEach(Consumer<CodeNode> action) {
        action.accept(this);
        parts.forEach(part -> part.forEach(action));
    }

    /** It and every node in it, the outermost first. */
    Stream<CodeNode> nodes() {
        Stream.Builder<CodeNode> nodes = Stream.builder();
        forEach(nodes);
        return nodes.build();
    }

    /** With its locals numbered in the order that they first occur. */
    CodeNode numbered() {
        Map<String, String> numbers = new HashMap<>();
        return rewrite(node -> node.is(Op.LOCAL)
                ? leaf(Op.LOCAL, numbers.computeIfAbsent(node.label, label -> Integer.toString(numbers.size())))
                : node);
    }
}
