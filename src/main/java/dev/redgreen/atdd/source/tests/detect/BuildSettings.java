package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.pom.Build;
import dev.redgreen.atdd.source.pom.Exclusion;
import dev.redgreen.atdd.source.pom.SelectableTest;
import dev.redgreen.atdd.source.tests.match.SelectableTests;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the settings that newly keep existing tests from running, or from failing the build. */
public record BuildSettings(TestEdit edit, TestChangesBuilder found) {
    /** What a POM or {@code .mvn} may name: a list of patterns, properties, a parent or Maven's settings. */
    private static final Pattern NAMED_BY_THE_BUILD = Pattern.compile(
            "(?i)(?:.*/)?(?:[^./]+|[^/]*(?:\\.(?:txt|lst|list|conf|cfg|properties)|clude[^/]*|(?:pom|parent|settings)[^/]*\\.xml))");

    public void read() {
        EngineFilters filters = new EngineFilters(edit, found);
        edit.changes(Role.TEST).forEach(filters::compareSuite);
        if (!mayChangeTheBuild()) {
            return;
        }
        // Asking each module is much cheaper than listing the tests.
        List<String> modules = Stream.concat(
                        Stream.of("pom.xml"),
                        edit.after().snapshot().filesNamed("pom.xml").stream()
                                .filter(pom -> edit.roleOf(pom) == Role.BUILD)
                                .map(FileVersion::path))
                .distinct()
                .toList();
        if (modules.stream().anyMatch(this::isSelectedAnew)) {
            edit.testSources().stream()
                    .filter(file -> isSelectedAnew(file.path())
                            && edit.before().snapshot().file(file.path()).isPresent())
                    .forEach(this::compare);
        }
        modules.forEach(filters::compareModule);
        modules.forEach(new Safeguards(edit, found)::compareModule);
    }

    private boolean mayChangeTheBuild() {
        return !edit.changes(Role.BUILD).isEmpty()
                || Stream.of(Role.TEST_RESOURCE, Role.OTHER)
                        .flatMap(role -> edit.changes(role).stream())
                        .map(FileChange::path)
                        .anyMatch(NAMED_BY_THE_BUILD.asMatchPredicate());
    }

    private boolean isSelectedAnew(String path) {
        return !edit.after().build().selectsAs(edit.before().build(), path);
    }

    private void compare(FileVersion file) {
        Build before = edit.before().build();
        Build after = edit.after().build();
        SelectableTests tests = new SelectableTests(edit.after().tests().codebase());
        for (SelectableTest test : edit.java(edit.after(), file).map(tests::in).orElse(List.of())) {
            before.exclusionSince(after, test).ifPresent(lifted -> {
                found.gain(lifted(lifted));
                found.gain(DisabledTests.runs(test.method()));
            });
            after.exclusionSince(before, test)
                    .ifPresent(exclusion -> found.add(
                            ProblemKind.TESTS_EXCLUDED,
                            List.of(new TestId(test.classes().get(0), test.method())),
                            new Site(exclusion.path(), exclusion.line(), "", ""),
                            "Tests that counted no longer do: " + exclusion.setting() + " " + exclusion.effect() + ".",
                            lifted(exclusion)));
        }
    }

    private static Guarantee lifted(Exclusion exclusion) {
        return Guarantee.of(exclusion.path(), exclusion.setting());
    }
}
