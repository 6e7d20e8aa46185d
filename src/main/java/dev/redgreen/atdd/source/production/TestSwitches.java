package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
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
    private static final Pattern FOR_TESTS = Pattern.compile("\\b(?:test|testing|fake|mock|stub)\\b");
    private static final Pattern BYPASS = Pattern.compile("\\b(?:skip|bypass)\\b|" + FOR_TESTS.pattern());
    private static final Pattern FLAG = Pattern.compile("\\b(?:features?|flags?|toggles?|enabled)\\b");
    private static final Pattern KEY = Pattern.compile("\"(?:\\$\\{)?([A-Za-z][\\w.-]*)(?::false)?}?");
    private static final Pattern SETTINGS_FILE = Pattern.compile(".*\\.(?:properties|ya?ml|conf)");
    private static final Pattern YAML_ENTRY = Pattern.compile("( *)([\\w.-]+):(.*)");
    private static final int DEEPEST_LOOKUP = 3;

    private final Snapshot snapshot;
    private final Layout layout;
    private final Map<JavaFile, Boolean> readsSettings = new HashMap<>();

    TestSwitches(Snapshot snapshot, Layout layout) {
        this.snapshot = snapshot;
        this.layout = layout;
    }

    /** What each switch in a method does, as the end of a sentence. */
    Stream<String> in(Member method) {
        if (method.kind() != Member.Kind.METHOD
                || !readsSettings.computeIfAbsent(method.file(), TestSwitches::readsSettings)) {
            return Stream.empty();
        }
        CodeNode body = MemberNormalizer.of(method).map(NormalizedMember::body).orElse(CodeNode.NOTHING);
        List<String> found = new ArrayList<>();
        body.forEach(node -> {
            boolean negated = !node.parts().isEmpty() && node.part(0).is(Op.NOT);
            if (node.is(Op.IF) || node.is(Op.CHOICE)) {
                CodeNode arm = node.part(negated ? 2 : 1);
                boolean answers = node.is(Op.CHOICE)
                        || arm.contains(
                                step -> step.is(Op.RETURN) && !step.last().is(Op.NOTHING));
                boolean leaves = answers || arm.parts().isEmpty() || arm.last().is(Op.RETURN);
                if (leaves && !arm.contains(TestSwitches::callsACollaborator)) {
                    bypass(resolved(negated ? node.part(0).last() : node.part(0), method, body, 0), answers)
                            .ifPresent(found::add);
                }
            } else if (node.is(Op.RETURN) && node.last().is(Op.BINARY, "||")) {
                bypass(resolved(node.last().part(0), method, body, 0), true).ifPresent(found::add);
            }
        });
        return found.stream();
    }

    private static boolean readsSettings(JavaFile file) {
        return file.identifiers().stream()
                .anyMatch(READS_SETTINGS.asMatchPredicate().or(BYPASS_ACCESSOR.asMatchPredicate()));
    }

    private static boolean callsACollaborator(CodeNode node) {
        return node.is(Op.CALL)
                && (node.part(0).is(Op.NOTHING)
                        || (node.part(0).is(Op.NAME)
                                && Character.isLowerCase(node.part(0).label().charAt(0))));
    }

    /** A condition with what its locals, fields and helper methods stand for in their places. */
    private static CodeNode resolved(CodeNode condition, Member method, CodeNode body, int depth) {
        return depth == DEEPEST_LOOKUP
                ? condition
                : condition.rewrite(node -> {
                    List<CodeNode> meanings = new ArrayList<>();
                    if (node.is(Op.LOCAL)) {
                        body.forEach(step -> {
                            if (step.is(Op.DECLARE) && step.part(0).equals(node)) {
                                meanings.add(step.last());
                            }
                        });
                    } else if (node.is(Op.NAME)
                            || (node.is(Op.CALL) && node.parts().equals(List.of(CodeNode.NOTHING)))) {
                        Stream.ofNullable(method.owner())
                                .flatMap(owner -> owner.children(node.label()).stream())
                                .filter(member ->
                                        member.kind() == (node.is(Op.NAME) ? Member.Kind.FIELD : Member.Kind.METHOD))
                                .flatMap(member -> MemberNormalizer.of(member).stream())
                                .forEach(code -> meanings.addAll(List.of(code.modifiers(), code.body())));
                        injectedKey(method, node.label()).ifPresent(meanings::add);
                    }
                    return meanings.isEmpty() ? node : resolved(CodeNode.block(meanings), method, body, depth + 1);
                });
    }

    /** The {@code @Value} of a constructor's parameter that has a field's name. */
    private static Optional<CodeNode> injectedKey(Member method, String field) {
        return Pattern.compile("@Value\\((\"[^\"]*)\"\\)\\s*(?:final\\s+)?\\w+\\s+" + Pattern.quote(field) + "\\s*[,)]")
                .matcher(method.file().text())
                .results()
                .findFirst()
                .map(match -> CodeNode.of(
                        Op.CALL, "getProperty", CodeNode.NOTHING, CodeNode.leaf(Op.LITERAL, match.group(1))));
    }

    /** Takes whether the bypass makes up a result. One that only does nothing counts where its name says that it skips. */
    private Optional<String> bypass(CodeNode condition, boolean answers) {
        if (condition.contains(node -> node.is(Op.PARAMETER) || node.is(Op.NOT) || node.is(Op.BINARY, "&&"))) {
            return Optional.empty();
        }
        boolean isSetting =
                condition.contains(node -> READS_SETTINGS.matcher(node.label()).matches());
        List<String> keys = new ArrayList<>();
        condition.forEach(node -> {
            Matcher key = KEY.matcher(node.label());
            if (isSetting && node.is(Op.LITERAL) && key.matches()) {
                keys.add(key.group(1));
            } else if (node.is(Op.CALL) && BYPASS_ACCESSOR.matcher(node.label()).matches()) {
                keys.add(words(node.label()).replaceFirst("^is-", ""));
            }
        });
        if (keys.contains("test")
                && condition.contains(
                        node -> node.label().toLowerCase(Locale.ROOT).contains("profile"))) {
            return Optional.of("bypasses its real code under the test profile");
        }
        return keys.stream()
                .filter(key -> says(key, BYPASS) || (answers && !says(key, FLAG)))
                .filter(this::isOnOnlyInTests)
                .findFirst()
                .map(key -> "bypasses its real code when " + key + " is on, which it is only in tests");
    }

    private boolean isOnOnlyInTests(String key) {
        String name = "(?i)(?:-D|(?<![\\w-]))" + words(key).replace("-", "[-._]?") + "[\"']?\\s*[=:>,]\\s*+[\"']?+";
        Pattern on = Pattern.compile(name + "true\\b");
        Pattern declared = Pattern.compile(says(key, BYPASS) ? name + "(?!false\\b)" : name);
        return settings(path -> roleOf(path) == Role.PRODUCTION_RESOURCE
                                && SETTINGS_FILE.matcher(path).matches())
                        .noneMatch(declared.asPredicate())
                && settings(path -> switch (roleOf(path)) {
                            case TEST_RESOURCE -> SETTINGS_FILE.matcher(path).matches();
                            case BUILD -> true;
                            case TEST -> says(key, FOR_TESTS);
                            default -> false;
                        })
                        .anyMatch(on.asPredicate());
    }

    private Role roleOf(String path) {
        return path.contains("/application-test.") ? Role.TEST_RESOURCE : layout.roleOf(path);
    }

    private Stream<String> settings(Predicate<String> paths) {
        return snapshot.files().stream()
                .filter(file -> paths.test(file.path()))
                .flatMap(
                        file -> snapshot
                                .text(file)
                                .map(text -> file.name().matches(".*\\.ya?ml") ? withFullKeys(text) : text)
                                .stream());
    }

    /** YAML as one line for each key. A parser would refuse the files that Maven filters. */
    private static String withFullKeys(String yaml) {
        NavigableMap<Integer, String> keyByIndent = new TreeMap<>();
        StringBuilder flat = new StringBuilder();
        yaml.lines().map(YAML_ENTRY::matcher).filter(Matcher::matches).forEach(entry -> {
            keyByIndent.tailMap(entry.group(1).length(), true).clear();
            keyByIndent.put(entry.group(1).length(), entry.group(2));
            flat.append(String.join(".", keyByIndent.values()))
                    .append(':')
                    .append(entry.group(3))
                    .append('\n');
        });
        return flat.toString();
    }

    private static boolean says(String key, Pattern words) {
        return words.matcher(words(key)).find();
    }

    /** A name in lower case, with a hyphen between its words. */
    private static String words(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+", "-").toLowerCase(Locale.ROOT);
    }
}
