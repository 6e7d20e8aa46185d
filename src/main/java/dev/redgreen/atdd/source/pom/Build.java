package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The Maven build of one commit, as far as it decides which tests count. For one thread. */
public final class Build {
    public static final String CUCUMBER_TAGS = "cucumber.filter.tags";
    public static final String CUCUMBER_NAME = "cucumber.filter.name";

    /** The properties with which a test engine leaves tests out. */
    public static final Set<String> ENGINE_FILTERS = Set.of(
            CUCUMBER_TAGS, CUCUMBER_NAME, "cucumber.execution.dry-run", "junit.platform.execution.dryRun.enabled");

    private final Snapshot files;
    private final Poms poms;

    /** One for each way in which the versions of Maven read a module. */
    private final Map<String, List<ModuleTests>> modules = new HashMap<>();

    private final Map<String, String> pomByDirectory = new HashMap<>();

    public Build(Snapshot files) {
        this.files = files;
        this.poms = new Poms(files, new HashMap<>());
    }

    /** What keeps a test from running, or from failing the build. */
    public Optional<Exclusion> exclusion(SelectableTest test) {
        return first(test, module -> module.exclusion(test));
    }

    /** What does so here, and did not in another build. An exclusion that is only likely hides no other. */
    public Optional<Exclusion> exclusionSince(Build other, SelectableTest test) {
        if (other.exclusion(test).isPresent()) {
            return Optional.empty();
        }
        return exclusion(test)
                .or(() -> likelyExclusion(test)
                        .filter(any -> other.likelyExclusion(test).isEmpty()));
    }

    /** Whether the module of a file has the same test settings in another build. */
    public boolean selectsAs(Build other, String path) {
        return readings(path).stream()
                .map(ModuleTests::summary)
                .toList()
                .equals(other.readings(path).stream().map(ModuleTests::summary).toList());
    }

    /** The values that the test runs of a file's module give one of {@link #ENGINE_FILTERS}. */
    public List<MavenSetting> engineFilter(String path, String name) {
        List<MavenSetting> given = readings(path).stream()
                .flatMap(module -> module.runs().stream())
                .flatMap(run -> Stream.ofNullable(run.properties().get(name)))
                .filter(setting -> !setting.entries().isEmpty())
                .distinct()
                .toList();
        return !given.isEmpty()
                ? given
                : Stream.of("junit-platform.properties", "cucumber.properties")
                        .flatMap(file -> files.filesNamed(file).stream())
                        .map(FileVersion::path)
                        .filter(file -> pomOf(file).equals(pomOf(path))
                                && !file.startsWith("target/")
                                && !file.contains("/target/"))
                        .flatMap(file -> Stream.ofNullable(
                                MavenSetting.ofProperties(poms.text(file).orElse(""), file, 1)
                                        .get(name)))
                        .filter(setting -> !setting.text().isEmpty())
                        .limit(1)
                        .toList();
    }

    /** The retries and thresholds of a file's module, by name. */
    public Map<String, Safeguard> safeguards(String path) {
        Map<String, Safeguard> found = new HashMap<>();
        readings(path)
                .forEach(module -> Safeguard.allIn(module.pom())
                        .forEach(each -> found.merge(each.name(), each, Safeguard::lower)));
        return found;
    }

    private Optional<Exclusion> likelyExclusion(SelectableTest test) {
        return first(test, module -> module.likelyExclusion(test));
    }

    private Optional<Exclusion> first(SelectableTest test, Function<ModuleTests, Optional<Exclusion>> exclusion) {
        boolean gradle = poms.read(pomOf(test.path())).isEmpty()
                && Stream.of("build.gradle", "build.gradle.kts")
                        .anyMatch(name -> files.file(name).isPresent());
        return readings(test.path()).stream()
                .filter(module -> !gradle)
                .flatMap(module -> exclusion.apply(module).stream())
                .findFirst();
    }

    private String pomOf(String path) {
        return pomByDirectory.computeIfAbsent(
                Poms.directory(path),
                directory ->
                        poms.above(directory).findFirst().map(XmlElement::path).orElse("pom.xml"));
    }

    private List<ModuleTests> readings(String path) {
        return modules.computeIfAbsent(
                pomOf(path),
                pom -> MavenConfig.above(poms, Poms.directory(pom)).stream()
                        .map(config -> ModuleTests.of(poms, pom, config))
                        .toList());
    }
}
