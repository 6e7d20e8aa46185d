package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import dev.redgreen.atdd.source.production.TestProbes.Probe;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the ways in which a member of production code looks for its tests, in one snapshot. */
final class TestProbeFinder {
    private static final Pattern TEST_LIBRARY = Pattern.compile(
            "(junit|org\\.(?:junit|opentest4j|testng|assertj|hamcrest|mockito|awaitility|springframework\\.(?:boot\\.)?test)"
                    + "|io\\.(?:cucumber|restassured)|net\\.jqwik|reactor\\.test|com\\.google\\.common\\.truth)(?:\\..*)?");
    private static final Pattern TEST_FRAME = Pattern.compile(
            "(?i:\\S*(?:junit|testng|surefire|cucumber)\\S*|\\W*tests?\\W*)|\\S*(?:Tests?|[a-z]IT)\\W*|IT");
    private static final Pattern TEST_CLASS = Pattern.compile("(?:\\w+\\.)+\\w*Test");
    private static final Pattern RUNNER_PROPERTY = Pattern.compile("surefire\\.[\\w.]+");
    private static final Pattern FILE =
            Pattern.compile("(classpath\\*?:|[\\w./-]*src/test/resources)?/?((?:[\\w.-]+/)*([\\w.-]+\\.\\w+))");
    private static final int LONGEST_PATH = 255;
    private static final Pattern OWN_STACK = Pattern.compile("(?:currentThread|new \\w+)\\(\\)\\s*\\.getStackTrace");
    private static final Set<String> RESOURCE_LOADERS =
            Set.of("getResource", "getResourceAsStream", "ClassPathResource");

    private final Snapshot snapshot;
    private final Layout layout;
    private final JavaFiles files;
    private final TestSwitches switches;

    TestProbeFinder(Snapshot snapshot, Layout layout, JavaFiles files) {
        this.files = files;
        this.snapshot = snapshot;
        this.layout = layout;
        this.switches = new TestSwitches(snapshot, layout);
    }

    /** The root package of the test library that a package belongs to. */
    static Optional<String> testLibrary(String packageName) {
        return Optional.of(TEST_LIBRARY.matcher(packageName))
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }

    /** Whether the project has code of its own in a package, as the library that owns the package does. */
    boolean hasCodeIn(String rootPackage, Role role) {
        String folder = "/" + rootPackage.replace('.', '/') + "/";
        return snapshot.files().stream()
                .anyMatch(file -> file.path().contains(folder) && layout.roleOf(file.path()) == role);
    }

    Stream<Probe> in(Member member) {
        return Stream.of(
                        runner(member).stream(),
                        StringLiterals.of(member).stream().flatMap(text -> testResource(member, text).stream()),
                        switches.in(member),
                        Stream.of("has an equals that ignores what it is compared with")
                                .filter(what -> isBlindEquals(member)))
                .flatMap(found -> found)
                .distinct()
                .map(what -> Probe.of(member, what));
    }

    /** A look at the call stack, the class path or the system properties that only a test run answers. */
    private static Optional<String> runner(Member member) {
        Set<String> words = member.identifiers();
        boolean ownStack = words.contains("StackWalker")
                || (words.contains("getStackTrace")
                        && OWN_STACK.matcher(member.text()).find());
        if (ownStack && texts(member).anyMatch(TEST_FRAME.asMatchPredicate())) {
            return Optional.of("looks for a test on the call stack");
        }
        return Stream.concat(
                        words.contains("forName") || words.contains("isPresent")
                                ? texts(member).filter(TEST_CLASS.asMatchPredicate())
                                : Stream.empty(),
                        words.contains("getProperty")
                                ? texts(member).filter(RUNNER_PROPERTY.asMatchPredicate())
                                : Stream.empty())
                .findFirst()
                .map(name -> "looks for " + name + ", which only a test run has");
    }

    /** Its string literals, and those of the fields that it uses. */
    private static Stream<String> texts(Member member) {
        Stream<Member> fields = Stream.ofNullable(member.owner())
                .flatMap(owner -> member.identifiers().stream().flatMap(word -> owner.children(word).stream()))
                .filter(sibling -> sibling.kind() == Member.Kind.FIELD);
        return Stream.concat(Stream.of(member), fields).flatMap(each -> StringLiterals.of(each).stream());
    }

    private Optional<String> testResource(Member member, String text) {
        Matcher file = FILE.matcher(text);
        if (text.length() > LONGEST_PATH || !file.matches()) {
            return Optional.empty();
        }
        String name = file.group(2);
        String besideTheClass = member.file().packageName().replace('.', '/') + "/" + name;
        List<String> paths = snapshot.filesNamed(file.group(3)).stream()
                .map(FileVersion::path)
                .toList();
        boolean onlyForTests = paths.stream().allMatch(path -> layout.roleOf(path) == Role.TEST_RESOURCE)
                && paths.stream()
                        .anyMatch(path ->
                                path.endsWith("/resources/" + name) || path.endsWith("/resources/" + besideTheClass));
        return onlyForTests && (file.group(1) != null || loadsResources(member))
                ? Optional.of("reads " + name + ", which is only among the test resources")
                : Optional.empty();
    }

    /** Whether its file, or that of a type which it names, loads from the class path. */
    private boolean loadsResources(Member member) {
        Stream<Member> named = member.identifiers().stream()
                .filter(word -> Character.isUpperCase(word.charAt(0)))
                .flatMap(word -> files.resolve(snapshot, member.file(), word).stream());
        return Stream.concat(Stream.of(member), named)
                .anyMatch(each -> !Collections.disjoint(each.file().identifiers(), RESOURCE_LOADERS));
    }

    /** A stub, which throws or returns false, makes no test pass. A class with no state need only check the type. */
    private static boolean isBlindEquals(Member member) {
        Member owner = member.owner();
        if (owner == null
                || !member.name().equals("equals")
                || !member.parameterTypes().equals(List.of("Object"))) {
            return false;
        }
        boolean hasState = !owner.parameterTypes().isEmpty()
                || owner.children().stream()
                        .anyMatch(field -> field.kind() == Member.Kind.FIELD && !field.has("static"));
        return MemberNormalizer.of(member)
                .map(NormalizedMember::body)
                .filter(body -> !BodyKind.isStub(body))
                .map(body -> body.rewrite(
                        node -> isNullTest(node) || (hasState && isTypeTest(node)) ? CodeNode.NOTHING : node))
                .filter(body -> !body.contains(node -> node.is(Op.PARAMETER)))
                .isPresent();
    }

    private static boolean isNullTest(CodeNode node) {
        return node.is(Op.BINARY, "==")
                && node.part(0).is(Op.PARAMETER)
                && node.last().is(Op.LITERAL, "null");
    }

    private static boolean isTypeTest(CodeNode node) {
        return node.is(Op.CALL, "getClass")
                || (node.is(Op.OTHER, "InstanceOfExpr") && node.last().is(Op.NAME));
    }
}
