package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.finding.Glob;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * One execution of Surefire or Failsafe.
 *
 * @param globs the patterns that have been tried so far, compiled
 */
record Runner(boolean integration, Map<String, Setting> settings, Map<String, Glob> globs) {
    private static final List<String> UNIT_TESTS =
            List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");
    private static final List<String> INTEGRATION_TESTS = List.of("**/IT*.java", "**/*IT.java", "**/*ITCase.java");
    private static final List<String> SKIPS = List.of("skip", "skipTests", "skipExec", "skipITs", "unbound");

    Runner(boolean integration, Map<String, Setting> settings) {
        this(integration, settings, new HashMap<>());
    }

    /** Whether it is meant for a class, which is given by its path below the source root. */
    boolean isMeantFor(String classPath) {
        return matching(integration ? INTEGRATION_TESTS : UNIT_TESTS, classPath).isPresent();
    }

    Optional<Obstacle> obstacle(String classPath, Supplier<List<String>> tags, String pom) {
        return SKIPS.stream()
                .flatMap(name -> setting(name).stream())
                .filter(Setting::isOn)
                .findFirst()
                .map(skip -> skip.blocks("skips them"))
                .or(() -> notSelected(classPath, pom))
                .or(() -> notTagged(tags))
                .or(() -> setting("testFailureIgnore")
                        .filter(Setting::isOn)
                        .map(ignore -> ignore.blocks("keeps their failures from failing the build")));
    }

    private Optional<Obstacle> notSelected(String classPath, String pom) {
        Optional<Setting> only = setting("test");
        Optional<Setting> includes = only.or(() -> setting("includes"));
        List<String> wanted = includes.stream()
                .flatMap(list -> list.values().stream())
                .filter(pattern -> !pattern.startsWith("!"))
                .toList();
        if (wanted.isEmpty()
                ? !isMeantFor(classPath)
                : matching(wanted, classPath).isEmpty()) {
            return Optional.of(includes.map(list -> list.blocks("leaves them out"))
                    .orElse(new Obstacle("Surefire's default naming pattern", "leaves them out", pom, 0)));
        }
        return includes.flatMap(list -> matching(
                                list.values().stream()
                                        .filter(pattern -> pattern.startsWith("!"))
                                        .toList(),
                                classPath)
                        .map(pattern -> list.blocks(pattern, "excludes them")))
                .or(() -> Stream.of("excludes", "testExcludes")
                        .flatMap(name -> setting(name).stream())
                        .flatMap(
                                list -> matching(list.values(), classPath)
                                        .map(pattern -> list.blocks(pattern, "excludes them"))
                                        .stream())
                        .findFirst());
    }

    /** A tag expression is read only as far as its alternatives and their negations. */
    private Optional<Obstacle> notTagged(Supplier<List<String>> tags) {
        return setting("excludedGroups")
                .filter(groups -> selects(groups, tags.get()))
                .map(groups -> groups.blocks("excludes them"))
                .or(() -> setting("groups")
                        .filter(groups -> !selects(groups, tags.get()))
                        .map(groups -> groups.blocks("leaves them out")));
    }

    private static boolean selects(Setting groups, List<String> tags) {
        return groups.values().stream()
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
                .filter(setting -> !setting.values().isEmpty());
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
        return globs.computeIfAbsent(pattern, Runner::glob).matches(classPath);
    }

    private static Glob glob(String pattern) {
        String path = pattern.replaceFirst("#.*", "")
                .replaceFirst("\\.(java|class|\\*)$", "")
                .replace('.', '/');
        return Glob.of(path.isEmpty() ? "**" : path.startsWith("**/") ? path : "**/" + path);
    }
}
