package dev.redgreen.atdd.replay.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the warm engine asks of the Maven that runs the replay. None of it runs code of the project. */
public interface RunningMaven {
    /** The jar with these coordinates, or nothing where it cannot be had. */
    Optional<Path> jar(String groupId, String artifactId, String version);

    /**
     * Runs the goal {@code generate} on a module's folder, and says whether it succeeded.
     *
     * @param settings gives the values that a build recorded under a name
     */
    boolean generateTests(Path module, Function<String, List<String>> settings) throws IOException;
}
