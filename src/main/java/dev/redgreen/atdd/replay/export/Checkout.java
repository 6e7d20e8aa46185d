package dev.redgreen.atdd.replay.export;

import dev.redgreen.atdd.history.TreeEntry.Kind;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder that holds one export after another. Only the files that differ are written, and all that a run left behind
 * is removed. For one thread at a time.
 */
public final class Checkout {
    /** Every written file gets this time, so any write by a test shows, however coarse the file system's clock. */
    private static final FileTime UNTOUCHED = FileTime.fromMillis(1_000_000_000_000L);

    private final Path root;
    private final String projectPrefix;
    /** For each file that is as it was left, the id of its content, or of the compilation that made it. */
    private final Map<Path, String> written = new HashMap<>();

    /** For each compilation whose output is here, how many files that is. */
    private final Map<String, Integer> compiled = new HashMap<>();

    private final Set<Path> workingDirectories = new HashSet<>();

    /**
     * A checkout that is empty until it is given an export.
     *
     * @param projectPrefix the project's folder in the repository with a closing slash, or empty for the root
     */
    public Checkout(Path root, String projectPrefix) {
        this.root = root;
        this.projectPrefix = projectPrefix;
    }

    public Path root() {
        return root;
    }

    public Path project() {
        return root.resolve(projectPrefix);
    }

    public String projectPrefix() {
        return projectPrefix;
    }

    /** Creates a folder that is never removed, since a process that works in it would be left in none. */
    public Path workingDirectory(String folder) throws IOException {
        Path directory = Files.createDirectories(root.resolve(folder));
        workingDirectories.add(directory);
        return directory;
    }

    /** Makes the folder hold this export and nothing else. */
    public void hold(Export export) throws IOException {
        hold(export, Set.of());
    }

    /** As above, but the output of the compilations with these ids stays, if it is here and no run has touched it. */
    public void hold(Export export, Collection<String> compilations) throws IOException {
        Map<Path, String> paths = new LinkedHashMap<>();
        for (String path : export.paths()) {
            paths.put(inside(path), path);
        }
        Files.createDirectories(root);
        compiled.keySet().retainAll(compilations);
        Predicate<Map.Entry<Path, String>> unwanted = file -> !compiled.containsKey(file.getValue())
                && !(paths.containsKey(file.getKey())
                        && file.getValue()
                                .equals(export.entry(paths.get(file.getKey())).id()));
        written.entrySet().removeIf(unwanted);
        sweep();
        if (compiled.entrySet()
                .removeIf(made -> Collections.frequency(written.values(), made.getKey()) != made.getValue())) {
            written.entrySet().removeIf(unwanted);
            sweep();
        }
        Files.createDirectories(project());
        // Links come last, and the sweep took the old ones away: nothing is ever written through a link.
        Map<Path, String> links = new LinkedHashMap<>();
        for (Map.Entry<Path, String> file : paths.entrySet()) {
            if (export.entry(file.getValue()).kind() == Kind.LINK) {
                Files.createDirectories(file.getKey().getParent());
                links.put(file.getKey(), export.text(file.getValue()));
            } else if (!written.containsKey(file.getKey())) {
                write(file.getKey(), export, file.getValue());
            }
        }
        link(links);
    }

    public boolean hasOutputOf(String compilation) {
        return compiled.containsKey(compilation);
    }

    /** Takes what is new in these folders as the output of the compilation with this id. */
    public void keepAsOutputOf(String compilation, List<String> folders) throws IOException {
        int count = 0;
        for (Path file : filesIn(folders)) {
            if (!written.containsKey(file) || !Files.getLastModifiedTime(file).equals(UNTOUCHED)) {
                Files.setLastModifiedTime(file, UNTOUCHED);
                written.put(file, compilation);
                count++;
            }
        }
        compiled.put(compilation, count);
    }

    /** The files in and below these folders, in order. */
    public List<Path> filesIn(List<String> folders) throws IOException {
        Set<Path> found = new TreeSet<>();
        for (String folder : folders) {
            if (Files.isDirectory(root.resolve(folder))) {
                try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                    files.filter(Files::isRegularFile).forEach(found::add);
                }
            }
        }
        return List.copyOf(found);
    }

    /** Puts other content at these paths until the result is closed. */
    public Closeable overlay(Map<String, byte[]> files) throws IOException {
        Map<Path, byte[]> replaced = new HashMap<>();
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            Path file = inside(entry.getKey());
            if (written.containsKey(file)) {
                replaced.put(file, Files.readAllBytes(file));
            }
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return () -> {
            for (Map.Entry<Path, byte[]> file : replaced.entrySet()) {
                Files.setLastModifiedTime(Files.write(file.getKey(), file.getValue()), UNTOUCHED);
            }
        };
    }

    /** Removes a folder and all in it, following no link. */
    public static void remove(Path folder) throws IOException {
        new Checkout(folder, "").sweep();
        Files.delete(folder);
    }

    private Path inside(String path) throws IOException {
        boolean escapes = Stream.of(path.split("[/\\\\]", -1))
                .anyMatch(name -> name.isEmpty() || name.equals("..") || name.equalsIgnoreCase(".git"));
        try {
            Path file = root.resolve(path).normalize();
            if (escapes || !file.startsWith(root)) {
                throw new IOException("The path " + path + " is not safe to write.");
            }
            return file;
        } catch (InvalidPathException e) {
            throw new IOException("This system cannot name the file " + path + ". Use a UTF-8 locale.", e);
        }
    }

    private void write(Path file, Export export, String path) throws IOException {
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            export.copy(path, out);
        }
        if (export.entry(path).kind() == Kind.EXECUTABLE) {
            file.toFile().setExecutable(true);
        }
        Files.setLastModifiedTime(file, UNTOUCHED);
        written.put(file, export.entry(path).id());
    }

    /** Only the file system knows where a chain of links ends, so all are made, and those that lead out are dropped. */
    private void link(Map<Path, String> links) throws IOException {
        for (Map.Entry<Path, String> link : links.entrySet()) {
            try {
                Files.createSymbolicLink(link.getKey(), Path.of(link.getValue()));
            } catch (IOException | UnsupportedOperationException | InvalidPathException e) {
                // What git does where links are not allowed, as on Windows by default.
                Files.writeString(link.getKey(), link.getValue(), StandardOpenOption.CREATE_NEW);
            }
        }
        Path realRoot = root.toRealPath();
        for (Path link : links.keySet()) {
            if (!Files.exists(link) || !link.toRealPath().startsWith(realRoot)) {
                Files.delete(link);
            }
        }
    }

    /** Deletes all but the files that are as they were written, and forgets those that a run removed. */
    private void sweep() throws IOException {
        Set<Path> kept = new HashSet<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                directory.toFile().setWritable(true);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (written.containsKey(file) && attributes.lastModifiedTime().equals(UNTOUCHED)) {
                    Stream.iterate(file, path -> !path.equals(root), Path::getParent)
                            .forEach(kept::add);
                } else {
                    Files.delete(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException failure)
                    throws IOException {
                if (!kept.contains(directory)
                        && !directory.equals(root)
                        && workingDirectories.stream().noneMatch(used -> used.startsWith(directory))) {
                    Files.delete(directory);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        written.keySet().retainAll(kept);
    }
}
