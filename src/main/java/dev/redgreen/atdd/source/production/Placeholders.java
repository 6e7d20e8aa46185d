package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.List;
import java.util.regex.Pattern;

/** What a method's words say of whether it is still waiting to be written. */
final class Placeholders {
    private static final Pattern UNIMPLEMENTED =
            Pattern.compile("(?i)UnsupportedOperation|not.?(?:yet.?)?implemented|unimplemented|todo");

    private Placeholders() {}

    static boolean isUnimplemented(Member method) {
        return UNIMPLEMENTED.matcher(method.text()).find();
    }

    /** The words between its modifiers and its name. */
    static List<String> returnType(Member method) {
        return method.tokens().stream()
                .map(Token::text)
                .takeWhile(word -> !word.equals(method.name()))
                .filter(word -> !method.has(word))
                .toList();
    }
}
