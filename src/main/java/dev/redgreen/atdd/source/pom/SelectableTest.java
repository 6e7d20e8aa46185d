package dev.redgreen.atdd.source.pom;

import java.util.List;

/**
 * What a build can know a test by.
 *
 * @param path its source file
 * @param classes the binary name of its class, and then those of the classes around it that run it
 * @param method empty for a suite
 * @param engine the id of the JUnit Platform's engine that runs it, or empty where that is not known
 */
public record SelectableTest(String path, List<String> classes, String method, List<String> tags, String engine) {
    public static final String JUPITER = "junit-jupiter";
    public static final String VINTAGE = "junit-vintage";
    public static final String TESTNG = "testng";
    public static final String SUITE = "junit-platform-suite";
}
