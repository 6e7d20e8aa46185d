package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.CannotRunException;
import java.net.MalformedURLException;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;

/** Fetches JaCoCo and PIT. This plugin's POM names them as {@code provided}, so that no other goal downloads them. */
final class ProveLibraries {
    private static final Set<String> GROUPS = Set.of("org.jacoco", "org.pitest");

    private ProveLibraries() {}

    static void addTo(
            PluginDescriptor plugin,
            RepositorySystem resolver,
            RepositorySystemSession session,
            List<RemoteRepository> repositories) {
        try {
            DefaultArtifact own =
                    new DefaultArtifact(plugin.getGroupId(), plugin.getArtifactId(), "jar", plugin.getVersion());
            List<Dependency> wanted = resolver
                    .readArtifactDescriptor(session, new ArtifactDescriptorRequest(own, repositories, null))
                    .getDependencies()
                    .stream()
                    .filter(dependency ->
                            GROUPS.contains(dependency.getArtifact().getGroupId()))
                    .map(dependency -> dependency.setScope("runtime"))
                    .toList();
            DependencyRequest request = new DependencyRequest(new CollectRequest(wanted, null, repositories), null);
            for (ArtifactResult jar :
                    resolver.resolveDependencies(session, request).getArtifactResults()) {
                plugin.getClassRealm()
                        .addURL(jar.getArtifact().getFile().toURI().toURL());
            }
        } catch (RepositoryException | MalformedURLException e) {
            throw new CannotRunException(
                    "prove fetches JaCoCo and PIT when it first runs, and could not: " + e.getMessage()
                            + " Run it once with access to your plugin repository.",
                    e);
        }
    }
}
