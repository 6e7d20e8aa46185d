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

    /** Whether a file was looked for at this path, be there one or not. */
    public boolean wasRead(String path) {
        return byPath.containsKey(path);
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

    /** The paths of the POMs that one POM lists. */
    List<String> modules(XmlElement pom, Predicate<XmlElement> isActive) {
        return EffectivePom.withProfiles(pom, isActive)
                .flatMap(part -> part.all("modules", "module"))
                .map(module -> pomAt(directory(pom.path()), module.text()))
                .toList();
    }

    /** A POM's ancestors in the repository, the farthest first, and then itself. */
    public List<XmlElement> lineage(XmlElement pom) {
        Deque<XmlElement> lineage = new ArrayDeque<>();
        for (XmlElement next = pom;
                next != null && !lineage.contains(next);
                next = parent(next).orElse(null)) {
            lineage.push(next);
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

    private static String pomAt(String directory, String place) {
        return resolve(directory, place.endsWith(".xml") ? place : place + "/pom.xml");
    }
}
