package dev.redgreen.atdd.source.pom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the files in {@code .mvn} add to every build.
 *
 * @param system the JVM's properties, which a POM's own hide from a reference
 * @param user the properties that beat all others
 * @param options by long name, each with its values joined by commas
 * @param settingsFiles paths from the repository's root
 */
public record MavenConfig(
        Map<String, MavenSetting> system,
        Map<String, MavenSetting> user,
        Map<String, MavenSetting> options,
        List<String> settingsFiles) {

    /** Maven looks for {@code .mvn} in the project's directory and then in those above. */
    public static MavenConfig of(Poms files, String project, MavenVersion version) {
        return Poms.upwards(project)
                .map(directory -> new MavenConfigReader(files::text, version).read(List.of(directory)))
                .filter(config -> !config.isEmpty())
                .findFirst()
                .orElse(new MavenConfig(Map.of(), Map.of(), Map.of(), List.of()));
    }

    /** What a module may get from any version of Maven, started in any directory above it. The nearest wins. */
    static List<MavenConfig> above(Poms files, String module) {
        List<String> directories = Poms.upwards(module).sorted().toList();
        return Stream.of(MavenVersion.values())
                .map(version -> new MavenConfigReader(files::text, version).read(directories))
                .distinct()
                .toList();
    }

    /** Whether the {@code .mvn} in a directory of the running build may be what gave a property this value. */
    public static boolean setsOnDisk(Path directory, String property, String value) {
        return Stream.of(MavenVersion.values())
                .map(version -> new MavenConfigReader(path -> text(directory.resolve(path)), version).read(List.of("")))
                .flatMap(config -> Stream.of(config.user(), config.system()))
                .flatMap(properties -> Stream.ofNullable(properties.get(property)))
                .anyMatch(written -> (value.strip() + " ").startsWith(written.text() + " ")
                        || written.text().contains("$"));
    }

    /** A property as a plugin's parameter gets it. */
    public Optional<MavenSetting> property(String name) {
        return Optional.ofNullable(user.getOrDefault(name, system.get(name)));
    }

    Optional<MavenSetting> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    private boolean isEmpty() {
        return system.isEmpty() && user.isEmpty() && options.isEmpty() && settingsFiles.isEmpty();
    }

    private static Optional<String> text(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(Files.readString(file, StandardCharsets.ISO_8859_1))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
