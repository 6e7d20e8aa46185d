package dev.redgreen.atdd.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the tokens of Java text that allocates nothing. It knows comments, literals and brackets, which is all
 * that finding members takes. Each punctuation character is a token of its own.
 */
final class Lexer {
    enum Kind {
        WORD,
        STRING,
        SYMBOL,
        END
    }

    private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

    private final String text;
    private final int limit;
    private final @Nullable List<Token> comments;
    private Kind kind = Kind.END;
    private int start;
    private int end;
    private int previousEnd;
    private long hash;
    private boolean broken;

    /** Starts on the first token. The comments that it passes are added to {@code comments}. */
    Lexer(String text, int from, int to, @Nullable List<Token> comments) {
        this.text = text;
        this.limit = to;
        this.comments = comments;
        this.start = from;
        this.end = from;
        advance();
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean is(char symbol) {
        return kind == Kind.SYMBOL && text.charAt(start) == symbol;
    }

    boolean is(String word) {
        return kind == Kind.WORD && end - start == word.length() && text.startsWith(word, start);
    }

    String text() {
        return text.substring(start, end);
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int previousEnd() {
        return previousEnd;
    }

    /** Whether a comment, a literal or a bracket was left open. */
    boolean isBroken() {
        return broken;
    }

    /** A hash of the tokens passed since the last call. Layout and comments have no part in it. */
    long takeHash() {
        long taken = hash;
        hash = 0;
        return taken;
    }

    /** A cursor on the token after this one. */
    Lexer peek() {
        return new Lexer(text, end, limit, null);
    }

    /** Passes one token, or a whole bracketed group where the token opens one. */
    void skip() {
        int depth = 0;
        do {
            if (kind == Kind.SYMBOL) {
                char symbol = text.charAt(start);
                if (symbol == '{' || symbol == '(' || symbol == '[') {
                    depth++;
                } else if (symbol == '}' || symbol == ')' || symbol == ']') {
                    depth--;
                }
            }
            advance();
        } while (depth > 0 && kind != Kind.END);
        broken |= depth != 0;
    }

    void advance() {
        hashToken();
        previousEnd = end;
        int at = skipLayout(end);
        start = at;
        if (at >= limit) {
            kind = Kind.END;
            end = at;
            return;
        }
        char first = text.charAt(at);
        if (isWordPart(first)) {
            kind = Kind.WORD;
            end = endOfWord(at);
        } else if (first == '"' || first == '\'') {
            kind = Kind.STRING;
            end = text.startsWith("\"\"\"", at) ? endOfTextBlock(at + 3) : endOfLiteral(at + 1, first);
        } else {
            kind = Kind.SYMBOL;
            end = at + 1;
        }
    }

    boolean isConstantName() {
        boolean underscore = false;
        for (int at = start; at < end; at++) {
            if (Character.isLowerCase(text.charAt(at))) {
                return false;
            }
            underscore |= text.charAt(at) == '_';
        }
        return underscore;
    }

    private void hashToken() {
        if (kind == Kind.STRING && text.startsWith("\"\"\"", start)) {
            // A text block's value depends neither on its indentation nor on the file's line endings.
            hash = (hash + text.substring(start + 3, end).stripIndent().hashCode()) * HASH_FACTOR;
            return;
        }
        long token = 0;
        for (int at = start; at < end; at++) {
            token = token * 257 + text.charAt(at);
        }
        hash = (Long.rotateLeft(hash, 23) + token) * HASH_FACTOR;
    }

    private int skipLayout(int from) {
        int at = from;
        while (at < limit) {
            char c = text.charAt(at);
            if (c <= ' ' || c == '\uFEFF') {
                at++;
            } else if (c == '/' && at + 1 < limit && (text.charAt(at + 1) == '/' || text.charAt(at + 1) == '*')) {
                int after = text.charAt(at + 1) == '/' ? endOfLine(at) : endOfBlockComment(at);
                if (comments != null) {
                    comments.add(new Token(text.substring(at, after), at));
                }
                at = after;
            } else {
                break;
            }
        }
        return at;
    }

    private int endOfWord(int from) {
        int at = from;
        while (at < limit && isWordPart(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < limit && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private int endOfBlockComment(int from) {
        int close = text.indexOf("*/", from + 2);
        if (close < 0 || close + 2 > limit) {
            broken = true;
            return limit;
        }
        return close + 2;
    }

    private int endOfLiteral(int from, char quote) {
        int at = from;
        while (at < limit && text.charAt(at) != '\n') {
            char c = text.charAt(at);
            if (c == quote) {
                return at + 1;
            }
            at += c == '\\' ? 2 : 1;
        }
        broken = true;
        return Math.min(at, limit);
    }

    private int endOfTextBlock(int from) {
        for (int at = from; at + 3 <= limit; at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.startsWith("\"\"\"", at)) {
                return at + 3;
            }
        }
        broken = true;
        return limit;
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '_'
                || c == '$'
                || (c > 127 && c != '\uFEFF');
    }
}
