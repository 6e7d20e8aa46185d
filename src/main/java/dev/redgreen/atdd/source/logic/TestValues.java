package dev.redgreen.atdd.source.logic;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The literals and names that some tests write, with those of the set-up, helpers and constants in their files. */
public final class TestValues {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d[\\d_]*(?:\\.\\d+)?)[lLfFdD]?");
    private static final Pattern WORD = Pattern.compile("\\d+(?:\\.\\d+)?|[\\p{L}_][\\p{L}\\d_]*");

    /** A statement with such a word says what is expected. So do the arguments of a call that is stubbed. */
    private static final Pattern CHECK = Pattern.compile("(?i)(assert|verify|(and)?expect)\\w*|then|when|given");

    private static final Set<String> ANSWERS = Set.of("thenReturn", "willReturn");

    private final List<Set<String>> statements = new ArrayList<>();
    private final Set<String> values = new HashSet<>();
    private final List<String> texts = new ArrayList<>();

    /** Adds a test method, or all of a file that has no such method. */
    public void addTest(JavaFile file, String method) {
        Set<Member> reached = new HashSet<>();
        Deque<Member> pending = new ArrayDeque<>();
        List<Member> members =
                file.members().stream().filter(member -> !member.isType()).toList();
        boolean known = members.stream().anyMatch(member -> member.name().equals(method));
        members.stream()
                .filter(member -> !known
                        || member.name().equals(method)
                        || member.annotations().stream().anyMatch(name -> name.startsWith("Before")))
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            Member next = pending.poll();
            if (reached.add(next)) {
                addStatements(next.tokens(), file.text());
                members.stream()
                        .filter(member -> values.contains(member.name()))
                        .forEach(pending::add);
            }
        }
    }

    /** Adds prose, such as a scenario. */
    public void addText(String text) {
        texts.add(text);
        WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(TestValues::spelling)
                .forEach(values::add);
    }

    /** Whether they write this name or literal, by itself or within a text. */
    public boolean has(String value) {
        return values.contains(value)
                || (!isNumber(value) && value.length() > 1 && texts.stream().anyMatch(text -> text.contains(value)));
    }

    /**
     * Whether they hand this literal to the code, and do not only expect it.
     *
     * @param taker the type or setter that takes it in the code. A test that keeps or stubs the same may be building
     *     what it expects.
     */
    public boolean putsIn(String value, String taker) {
        return statements.stream()
                .filter(words -> words.contains(value) && words.stream().noneMatch(CHECK.asMatchPredicate()))
                .anyMatch(words -> !words.contains(taker)
                        || !(taker.startsWith("set")
                                || words.contains("=")
                                || words.stream().anyMatch(ANSWERS::contains)));
    }

    /** A literal without what varies in writing it: quotes, sign, suffix, underscores and closing zeros. */
    static String spelling(String literal) {
        String bare = literal.replaceAll("^(\"\"\"|\"|')|(\"\"\"|\"|')$", "");
        return isNumber(bare)
                ? new BigDecimal(bare.replaceAll("[^\\d.]", ""))
                        .stripTrailingZeros()
                        .toPlainString()
                : bare;
    }

    static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    private void addStatements(List<Token> tokens, String text) {
        Set<String> words = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (ANSWERS.contains(token.text()) || token.text().equals(";")) {
                statements.add(words);
                words = new HashSet<>();
            }
            String word = add(token, text);
            boolean typeOfAVariable = token.isIdentifier()
                    && i + 1 < tokens.size()
                    && tokens.get(i + 1).isIdentifier();
            if (!typeOfAVariable) {
                words.add(word);
            }
        }
        statements.add(words);
    }

    /** The lexer ends a token at a decimal point, so numbers are read from the text. */
    private String add(Token token, String text) {
        Matcher number = NUMBER.matcher(text).region(token.offset(), text.length());
        String value = spelling(number.lookingAt() ? number.group() : token.text());
        values.add(value);
        if (token.isString()) {
            addText(value);
        } else if (value.matches("(assert|is)(True|False|Zero)")) {
            values.add(value.endsWith("Zero") ? "0" : String.valueOf(value.endsWith("True")));
        }
        return value;
    }
}
