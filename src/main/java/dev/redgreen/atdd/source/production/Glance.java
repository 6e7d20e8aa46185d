package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What tokens alone settle for certain. Parsing is the audit's main cost, and these cases are most of a long history. */
final class Glance {
    private static final Set<String> CONTROL = Set.of("for", "while", "switch", "try");
    private static final Set<String> IDLE_ANNOTATIONS = Set.of("Override", "Deprecated", "Nullable");

    private Glance() {}

    /** Whether two members differ only in {@code final}, diamonds and annotations that do nothing. */
    static boolean areTheSame(Member before, Member after) {
        return words(before).equals(words(after));
    }

    /** Whether a method is plainly more than scaffold: it has a loop, a switch or a try, or branches to a return. */
    static boolean isLogic(Member member) {
        Set<String> words = member.isCallable() ? member.identifiers() : Set.of();
        return !Collections.disjoint(words, CONTROL)
                || (words.contains("if")
                        && words.contains("return")
                        && words.stream().noneMatch(word -> word.endsWith("Enabled")));
    }

    /** Whether a method or a constructor is nothing but one call of another of its name. */
    static boolean onlyDelegates(Member member) {
        if (!member.isCallable()) {
            return false;
        }
        List<String> body = member.file().tokens(member.bodyStart(), member.end()).stream()
                .map(Token::text)
                .filter(word -> !word.equals("return"))
                .toList();
        String callee = member.kind() == Member.Kind.CONSTRUCTOR ? "this" : member.name();
        return Collections.indexOfSubList(body, List.of("{", callee, "(")) == 0
                && Collections.indexOfSubList(body, List.of(")", ";", "}")) == body.size() - 3
                && Collections.frequency(body, ";") == 1;
    }

    /** Whether the same words stand before the bodies of two members, in another order. */
    static boolean haveShuffledHeaders(Member before, Member after) {
        List<String> old = header(before);
        List<String> now = header(after);
        return !old.equals(now) && Set.copyOf(old).equals(Set.copyOf(now));
    }

    private static List<String> header(Member member) {
        return member.file().tokens(member.start(), Math.max(member.start(), member.bodyStart())).stream()
                .map(Token::text)
                .toList();
    }

    private static List<String> words(Member member) {
        List<Token> tokens = member.tokens();
        List<String> words = new ArrayList<>(tokens.size());
        int next = 0;
        while (next < tokens.size()) {
            String word = tokens.get(next++).text();
            if (word.equals("@")
                    && next < tokens.size()
                    && IDLE_ANNOTATIONS.contains(tokens.get(next).text())) {
                next++;
            } else if (word.equals("<")
                    && words.size() > 1
                    && words.get(words.size() - 2).equals("new")) {
                next = pastTypeArguments(tokens, next);
            } else if (!word.equals("final")) {
                words.add(word);
            }
        }
        return words;
    }

    private static int pastTypeArguments(List<Token> tokens, int from) {
        int next = from;
        for (int depth = 1; depth > 0 && next < tokens.size(); next++) {
            String word = tokens.get(next).text();
            depth += word.equals("<") ? 1 : word.equals(">") ? -1 : 0;
        }
        return next;
    }
}
