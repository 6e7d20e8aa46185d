package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.draft.Limit;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's directory on disk, as far as specs go. */
final class SpecDirectory {
    private static final List<String> USUAL_FOR_CUCUMBER = List.of("features", "src/test");

    private final Path directory;

    SpecDirectory(Path directory) {
        this.directory = directory.toAbsolutePath().normalize();
    }

    /**
     * The files that could be specs.
     *
     * @param excluded those that the default excludes leave out
     * @param elsewhere the Cucumber features outside the spec directories
     */
    record Listing(Set<String> toRead, Set<String> excluded, Set<String> elsewhere) {
        private static final int MOST_NAMED = 3;

        /** A sentence for each kind of file that is not read. */
        List<String> remarks() {
            return Stream.of(
                            remark(excluded, "by the default excludes", "Name a file in atdd.specs to read it."),
                            remark(
                                    elsewhere,
                                    "as outside the spec directories",
                                    "Add such Cucumber features to atdd.specs, or set atdd.style to cucumber."))
                    .flatMap(Optional::stream)
                    .toList();
        }

        private static Optional<String> remark(Set<String> paths, String reason, String cure) {
            String named = paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            return paths.isEmpty()
                    ? Optional.empty()
                    : Optional.of(paths.size() + (paths.size() == 1 ? " file is" : " files are") + " left out " + reason
                            + " (" + named + (paths.size() > MOST_NAMED ? ", ..." : "") + "). " + cure);
        }
    }

    Listing find(SpecLocations locations) throws IOException {
        locations.specs().forEach(this::checkNamed);
        Set<String> paths = new TreeSet<>();
        for (String root : Stream.concat(locations.roots().stream(), locations.featureRoots().stream())
                .toList()) {
            walk(root, locations, true, paths::add);
        }
        for (String root : USUAL_FOR_CUCUMBER) {
            walk(root, locations, false, paths::add);
        }
        Listing listing = new Listing(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        for (String path : paths) {
            if (locations.includes(path) && (locations.specs().contains(path) || !isSample(path))) {
                listing.toRead().add(path);
            } else if (!locations.ignores(path) && locations.isInPlace(path)) {
                listing.excluded().add(path);
            } else if (!locations.ignores(path) && path.endsWith(".feature") && SpecReader.reads(path)) {
                listing.elsewhere().add(path);
            }
        }
        return listing;
    }

    /** @param byCucumber whether Cucumber runs the feature files */
    SpecFile read(String path, boolean byCucumber) {
        try {
            return byCucumber && path.endsWith(".feature")
                    ? SpecReader.readAsTyped(path, head(path))
                    : SpecReader.read(path, head(path));
        } catch (IOException e) {
            String message = "This file cannot be opened (" + e.getClass().getSimpleName()
                    + "). Check its permissions and, if it is a link, its target.";
            return new SpecFile(
                    path,
                    Optional.empty(),
                    List.of(Finding.of(Rule.SPEC_SYNTAX, message).at(path, 0)));
        }
    }

    List<Spec> earlierReadings(String path) {
        return content(path)
                .map(content -> SpecReader.earlierReadings(path, content))
                .orElse(List.of());
    }

    Optional<byte[]> content(String path) {
        try {
            return Files.isRegularFile(directory.resolve(path)) ? Optional.of(head(path)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Enough of the file to see whether it is over the limit. */
    private byte[] head(String path) throws IOException {
        try (InputStream in = Files.newInputStream(directory.resolve(path))) {
            return in.readNBytes(Limit.BYTES.most() + 1);
        }
    }

    private boolean isSample(String path) {
        return ("/" + path).endsWith("/template.feature")
                && content(path).map(SpecReader::textOf).orElse("").startsWith(SpecLocations.TEMPLATE_NOTICE);
    }

    private void checkNamed(String named) {
        if (!Files.exists(directory.resolve(named))) {
            throw new CannotRunException("atdd.specs names " + named + ", which is not in " + directory
                    + ". Give files or directories, from the project's directory and with commas between them.");
        }
        if (Files.isRegularFile(directory.resolve(named)) && !SpecReader.reads(named)) {
            throw new CannotRunException(
                    "atdd.specs names " + named + ", whose ending is that of no spec format. Give it one of "
                            + String.join(", ", SpecReader.endings()) + ".");
        }
    }

    private String pathOf(Path file) {
        return directory.relativize(file.normalize()).toString().replace(File.separatorChar, '/');
    }

    /** @param needed whether a directory that cannot be opened is an error */
    private void walk(String root, SpecLocations locations, boolean needed, Consumer<String> found) throws IOException {
        if (!Files.exists(directory.resolve(root))) {
            return;
        }
        Files.walkFileTree(
                directory.resolve(root),
                Set.of(FileVisitOption.FOLLOW_LINKS),
                Integer.MAX_VALUE,
                new SimpleFileVisitor<>() {
                    /** An excluded directory may be a node_modules, with more files than all the rest. */
                    @Override
                    public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                        return locations.ignores(pathOf(below))
                                ? FileVisitResult.SKIP_SUBTREE
                                : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (!attributes.isOther() && (needed || file.toString().endsWith(".feature"))) {
                            found.accept(pathOf(file));
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                        if (!needed || e instanceof FileSystemLoopException || locations.leavesOut(pathOf(file))) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw e;
                    }
                });
    }
}
