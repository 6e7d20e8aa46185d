package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Member;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses each helper and field of one snapshot once, however many tests use it. For one thread. */
final class ParsedMembers {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(?:\\+\\+|--|[-+|&]?=[^=])");
    private static final Pattern CHECKS = Pattern.compile("\\b(?:assert|verify|fail|then\\(|andExpect)");

    private final Map<Member, Boolean> reassigned = new HashMap<>();
    private final Map<Member, Optional<BodyDeclaration<?>>> parsed = new HashMap<>();

    private final JavaFiles files;

    ParsedMembers(JavaFiles files) {
        this.files = files;
    }

    /** A test is read once, so its tree is not kept here. */
    Optional<BodyDeclaration<?>> parseOnce(Member test) {
        return files.parse(test);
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
        return CHECKS.matcher(method.text()).find();
    }

    /** The syntax tree of a member that many tests may share. */
    Optional<BodyDeclaration<?>> parse(Member member) {
        return parsed.computeIfAbsent(member, files::parse);
    }
}
