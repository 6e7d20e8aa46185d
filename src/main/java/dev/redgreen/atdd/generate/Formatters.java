package dev.redgreen.atdd.generate;

import java.util.List;
import java.util.Map;

/** What to tell a build that checks the format of its sources, once tests were written that it has not formatted. */
public final class Formatters {
    private static final Map<String, String> CURES = Map.of(
            "spotless-maven-plugin", "Run mvn spotless:apply",
            "spring-javaformat-maven-plugin", "Run mvn spring-javaformat:apply",
            "fmt-maven-plugin", "Run mvn fmt:format",
            "formatter-maven-plugin", "Run mvn formatter:format",
            "impsort-maven-plugin", "Run mvn impsort:sort",
            "prettier-maven-plugin", "Run mvn prettier:write",
            "git-code-format-maven-plugin", "Run mvn git-code-format:format-code",
            "license-maven-plugin", "Give them your licence header",
            "apache-rat-plugin", "Give them your licence header",
            "maven-checkstyle-plugin", "Format them by its rules");

    private Formatters() {}

    /** A line for each of these plugins, by artifact id, that checks source files. */
    public static List<String> advice(List<String> plugins) {
        return plugins.stream()
                .filter(CURES::containsKey)
                .map(plugin -> plugin + " may fail the build on the tests that were just written. " + CURES.get(plugin)
                        + " before you commit them.")
                .toList();
    }
}
