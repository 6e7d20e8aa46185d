package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.redgreen.atdd.source.Member;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the members of one snapshot say, each read once however many tests use it. For one thread. */
final class Bodies {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(?:\\+\\+|--|[-+|&]?=[^=])");
    private static final Pattern CHECKS = Pattern.compile("\\b(?:assert|verify|fail|then\\(|andExpect)");

    private final Map<Member, Boolean> checking = new HashMap<>();
    private final Map<Member, Boolean> reassigned = new HashMap<>();
    private final Map<Member, Optional<BodyDeclaration<?>>> parsed = new HashMap<>();
    private final Trees trees;

    Bodies(Trees trees) {
        this.trees = trees;
    }

    /** Whether anything in its file gives a field another value than the one that it starts with. */
    boolean isReassigned(Member field) {
        return reassigned.computeIfAbsent(field, key -> {
            String text = field.file().text();
            Matcher change = ASSIGNMENT.matcher(text);
            for (int at = text.indexOf(field.name()); at >= 0; at = text.indexOf(field.name(), at + 1)) {
                boolean declaration = at >= field.start() && at < field.end();
                if (!declaration
                        && (change.region(at + field.name().length(), text.length())
                                        .lookingAt()
                                || text.startsWith("++", at - 2)
                                || text.startsWith("--", at - 2))) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Whether the words of a method suggest that it checks something. */
    boolean mayCheck(Member method) {
        return checking.computeIfAbsent(
                method, key -> CHECKS.matcher(key.text()).find());
    }

    /** The syntax tree of a member that many tests may share. */
    Optional<BodyDeclaration<?>> parse(Member member) {
        Optional<BodyDeclaration<?>> known = parsed.get(member);
        return known != null ? known : parsed.computeIfAbsent(member, key -> trees.parse(member, member.text()));
    }

    /** The tree of a text that stands in for a test's own. */
    Optional<BodyDeclaration<?>> parse(Member test, String text) {
        return trees.parse(test, text);
    }
}
