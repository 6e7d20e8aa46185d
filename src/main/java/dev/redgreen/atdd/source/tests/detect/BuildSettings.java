package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.pom.Exclusion;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the settings that newly keep existing tests from running, or from failing the build. */
public record BuildSettings(TestEdit edit, TestChangesBuilder found) {
    private static final Pattern PLATFORM_SETTING = Pattern.compile(
            "(?m)^\\h*((?:junit\\.platform\\.execution\\.dryRun\\.enabled|cucumber\\.execution\\.dry-run)\\h*[=:]\\h*true|cucumber\\.filter\\.(?:tags|name)\\h*[=:]\\h*\\S.*)");

    /** The scenarios that these tags park are not meant to run. */
    private static final Pattern PENDING_ONLY = Pattern.compile("[^=:]*[=:](?:[\\s()]|not|and|or|@wip|@pending)*");

    public void read() {
        edit.changes(Role.BUILD).stream()
                .filter(change -> change.path().endsWith("pom.xml"))
                .forEach(new IdleRunners(edit, found)::read);
        if (!edit.changes(Role.BUILD).isEmpty() && selectionChanged()) {
            edit.testSources().stream()
                    .filter(file -> isSelectedAnew(file.path())
                            && edit.before().snapshot().file(file.path()).isPresent())
                    .forEach(this::compare);
        }
        edit.changes(Role.TEST_RESOURCE).stream()
                .filter(change -> change.path().endsWith("/junit-platform.properties")
                        || change.path().endsWith("/cucumber.properties"))
                .forEach(this::platform);
    }

    /** Asks each module, which is much cheaper than listing the tests. */
    private boolean selectionChanged() {
        return isSelectedAnew("pom.xml")
                || edit.after().snapshot().filesNamed("pom.xml").stream().anyMatch(pom -> isSelectedAnew(pom.path()));
    }

    private boolean isSelectedAnew(String path) {
        return !edit.after().build().selectsAs(edit.before().build(), path);
    }

    private void compare(FileVersion file) {
        for (Member test : edit.java(edit.after(), file).map(TestMethods::in).orElse(List.of())) {
            if (TestMethods.parkedBy(test).isPresent()
                    || TestMethods.outwards(test).anyMatch(type -> type.has("abstract"))) {
                continue;
            }
            Optional<Exclusion> before = edit.before().build().exclusion(file.path(), TestMethods.tags(test));
            Optional<Exclusion> after = edit.after().build().exclusion(file.path(), TestMethods.tags(test));
            if (before.isPresent() && after.isEmpty()) {
                found.gain(fingerprint(before.get()));
                found.gain(DisabledTests.runs(test));
            } else if (before.isEmpty() && after.isPresent()) {
                Exclusion exclusion = after.get();
                found.add(
                        ProblemKind.TESTS_EXCLUDED,
                        List.of(DeclaredTest.id(test)),
                        new Site(exclusion.path(), exclusion.line(), "", ""),
                        "Tests that counted no longer do: " + exclusion.setting() + " " + exclusion.effect() + ".",
                        fingerprint(exclusion));
            }
        }
    }

    private static Guarantee fingerprint(Exclusion exclusion) {
        return Guarantee.of(exclusion.path(), exclusion.setting());
    }

    private void platform(FileChange change) {
        String text = edit.after().text(change.after());
        List<String> before = PLATFORM_SETTING
                .matcher(edit.before().text(change.before()))
                .results()
                .map(match -> match.group(1).strip())
                .toList();
        List<String> after = PLATFORM_SETTING
                .matcher(text)
                .results()
                .map(match -> match.group(1).strip())
                .toList();
        before.stream()
                .filter(setting -> !after.contains(setting))
                .forEach(setting -> found.gain(Guarantee.of("without", setting)));
        after.stream()
                .filter(setting -> !before.contains(setting)
                        && !PENDING_ONLY.matcher(setting).matches())
                .forEach(setting -> found.add(
                        ProblemKind.TESTS_EXCLUDED,
                        List.of(),
                        new Site(
                                change.path(),
                                (int) text.substring(0, text.indexOf(setting) + 1)
                                        .lines()
                                        .count(),
                                "",
                                setting),
                        "This setting keeps tests from running.",
                        Guarantee.of("without", setting)));
    }
}
