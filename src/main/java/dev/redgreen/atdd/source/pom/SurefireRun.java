package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.finding.Glob;
import dev.redgreen.atdd.source.pom.MavenPlugin.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** One execution of Surefire or Failsafe, with the parameters that decide which tests count. */
record SurefireRun(boolean failsafe, Map<String, Setting> settings) {
    /** Each parameter, and then the property that stands in for it in Surefire, and in Failsafe. */
    private static final List<List<String>> PARAMETERS = List.of(
            List.of("skip", "maven.test.skip", "maven.test.skip"),
            List.of("skipTests", "skipTests", "skipTests"),
            List.of("skipExec", "maven.test.skip.exec", "maven.test.skip.exec"),
            List.of("skipITs", "", "skipITs"),
            List.of("testFailureIgnore", MavenConfig.FAIL_NEVER, MavenConfig.FAIL_NEVER),
            List.of("testFailureIgnore", "maven.test.failure.ignore", "maven.test.failure.ignore"),
            List.of("test", "test", "it.test"),
            List.of("includes", "surefire.includes", "failsafe.includes"),
            List.of("excludes", "surefire.excludes", "failsafe.excludes"),
            List.of("groups", "groups", "groups"),
            List.of("excludedGroups", "excludedGroups", "excludedGroups"));

    private static final List<String> UNIT_TESTS =
            List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");
    private static final List<String> INTEGRATION_TESTS = List.of("**/IT*.java", "**/*IT.java", "**/*ITCase.java");
    private static final List<String> SKIPS = List.of("skip", "skipTests", "skipExec", "skipITs", "unbound");

    static List<SurefireRun> allIn(EffectivePom pom) {
        List<SurefireRun> runs = new ArrayList<>();
        MavenPlugin surefire = pom.plugin("maven-surefire-plugin");
        Stream.concat(Stream.of("default-test"), surefire.executionIds().stream())
                .distinct()
                .forEach(id -> runs.add(of(pom, surefire.execution(id), false)));
        MavenPlugin failsafe = pom.plugin("maven-failsafe-plugin");
        if (failsafe.isDeclared()) {
            List<Execution> executions = (failsafe.executionIds().isEmpty()
                            ? List.of("default")
                            : failsafe.executionIds())
                    .stream().map(failsafe::execution).toList();
            List<Setting> goals = executions.stream()
                    .flatMap(execution -> execution.goals().stream())
                    .toList();
            for (Execution execution : executions) {
                SurefireRun run = of(pom, execution, true);
                if (!goals.isEmpty()
                        && goals.stream().noneMatch(goal -> goal.text().equals("verify"))) {
                    Setting goal = goals.get(0);
                    run.settings.put(
                            "testFailureIgnore", new Setting("no verify goal", "true", goal.path(), goal.line()));
                }
                runs.add(run);
            }
        }
        return runs;
    }

    private static SurefireRun of(EffectivePom pom, Execution execution, boolean failsafe) {
        Map<String, Setting> settings = new HashMap<>();
        for (List<String> names : PARAMETERS) {
            execution
                    .parameter(names.get(0))
                    .map(pom::setting)
                    .or(() -> pom.property(names.get(failsafe ? 2 : 1)))
                    .ifPresent(setting -> settings.put(names.get(0), setting));
        }
        pom.plugin("maven-compiler-plugin")
                .execution("")
                .parameter("testExcludes")
                .ifPresent(excludes -> settings.put("testExcludes", pom.setting(excludes)));
        execution
                .phase()
                .filter(phase -> phase.text().matches("|none|never|\\$\\{.*"))
                .ifPresent(phase -> settings.put(
                        "unbound", new Setting("phase " + phase.text(), "true", phase.path(), phase.line())));
        return new SurefireRun(failsafe, settings);
    }

    /** Whether it is meant for a class, which is given by its path below the source root. */
    boolean isMeantFor(String classPath) {
        return matching(failsafe ? INTEGRATION_TESTS : UNIT_TESTS, classPath).isPresent();
    }

    Optional<Exclusion> exclusion(String classPath, List<String> tags, String pom) {
        return SKIPS.stream()
                .flatMap(name -> setting(name).stream())
                .filter(Setting::isOn)
                .findFirst()
                .map(skip -> skip.excludes("skips them"))
                .or(() -> notSelected(classPath, pom))
                .or(() -> notTagged(tags))
                .or(() -> setting("testFailureIgnore")
                        .filter(Setting::isOn)
                        .map(ignore -> ignore.excludes("keeps their failures from failing the build")));
    }

    private Optional<Exclusion> notSelected(String classPath, String pom) {
        Optional<Setting> only = setting("test");
        Optional<Setting> includes = only.or(() -> setting("includes"));
        List<String> wanted = includes.stream()
                .flatMap(list -> list.entries().stream())
                .filter(pattern -> !pattern.startsWith("!"))
                .toList();
        if (wanted.isEmpty()
                ? !isMeantFor(classPath)
                : matching(wanted, classPath).isEmpty()) {
            return Optional.of(includes.map(list -> list.excludes("leaves them out"))
                    .orElse(new Exclusion("Surefire's default naming pattern", "leaves them out", pom, 0)));
        }
        return includes.flatMap(list -> matching(
                                list.entries().stream()
                                        .filter(pattern -> pattern.startsWith("!"))
                                        .toList(),
                                classPath)
                        .map(pattern -> list.withText(pattern).excludes("excludes them")))
                .or(() -> Stream.of("excludes", "testExcludes")
                        .flatMap(name -> setting(name).stream())
                        .flatMap(list -> matching(list.entries(), classPath)
                                .map(pattern -> list.withText(pattern).excludes("excludes them"))
                                .stream())
                        .findFirst());
    }

    /** A tag expression is read only as far as its alternatives and their negations. */
    private Optional<Exclusion> notTagged(List<String> tags) {
        return setting("excludedGroups")
                .filter(groups -> selects(groups, tags))
                .map(groups -> groups.excludes("excludes them"))
                .or(() -> setting("groups")
                        .filter(groups -> !selects(groups, tags))
                        .map(groups -> groups.excludes("leaves them out")));
    }

    private static boolean selects(Setting groups, List<String> tags) {
        return groups.entries().stream()
                .flatMap(expression ->
                        Arrays.stream(expression.replaceAll("[()\\s]", "").split("\\|", -1)))
                .anyMatch(alternative -> Arrays.stream(alternative.split("&", -1))
                        .allMatch(term -> {
                            String tag = term.replace("!", "");
                            return term.startsWith("!")
                                    != tags.stream().anyMatch(own -> tag.equals(own) || tag.endsWith("." + own));
                        }));
    }

    private Optional<Setting> setting(String name) {
        return Optional.ofNullable(settings.get(name))
                .filter(setting -> !setting.entries().isEmpty());
    }

    private Optional<String> matching(List<String> patterns, String classPath) {
        return patterns.stream()
                .filter(pattern -> matches(pattern.substring(pattern.startsWith("!") ? 1 : 0), classPath))
                .findFirst();
    }

    private boolean matches(String pattern, String classPath) {
        if (pattern.startsWith("%regex[") && pattern.endsWith("]")) {
            try {
                return (classPath + ".class").matches(pattern.substring("%regex[".length(), pattern.length() - 1));
            } catch (PatternSyntaxException malformed) {
                return false;
            }
        }
        return glob(pattern).matches(classPath);
    }

    private static Glob glob(String pattern) {
        String path = pattern.replaceFirst("#.*", "")
                .replaceFirst("\\.(java|class|\\*)$", "")
                .replace('.', '/');
        return Glob.of(path.isEmpty() ? "**" : path.startsWith("**/") ? path : "**/" + path);
    }
}
