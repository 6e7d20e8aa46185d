package dev.redgreen.atdd.source;

import java.util.ArrayList;
import java.util.List;

/** Reads type names out of a parameter list or a type's header, with no parser. */
final class HeaderTypes {
    private HeaderTypes() {}

    static List<String> types(String text, int from, int to) {
        List<String> types = new ArrayList<>();
        Lexer lexer = new Lexer(text, from, to, null);
        while (!lexer.atEnd()) {
            types.add(parameterType(lexer));
            lexer.advance();
        }
        return types;
    }

    static List<String> supertypes(List<Token> header) {
        List<String> names = new ArrayList<>();
        boolean listing = false;
        int depth = 0;
        for (int i = 0; i < header.size(); i++) {
            String word = header.get(i).text();
            switch (word) {
                case "<", "(" -> depth++;
                case ">", ")" -> depth--;
                case "extends", "implements" -> listing |= depth == 0;
                case "permits" -> listing = false;
                default -> {
                    boolean qualifier =
                            i + 1 < header.size() && header.get(i + 1).text().equals(".");
                    if (listing
                            && depth == 0
                            && header.get(i).isIdentifier()
                            && !qualifier
                            && !header.get(i - 1).text().equals("@")) {
                        names.add(word);
                    }
                }
            }
        }
        return names;
    }

    /** The type is the last word but one, once annotations and type arguments are left out. */
    private static String parameterType(Lexer lexer) {
        String type = "";
        String name = "";
        int dimensions = 0;
        int angles = 0;
        while (!lexer.atEnd() && !(angles == 0 && lexer.is(','))) {
            angles += lexer.is('<') ? 1 : lexer.is('>') ? -1 : 0;
            if (angles == 0 && lexer.isWord()) {
                type = name;
                name = lexer.text();
            } else if (angles == 0 && (lexer.is('[') || startsEllipsis(lexer))) {
                dimensions++;
            }
            lexer.skip();
        }
        return type + "[]".repeat(dimensions);
    }

    private static boolean startsEllipsis(Lexer lexer) {
        return lexer.is('.') && lexer.peek().is('.') && lexer.peek().peek().is('.');
    }
}
