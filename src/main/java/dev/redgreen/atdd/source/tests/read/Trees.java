package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.redgreen.atdd.source.Member;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Parses members, and keeps the latest trees by their text: most helpers and fields are the same on both sides of a
 * commit, and in the next one. Nothing changes a tree, so it is safe for many threads.
 */
public final class Trees {
    /** A tree takes some hundred times the room of its text. */
    private static final int MOST_CHARACTERS = 40_000;

    private final Map<String, Optional<BodyDeclaration<?>>> recent = new LinkedHashMap<>(256, 0.75f, true);
    private int characters;

    Optional<BodyDeclaration<?>> parse(Member member, String text) {
        Member owner = member.owner();
        if (owner == null
                || !(member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.FIELD)
                || owner.keyword().equals("@interface")) {
            return member.parse();
        }
        return recall(text).or(() -> remember(text, member.parse(text)));
    }

    private synchronized Optional<BodyDeclaration<?>> recall(String text) {
        return recent.getOrDefault(text, Optional.empty());
    }

    private synchronized Optional<BodyDeclaration<?>> remember(String text, Optional<BodyDeclaration<?>> tree) {
        if (recent.putIfAbsent(text, tree) == null) {
            characters += text.length();
        }
        for (Iterator<String> oldest = recent.keySet().iterator(); characters > MOST_CHARACTERS; oldest.remove()) {
            characters -= oldest.next().length();
        }
        return tree;
    }
}
