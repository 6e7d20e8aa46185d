package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.pom.EffectivePom.Part;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Maven build of one snapshot, as far as it decides which tests count. For one thread. */
public final class Build {
    private static final Pattern ARGUMENT = Pattern.compile(
            "(?<!\\S)(?:-D\\s*|--define[\\s=]+)([^\\s=]+)(?:=(\\S*))?|(?<!\\S)(?:-fn|--fail-never)(?!\\S)");
    private static final Pattern SOURCE_ROOT = Pattern.compile("^(?:.*?/)??(?:java|kotlin|groovy|scala)/");

    private static final Pattern EXTENSION = Pattern.compile("\\.\\w+$");

    private final Snapshot snapshot;
    private final Map<String, Optional<Part>> poms = new HashMap<>();
    private final Map<FileVersion, String> texts = new HashMap<>();
    private final Map<String, EffectivePom> modules = new HashMap<>();
    private final Map<String, List<Runner>> runners = new HashMap<>();

    private final Map<String, Optional<Obstacle>> whateverTheTags = new HashMap<>();
    private final Map<String, List<Part>> lineages = new HashMap<>();

    public Build(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** What keeps the tests of a source file, with these tags, from running or from failing the build. */
    public Optional<Obstacle> obstacle(String path, Supplier<List<String>> tags) {
        Optional<Obstacle> found = whateverTheTags.get(path);
        if (found == null) {
            boolean[] asked = {false};
            found = find(path, () -> {
                asked[0] = true;
                return tags.get();
            });
            if (!asked[0]) {
                whateverTheTags.put(path, found);
            }
        }
        return found;
    }

    private Optional<Obstacle> find(String path, Supplier<List<String>> tags) {
        Optional<Part> pom = lineage(path).stream().reduce((parent, child) -> child);
        if (pom.isEmpty()
                && (snapshot.file("build.gradle").isPresent()
                        || snapshot.file("build.gradle.kts").isPresent())) {
            return Optional.empty();
        }
        String pomPath = pom.map(Part::path).orElse("pom.xml");
        String classPath =
                SOURCE_ROOT.matcher(path.substring(directory(pomPath).length())).replaceFirst("");
        classPath = EXTENSION.matcher(classPath).replaceFirst("");
        List<Obstacle> obstacles = new ArrayList<>();
        for (Runner runner : runners(pomPath)) {
            Optional<Obstacle> obstacle = runner.obstacle(classPath, tags, pomPath);
            if (obstacle.isEmpty()) {
                return unlisted(pomPath).or(() -> outsideSources(path, pomPath)).or(() -> aggregator(path, pomPath));
            }
            obstacles.add(runner.integration() && runner.isMeantFor(classPath) ? 0 : obstacles.size(), obstacle.get());
        }
        return obstacles.stream().findFirst();
    }

    /** Equal for two snapshots where a file of settings decides the same in both. */
    public List<Object> summary(String settingsFile) {
        String pom = directory(settingsFile).replaceFirst("\\.mvn/$", "") + "pom.xml";
        List<Object> summary = new ArrayList<>(listed(pom));
        module(pom).testSourceDirectory().ifPresent(directory -> summary.add(directory.values()));
        summary.add(pomPackaging(pom).isPresent());
        runners(pom)
                .forEach(runner -> summary.add(runner.settings().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().values()))));
        return summary;
    }

    /** Whether the module of a file declares a dependency whose name starts so. */
    public boolean dependsOn(String path, String artifactPrefix) {
        return lineage(path).stream()
                .reduce((parent, child) -> child)
                .filter(pom -> module(pom.path()).dependsOn(artifactPrefix))
                .isPresent();
    }

    /** The text of a POM, which several readers want. */
    public String text(FileVersion pom) {
        return texts.computeIfAbsent(pom, key -> snapshot.text(pom).orElse(""));
    }

    public static String directory(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private List<Runner> runners(String pom) {
        return runners.computeIfAbsent(pom, key -> module(pom).runners());
    }

    private EffectivePom module(String pom) {
        return modules.computeIfAbsent(pom, key -> new EffectivePom(lineage(pom), arguments(pom)));
    }

    private Optional<Obstacle> unlisted(String pom) {
        List<Part> above =
                lineage(pom).stream().filter(part -> !part.path().equals(pom)).toList();
        if (above.isEmpty()
                || above.stream().anyMatch(parent -> listed(parent.path()).contains(directory(pom)))) {
            return Optional.empty();
        }
        Part parent = above.get(above.size() - 1);
        int line = parent.element().child("modules").map(XmlElement::line).orElse(0);
        return Optional.of(new Obstacle(
                "The list of modules, without " + directory(pom).replaceFirst("/$", "") + ",",
                "leaves them out",
                parent.path(),
                line));
    }

    private Optional<Obstacle> outsideSources(String path, String pom) {
        return module(pom)
                .testSourceDirectory()
                .filter(root -> path.contains("src/test/java/")
                        && root.values().stream().noneMatch(value -> path.contains(value.replaceFirst("^\\.?/", ""))))
                .map(root -> root.blocks("leaves them out"));
    }

    private Optional<Obstacle> aggregator(String path, String pom) {
        return pomPackaging(pom)
                .filter(packaging -> path.startsWith(directory(pom) + "src/"))
                .map(packaging -> new Obstacle("packaging = pom", "leaves them out", pom, packaging.line()));
    }

    private Optional<XmlElement> pomPackaging(String pom) {
        return read(pom)
                .flatMap(part -> part.element().child("packaging"))
                .filter(packaging -> packaging.text().equals("pom"));
    }

    private List<String> listed(String pom) {
        return read(pom).stream()
                .flatMap(Part::withProfiles)
                .flatMap(part -> part.all("modules", "module"))
                .map(module -> directory(pom)
                        + module.element().text().replaceFirst("^\\./", "").replaceFirst("/?(pom\\.xml)?$", "") + "/")
                .toList();
    }

    /** The POMs in the directories above a file, the farthest first. */
    private List<Part> lineage(String path) {
        return lineages.computeIfAbsent(
                directory(path),
                key -> directories(key)
                        .flatMap(directory -> read(directory + "pom.xml").stream())
                        .toList());
    }

    private List<Setting> arguments(String pom) {
        List<Setting> arguments = new ArrayList<>();
        directories(pom)
                .flatMap(directory -> Stream.of(directory + ".mvn/jvm.config", directory + ".mvn/maven.config"))
                .forEach(path -> {
                    String text = snapshot.file(path)
                            .flatMap(snapshot::text)
                            .orElse("")
                            .replaceAll("(?m)^\\h*#.*|[\"']", "");
                    ARGUMENT.matcher(text)
                            .results()
                            .forEach(match -> arguments.add(new Setting(
                                    Objects.toString(match.group(1), "--fail-never"),
                                    List.of(Objects.toString(match.group(2), "true")),
                                    path,
                                    (int) text.substring(0, match.start() + 1)
                                            .lines()
                                            .count())));
                });
        return arguments;
    }

    private Optional<Part> read(String pom) {
        return poms.computeIfAbsent(
                pom,
                key -> snapshot.file(pom)
                        .map(this::text)
                        .flatMap(XmlElement::parse)
                        .map(root -> new Part(pom, root)));
    }

    private static Stream<String> directories(String path) {
        return IntStream.rangeClosed(0, path.length())
                .filter(end -> end == 0 || path.charAt(end - 1) == '/')
                .mapToObj(end -> path.substring(0, end));
    }
}
