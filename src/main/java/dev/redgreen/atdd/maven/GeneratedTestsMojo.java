package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.generate.DefaultPackage;
import dev.redgreen.atdd.generate.plan.TestLayout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals that write or read generated tests share: where those tests are. */
abstract class GeneratedTestsMojo extends SpecsMojo {
    /** The package of generated tests, made legal. The default is the group id, or the package of a Spring Boot application outside it, followed by .acceptance. */
    @Parameter(name = "package", alias = "packageName", property = "atdd.package")
    @Nullable
    String packageName;

    /** Maven looks for a setter by the parameter's name, which cannot be a field's. */
    public void setPackage(String packageName) {
        this.packageName = packageName;
    }

    final TestLayout testLayout() throws IOException {
        Path base = baseDirectory();
        Path build = base.resolve(project.getBuild().getDirectory()).normalize();
        Stream<Path> otherRoots = project.getTestCompileSourceRoots().stream()
                .map(root -> base.resolve(root).normalize())
                .filter(root -> !root.startsWith(build));
        Path mainRoot =
                base.resolve(project.getBuild().getTestSourceDirectory()).normalize();
        return new TestLayout(
                base,
                style(),
                given(packageName).isPresent()
                        ? given(packageName).orElseThrow()
                        : DefaultPackage.of(project.getGroupId(), mainRoot, applicationRoots(mainRoot)),
                Stream.concat(Stream.of(mainRoot), otherRoots).distinct().toList(),
                build.resolve("generated-test-sources/atdd"),
                sourceEncoding());
    }

    /** The application may be in this module, among its tests, or in a module that it depends on. */
    private List<Path> applicationRoots(Path testRoot) {
        Stream<MavenProject> upstream = Stream.ofNullable(session.getAllProjects())
                .flatMap(List::stream)
                .filter(module -> project.getDependencies().stream()
                        .anyMatch(needed -> needed.getArtifactId().equals(module.getArtifactId())
                                && needed.getGroupId().equals(module.getGroupId())));
        Function<MavenProject, Stream<Path>> sources =
                module -> module.getCompileSourceRoots().stream().map(baseDirectory()::resolve);
        return Stream.of(sources.apply(project), Stream.of(testRoot), upstream.flatMap(sources))
                .flatMap(roots -> roots)
                .toList();
    }

    /** The encoding that the compiler plugin takes unless its own configuration names another. */
    private Charset sourceEncoding() {
        String key = "project.build.sourceEncoding";
        String name = session.getUserProperties()
                .getProperty(key, project.getProperties().getProperty(key, ""));
        try {
            return name.isBlank() ? Charset.defaultCharset() : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new CannotRunException(key + " is \"" + name + "\", which is no encoding. Set it to UTF-8.", e);
        }
    }
}
