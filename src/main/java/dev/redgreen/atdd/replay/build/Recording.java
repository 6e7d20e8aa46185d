package dev.redgreen.atdd.replay.build;

import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder in which a Maven build leaves its steps and the files that they wrote, for the replay that started it. */
public record Recording(Path folder) {
    /** Tells the build where to record. */
    public static final String FOLDER_PROPERTY = "atdd.recording";

    /** Tells the build where the repository's root is. */
    public static final String ROOT_PROPERTY = "atdd.recordingRoot";

    private static final ObjectInputFilter ONLY_STEPS =
            ObjectInputFilter.Config.createFilter(Recording.class.getPackageName() + ".*;java.util.*;java.lang.*;!*");

    /** Holds what resource copying and code generators wrote, laid out as the repository is. */
    public Path files() {
        return folder.resolve("files");
    }

    public void write(List<BuildStep> steps) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(stepsFile()))) {
            out.writeObject(steps.toArray(BuildStep[]::new));
        }
    }

    public List<BuildStep> read() throws IOException {
        if (!Files.exists(stepsFile())) {
            return List.of(new BuildStep.Obstacle("could not be recorded", true));
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(stepsFile()))) {
            in.setObjectInputFilter(ONLY_STEPS);
            return List.of((BuildStep[]) in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    private Path stepsFile() {
        return folder.resolve("steps");
    }
}
