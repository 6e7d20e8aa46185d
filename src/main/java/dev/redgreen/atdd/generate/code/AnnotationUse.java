package dev.redgreen.atdd.generate.code;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.read.AnnotationTokens;
import java.util.ArrayList;
import java.util.List;

/**
 * An annotation in front of a declaration, and where it stands.
 *
 * @param commented whether a comment stands inside it, which its code does not show
 */
public record AnnotationUse(String name, Snippet code, int start, int end, boolean commented) {
    /** The annotations that a member starts with. */
    public static List<AnnotationUse> on(Member member) {
        List<Token> comments = member.comments();
        List<AnnotationUse> annotations = new ArrayList<>();
        int done = member.start();
        for (AnnotationTokens found : AnnotationTokens.on(member)) {
            if (!member.file().tokens(done, found.start()).isEmpty()) {
                break;
            }
            Snippet code = Snippet.of(member.file().tokens(found.start(), found.end()));
            boolean commented = comments.stream()
                    .anyMatch(comment -> comment.offset() > found.start() && comment.offset() < found.end());
            annotations.add(new AnnotationUse(found.name(), code, found.start(), found.end(), commented));
            done = found.end();
        }
        return annotations;
    }

    /** The simple name in a generated annotation. */
    public static String nameIn(String code) {
        return code.substring(1, code.contains("(") ? code.indexOf('(') : code.length());
    }

    /** Its first string, or empty. */
    public String value() {
        return code.texts().isEmpty() ? "" : code.texts().get(0).value();
    }
}
