package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Setting;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the switches that only tests turn on, and that bypass the real code. A feature flag is none: it chooses between
 * two real ways, or production declares it. Nor is a setting with which tests turn a job off.
 */
final class TestSwitches {
    private static final Pattern READS_SETTINGS = Pattern.compile("Value|getBoolean|getProperty|getenv|\\w+Profiles");
    private static final Pattern BYPASS_ACCESSOR =
            Pattern.compile("(?:is)?(?:[Ss]kip|[Bb]ypass|[Tt]est|[Ff]ake|[Mm]ock|[Ss]tub)[A-Z]\\w*");
    private static final Pattern KEY = Pattern.compile("\"(?:\\$\\{)?([A-Za-z][\\w.-]*)(?::false)?}?");
    private static final Set<String> TEST_WORDS = Set.of("test", "testing", "fake", "mock", "stub");
    private static final Set<String> SKIP_WORDS = Set.of("skip", "bypass");
    private static final Set<String> FLAG_WORDS = Set.of("feature", "features", "flag", "flags", "toggle", "enabled");
    private static final int DEEPEST_LOOKUP = 3;

    private final Snapshot snapshot;
    private final Layout layout;

    TestSwitches(Snapshot snapshot, Layout layout) {
        this.snapshot = snapshot;
        this.layout = layout;
    }

    /**
     * A condition under which the real code does not run.
     *
     * @param makesUpAResult false where it only leaves some work undone
     */
    private record Shortcut(CodeNode condition, boolean makesUpAResult) {}

    /** What each switch in a method does, as the end of a sentence. */
    Stream<String> in(Member method) {
        if (method.kind() != Member.Kind.METHOD
                || method.annotations().contains("Bean")
                || !(method.file().text().contains("@Value(") || mayReadSettings(method, 1))) {
            return Stream.empty();
        }
        CodeNode body = MemberNormalizer.of(method).map(NormalizedMember::body).orElse(CodeNode.NOTHING);
        return body.nodes()
                .flatMap(node -> shortcut(node).stream())
                .flatMap(found ->
                        describe(resolved(found.condition(), method, body, 0), found.makesUpAResult()).stream());
    }

    /** Spares most methods a parse. */
    private static boolean mayReadSettings(Member member, int depth) {
        Member owner = member.owner();
        return member.identifiers().stream()
                        .anyMatch(READS_SETTINGS.asMatchPredicate().or(BYPASS_ACCESSOR.asMatchPredicate()))
                || (owner != null
                        && depth < DEEPEST_LOOKUP
                        && member.identifiers().stream()
                                .flatMap(word -> owner.children(word).stream())
                                .filter(used -> used.parameterTypes().isEmpty())
                                .anyMatch(used -> mayReadSettings(used, depth + 1)));
    }

    private static Optional<Shortcut> shortcut(CodeNode node) {
        if (node.is(Op.RETURN) && node.last().is(Op.BINARY, "||")) {
            return Optional.of(new Shortcut(node.last().part(0), true));
        }
        if (!node.is(Op.IF) && !node.is(Op.CHOICE)) {
            return Optional.empty();
        }
        boolean negated = node.part(0).is(Op.NOT);
        CodeNode whenOn = node.part(negated ? 2 : 1);
        CodeNode whenOff = node.part(negated ? 1 : 2);
        boolean skipsCode = node.is(Op.CHOICE)
                ? !whenOff.parts().isEmpty() && !whenOff.is(Op.SELECT)
                : whenOn.parts().isEmpty()
                        ? !whenOff.contains(step -> step.is(Op.RETURN))
                        : whenOn.last().is(Op.RETURN);
        boolean result = node.is(Op.CHOICE)
                || whenOn.contains(step -> step.is(Op.RETURN) && !step.last().is(Op.NOTHING));
        return skipsCode && !whenOn.contains(TestSwitches::callsACollaborator)
                ? Optional.of(new Shortcut(negated ? node.part(0).last() : node.part(0), result))
                : Optional.empty();
    }

    private static boolean callsACollaborator(CodeNode node) {
        CodeNode receiver = node.is(Op.CALL) ? node.part(0) : CodeNode.TRUE;
        return receiver.is(Op.NOTHING)
                || (receiver.is(Op.NAME)
                        && Character.isLowerCase(receiver.label().charAt(0)));
    }

    /** A condition with the values of its locals, fields and helper methods in their places. */
    private static CodeNode resolved(CodeNode condition, Member method, CodeNode body, int depth) {
        return condition.rewrite(node -> {
            List<CodeNode> values =
                    depth < DEEPEST_LOOKUP ? valuesOf(node, method, body).toList() : List.of();
            return values.isEmpty() ? node : resolved(CodeNode.block(values), method, body, depth + 1);
        });
    }

    private static Stream<CodeNode> valuesOf(CodeNode name, Member method, CodeNode body) {
        if (name.is(Op.LOCAL)) {
            return body.nodes()
                    .filter(step -> step.is(Op.DECLARE) && step.part(0).equals(name))
                    .map(CodeNode::last);
        }
        boolean ownCall = name.is(Op.CALL) && name.parts().equals(List.of(CodeNode.NOTHING));
        Member owner = method.owner();
        if (owner == null || !(ownCall || name.is(Op.NAME))) {
            return Stream.empty();
        }
        Stream<CodeNode> declared = owner.children(name.label()).stream()
                .filter(member -> member.kind() == (ownCall ? Member.Kind.METHOD : Member.Kind.FIELD))
                .flatMap(member -> MemberNormalizer.of(member).stream())
                .flatMap(code -> Stream.of(code.modifiers(), code.body()));
        return Stream.concat(declared, injected(method.file(), name.label()));
    }

    /** The {@code @Value} of the constructor parameter that has a field's name. */
    private static Stream<CodeNode> injected(JavaFile file, String field) {
        return Pattern.compile("@Value\\((\"[^\"]*)\"\\)\\s*(?:final\\s+)?\\w+\\s+" + Pattern.quote(field) + "\\s*[,)]")
                .matcher(file.text())
                .results()
                .map(value -> CodeNode.of(Op.OTHER, "Value", CodeNode.leaf(Op.LITERAL, value.group(1))));
    }

    /** Empty unless the condition is nothing but a switch for tests. */
    private Optional<String> describe(CodeNode condition, boolean makesUpAResult) {
        if (condition.contains(node -> node.is(Op.PARAMETER) || node.is(Op.NOT) || node.is(Op.BINARY, "&&"))) {
            return Optional.empty();
        }
        List<Setting> settings = settingsIn(condition);
        boolean readsProfiles =
                condition.contains(node -> node.label().toLowerCase(Locale.ROOT).contains("profile"));
        if (readsProfiles && settings.contains(new Setting("test"))) {
            return Optional.of("bypasses its real code under the test profile");
        }
        return settings.stream()
                .filter(setting -> isNamedAsABypass(setting) || (makesUpAResult && !says(setting, FLAG_WORDS)))
                .filter(this::isOnOnlyInTests)
                .findFirst()
                .map(setting -> "bypasses its real code when " + setting.key() + " is on, which it is only in tests");
    }

    /** The keys that a condition looks up, and those that its accessors of a properties class stand for. */
    private static List<Setting> settingsIn(CodeNode condition) {
        boolean looksUp =
                condition.contains(node -> READS_SETTINGS.matcher(node.label()).matches());
        Stream<String> keys = condition
                .nodes()
                .map(node -> KEY.matcher(node.label()))
                .filter(key -> looksUp && key.matches())
                .map(key -> key.group(1));
        Stream<String> accessors = condition
                .nodes()
                .filter(node -> node.is(Op.CALL)
                        && BYPASS_ACCESSOR.matcher(node.label()).matches())
                .map(call -> String.join("-", new Setting(call.label().replaceFirst("^is", "")).words()));
        return Stream.concat(keys, accessors).map(Setting::new).toList();
    }

    /** A test's own code counts only for a switch that is named for tests, since any real setting deserves a test. */
    private boolean isOnOnlyInTests(Setting setting) {
        List<Role> tests = says(setting, TEST_WORDS)
                ? List.of(Role.TEST_RESOURCE, Role.BUILD, Role.TEST)
                : List.of(Role.TEST_RESOURCE, Role.BUILD);
        return setting.valuesIn(snapshot, layout, List.of(Role.PRODUCTION_RESOURCE))
                        .allMatch(value -> value.equals("false") && isNamedAsABypass(setting))
                && setting.valuesIn(snapshot, layout, tests).anyMatch("true"::equalsIgnoreCase);
    }

    private static boolean isNamedAsABypass(Setting setting) {
        return says(setting, SKIP_WORDS) || says(setting, TEST_WORDS);
    }

    private static boolean says(Setting setting, Set<String> words) {
        return !Collections.disjoint(setting.words(), words);
    }
}
