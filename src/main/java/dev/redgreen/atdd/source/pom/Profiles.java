package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which profiles are on in a build with no arguments but those of {@code .mvn}. */
public record Profiles(Poms poms, MavenConfig config) {
    /** On every machine. Asking for one profile of a POM switches off those that are only active by default. */
    public boolean isOn(XmlElement profile) {
        return isAskedFor(profile)
                || (!isRefused(profile)
                        && profile.textOf("activation", "activeByDefault").equals("true")
                        && poms.read(profile.path()).stream()
                                .flatMap(pom -> pom.all("profiles", "profile"))
                                .noneMatch(this::isAskedFor));
    }

    /** On some machine, though nobody asks for it. */
    boolean mayBeOn(XmlElement profile) {
        String property = profile.textOf("activation", "property", "name");
        boolean automatic = property.isEmpty()
                ? Stream.of("jdk", "os", "file", "condition", "packaging")
                        .anyMatch(condition ->
                                profile.child("activation", condition).isPresent())
                : property.startsWith("env.") || propertyActivates(profile);
        return isOn(profile) || (automatic && !isRefused(profile));
    }

    private boolean isAskedFor(XmlElement profile) {
        String id = profile.textOf("id");
        return !isRefused(profile)
                && (named().contains(id)
                        || (config.property(profile.textOf("activation", "property", "name"))
                                        .isPresent()
                                && propertyActivates(profile))
                        || config.settingsFiles().stream()
                                .flatMap(path -> poms.read(path).stream())
                                .flatMap(settings -> settings.all("activeProfiles", "activeProfile"))
                                .anyMatch(active -> active.text().equals(id)));
    }

    private boolean isRefused(XmlElement profile) {
        return Stream.of("!", "-").anyMatch(sign -> named().contains(sign + profile.textOf("id")));
    }

    private List<String> named() {
        return config.option("activate-profiles").stream()
                .flatMap(option -> option.entries().stream())
                .map(id -> id.replaceAll("[+?]", ""))
                .toList();
    }

    private boolean propertyActivates(XmlElement profile) {
        String name = profile.textOf("activation", "property", "name");
        String value = profile.textOf("activation", "property", "value");
        Optional<String> given = config.property(name.replace("!", "")).map(MavenSetting::text);
        return value.isEmpty()
                ? given.isPresent() != name.startsWith("!")
                : given.equals(Optional.of(value.replace("!", ""))) != value.startsWith("!");
    }
}
