package dev.redgreen.atdd.prove.origin;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * A statement or a heading, as its tokens. Layout, comments and braces are no part of it.
 *
 * @param member the name of the method or field that holds it
 * @param start the number of its first token among all those of its file
 * @param lines the line of each token
 */
record Piece(String member, int start, List<String> tokens, List<Integer> lines) {
    private static final Set<String> ENDINGS = Set.of(";", "{", "}", "else");
    private static final Set<String> HEADINGS = Set.of("if", "for", "while");

    static List<Piece> of(JavaFile file) {
        List<Token> tokens = file.tokens(0, file.text().length());
        NavigableMap<Integer, String> members = new TreeMap<>(Map.of(-1, ""));
        for (Member member : file.members()) {
            members.put(member.start(), member.name());
        }
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            String text = tokens.get(at).text();
            depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
            boolean endsHeading = text.equals(")")
                    && depth == 0
                    && HEADINGS.contains(tokens.get(start).text());
            if (endsHeading || ENDINGS.contains(text)) {
                List<Token> own = tokens.subList(start, endsHeading ? at + 1 : at);
                if (!own.isEmpty()) {
                    pieces.add(new Piece(
                            members.floorEntry(own.get(0).offset()).getValue(),
                            start,
                            own.stream().map(Token::text).toList(),
                            own.stream()
                                    .map(token -> file.lineAt(token.offset()))
                                    .toList()));
                }
                start = at + 1;
                depth = 0;
            }
        }
        return pieces;
    }

    int end() {
        return start + tokens.size();
    }

    String text() {
        return String.join(" ", tokens);
    }
}
