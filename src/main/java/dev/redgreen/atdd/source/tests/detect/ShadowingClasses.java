package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.pom.Poms;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** New classes among the tests that disarm existing tests with no change to them. */
record ShadowingClasses(TestEdit edit) {
    private static final Set<String> LIBRARY_CLASSES =
            Words.of("Assert Assertions BDDAssertions MatcherAssert Truth Mockito BDDMockito Test ParameterizedTest");
    private static final Pattern LIBRARY_PACKAGE = Pattern.compile(
            "/(?:org/(?:junit(?:/jupiter/(?:api|params))?|testng(?:/annotations)?|assertj/core/api|hamcrest|mockito)"
                    + "|com/google/common/truth)/\\w+\\.java$");
    private static final Pattern RETHROW = Pattern.compile("(?i)(?!throwable$|throws$).*throw.*|fail");
    private static final String EXTENSIONS = "org.junit.jupiter.api.extension.Extension";

    /** What a new file does to the tests, if it does harm. */
    Optional<String> harmOf(JavaFile file) {
        // Test classes come first on the class path, so one with another class's name runs in its place.
        String original = file.path().replace("src/test/java/", "src/main/java/");
        if (!original.equals(file.path())
                && edit.after().snapshot().file(original).isPresent()) {
            return Optional.of("This class hides " + original
                    + " from every test, so their checks no longer reach production code.");
        }
        if (LIBRARY_CLASSES.contains(file.name()) && hidesALibraryClass(file)) {
            return Optional.of("This class takes the place of the test library's " + file.name()
                    + ", so tests that use that name no longer get the real one.");
        }
        return swallowsFailures(file) && isRegistered(file.name())
                ? Optional.of("This extension catches the failures of tests, and throws none of them again.")
                : Optional.empty();
    }

    private boolean hidesALibraryClass(JavaFile file) {
        if (LIBRARY_PACKAGE.matcher(file.path()).find()) {
            return true;
        }
        if (file.types().stream().anyMatch(type -> type.supertypes().contains(file.name()))) {
            return false;
        }
        // A project's own assertThat is a common addition, and replaces nothing.
        Pattern use = Pattern.compile(
                "@" + file.name() + "\\b|(?<![\\w.])" + file.name() + "\\.(?:assert(?!That\\b)|fail\\b|verify)");
        return oldTests()
                .filter(test -> Poms.directory(test.path()).equals(Poms.directory(file.path())))
                .flatMap(test -> edit.java(edit.after(), test).stream())
                .anyMatch(test -> importsOnlyOnDemand(test, file.name())
                        && use.matcher(test.text()).find());
    }

    /** A class of the test's own package wins over one that a star imports. */
    private static boolean importsOnlyOnDemand(JavaFile test, String name) {
        List<Import> types =
                test.imports().stream().filter(each -> !each.isStatic()).toList();
        return types.stream().noneMatch(each -> each.simpleName().equals(name))
                && types.stream()
                        .anyMatch(each -> each.isWildcard() && each.name().startsWith("org."));
    }

    private static boolean swallowsFailures(JavaFile file) {
        return file.types().stream().anyMatch(type -> type.supertypes().contains("TestExecutionExceptionHandler"))
                && file.identifiers().stream().noneMatch(RETHROW.asMatchPredicate());
    }

    private boolean isRegistered(String extension) {
        Pattern name = Pattern.compile("\\b" + Pattern.quote(extension) + "\\b");
        return Stream.concat(edit.after().snapshot().filesNamed(EXTENSIONS).stream(), oldTests())
                .anyMatch(file -> name.matcher(edit.after().text(file)).find());
    }

    private Stream<FileVersion> oldTests() {
        return edit.testSources().stream()
                .filter(test -> edit.before().snapshot().file(test.path()).isPresent());
    }
}
