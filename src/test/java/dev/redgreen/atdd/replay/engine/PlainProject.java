package dev.redgreen.atdd.replay.engine;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A project with JUnit and nothing else. Its POM names the versions that this build uses, so nothing needs downloading.
 */
public final class PlainProject implements RunningMaven {
    public static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>shop</groupId>
              <artifactId>shop</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>
                <dependency>
                  <groupId>org.junit.jupiter</groupId>
                  <artifactId>junit-jupiter</artifactId>
                  <version>5.14.5</version>
                  <scope>test</scope>
                </dependency>
              </dependencies>
              <build>
                <plugins>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                  <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
                </plugins>
              </build>
            </project>
            """;

    private static final Map<String, String> CLASS_IN_JAR = Map.of(
            "junit-jupiter-api", "org.junit.jupiter.api.Test",
            "junit-jupiter-params", "org.junit.jupiter.params.ParameterizedTest",
            "junit-jupiter-engine", "org.junit.jupiter.engine.JupiterTestEngine",
            "junit-platform-commons", "org.junit.platform.commons.JUnitException",
            "junit-platform-engine", "org.junit.platform.engine.TestEngine",
            "junit-platform-launcher", "org.junit.platform.launcher.Launcher",
            "opentest4j", "org.opentest4j.AssertionFailedError",
            "apiguardian-api", "org.apiguardian.api.API");

    public static EngineSettings settings(String projectPrefix, Duration timeout) {
        OuterBuild outer = new OuterBuild(
                Path.of(System.getProperty("maven.home")),
                "3.9.0",
                Path.of(System.getProperty("maven.repo.local")),
                null,
                null,
                null,
                false,
                List.of(),
                Map.of(
                        "shop.currency",
                        "euro cent",
                        "skipTests",
                        "true",
                        "groups",
                        "none",
                        "surefire.includes",
                        "None"),
                false);
        return new EngineSettings(projectPrefix, outer, new PlainProject(), true, timeout);
    }

    @Override
    public boolean generateTests(Path module, Function<String, List<String>> settings) {
        throw new UnsupportedOperationException("The builds under it/ have the specs.");
    }

    @Override
    public Optional<Path> jar(String groupId, String artifactId, String version) {
        return Optional.of(jarOf(artifactId));
    }

    private static Path jarOf(String artifactId) {
        try {
            return Path.of(Class.forName(CLASS_IN_JAR.get(artifactId))
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
