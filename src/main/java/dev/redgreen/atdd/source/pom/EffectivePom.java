package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One module as Maven sees it: with its parents, the profiles that are on, and the properties that {@code .mvn} adds. */
public final class EffectivePom {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");

    /** Projects and profiles. Later ones win. */
    private final List<XmlElement> parts;

    private final Map<String, Setting> properties = new HashMap<>();
    private final String path;

    /** Takes the module's own POM as the last of {@code lineage}. */
    public EffectivePom(List<XmlElement> lineage, Predicate<XmlElement> isActive, MavenConfig config) {
        this.parts =
                lineage.stream().flatMap(pom -> withProfiles(pom, isActive)).toList();
        this.path =
                lineage.isEmpty() ? "pom.xml" : lineage.get(lineage.size() - 1).path();
        all("properties")
                .flatMap(all -> all.children().stream())
                .forEach(property -> properties.put(property.name(), Setting.of(property)));
        properties.putAll(config.properties());
    }

    static Stream<XmlElement> withProfiles(XmlElement pom, Predicate<XmlElement> isActive) {
        return Stream.concat(Stream.of(pom), pom.all("profiles", "profile").filter(isActive));
    }

    /** The path of the module's own POM. */
    public String path() {
        return path;
    }

    public MavenPlugin plugin(String artifactId) {
        return new MavenPlugin(this, artifactId);
    }

    /** The elements at a path of names, in every part. Later ones win. */
    Stream<XmlElement> all(String... names) {
        return parts.stream().flatMap(part -> part.all(names));
    }

    Optional<Setting> property(String name) {
        return Optional.ofNullable(properties.get(name)).map(this::expand);
    }

    /** The properties whose names start so. */
    public Stream<Setting> properties(String prefix) {
        return properties.values().stream()
                .filter(property -> property.name().startsWith(prefix))
                .map(this::expand);
    }

    /** What an element says, with the properties filled in. A reference to an unknown one stays as it is. */
    public Setting setting(XmlElement element) {
        return expand(Setting.of(element));
    }

    private Setting expand(Setting setting) {
        return setting.withText(expand(setting.text(), new HashMap<>()));
    }

    /** {@code expanded} holds a property's own reference while it is being filled in, which ends a cycle. */
    private String expand(String text, Map<String, String> expanded) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = reference.group(1);
            Setting property = properties.get(name);
            if (expanded.putIfAbsent(name, reference.group()) == null && property != null) {
                expanded.put(name, expand(property.text(), expanded));
            }
            return Matcher.quoteReplacement(expanded.getOrDefault(name, ""));
        });
    }
}
