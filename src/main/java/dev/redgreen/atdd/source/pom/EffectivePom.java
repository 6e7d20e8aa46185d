package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.tests.model.Words;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A POM with its ancestors in the repository, the farthest first, and the arguments that {@code .mvn} adds.
 * A profile counts unless someone must ask for it.
 */
final class EffectivePom {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
    private static final Set<String> RELEVANT =
            Words.of("skip skipTests skipExec skipITs testFailureIgnore test includes excludes groups excludedGroups");

    /** The properties that stand in for a setting which the POM leaves out. */
    private static final Map<String, String> COMMON_PROPERTIES = Map.of(
            "maven.test.skip",
            "skip",
            "skipTests",
            "skipTests",
            "maven.test.skip.exec",
            "skipExec",
            "maven.test.failure.ignore",
            "testFailureIgnore",
            "groups",
            "groups",
            "excludedGroups",
            "excludedGroups",
            "--fail-never",
            "testFailureIgnore");

    private static final Map<String, String> SUREFIRE_PROPERTIES =
            Map.of("test", "test", "surefire.includes", "includes", "surefire.excludes", "excludes");
    private static final Map<String, String> FAILSAFE_PROPERTIES = Map.of(
            "skipITs", "skipITs", "it.test", "test", "failsafe.includes", "includes", "failsafe.excludes", "excludes");

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Setting> properties = new HashMap<>();

    /** A project or one of its profiles, or an element inside one. */
    record Part(String path, XmlElement element) {
        Stream<Part> all(String... names) {
            return element.all(names).map(child -> new Part(path, child));
        }

        Stream<Part> withProfiles() {
            return Stream.concat(
                    Stream.of(this), all("profiles", "profile").filter(profile -> isAutomatic(profile.element())));
        }
    }

    EffectivePom(List<Part> lineage, List<Setting> arguments) {
        lineage.forEach(pom -> pom.withProfiles().forEach(parts::add));
        parts.forEach(part -> part.all("properties")
                .flatMap(all -> all.element().children().stream())
                .forEach(property -> properties.put(
                        property.name(),
                        new Setting(property.name(), List.of(property.text()), part.path(), property.line()))));
        arguments.forEach(argument -> properties.put(argument.name(), argument));
    }

    List<Runner> runners() {
        return Stream.concat(runners("maven-surefire-plugin", false), runners("maven-failsafe-plugin", true))
                .toList();
    }

    Optional<Setting> testSourceDirectory() {
        return parts.stream()
                .flatMap(part -> part.all("build", "testSourceDirectory"))
                .reduce((parent, child) -> child)
                .map(this::setting);
    }

    boolean dependsOn(String artifactPrefix) {
        return parts.stream()
                .flatMap(part -> Stream.concat(
                        part.all("dependencies", "dependency"),
                        part.all("build", "plugins", "plugin", "dependencies", "dependency")))
                .anyMatch(
                        dependency -> dependency.element().textOf("artifactId").startsWith(artifactPrefix));
    }

    private Stream<Runner> runners(String artifact, boolean integration) {
        List<Part> declared = plugins(artifact, "build", "plugins", "plugin").toList();
        if (integration && declared.isEmpty()) {
            return Stream.empty();
        }
        List<Part> plugins = Stream.concat(
                        plugins(artifact, "build", "pluginManagement", "plugins", "plugin"), declared.stream())
                .toList();
        Map<String, Setting> shared = fromProperties(integration);
        plugins("maven-compiler-plugin", "build", "plugins", "plugin")
                .flatMap(plugin -> plugin.all("configuration", "testExcludes"))
                .forEach(excludes -> shared.put("testExcludes", setting(excludes)));
        plugins.forEach(plugin -> configure(plugin, shared));
        Map<String, Map<String, Setting>> executions = new LinkedHashMap<>();
        if (!integration) {
            executions.put("default-test", new HashMap<>(shared));
        }
        List<Part> written = plugins.stream()
                .flatMap(plugin -> plugin.all("executions", "execution"))
                .toList();
        written.forEach(execution -> configure(
                execution, executions.computeIfAbsent(execution.element().textOf("id"), id -> new HashMap<>(shared))));
        List<String> goals = written.stream()
                .flatMap(execution -> execution.element().all("goals", "goal"))
                .map(XmlElement::text)
                .toList();
        if (integration && goals.contains("integration-test") && !goals.contains("verify")) {
            Part execution = written.get(0);
            executions
                    .values()
                    .forEach(settings -> settings.put(
                            "testFailureIgnore",
                            new Setting(
                                    "no verify goal",
                                    List.of("true"),
                                    execution.path(),
                                    execution.element().line())));
        }
        return (executions.isEmpty() ? Stream.of(shared) : executions.values().stream())
                .map(settings -> new Runner(integration, settings));
    }

    private Map<String, Setting> fromProperties(boolean integration) {
        Map<String, Setting> settings = new HashMap<>();
        Stream.of(COMMON_PROPERTIES, integration ? FAILSAFE_PROPERTIES : SUREFIRE_PROPERTIES)
                .forEach(table -> new TreeMap<>(table).forEach((property, name) -> {
                    Setting set = properties.get(property);
                    if (set != null) {
                        settings.put(
                                name, new Setting(property, expand(set.values().stream()), set.path(), set.line()));
                    }
                }));
        return settings;
    }

    private void configure(Part holder, Map<String, Setting> settings) {
        holder.all("configuration")
                .flatMap(configuration -> configuration.element().children().stream())
                .filter(element -> RELEVANT.contains(element.name()))
                .forEach(element -> settings.put(element.name(), setting(new Part(holder.path(), element))));
        holder.all("phase")
                .forEach(phase -> settings.put(
                        "unbound",
                        new Setting(
                                "phase " + phase.element().text(),
                                List.of(String.valueOf(phase.element().text().matches("|none|never"))),
                                holder.path(),
                                phase.element().line())));
    }

    private Setting setting(Part part) {
        XmlElement element = part.element();
        Stream<String> texts = element.children().isEmpty()
                ? Stream.of(element.text())
                : element.children().stream().map(XmlElement::text);
        return new Setting(element.name(), expand(texts), part.path(), element.line());
    }

    /** A property that nothing sets counts as empty. */
    private List<String> expand(Stream<String> texts) {
        return texts.map(text -> resolve(resolve(text)))
                .flatMap(text -> text.startsWith("%regex") ? Stream.of(text) : Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private String resolve(String text) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            Setting property = properties.get(reference.group(1));
            return property == null ? "" : Matcher.quoteReplacement(String.join(",", property.values()));
        });
    }

    private Stream<Part> plugins(String artifact, String... path) {
        return parts.stream()
                .flatMap(part -> part.all(path))
                .filter(plugin -> plugin.element().textOf("artifactId").equals(artifact));
    }

    private static boolean isAutomatic(XmlElement profile) {
        String property = profile.textOf("activation", "property", "name");
        if (!property.isEmpty()) {
            return property.startsWith("!")
                    || property.startsWith("env.")
                    || profile.textOf("activation", "property", "value").startsWith("!");
        }
        return profile.textOf("activation", "activeByDefault").equals("true")
                || Stream.of("jdk", "os", "file")
                        .anyMatch(condition ->
                                profile.child("activation", condition).isPresent());
    }
}
