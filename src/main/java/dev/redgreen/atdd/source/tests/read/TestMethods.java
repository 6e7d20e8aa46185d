package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells tests from other members, and reads what their annotations say. It parses nothing. */
public final class TestMethods {
    /** What a generated stub fails with. */
    public static final String NOT_YET_BOUND = "not yet bound";

    private static final Set<String> TESTS = Words.of("""
            TestFactory TestTemplate Property Example Theory EzScenario EzScenarioOutline""");
    private static final Set<String> PARKING = Words.of("Disabled Ignore ExpectedToFail");
    private static final Set<String> SET_UP =
            Words.of("BeforeEach BeforeAll Before BeforeClass BeforeMethod BeforeTest BeforeProperty BeforeTry");
    private static final Set<String> TEAR_DOWN =
            Words.of("AfterEach AfterAll After AfterClass AfterMethod AfterTest AfterProperty AfterTry");
    private static final Set<String> TAGGING = Words.of("Tag Tags Category");
    private static final Set<String> STEPS = Words.of("Given When Then And But");
    private static final Pattern UNBOUND =
            Pattern.compile("\\b(?:fail|throw\\s+new\\s+[\\w.]+)\\s*\\(\\s*\"[^\"]*" + NOT_YET_BOUND);

    private TestMethods() {}

    public static List<Member> in(JavaFile file) {
        boolean annotated = false;
        for (int i = 0; !annotated && i < file.members().size(); i++) {
            annotated = isAnnotated(file.members().get(i));
        }
        Set<Member> vintage = new HashSet<>();
        for (Member type : file.types()) {
            if (isTestCase(type, annotated)) {
                vintage.add(type);
            }
        }
        List<Member> tests = new ArrayList<>();
        for (Member member : file.members()) {
            if (isAnnotated(member) || isByConvention(member, vintage)) {
                tests.add(member);
            }
        }
        return tests;
    }

    static boolean marksTest(String annotation) {
        return annotation.equals("Test")
                || TESTS.contains(annotation)
                || (annotation.endsWith("Test") && !SET_UP.contains(annotation) && !TEAR_DOWN.contains(annotation));
    }

    public static boolean isSetUp(Member member) {
        return member.kind() == Member.Kind.INITIALIZER || isLifecycle(member, SET_UP, "setUp");
    }

    public static boolean isTearDown(Member member) {
        return isLifecycle(member, TEAR_DOWN, "tearDown");
    }

    /** Whether a runner calls the method for a step of a scenario. */
    public static boolean isStep(Member member) {
        return member.kind() == Member.Kind.METHOD
                && (isAnnotatedWith(member, STEPS) || (member.typeName().endsWith("Steps") && !member.has("private")));
    }

    /** Whether it is a generated stub that nobody has finished. */
    public static boolean isUnbound(Member member) {
        String text = member.kind() == Member.Kind.METHOD ? member.text() : "";
        if (!text.contains(NOT_YET_BOUND)) {
            return false;
        }
        return UNBOUND.matcher(member.tokens().stream()
                        .map(Token::text)
                        .collect(Collectors.joining(" "))
                        .replace(" . ", "."))
                .find();
    }

    /** The member, the test itself or a class around it, whose annotation keeps a test from running or failing. */
    public static Optional<Member> parkedBy(Member test) {
        for (Member member = test; member != null; member = member.owner()) {
            if (isParking(member)) {
                return Optional.of(member);
            }
        }
        return Optional.empty();
    }

    public static List<String> tags(Member test) {
        if (!mayHaveTags(test)) {
            return List.of();
        }
        return outwards(test)
                .flatMap(member -> Annotation.on(member).stream())
                .flatMap(annotation -> switch (annotation.name()) {
                    case "Tag", "Category" -> annotation.values("value").stream();
                    case "Tags" -> annotation.values("value").stream().filter(value -> !value.equals("Tag"));
                    case "Test" -> annotation.values("groups").stream();
                    default -> Stream.<String>empty();
                })
                .distinct()
                .toList();
    }

    /** Those of its own annotations and of its classes' that have one of these names, each as its tokens, in no order of the source. */
    public static List<String> annotated(Member test, Set<String> names) {
        List<String> found = new ArrayList<>();
        for (Member member = test; member != null; member = member.owner()) {
            if (isAnnotatedWith(member, names)) {
                Annotation.on(member).stream()
                        .filter(annotation -> names.contains(annotation.name()))
                        .forEach(annotation -> found.add(
                                (annotation.name() + " " + String.join(" ", annotation.arguments())).strip()));
            }
        }
        Collections.sort(found);
        return found;
    }

    /** Why a runner would pass over a method that is marked as a test, if it would. */
    public static Optional<String> obstacle(Member test) {
        for (String modifier : List.of("private", "static")) {
            if (test.has(modifier) && !test.annotations().contains("ArchTest")) {
                return Optional.of("it is " + modifier);
            }
        }
        if (!test.has("public") && test.annotations().contains("Test") && isJUnit4(test.file())) {
            return Optional.of("JUnit 4 runs only public methods");
        }
        if (test.annotations().contains("Test") && !returnsNothing(test)) {
            return Optional.of("it returns a value");
        }
        for (Member type = test; type != null; type = type.owner()) {
            if (isInnerClass(type)
                    && (type.has("private")
                            || !(type.annotations().contains("Nested")
                                    || type.annotations().contains("Group")))) {
                return Optional.of(
                        "its inner class " + type.name() + (type.has("private") ? " is private" : " is not @Nested"));
            }
        }
        return Optional.empty();
    }

    private static boolean isInnerClass(Member type) {
        return type.isType()
                && type.owner() != null
                && !type.has("static")
                && !type.has("abstract")
                && type.keyword().equals("class");
    }

    public static boolean isJUnit4(JavaFile file) {
        for (Import declaration : file.imports()) {
            if (declaration.name().equals("org.junit.Test")) {
                return true;
            }
        }
        return false;
    }

    /** The member and the types around it, from the inside out. */
    public static Stream<Member> outwards(Member member) {
        return Stream.iterate(member, Objects::nonNull, Member::owner);
    }

    private static boolean returnsNothing(Member method) {
        return method.heading().contains("void");
    }

    private static boolean isParking(Member member) {
        return isAnnotatedWith(member, PARKING)
                || (hasAttribute(member, "enabled")
                        && Annotation.on(member).stream()
                                .anyMatch(annotation ->
                                        annotation.values("enabled").contains("false")));
    }

    private static boolean isLifecycle(Member member, Set<String> annotations, String vintageName) {
        return member.kind() == Member.Kind.METHOD
                && (isAnnotatedWith(member, annotations)
                        || (member.name().equals(vintageName)
                                && member.parameterTypes().isEmpty()
                                && !member.has("private")));
    }

    private static boolean isAnnotated(Member member) {
        for (int i = 0; i < member.annotations().size(); i++) {
            if (marksTest(member.annotations().get(i))) {
                return member.kind() == Member.Kind.METHOD;
            }
        }
        return false;
    }

    /** JUnit 3 finds tests by name, and TestNG takes every public method of a class that is marked as a test. */
    private static boolean isByConvention(Member member, Set<Member> vintageTypes) {
        Member owner = member.owner();
        if (owner == null || member.kind() != Member.Kind.METHOD || !member.has("public") || member.has("static")) {
            return false;
        }
        return owner.annotations().contains("Test")
                ? member.annotations().isEmpty() && returnsNothing(member)
                : vintageTypes.contains(owner)
                        && member.name().startsWith("test")
                        && member.parameterTypes().isEmpty();
    }

    private static boolean isTestCase(Member type, boolean annotatedFile) {
        for (String name : type.supertypes()) {
            if (name.equals("TestCase") || (!annotatedFile && name.contains("Test"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayHaveTags(Member test) {
        for (Member member = test; member != null; member = member.owner()) {
            if (isAnnotatedWith(member, TAGGING) || hasAttribute(member, "groups")) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAttribute(Member member, String ofTest) {
        return member.annotations().contains("Test") && member.heading().contains(ofTest);
    }

    private static boolean isAnnotatedWith(Member member, Set<String> names) {
        List<String> annotations = member.annotations();
        for (int i = 0; i < annotations.size(); i++) {
            if (names.contains(annotations.get(i))) {
                return true;
            }
        }
        return false;
    }
}
