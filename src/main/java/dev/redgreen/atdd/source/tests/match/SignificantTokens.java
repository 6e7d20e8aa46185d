package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A member's tokens, less those that whole code bases gain or lose in one sweep with no effect on a test. */
final class SignificantTokens {
    private static final Set<String> IDLE_IN_HEADER = Words.of("public protected @ Test Override");
    private static final Set<String> IDLE_QUALIFIERS = Words.of("Assert Assertions");
    private static final String TYPE_PUNCTUATION = "<>,.?[]";

    private SignificantTokens() {}

    static boolean isSame(Member old, Member now) {
        return old.hash() == now.hash() || of(old).equals(of(now));
    }

    private static List<String> of(Member member) {
        List<Token> tokens = member.tokens();
        List<String> words = new ArrayList<>();
        boolean inThrows = false;
        int next = 0;
        while (next < tokens.size()) {
            int at = next;
            Token token = tokens.get(at);
            String text = token.text();
            boolean inHeader = token.offset() < member.bodyStart();
            inThrows = inHeader && (inThrows || text.equals("throws"));
            next = Math.max(at + 1, pastIdle(tokens, at));
            boolean ownName = inHeader && text.equals(member.name()) && !words.contains("MethodSource");
            if (next == at + 1
                    && !inThrows
                    && !ownName
                    && !text.equals("final")
                    && !(inHeader && IDLE_IN_HEADER.contains(text))) {
                words.add(token.isString() ? text.replace("\r", "") : text);
            }
        }
        return words;
    }

    /** Skips the class before an assertion, a constructor's type arguments, and the type before an array's elements. */
    private static int pastIdle(List<Token> tokens, int at) {
        String text = text(tokens, at);
        if (IDLE_QUALIFIERS.contains(text)
                && text(tokens, at + 1).equals(".")
                && !text(tokens, at - 1).equals(".")) {
            return at + 2;
        }
        boolean typeArguments = text.equals("<") && text(tokens, at - 2).equals("new");
        if (!typeArguments
                && !(text.equals("new")
                        && text(tokens, at - 1).equals("=")
                        && text(tokens, at + 2).equals("["))) {
            return at;
        }
        int end = at + 1;
        while (end < tokens.size()
                && (tokens.get(end).isIdentifier() || TYPE_PUNCTUATION.contains(text(tokens, end)))) {
            end++;
        }
        boolean plain = typeArguments
                ? text(tokens, end).equals("(") && !isSubclass(tokens, end)
                : text(tokens, end).equals("{");
        return plain ? end : at;
    }

    /** The type arguments of an anonymous class are there at run time, as a {@code TypeToken} shows. */
    private static boolean isSubclass(List<Token> tokens, int arguments) {
        return text(tokens, arguments + 1).equals(")")
                && text(tokens, arguments + 2).equals("{");
    }

    private static String text(List<Token> tokens, int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).text() : "";
    }
}
