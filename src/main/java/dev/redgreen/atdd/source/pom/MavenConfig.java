package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The arguments that the files in {@code .mvn} add to every build. */
public final class MavenConfig {
    /** This option is kept among the properties. */
    static final String FAIL_NEVER = "--fail-never";

    /** Later ones win. */
    private static final List<String> FILES = List.of(".mvn/jvm.config", ".mvn/maven.config");

    private static final Pattern PROPERTY =
            Pattern.compile("(?<!\\S)(?:(?:-D\\s*|--d\\w*[\\s=]+)([^\\s=]+)(?:=(\\S*))?|(?:-fn|--fail-never)(?!\\S))");
    private static final Pattern PROFILES = Pattern.compile("(?<!\\S)(?:-P\\s*|--activate-profiles[\\s=]+)(\\S+)");
    private static final Pattern SETTINGS =
            Pattern.compile("(?<!\\S)(?:-g?s|--(?:global-)?settings)[\\s=]*(?:\\$\\{[^}]*}/)?(\\S+)");

    private final Map<String, Setting> properties = new HashMap<>();
    private final Set<String> profiles = new HashSet<>();
    private final List<String> settingsFiles = new ArrayList<>();

    private MavenConfig() {}

    /** Those of the running build, whose {@code .mvn} is in this directory. */
    public static MavenConfig onDisk(Path directory) {
        MavenConfig config = new MavenConfig();
        for (String name : FILES) {
            Path file = directory.resolve(name);
            try {
                config.read(
                        Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "", name, "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return config;
    }

    /** Maven looks for {@code .mvn} in the project's directory and then in those above. */
    public static MavenConfig of(Snapshot files, String project) {
        return in(
                files,
                Poms.upwards(project)
                        .filter(directory -> !filesIn(files, directory).isEmpty())
                        .limit(1)
                        .toList());
    }

    /** Those that a module gets from any directory that its build may start in. The nearest wins. */
    static MavenConfig above(Snapshot files, String module) {
        return in(files, Poms.upwards(module).sorted().toList());
    }

    private static MavenConfig in(Snapshot files, List<String> directories) {
        MavenConfig config = new MavenConfig();
        for (String directory : directories) {
            filesIn(files, directory)
                    .forEach(file -> config.read(files.text(file).orElse(""), file.path(), directory));
        }
        return config;
    }

    /** Whether they may be what gave a property this value. */
    public boolean sets(String property, String value) {
        Setting written = properties.get(property);
        return written != null
                && (written.text().equals(value) || written.text().contains("$"));
    }

    public Map<String, Setting> properties() {
        return properties;
    }

    /** The ids of the profiles that they switch on. */
    public Set<String> profiles() {
        return profiles;
    }

    /** Paths from the repository's root. */
    public List<String> settingsFiles() {
        return settingsFiles;
    }

    private static List<FileVersion> filesIn(Snapshot files, String directory) {
        return FILES.stream()
                .flatMap(name -> files.file(Poms.resolve(directory, name)).stream())
                .toList();
    }

    private void read(String content, String path, String directory) {
        String text = content.replaceAll("(?m)^\\h*#.*|[\"']", "");
        PROPERTY.matcher(text).results().forEach(match -> {
            String name = Objects.toString(match.group(1), FAIL_NEVER);
            int line = (int) text.substring(0, match.start() + 1).lines().count();
            properties.put(name, new Setting(name, Objects.toString(match.group(2), "true"), path, line));
        });
        PROFILES.matcher(text)
                .results()
                .forEach(match -> profiles.addAll(
                        List.of(match.group(1).replaceAll("[+?]", "").split(","))));
        SETTINGS.matcher(text).results().forEach(match -> settingsFiles.add(Poms.resolve(directory, match.group(1))));
    }
}
