package dev.redgreen.atdd.source.logic;

import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the text of syntax nodes in their file. */
final class Excerpts {
    private final String text;
    private final int[] lineStarts;

    Excerpts(String text) {
        this.text = text;
        this.lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    static int firstLine(Node node) {
        return node.getBegin().orElseThrow().line;
    }

    static int lastLine(Node node) {
        return node.getEnd().orElseThrow().line;
    }

    /** Nodes are equal where their code is, wherever they stand. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isSame(Node one, Node other) {
        return one == other;
    }

    Stretch of(Node node) {
        return new Stretch(
                text,
                offset(node.getBegin().orElseThrow()),
                offset(node.getEnd().orElseThrow()) + 1);
    }

    /** The first place at or after {@code from} where an operator is written. */
    Stretch operator(String operator, int from) {
        int at = text.indexOf(operator, from);
        return new Stretch(text, at, at + operator.length());
    }

    /** A line with no line break, counted from 1. */
    String line(int number) {
        return text.substring(lineStarts[number - 1], number < lineStarts.length ? lineStarts[number] : text.length())
                .stripTrailing();
    }

    private int offset(Position position) {
        return lineStarts[position.line - 1] + position.column - 1;
    }
}
