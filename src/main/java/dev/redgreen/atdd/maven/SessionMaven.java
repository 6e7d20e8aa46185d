package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.generate.Generator;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.replay.engine.RunningMaven;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Serves the warm engine from the running Maven, which saves starting another. */
record SessionMaven(MavenSession session, MavenProject current, RepositorySystem resolver) implements RunningMaven {
    @Override
    public Optional<Path> jar(String groupId, String artifactId, String version) {
        ArtifactRequest request = new ArtifactRequest(
                new DefaultArtifact(groupId, artifactId, "jar", version), current.getRemoteProjectRepositories(), null);
        try {
            return Optional.of(resolver.resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath());
        } catch (ArtifactResolutionException leftToMaven) {
            return Optional.empty();
        }
    }

    @Override
    public boolean generateTests(Path module, Function<String, List<String>> settings) throws IOException {
        GenerateMojo goal = new GenerateMojo();
        goal.session = session;
        goal.project = project(module, settings);
        goal.specs = settings.apply("specs");
        goal.excludes = settings.apply("excludes");
        goal.additionalExcludes = settings.apply("additionalExcludes");
        goal.tags = String.join("", settings.apply("tags"));
        goal.style = String.join("", settings.apply("style"));
        goal.packageName = String.join("", settings.apply("packageName"));
        try {
            return Generator.generate(goal.readSpecs(), goal.testLayout(), Request.USUAL)
                    .errors()
                    .isEmpty();
        } catch (CannotRunException leftToMaven) {
            return false;
        }
    }

    private static MavenProject project(Path module, Function<String, List<String>> settings) {
        MavenProject project = new MavenProject();
        project.setFile(module.resolve("pom.xml").toFile());

        project.getProperties().put("project.build.sourceEncoding", String.join("", settings.apply("encoding")));
        Build build = project.getBuild();
        build.setDirectory(settings.apply("buildDirectory").get(0));
        build.setTestSourceDirectory(settings.apply("testSources").get(0));
        settings.apply("testSources").forEach(project::addTestCompileSourceRoot);
        for (String folder : settings.apply("testResources")) {
            Resource resource = new Resource();
            resource.setDirectory(folder);
            project.addTestResource(resource);
        }
        return project;
    }
}
