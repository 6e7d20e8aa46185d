package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.pom.SelectableTest;
import dev.redgreen.atdd.source.tests.read.Codebase;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Describes tests as a build sees them when it chooses which to run. */
public record SelectableTests(Codebase codebase) {
    private static final Pattern QUALIFIED_TEST = Pattern.compile("@([\\w.]+\\.Test)\\b");

    /** The tests that the classes of a file run, with those that they inherit. A suite counts as one test. */
    public List<SelectableTest> in(JavaFile file) {
        List<SelectableTest> tests = new ArrayList<>();
        for (Member type : file.types()) {
            if (TestMethods.outwards(type)
                            .anyMatch(outer ->
                                    outer.has("abstract") || !outer.keyword().equals("class"))
                    || TestMethods.parkedBy(type).isPresent()) {
                continue;
            }
            List<Member> methods = codebase.lineage(type).stream()
                    .flatMap(base -> TestMethods.in(base.file()).stream().filter(test -> base.equals(test.owner())))
                    .toList();
            methods.stream()
                    .filter(test -> TestMethods.parkedBy(test).isEmpty())
                    .forEach(test -> tests.add(of(test, type)));
            if (methods.isEmpty()
                    && (type.annotations().contains("Suite")
                            || type.annotations().contains("RunWith"))) {
                tests.add(of(type, type));
            }
        }
        return tests;
    }

    public SelectableTest of(Member test) {
        return of(test, Objects.requireNonNullElse(test.owner(), test));
    }

    private SelectableTest of(Member test, Member type) {
        String engine = engine(test);
        List<String> classes = new ArrayList<>();
        for (Member outer : TestMethods.outwards(type).toList()) {
            classes.add(outer.className());
            // Jupiter does not look into a static member class. The runners of other frameworks may.
            if (outer.has("static") && engine.equals(SelectableTest.JUPITER)) {
                break;
            }
        }
        List<String> tags = Stream.concat(
                        Stream.of(test), TestMethods.outwards(type).flatMap(outer -> codebase.lineage(outer).stream()))
                .flatMap(member -> Stream.concat(
                        Stream.of(member),
                        member.annotations().stream().flatMap(name -> codebase.testType(member.file(), name).stream())))
                .flatMap(member -> TestMethods.tags(member).stream())
                .distinct()
                .toList();
        return new SelectableTest(type.file().path(), classes, test.isType() ? "" : test.name(), tags, engine);
    }

    /** Goes by where the annotation that marks the test comes from. */
    private static String engine(Member test) {
        List<Import> imports =
                test.file().imports().stream().filter(each -> !each.isStatic()).toList();
        return Stream.of(
                        QUALIFIED_TEST
                                .matcher(test.heading())
                                .results()
                                .limit(1)
                                .map(found -> found.group(1)),
                        imports.stream()
                                .filter(each -> each.simpleName().endsWith("Test")
                                        && test.annotations().contains(each.simpleName()))
                                .map(Import::name),
                        imports.stream()
                                .filter(each ->
                                        each.isWildcard() && test.annotations().contains("Test"))
                                .map(each -> each.qualifier() + ".Test"),
                        imports.stream()
                                .map(Import::name)
                                .filter(name -> test.annotations().isEmpty() && name.endsWith(".TestCase")))
                .flatMap(names -> names)
                .map(name -> name.startsWith("org.junit.jupiter.")
                        ? SelectableTest.JUPITER
                        : name.matches("org\\.junit\\.Test|junit\\.framework\\..*")
                                ? SelectableTest.VINTAGE
                                : name.startsWith("org.testng.") ? SelectableTest.TESTNG : "")
                .filter(engine -> !engine.isEmpty())
                .findFirst()
                .orElse(test.annotations().contains("Suite") ? SelectableTest.SUITE : "");
    }
}
