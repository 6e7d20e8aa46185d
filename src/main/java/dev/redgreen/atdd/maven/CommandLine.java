package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.source.pom.MavenConfig;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;

/** What the user typed. Maven does not tell that from what the files in {@code .mvn} add to every build. */
final class CommandLine {
    private CommandLine() {}

    /** The value of {@code -Dname}, as an argument of this very run. */
    static Optional<String> argument(MavenSession session, String name) {
        Path start = Optional.ofNullable(session.getRequest().getMultiModuleProjectDirectory())
                .map(File::toPath)
                .orElse(Path.of(session.getExecutionRootDirectory()));
        return AtddMojo.given(session.getUserProperties()
                        .getProperty(name, session.getSystemProperties().getProperty(name)))
                .filter(value -> !MavenConfig.setsOnDisk(start, name, value));
    }
}
