package dev.redgreen.atdd.init;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a project's effective model says about running tests.
 *
 * @param junit versions by artifact id of the JUnit libraries on the test class path
 * @param managedJunit the JUnit artifacts whose version the project manages
 * @param surefire the version that a POM pins, or empty where it is left to Maven
 * @param compiler likewise
 * @param hasSourceLevel whether the project sets the compiler's {@code source}
 */
public record Tooling(
        Map<String, String> junit, Set<String> managedJunit, String surefire, String compiler, boolean hasSourceLevel) {
    private static final String JUPITER = "5.14.5";

    Tooling withLibrariesOf(List<Tooling> modules) {
        Map<String, String> all = new HashMap<>(junit);
        modules.forEach(module -> module.junit.forEach(all::putIfAbsent));
        return new Tooling(all, managedJunit, surefire, compiler, hasSourceLevel);
    }

    /** The version that the project has, or else a recent one. */
    String jupiterVersion() {
        return junit.getOrDefault("junit-jupiter-api", JUPITER);
    }

    /** Outlines are generated as parameterized tests. */
    boolean hasJupiter() {
        return junit.keySet().containsAll(List.of("junit-jupiter-api", "junit-jupiter-params", "junit-jupiter-engine"));
    }

    /** Once Jupiter is there, Surefire runs JUnit 4 tests only through the vintage engine. */
    boolean wouldLoseJunit4() {
        return junit.containsKey("junit")
                && !junit.containsKey("junit-vintage-engine")
                && (!hasJupiter() || !surefireRunsJupiter());
    }

    /** Before 2.22, Surefire finds no JUnit 5 test and reports success. Only 3 brings a launcher that fits a new JUnit. */
    boolean surefireRunsJupiter() {
        return surefire.matches("([3-9]|\\d\\d)\\..*") || (surefire.startsWith("2.22") && hasJupiter());
    }

    /** The compiler plugin that Maven 3.8 defaults to asks for Java 5, and does not know {@code release}. */
    boolean compiles() {
        return !compiler.isEmpty() || hasSourceLevel;
    }
}
