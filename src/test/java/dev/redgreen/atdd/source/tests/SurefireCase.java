package dev.redgreen.atdd.source.tests;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One module's settings, and which of its tests then run. {@link SelectionTest} holds the audit to each case, and the
 * build under {@code it/selection} holds Surefire to it.
 *
 * @param plugin the content of Surefire's plugin element
 * @param dependencies the artifacts beside JUnit 4 and Jupiter's API
 */
public record SurefireCase(String plugin, String dependencies, String running) {
    private static final String JUPITER = "junit-jupiter-engine";
    private static final String BOTH = JUPITER + " junit-vintage-engine";
    private static final String RECENT = "<version>3.5.6</version>";

    public static final SurefireCase EVERY_TEST = configured(
            "<includes><include>**/*</include></includes><excludes><exclude>None</exclude></excludes>",
            "totals stores isFree alone waits rate old");

    public static final Map<String, String> FILES = Map.of(
            "list.txt", "# the slow ones\n**/SlowTest.java\nCartTest#stores\n",
            "src/test/java/shop/CartTest.java", """
                    package shop;
                    import org.junit.jupiter.api.*;
                    class CartTest {
                        @Test void totals() {}
                        @Test @Database void stores() {}
                        @Nested class Empty { @Test void isFree() {} }
                        static class AloneTest { @Test void alone() {} }
                    }
                    """,
            "src/test/java/shop/Database.java", """
                    package shop;
                    import java.lang.annotation.*;
                    @Retention(RetentionPolicy.RUNTIME) @org.junit.jupiter.api.Tag("db") @interface Database {}
                    """,
            "src/test/java/shop/SlowTest.java", """
                    package shop;
                    import org.junit.jupiter.api.*;
                    @Tag("slow") abstract class Waiting { @Test void waits() {} }
                    class SlowTest extends Waiting {}
                    """,
            "src/test/java/shop/TaxSpec.java",
                    "package shop; class TaxSpec { @org.junit.jupiter.api.Test void rate() {} }",
            "src/test/java/shop/LegacyTest.java",
                    "package shop; public class LegacyTest { @org.junit.Test public void old() {} }");

    public static final List<SurefireCase> ALL = List.of(
            EVERY_TEST,
            configured("", "totals stores isFree waits old"),
            configured(
                    "<excludes><exclude>%regex[.*Slow.*], shop.LegacyTest</exclude></excludes>",
                    "totals stores isFree alone"),
            configured("<test>CartTest#tot*+none, *Spec</test>", "totals rate"),
            configured("<includesFile>list.txt</includesFile>", "stores waits"),
            configured("<excludesFile>list.txt</excludesFile>", "totals isFree alone old"),
            configured("<groups>!(slow | db)</groups>", "totals isFree old"),
            configured("<groups>any()</groups><excludedGroups>db, manual</excludedGroups>", "waits"),
            configured("<includeJUnit5Engines><engine>junit-vintage</engine></includeJUnit5Engines>", "old"),
            new SurefireCase(RECENT, JUPITER, "totals stores isFree waits"),
            new SurefireCase(RECENT, "", "totals stores isFree waits old"),
            new SurefireCase("<version>3.6.0</version>", JUPITER, "totals stores isFree waits old"),
            new SurefireCase(
                    RECENT + "<dependencies><dependency><groupId>org.apache.maven.surefire</groupId>"
                            + "<artifactId>surefire-junit47</artifactId>" + RECENT + "</dependency></dependencies>",
                    BOTH,
                    "old"));

    private static SurefireCase configured(String configuration, String running) {
        return new SurefireCase(RECENT + "<configuration>" + configuration + "</configuration>", BOTH, running);
    }

    public Set<String> tests() {
        return Set.of(running.split(" "));
    }

    public String pom(String name) {
        StringBuilder artifacts = new StringBuilder(dependency("junit", "junit", "4.13.2"));
        for (String artifact : ("junit-jupiter-api " + dependencies).strip().split(" ", -1)) {
            artifacts.append(dependency(
                    artifact.contains("vintage") ? "org.junit.vintage" : "org.junit.jupiter", artifact, "5.14.5"));
        }
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>%s</dependencies>
                  <build><plugins>
                    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
                    <plugin><artifactId>maven-surefire-plugin</artifactId>%s</plugin>
                  </plugins></build>
                </project>
                """.formatted(name, artifacts, plugin);
    }

    private static String dependency(String group, String artifact, String version) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                .formatted(group, artifact, version);
    }
}
