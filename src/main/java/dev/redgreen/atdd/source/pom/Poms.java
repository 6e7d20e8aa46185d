package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the POMs of one commit as Maven does: modules by their list, and parents by path and name. For one thread. */
public final class Poms {
    private final Snapshot files;
    private final Map<FileVersion, Optional<XmlElement>> parsed;
    private final Map<String, Optional<XmlElement>> byPath = new HashMap<>();
    private final Map<String, Optional<String>> texts = new HashMap<>();
    private final Map<String, Optional<XmlElement>> parents = new HashMap<>();
    private boolean broken;

    /** Takes a cache as {@code parsed}, which commits may share since most change few POMs. */
    public Poms(Snapshot files, Map<FileVersion, Optional<XmlElement>> parsed) {
        this.files = files;
        this.parsed = parsed;
    }

    /** The root element of a POM or a settings file. */
    public Optional<XmlElement> read(String path) {
        return byPath.computeIfAbsent(path, key -> files.file(path).flatMap(this::parse));
    }

    /** Any other file that the build reads. */
    Optional<String> text(String path) {
        return texts.computeIfAbsent(path, key -> files.file(path).flatMap(files::text));
    }

    /** Whether a file was looked for at this path, be there one or not. */
    public boolean wasRead(String path) {
        return byPath.containsKey(path) || texts.containsKey(path);
    }

    /** Whether a file that was read is not XML. */
    public boolean isBroken() {
        return broken;
    }

    /** The project in a directory, and then its modules at any depth, with those of the profiles that are on. */
    public List<XmlElement> reactor(String project, Predicate<XmlElement> isActive) {
        List<XmlElement> found =
                new ArrayList<>(read(pomAt(project, "")).stream().toList());
        for (int i = 0; i < found.size(); i++) {
            for (String module : modules(found.get(i), isActive)) {
                read(module).filter(pom -> !found.contains(pom)).ifPresent(found::add);
            }
        }
        return found;
    }

    /** The paths of the POMs that one POM lists. For a newer model with no list, Maven 4 takes each POM one level down. */
    List<String> modules(XmlElement pom, Predicate<XmlElement> isActive) {
        String directory = directory(pom.path());
        List<XmlElement> lists = EffectivePom.withProfiles(pom, isActive)
                .flatMap(part -> Stream.concat(part.all("modules"), part.all("subprojects")))
                .toList();
        boolean newer = pom.textOf("modelVersion").matches("4\\.[1-9].*")
                || pom.attributes().contains("POM/4.1");
        if (lists.isEmpty() && newer && pom.textOf("packaging").equals("pom")) {
            return files.filesNamed("pom.xml").stream()
                    .map(FileVersion::path)
                    .filter(path ->
                            !path.equals(pom.path()) && resolve(path, "../..").equals(directory))
                    .toList();
        }
        return lists.stream()
                .flatMap(list -> list.children().stream())
                .map(module -> pomAt(directory, module.text()))
                .toList();
    }

    /** A POM's ancestors in the repository, the farthest first, and then itself. */
    public List<XmlElement> lineage(String path) {
        Deque<XmlElement> lineage = new ArrayDeque<>();
        Optional<XmlElement> next = read(path);
        while (next.isPresent() && !lineage.contains(next.get())) {
            XmlElement pom = next.get();
            lineage.push(pom);
            next = parents.computeIfAbsent(pom.path(), key -> parent(pom));
        }
        return List.copyOf(lineage);
    }

    /** The POMs in a directory and in those above it, the nearest first. */
    Stream<XmlElement> above(String directory) {
        return upwards(directory).flatMap(place -> read(pomAt(place, "")).stream());
    }

    /** The directory of a file: empty, or with no slash at its end. */
    public static String directory(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static Stream<String> upwards(String directory) {
        return Stream.concat(Stream.iterate(directory, place -> !place.isEmpty(), Poms::directory), Stream.of(""));
    }

    /** A path from a directory, with no dots left in it. */
    static String resolve(String directory, String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : (directory + "/" + path).replace('\\', '/').split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    /** Where {@code relativePath} leads to another project, Maven looks among the modules of the build. */
    private Optional<XmlElement> parent(XmlElement pom) {
        String directory = directory(pom.path());
        return pom.child("parent").flatMap(parent -> {
            String name = parent.textOf("artifactId");
            Predicate<XmlElement> isNamed = other -> other.textOf("artifactId").equals(name);
            return Optional.of(
                            parent.child("relativePath").map(XmlElement::text).orElse(".."))
                    .filter(place -> !place.isEmpty())
                    .flatMap(place -> read(pomAt(directory, place)))
                    .filter(isNamed.or(other -> name.isEmpty()))
                    .or(() -> upwards(directory)
                            .flatMap(place -> reactor(place, profile -> true).stream())
                            .filter(isNamed)
                            .findFirst());
        });
    }

    private Optional<XmlElement> parse(FileVersion file) {
        Optional<XmlElement> root = parsed.computeIfAbsent(
                file, key -> files.text(file).flatMap(xml -> XmlElement.parse(xml, file.path())));
        broken |= root.isEmpty();
        return root;
    }

    public static String pomAt(String directory, String place) {
        return resolve(directory, place.endsWith(".xml") ? place : place + "/pom.xml");
    }
}
