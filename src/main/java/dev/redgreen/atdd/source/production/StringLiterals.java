package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The string literals of members, and which of them a change reworded. */
final class StringLiterals {
    private StringLiterals() {}

    static List<String> of(Member member) {
        return !member.text().contains("\"")
                ? List.of()
                : member.tokens().stream()
                        .filter(Token::isString)
                        .map(token -> content(token.text()))
                        .toList();
    }

    /** Old to new text of the sentences that changed in place. */
    static Map<String, String> reworded(Member before, Member after) {
        List<String> old = of(before);
        List<String> current = of(after);
        Map<String, String> reworded = new HashMap<>();
        if (old.size() == current.size()) {
            Set<String> kept = new HashSet<>(current);
            for (int i = 0; i < old.size(); i++) {
                if (!kept.contains(old.get(i))
                        && LogsAndMessages.isProse(old.get(i))
                        && LogsAndMessages.isProse(current.get(i))) {
                    reworded.put(old.get(i), current.get(i));
                }
            }
        }
        return reworded;
    }

    private static String content(String literal) {
        String bare = literal.startsWith("\"\"\"")
                ? literal.substring(3, Math.max(3, literal.length() - 3))
                        .stripIndent()
                        .stripLeading()
                : literal.substring(1, Math.max(1, literal.length() - 1));
        try {
            return bare.translateEscapes();
        } catch (IllegalArgumentException unicodeOrBrokenEscape) {
            return bare;
        }
    }
}
