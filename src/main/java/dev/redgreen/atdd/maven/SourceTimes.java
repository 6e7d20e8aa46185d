package dev.redgreen.atdd.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** When a build's sources last changed, so that test results from before then are not believed. */
final class SourceTimes {
    private SourceTimes() {}

    /** Directories count too, as a deleted file leaves no other trace. */
    static Instant lastEdit(List<MavenProject> modules, List<String> specRoots) throws IOException {
        Instant last = Instant.EPOCH;
        for (Path root : modules.stream()
                .flatMap(module -> sourcesOf(module, specRoots))
                .distinct()
                .toList()) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.toList()) {
                    Instant modified = Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS)
                            .toInstant();
                    last = modified.isAfter(last) ? modified : last;
                }
            }
        }
        return last;
    }

    private static Stream<Path> sourcesOf(MavenProject module, List<String> specRoots) {
        Path directory = module.getBasedir().toPath();
        Stream<String> resources = Stream.concat(module.getResources().stream(), module.getTestResources().stream())
                .map(Resource::getDirectory);
        return Stream.of(
                        Stream.of("pom.xml"),
                        module.getCompileSourceRoots().stream(),
                        module.getTestCompileSourceRoots().stream(),
                        resources,
                        specRoots.stream())
                .flatMap(paths -> paths)
                .map(path -> directory.resolve(path).normalize())
                .filter(path -> Files.exists(path)
                        && !directory.startsWith(path)
                        && !path.startsWith(module.getBuild().getDirectory()));
    }
}
