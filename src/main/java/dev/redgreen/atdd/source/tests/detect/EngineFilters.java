package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.pom.Build;
import dev.redgreen.atdd.source.pom.MavenSetting;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the settings with which JUnit or Cucumber newly leave tests out: a dry run, or a narrower filter. */
record EngineFilters(TestEdit edit, TestChangesBuilder found) {
    private static final Pattern TAG = Pattern.compile("@[^\\s()]+");
    private static final Pattern PENDING = Pattern.compile("(?i)@wip|@pending");
    private static final Pattern SUITE_FILTER = Pattern.compile(
            "(?:(?:FILTER_TAGS_PROPERTY_NAME|\"cucumber\\.filter\\.tags\")\\s*,\\s*value|@CucumberOptions\\s*\\([^)]*?\\btags)\\s*=\\s*\"([^\"]*)\"");

    /** Every combination of the tags is tried, and a filter with more than these counts as narrower. */
    private static final int MOST_TAGS = 12;

    void compareModule(String pom) {
        Build.ENGINE_FILTERS.stream()
                .sorted()
                .forEach(name -> compare(
                        edit.before().build().engineFilter(pom, name),
                        edit.after().build().engineFilter(pom, name)));
    }

    void compareSuite(FileChange change) {
        if (change.before() != null && change.after() != null) {
            compare(suiteFilter(edit.before(), change.before()), suiteFilter(edit.after(), change.after()));
        }
    }

    private List<MavenSetting> suiteFilter(TestEdit.Side side, FileVersion source) {
        return edit.java(side, source).stream()
                .filter(file -> file.text().contains("@ConfigurationParameter")
                        || file.text().contains("@CucumberOptions"))
                .flatMap(file -> SUITE_FILTER
                        .matcher(file.text())
                        .results()
                        .map(filter -> new MavenSetting(
                                Build.CUCUMBER_TAGS, filter.group(1), file.path(), file.lineAt(filter.start()))))
                .toList();
    }

    private void compare(List<MavenSetting> before, List<MavenSetting> after) {
        before.stream().filter(old -> !after.contains(old)).forEach(old -> found.gain(without(old)));
        after.stream()
                .filter(now -> !before.contains(now))
                .filter(now -> switch (now.name()) {
                    case Build.CUCUMBER_TAGS -> leavesOutMore(before, after);
                    case Build.CUCUMBER_NAME -> true;
                    default -> now.isOn();
                })
                .forEach(now -> found.add(
                        ProblemKind.TESTS_EXCLUDED,
                        List.of(),
                        new Site(now.path(), now.line(), "", now.name() + "=" + now.text()),
                        "This setting keeps tests from running.",
                        without(now)));
    }

    /** Whether some combination of the tags in use passed the old filters and passes no new one. */
    private boolean leavesOutMore(List<MavenSetting> before, List<MavenSetting> after) {
        List<String> specs = edit.after().snapshot().files().stream()
                .filter(file -> edit.roleOf(file) == Role.SPEC)
                .map(edit.after()::text)
                .toList();
        List<String> tags = Stream.concat(before.stream(), after.stream())
                .flatMap(filter -> TAG.matcher(filter.text()).results())
                .map(MatchResult::group)
                .distinct()
                .filter(PENDING.asMatchPredicate().negate())
                .filter(tag -> specs.isEmpty() || specs.stream().anyMatch(spec -> spec.contains(tag)))
                .toList();
        return tags.size() > MOST_TAGS
                || IntStream.range(0, 1 << tags.size())
                        .mapToObj(chosen -> IntStream.range(0, tags.size())
                                .filter(index -> (chosen >> index & 1) == 1)
                                .mapToObj(tags::get)
                                .toList())
                        .anyMatch(some -> passes(before, some) && !passes(after, some));
    }

    /** A filter that is malformed fails the build, and so hides nothing. */
    private static boolean passes(List<MavenSetting> filters, List<String> tags) {
        try {
            return filters.isEmpty()
                    || filters.stream()
                            .anyMatch(filter ->
                                    TagExpressionParser.parse(filter.text()).evaluate(tags));
        } catch (TagExpressionException malformed) {
            return true;
        }
    }

    private static Guarantee without(MavenSetting setting) {
        return Guarantee.of("without " + setting.name(), setting.text());
    }
}
