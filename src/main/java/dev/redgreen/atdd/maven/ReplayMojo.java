package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.prove.RedTestPassed;
import dev.redgreen.atdd.replay.Replay;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.replay.ReplaySettings;
import dev.redgreen.atdd.replay.Shard;
import dev.redgreen.atdd.replay.engine.EngineSettings;
import dev.redgreen.atdd.replay.engine.Engines;
import dev.redgreen.atdd.replay.engine.OuterBuild;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * Audits the range, and runs each cycle's tests at its commits to prove that the red failed and the green passed. It
 * runs the code of every commit in the range, outside the work tree, once for each repository in a reactor.
 */
@Mojo(name = "replay", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class ReplayMojo extends GateMojo {
    private enum Engine {
        AUTO,
        MAVEN
    }

    /** One share of the cycles, as i/n, for a CI matrix. The default is all of them. */
    @Parameter(property = "atdd.shard")
    @Nullable
    String shard;

    /** What runs the tests: auto, a warm JVM wherever it agrees with Maven; or maven, for every run. */
    @Parameter(property = "atdd.engine", defaultValue = "auto")
    String engine;

    /** The seconds after which a test counts as hanging. Under Maven they apply to a whole test class. */
    @Parameter(property = "atdd.timeout", defaultValue = "120")
    int timeout;

    /** Where the results of runs are kept for later builds. The default is replay-cache among the reports. */
    @Parameter(property = "atdd.cacheDirectory")
    @Nullable
    String cacheDirectory;

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    String pluginVersion;

    final RepositorySystem resolver;
    private final RuntimeInformation maven;
    private @Nullable ReplayResult replayed;

    @Inject
    public ReplayMojo(RepositorySystem resolver, RuntimeInformation maven) {

        this.resolver = resolver;
        this.maven = maven;
    }

    @Override
    AuditResult audit(GitRepository git, History history, AuditSettings audit) throws IOException {
        ReplaySettings settings = new ReplaySettings(
                audit.layout(),
                audit.policy(),
                failOn(),
                engines(git),
                shard(),
                audit.threads(),
                cache(),
                pluginVersion);
        AuditResult audited = super.audit(git, history, audit);
        try (Engines engines = new Engines(settings.engines(), console()::info)) {
            replayed = afterReplay(
                    history, Replay.run(history, audited, settings, engines, console()::info), settings, engines);
        }
        return replayed.audit();
    }

    /** Adds what else there is to say, while the engines are still warm. */
    ReplayResult afterReplay(History history, ReplayResult replay, ReplaySettings settings, Engines engines)
            throws IOException {
        return RedTestPassed.noted(history, replay, settings.policy());
    }

    List<String> write(ReplayResult replay) throws IOException {
        return auditReports(reportDirectory()).write(replay);
    }

    @Override
    boolean judges(Rule rule) {
        return super.judges(rule) || (rule.group() == Rule.Group.REPLAY && shard().equals(Shard.ALL));
    }

    @Override
    List<String> report(AuditResult result) throws IOException {
        ReplayResult replay = Objects.requireNonNull(replayed).withAudit(result);
        return Stream.concat(replay.summary().stream(), write(replay).stream()).toList();
    }

    Shard shard() {
        return given(obeys("shard") ? shard : null)
                .or(() -> commandLine("shard"))
                .map(Shard::parse)
                .orElse(Shard.ALL);
    }

    private Path cache() {
        return given(cacheDirectory)
                .map(Path.of(session.getExecutionRootDirectory())::resolve)
                .orElseGet(() -> reportDirectory().resolve("replay-cache"));
    }

    private EngineSettings engines(GitRepository git) {
        if (timeout < 1) {
            throw new CannotRunException("atdd.timeout is " + timeout + ". Give a number of seconds, 1 or more.");
        }
        String folder = topFolder(git);
        return new EngineSettings(
                folder.isEmpty() ? "" : folder + "/",
                outerBuild(),
                new SessionMaven(session, project, resolver),
                Choices.parse(Engine.class, "atdd.engine", engine) == Engine.AUTO,
                Duration.ofSeconds(timeout));
    }

    /** A build that starts in one module is replayed from its parent, so each commit brings its own sibling modules. */
    private String topFolder(GitRepository git) {
        Modules modules = modules(git);
        return modules.top().stream()
                .flatMap(top -> Stream.iterate(top, Objects::nonNull, MavenProject::getParent))
                .filter(module ->
                        module.getFile() != null && !module.getModules().isEmpty())
                .flatMap(module -> modules.relative(Modules.directory(module)).stream())
                .min(Comparator.comparingInt(String::length))
                .orElseGet(() -> projectPath(git));
    }

    private OuterBuild outerBuild() {
        MavenExecutionRequest request = session.getRequest();
        Map<String, String> properties = new HashMap<>();
        session.getUserProperties().forEach((name, value) -> properties.put(name.toString(), value.toString()));
        return new OuterBuild(
                Path.of(session.getSystemProperties().getProperty("maven.home", "")),
                maven.getMavenVersion(),
                session.getRepositorySession()
                        .getLocalRepository()
                        .getBasedir()
                        .toPath()
                        .toAbsolutePath(),
                path(request.getUserSettingsFile()),
                path(request.getGlobalSettingsFile()),
                path(request.getUserToolchainsFile()),
                request.isOffline(),
                Stream.concat(
                                request.getActiveProfiles().stream(),
                                request.getInactiveProfiles().stream().map(profile -> "!" + profile))
                        .distinct()
                        .sorted()
                        .toList(),
                properties,
                session.getAllProjects().stream()
                        .map(MavenProject::getBuildPlugins)
                        .flatMap(List::stream)
                        .map(Plugin::getArtifactId)
                        .anyMatch("maven-failsafe-plugin"::equals));
    }

    private static @Nullable Path path(@Nullable File file) {
        return file == null ? null : file.toPath().toAbsolutePath();
    }
}
