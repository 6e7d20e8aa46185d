package dev.redgreen.atdd.source.pom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.surefire.api.testset.TestListResolver;

/** Which tests the patterns of one run select. Surefire's own resolver matches each pattern. */
record TestPatterns(SurefireRun run, String pom) {
    private static final TestListResolver UNIT_TESTS =
            new TestListResolver("**/Test*.java, **/*Test.java, **/*Tests.java, **/*TestCase.java");
    private static final TestListResolver INTEGRATION_TESTS =
            new TestListResolver("**/IT*.java, **/*IT.java, **/*ITCase.java");

    /** A test runs if Surefire takes its class, or one around it that runs it. */
    Optional<Exclusion> exclusion(SelectableTest test) {
        Optional<Exclusion> found = Optional.empty();
        for (String type : test.classes()) {
            found = exclusion(type, test);
            if (found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    static boolean isNamedForFailsafe(SelectableTest test) {
        return test.classes().stream().anyMatch(type -> matches(INTEGRATION_TESTS, type, test));
    }

    /** {@code test} takes the place of all other patterns, the default ones too. */
    private Optional<Exclusion> exclusion(String type, SelectableTest test) {
        boolean only = run.setting("test").isPresent();
        List<MavenSetting> includes = only ? settings("test") : settings("includes", "includesFile");
        List<MavenSetting> excludes = only ? List.of() : settings("excludes", "excludesFile");
        List<String> wanted = includes.stream()
                .flatMap(list -> list.entries().stream())
                .filter(pattern -> !pattern.startsWith("!"))
                .toList();
        boolean unnamed = includes.isEmpty() && !matches(run.failsafe() ? INTEGRATION_TESTS : UNIT_TESTS, type, test);
        if (unnamed || (!only && excludes.isEmpty() && type.contains("$"))) {
            String rule = unnamed ? "Surefire's default naming pattern" : "Surefire's default for member classes";
            return Optional.of(new Exclusion(rule, "leaves them out", pom, 0));
        }
        if (!wanted.isEmpty() && wanted.stream().noneMatch(pattern -> matches(pattern, type, test))) {
            return Optional.of(includes.get(0).excludes("leaves them out"));
        }
        return Stream.concat(
                        includes.stream()
                                .flatMap(TestPatterns::each)
                                .filter(pattern -> pattern.text().startsWith("!")),
                        Stream.concat(excludes.stream(), settings("testExcludes").stream())
                                .flatMap(TestPatterns::each))
                .filter(pattern -> matches(pattern.text().replaceFirst("^!", ""), type, test))
                .findFirst()
                .map(pattern -> pattern.excludes("excludes them"));
    }

    private List<MavenSetting> settings(String... names) {
        return Stream.of(names).flatMap(name -> run.setting(name).stream()).toList();
    }

    private static Stream<MavenSetting> each(MavenSetting list) {
        return list.entries().stream().map(list::withText);
    }

    private static boolean matches(TestListResolver patterns, String type, SelectableTest test) {
        return patterns.shouldRun(TestListResolver.toClassFileName(type), test.method());
    }

    /** A pattern that is malformed fails the build, and matches nothing here. */
    private static boolean matches(String pattern, String type, SelectableTest test) {
        try {
            String named = pattern.contains("#") ? test.classes().get(0) : type;
            return matches(new TestListResolver(pattern), named, test);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
