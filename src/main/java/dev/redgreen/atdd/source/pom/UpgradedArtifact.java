package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A dependency, parent, plugin or Java, of which a commit changed the version, or which it swapped for another. */
public record UpgradedArtifact(Kind kind, String group, String name, String version) {
    private static final Pattern JAVA_VERSION =
            Pattern.compile("java\\.version|maven\\.compiler\\.(release|source|target)");
    private static final Pattern OTHER_VERSION = Pattern.compile("(?i)(?!.*(plugin|project|release)).*[.-]version");

    /** Too many artifacts have these in their names for them to point to a package. */
    private static final Set<String> COMMON_WORDS = Set.of(
            "org", "com", "net", "dev", "api", "core", "java", "github", "apache", "maven", "plugin", "starter", "test",
            "version");

    public enum Kind {
        LIBRARY,
        /** A parent or a bill of materials, which sets the versions of libraries that it does not name. */
        PLATFORM,
        PLUGIN,
        JAVA,
        /** Modules of one build move to a new version together, and that is a release. */
        OWN_MODULE
    }

    /** Both the old and the new artifact of a swap are listed. One that is only added or only removed is no upgrade. */
    public static List<UpgradedArtifact> allIn(Revision revision) {
        List<String> paths = revision.changes().stream()
                .map(FileChange::path)
                .filter(path -> path.endsWith("pom.xml")
                        && revision.before().file(path).isPresent()
                        && revision.after().file(path).isPresent())
                .toList();
        Map<String, UpgradedArtifact> before = declared(revision.before(), paths);
        Map<String, UpgradedArtifact> after = declared(revision.after(), paths);
        List<UpgradedArtifact> gone = before.values().stream()
                .filter(old -> !after.containsKey(old.key()))
                .toList();
        List<UpgradedArtifact> come = after.values().stream()
                .filter(now -> !before.containsKey(now.key()))
                .toList();
        return Stream.of(
                        after.values().stream()
                                .filter(now -> !now.version.equals(before.getOrDefault(now.key(), now).version)),
                        come.stream()
                                .filter(now ->
                                        now.overridesAParent() || gone.stream().anyMatch(old -> old.kind == now.kind)),
                        gone.stream().filter(old -> come.stream().anyMatch(now -> old.kind == now.kind)))
                .flatMap(some -> some)
                .filter(artifact -> artifact.kind != Kind.OWN_MODULE)
                .toList();
    }

    /** Whether a package or a text seems to be about this artifact, going by the words in its name. */
    public boolean isNamedIn(String text) {
        String lowerCase = text.toLowerCase(Locale.ROOT);
        return Stream.of((group + "." + name).toLowerCase(Locale.ROOT).split("[^a-z]+"))
                .anyMatch(word -> word.length() > 2 && !COMMON_WORDS.contains(word) && lowerCase.contains(word));
    }

    private String key() {
        return group + ":" + name;
    }

    private boolean overridesAParent() {
        return kind == Kind.LIBRARY
                && group.isEmpty()
                && OTHER_VERSION.matcher(name).matches();
    }

    private static Map<String, UpgradedArtifact> declared(Snapshot files, List<String> paths) {
        Poms poms = new Poms(files, new HashMap<>());
        Map<String, UpgradedArtifact> found = new LinkedHashMap<>();
        for (String path : paths) {
            EffectivePom pom =
                    new EffectivePom(poms, path, profile -> true, MavenConfig.of(poms, "", MavenVersion.V3_9));
            artifacts(pom)
                    .forEach(artifact -> found.merge(
                            artifact.key(), artifact, (first, next) -> next.version.isEmpty() ? first : next));
        }
        return found;
    }

    private static Stream<UpgradedArtifact> artifacts(EffectivePom pom) {
        return Stream.of(
                        pom.outsideParent().stream().map(parent -> of(Kind.PLATFORM, parent, pom)),
                        Stream.concat(
                                        pom.all("dependencyManagement", "dependencies", "dependency"),
                                        pom.all("dependencies", "dependency"))
                                .map(library -> of(kindOf(library, pom), library, pom)),
                        Stream.concat(
                                        pom.all("build", "pluginManagement", "plugins", "plugin"),
                                        pom.all("build", "plugins", "plugin"))
                                .map(plugin -> of(Kind.PLUGIN, plugin, pom)),
                        Stream.concat(
                                        pom.properties("")
                                                .filter(property -> JAVA_VERSION
                                                        .matcher(property.name())
                                                        .matches()),
                                        pom
                                                .plugin("maven-compiler-plugin")
                                                .execution("default-compile")
                                                .parameter("release")
                                                .map(pom::setting)
                                                .stream())
                                .map(java -> new UpgradedArtifact(Kind.JAVA, "", "Java", java.text())),
                        pom.properties("")
                                .filter(property ->
                                        OTHER_VERSION.matcher(property.name()).matches()
                                                && !JAVA_VERSION
                                                        .matcher(property.name())
                                                        .matches())
                                .map(property ->
                                        new UpgradedArtifact(Kind.LIBRARY, "", property.name(), property.text())))
                .flatMap(some -> some);
    }

    private static Kind kindOf(XmlElement dependency, EffectivePom pom) {
        BiPredicate<String, String> isOwn = (name, text) -> text.isEmpty()
                || text.startsWith("${project.")
                || Stream.concat(
                                pom.all("parent", name)
                                        .filter(any -> pom.all(name).findAny().isEmpty()),
                                pom.all(name))
                        .anyMatch(own -> own.text().equals(text));
        if (!dependency.textOf("groupId").isEmpty()
                && Stream.of("groupId", "version").allMatch(name -> isOwn.test(name, dependency.textOf(name)))) {
            return Kind.OWN_MODULE;
        }
        return dependency.textOf("scope").equals("import") ? Kind.PLATFORM : Kind.LIBRARY;
    }

    private static UpgradedArtifact of(Kind kind, XmlElement artifact, EffectivePom pom) {
        String version = artifact.child("version")
                .map(pom::setting)
                .map(MavenSetting::text)
                .orElse("");
        return new UpgradedArtifact(kind, artifact.textOf("groupId"), artifact.textOf("artifactId"), version);
    }
}
