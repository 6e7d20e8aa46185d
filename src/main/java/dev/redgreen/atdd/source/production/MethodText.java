package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Questions about a method that its text answers, with no parse. */
final class MethodText {
    private static final Pattern UNIMPLEMENTED =
            Pattern.compile("(?i)UnsupportedOperation|not.?(?:yet.?)?implemented|unimplemented|todo");

    private MethodText() {}

    static boolean isUnimplemented(Member method) {
        return UNIMPLEMENTED.matcher(method.text()).find();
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

    /** A flag that gives way to a value, or a value to a flag, is not renamed: the checks on it mean something else. */
    static boolean isFlag(String type) {
        return type.equalsIgnoreCase("boolean");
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
