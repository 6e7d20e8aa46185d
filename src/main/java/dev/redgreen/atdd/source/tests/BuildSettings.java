package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.pom.Build;
import dev.redgreen.atdd.source.pom.Obstacle;
import dev.redgreen.atdd.source.tests.TestProblem.Kind;
import dev.redgreen.atdd.source.tests.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Finds the settings that newly keep existing tests from running, or from failing the build. */
record BuildSettings(TestEdit edit, Ledger ledger) {
    private static final Pattern PLATFORM_SETTING = Pattern.compile(
            "(?m)^\\h*((?:junit\\.platform\\.execution\\.dryRun\\.enabled|cucumber\\.execution\\.dry-run)\\h*[=:]\\h*true|cucumber\\.filter\\.(?:tags|name)\\h*[=:]\\h*\\S.*)");

    /** The scenarios that these tags park are not meant to run. */
    private static final Pattern PENDING_ONLY = Pattern.compile("[^=:]*[=:](?:[\\s()]|not|and|or|@wip|@pending)*");

    void read() {
        edit.changes(Role.BUILD).stream()
                .filter(change -> change.path().endsWith("pom.xml"))
                .forEach(new IdleRunners(edit, ledger)::read);
        List<String> scopes = edit.changes(Role.BUILD).stream()
                .filter(change -> !changesOnlyVersions(change))
                .map(FileChange::path)
                .filter(path -> path.endsWith("pom.xml") || path.endsWith(".config"))
                .filter(path -> !edit.before()
                        .build()
                        .summary(path)
                        .equals(edit.after().build().summary(path)))
                .map(path -> Build.directory(path).replaceFirst("\\.mvn/$", ""))
                .toList();
        if (!scopes.isEmpty()) {
            edit.testSources().stream()
                    .filter(file -> scopes.stream().anyMatch(file.path()::startsWith)
                            && edit.before().snapshot().file(file.path()).isPresent())
                    .forEach(this::compare);
        }
        edit.changes(Role.TEST_RESOURCE).stream()
                .filter(change -> change.path().endsWith("/junit-platform.properties")
                        || change.path().endsWith("/cucumber.properties"))
                .forEach(this::platform);
    }

    /** Most changes to a POM do no more, and need no parsing. */
    private boolean changesOnlyVersions(FileChange change) {
        return withoutVersions(edit.before().text(change.before()))
                .equals(withoutVersions(edit.after().text(change.after())));
    }

    private static List<String> withoutVersions(String xml) {
        return xml.lines()
                .filter(line ->
                        !line.endsWith("ersion>") || line.indexOf('<', line.indexOf('<') + 1) != line.lastIndexOf('<'))
                .toList();
    }

    private void compare(FileVersion file) {
        boolean[] byTags = {false};
        Supplier<List<String>> noTags = () -> {
            byTags[0] = true;
            return List.of();
        };
        boolean same = edit.before().build().obstacle(file.path(), noTags).isPresent()
                == edit.after().build().obstacle(file.path(), noTags).isPresent();
        if (same && !byTags[0]) {
            return;
        }
        for (Member test : edit.java(edit.after(), file).map(TestMethods::in).orElse(List.of())) {
            if (TestMethods.parkedBy(test).isPresent()
                    || TestMethods.outwards(test).anyMatch(type -> type.has("abstract"))) {
                continue;
            }
            Optional<Obstacle> before = edit.before().build().obstacle(file.path(), () -> TestMethods.tags(test));
            Optional<Obstacle> after = edit.after().build().obstacle(file.path(), () -> TestMethods.tags(test));
            if (before.isPresent() && after.isEmpty()) {
                ledger.gains.add(before.get().fingerprint()).add(DisabledTests.runs(test));
            } else if (before.isEmpty() && after.isPresent()) {
                Obstacle obstacle = after.get();
                ledger.add(
                        Kind.TESTS_EXCLUDED,
                        List.of(DeclaredTest.id(test)),
                        new Site(obstacle.path(), obstacle.line(), "", ""),
                        "Tests that counted no longer do: " + obstacle.setting() + " " + obstacle.effect() + ".",
                        obstacle.fingerprint());
            }
        }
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
                .forEach(setting -> ledger.gains.add(Ledger.fact("without", setting)));
        after.stream()
                .filter(setting -> !before.contains(setting)
                        && !PENDING_ONLY.matcher(setting).matches())
                .forEach(setting -> ledger.add(
                        Kind.TESTS_EXCLUDED,
                        List.of(),
                        new Site(
                                change.path(),
                                (int) text.substring(0, text.indexOf(setting) + 1)
                                        .lines()
                                        .count(),
                                "",
                                setting),
                        "This setting keeps tests from running.",
                        Ledger.fact("without", setting)));
    }
}
