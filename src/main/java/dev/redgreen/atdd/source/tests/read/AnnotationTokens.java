package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * An annotation, read from tokens, since parsing every test to see its tags would take too long.
 *
 * @param arguments the tokens between its parentheses
 * @param start where it starts in its file's text
 */
public record AnnotationTokens(String name, List<String> arguments, int start, int end) {
    public static List<AnnotationTokens> on(Member member) {

        List<Token> written = member.file().tokens(member.start(), member.bodyStart());
        List<String> tokens = written.stream().map(Token::text).toList();
        List<AnnotationTokens> found = new ArrayList<>();
        int at = 0;
        while (at < tokens.size() - 1 && found.size() < member.annotations().size()) {
            if (!tokens.get(at++).equals("@")) {
                continue;
            }
            int start = written.get(at - 1).offset();
            while (at + 2 < tokens.size() && tokens.get(at + 1).equals(".")) {
                at += 2;
            }
            int end = closing(tokens, at + 1);
            int last = end == at + 1 ? at : Math.min(end, tokens.size() - 1);
            found.add(new AnnotationTokens(
                    tokens.get(at),
                    tokens.subList(Math.min(at + 2, end), end),
                    start,
                    written.get(last).end()));
            at = end;
        }
        return found;
    }

    /** The strings and constants given to an attribute, which is {@code value} where none is named. */
    List<String> values(String attribute) {
        List<String> values = new ArrayList<>();
        String current = "value";
        for (int i = 0; i < arguments.size(); i++) {
            String token = arguments.get(i);
            String next = i + 1 < arguments.size() ? arguments.get(i + 1) : "";
            boolean qualifier = next.equals(".")
                    && !(i + 2 < arguments.size() && arguments.get(i + 2).equals("class"));
            if (next.equals("=")) {
                current = token;
            } else if (current.equals(attribute) && token.startsWith("\"") && token.length() > 1) {
                values.add(token.substring(1, token.length() - 1));
            } else if (current.equals(attribute)
                    && Character.isLetterOrDigit(token.charAt(0))
                    && !qualifier
                    && !token.equals("class")) {
                values.add(token);
            }
        }
        return values;
    }

    private static int closing(List<String> tokens, int open) {
        int depth = 0;
        int at = open;
        while (at < tokens.size() && (depth > 0 || (at == open && tokens.get(at).equals("(")))) {
            depth += tokens.get(at).equals("(") ? 1 : tokens.get(at).equals(")") ? -1 : 0;
            at += depth > 0 ? 1 : 0;
        }
        return at;
    }
}
