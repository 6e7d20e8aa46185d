package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.pom.MavenPlugin.Execution;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One module as Maven sees it: with its parents, the profiles that are on, and the properties that {@code .mvn} adds. */
public final class EffectivePom {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");

    private final Poms poms;
    private final String path;
    private final MavenConfig config;
    private final List<XmlElement> lineage;

    /** Projects and profiles. Later ones win. */
    private final List<XmlElement> parts = new ArrayList<>();

    private final Map<String, MavenSetting> properties = new HashMap<>();

    public EffectivePom(Poms poms, String path, Predicate<XmlElement> isActive, MavenConfig config) {
        this.poms = poms;
        this.path = path;
        this.config = config;
        this.lineage = poms.lineage(path);
        lineage.stream().flatMap(pom -> withProfiles(pom, isActive)).forEach(parts::add);
        profilesOfSettings().filter(isActive).forEach(parts::add);
        all("properties")
                .flatMap(all -> all.children().stream())
                .forEach(property -> properties.put(property.name(), MavenSetting.of(property)));
    }

    static Stream<XmlElement> withProfiles(XmlElement pom, Predicate<XmlElement> isActive) {
        return Stream.concat(Stream.of(pom), pom.all("profiles", "profile").filter(isActive));
    }

    /** The path of the module's own POM. */
    public String path() {
        return path;
    }

    public String directory() {
        return Poms.directory(path);
    }

    public MavenConfig config() {
        return config;
    }

    /** Whether they are on or not. */
    public Stream<XmlElement> profiles() {
        return Stream.concat(lineage.stream().flatMap(pom -> pom.all("profiles", "profile")), profilesOfSettings());
    }

    /** The nearest ancestor that cannot be read here. */
    Optional<XmlElement> outsideParent() {
        return lineage.stream().findFirst().flatMap(pom -> pom.child("parent"));
    }

    /** Empty where Spring Boot is not the parent. */
    String springBootVersion() {
        return outsideParent()
                .filter(parent -> parent.textOf("artifactId").equals("spring-boot-starter-parent"))
                .map(parent -> parent.textOf("version"))
                .orElse("");
    }

    public MavenPlugin plugin(String artifactId) {
        return new MavenPlugin(this, artifactId);
    }

    /** The elements at a path of names, in every part. Later ones win. */
    Stream<XmlElement> all(String... names) {
        return parts.stream().flatMap(part -> part.all(names));
    }

    /** An element beats the property that stands in for it. */
    Optional<MavenSetting> parameter(Execution execution, String name, String property) {
        return execution.parameter(name).map(this::setting).or(() -> property(property));
    }

    Optional<MavenSetting> property(String name) {
        return config.property(name)
                .or(() -> Optional.ofNullable(properties.get(name)))
                .map(found -> expand(found.named(name)));
    }

    /** The properties whose names start so. */
    public Stream<MavenSetting> properties(String prefix) {
        return Stream.of(properties, config.system(), config.user())
                .flatMap(some -> some.keySet().stream())
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .flatMap(name -> property(name).stream());
    }

    /** The list in the file that a setting names. */
    MavenSetting linesOf(MavenSetting file) {
        String from = file.text().matches("\\$\\{.*(Directory|topdir|rootdir)}.*") ? rootDirectory() : directory();
        String place = Poms.resolve(
                from, file.text().replace("${project.parent.basedir}", "..").replaceFirst("^\\$\\{[^}]*}", ""));
        String entries = poms.text(place)
                .orElse("")
                .lines()
                .filter(line -> !line.strip().startsWith("#"))
                .collect(Collectors.joining(","));
        return new MavenSetting(file.name(), entries, place, 1);
    }

    /** What an element says, with the properties filled in. A reference to an unknown one stays as it is. */
    public MavenSetting setting(XmlElement element) {
        return expand(MavenSetting.of(element));
    }

    private String rootDirectory() {
        return poms.above(directory())
                .reduce((inner, outer) -> outer)
                .map(root -> Poms.directory(root.path()))
                .orElse("");
    }

    private Stream<XmlElement> profilesOfSettings() {
        return config.settingsFiles().stream()
                .flatMap(file -> poms.read(file).stream())
                .flatMap(settings -> settings.all("profiles", "profile"));
    }

    private MavenSetting expand(MavenSetting setting) {
        return setting.withText(expand(setting.text(), new HashMap<>()));
    }

    /** {@code expanded} holds a property's own reference while it is being filled in, which ends a cycle. */
    private String expand(String text, Map<String, String> expanded) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = reference.group(1);
            MavenSetting property = config.user()
                    .getOrDefault(
                            name, properties.getOrDefault(name, config.system().get(name)));
            if (expanded.putIfAbsent(name, reference.group()) == null && property != null) {
                expanded.put(name, expand(property.text(), expanded));
            }
            return Matcher.quoteReplacement(expanded.getOrDefault(name, ""));
        });
    }
}
