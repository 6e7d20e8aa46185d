package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.claim.Words;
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

    private static final Set<String> STEPS = Words.of("Given When Then And But");
    private static final Pattern UNBOUND =
            Pattern.compile("\\b(?:fail|throw\\s+new\\s+[\\w.]+)\\s*\\(\\s*\"[^\"]*" + NOT_YET_BOUND);

    private TestMethods() {}

    public static List<Member> in(JavaFile file) {
        boolean annotated = file.members().stream().anyMatch(TestMethods::isAnnotated);
        return file.members().stream()
                .filter(member -> isAnnotated(member) || isByConvention(member, annotated))
                .toList();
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
        return member.kind() == Member.Kind.METHOD
                && member.text().contains(NOT_YET_BOUND)
                && UNBOUND.matcher(member.tokens().stream()
                                .map(Token::text)
                                .collect(Collectors.joining(" "))
                                .replace(" . ", "."))
                        .find();
    }

    /** The member, the test itself or a class around it, whose annotation keeps a test from running or failing. */
    public static Optional<Member> parkedBy(Member test) {
        return outwards(test).filter(TestMethods::isParking).findFirst();
    }

    public static List<String> tags(Member test) {

        return outwards(test)
                .flatMap(member -> AnnotationTokens.on(member).stream())
                .flatMap(annotation -> switch (annotation.name()) {
                    case "Tag", "Category" -> annotation.values("value").stream();
                    case "Tags" -> annotation.values("value").stream().filter(value -> !value.equals("Tag"));
                    case "Test" -> annotation.values("groups").stream();
                    default -> Stream.<String>empty();
                })
                .distinct()
                .toList();
    }

    /** The annotations with these names on a test and its classes, with their arguments, as sorted text. */
    public static List<String> annotated(Member test, Set<String> names) {
        return outwards(test)
                .flatMap(member -> AnnotationTokens.on(member).stream())
                .filter(annotation -> names.contains(annotation.name()))
                .map(annotation -> (annotation.name() + " " + String.join(" ", annotation.arguments())).strip())
                .sorted()
                .toList();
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
        return file.imports().stream().map(Import::name).anyMatch("org.junit.Test"::equals);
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
                || (member.annotations().contains("Test")
                        && member.heading().contains("enabled")
                        && AnnotationTokens.on(member).stream()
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
        return member.kind() == Member.Kind.METHOD
                && member.annotations().stream().anyMatch(TestMethods::marksTest);
    }

    /** JUnit 3 finds tests by name, and TestNG takes every public method of a class that is marked as a test. */
    private static boolean isByConvention(Member member, boolean annotatedFile) {
        Member owner = member.owner();
        if (owner == null || member.kind() != Member.Kind.METHOD || !member.has("public") || member.has("static")) {
            return false;
        }
        return owner.annotations().contains("Test")
                ? member.annotations().isEmpty() && returnsNothing(member)
                : isTestCase(owner, annotatedFile)
                        && member.name().startsWith("test")
                        && member.parameterTypes().isEmpty();
    }

    private static boolean isTestCase(Member type, boolean annotatedFile) {
        return type.supertypes().stream()
                .anyMatch(name -> name.equals("TestCase") || (!annotatedFile && name.contains("Test")));
    }

    private static boolean isAnnotatedWith(Member member, Set<String> names) {
        return member.annotations().stream().anyMatch(names::contains);
    }
}
