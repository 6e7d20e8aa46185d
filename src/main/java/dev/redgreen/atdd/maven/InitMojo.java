package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.init.Agent;
import dev.redgreen.atdd.init.BuildModule;
import dev.redgreen.atdd.init.CiJob;
import dev.redgreen.atdd.init.Setup;
import dev.redgreen.atdd.init.SetupPlan;
import dev.redgreen.atdd.init.Tooling;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Adds the plugin to the POM without disturbing its formatting, makes sure that JUnit 5 tests will really run, and
 * writes a first spec. Specs that are there already are listed as pending, so that adopting the plugin breaks no build.
 */
@Mojo(
        name = "init",
        aggregator = true,
        requiresDirectInvocation = true,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class InitMojo extends SpecsMojo {
    private static final String COMPILER = "maven-compiler-plugin";

    @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
    String pluginVersion;

    /** Binds prove in place of audit. */
    @Parameter(property = "atdd.prove", defaultValue = "false")
    boolean prove;

    /** Also adds commit-msg and pre-push hooks, but never over someone else's. */
    @Parameter(property = "atdd.hooks", defaultValue = "false")
    boolean hooks;

    /** Also writes a CI job: github or gitlab. */
    @Parameter(property = "atdd.ci")
    @Nullable
    String ci;

    /** Also sets up coding agents, with instructions and a stop hook: any of claude, codex and copilot. */
    @Parameter(property = "atdd.agent")
    @Nullable
    List<String> agent;

    /** Lists the changes without writing them. */
    @Parameter(property = "atdd.dryRun", defaultValue = "false")
    boolean dryRun;

    @Override
    void run() throws IOException {
        CiJob job = given(ci)
                .map(name -> Choices.parse(CiJob.class, "atdd.ci", name))
                .orElse(null);
        Set<Agent> agents = listed(agent).stream()
                .map(name -> Choices.parse(Agent.class, "atdd.agent", name))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        SetupPlan plan = new Setup(modules(), pluginVersion, prove, hooks, job, agents, System.getenv()).plan();
        if (!dryRun) {
            plan.apply();
        }
        plan.edits()
                .forEach(edit -> console()
                        .info((dryRun ? "Would write " : "Wrote ")
                                + baseDirectory().relativize(edit.file()) + ": " + edit.purpose() + "."));
        plan.remarks().forEach(console()::warn);
        if (plan.edits().isEmpty()) {
            console().info("The project is set up already. Nothing was changed.");
        } else if (!dryRun) {
            console().info("Next: run mvn verify, commit, and then ask mvn atdd:status what to do.");
        }
    }

    /** This project, then those that it aggregates or that inherit from it. */
    private List<BuildModule> modules() throws IOException {
        List<MavenProject> build = Stream.concat(
                        Stream.of(project),
                        session.getAllProjects().stream()
                                .filter(module -> Modules.directory(module).startsWith(Modules.directory(project))
                                        || ancestors(module).anyMatch(project::equals)))
                .distinct()
                .toList();
        List<BuildModule> modules = new ArrayList<>();
        for (MavenProject module : build) {
            modules.add(new BuildModule(
                    pomOf(module),
                    ancestors(module)
                            .filter(build::contains)
                            .reduce((near, far) -> far)
                            .map(InitMojo::pomOf)
                            .orElse(null),
                    !module.getPackaging().equals("pom"),
                    tooling(module),
                    module.getBuildPlugins().stream()
                            .filter(plugin -> !plugin.getExecutions().isEmpty())
                            .map(Plugin::getArtifactId)
                            .toList(),
                    javaVersion(module),
                    ProjectSpecs.read(module.getBasedir().toPath(), specLocations(), "")));
        }
        return modules;
    }

    private static Stream<MavenProject> ancestors(MavenProject module) {
        return Stream.iterate(module.getParent(), Objects::nonNull, MavenProject::getParent);
    }

    private static Path pomOf(MavenProject module) {
        return module.getFile().toPath().toAbsolutePath();
    }

    private static Tooling tooling(MavenProject module) {
        Map<String, String> junit = new HashMap<>();
        module.getArtifacts().stream()
                .filter(artifact -> isJunit(artifact.getGroupId()))
                .forEach(artifact -> junit.put(artifact.getArtifactId(), artifact.getVersion()));
        Set<String> managed = Stream.ofNullable(module.getDependencyManagement())
                .flatMap(management -> management.getDependencies().stream())
                .filter(dependency -> isJunit(dependency.getGroupId()))
                .map(Dependency::getArtifactId)
                .collect(Collectors.toSet());
        boolean sourceLevel = module.getProperties().containsKey("maven.compiler.source");
        return new Tooling(
                junit, managed, pinned(module, "maven-surefire-plugin"), pinned(module, COMPILER), sourceLevel);
    }

    /** What the compiler plugin is told, or 0 where it is told nothing. */
    private static int javaVersion(MavenProject module) {
        Xpp3Dom compiler = module.getGoalConfiguration("org.apache.maven.plugins", COMPILER, null, null);
        return Stream.of("release", "target", "source")
                .flatMap(name -> Stream.of(
                        compiler == null || compiler.getChild(name) == null
                                ? null
                                : compiler.getChild(name).getValue(),
                        module.getProperties().getProperty("maven.compiler." + name)))
                .filter(value -> value != null && value.matches("(1\\.)?\\d{1,2}"))
                .map(value -> Integer.valueOf(value.replace("1.", "")))
                .findFirst()
                .orElse(0);
    }

    /** A version that no file gives is Maven's default, which differs from one machine to the next. */
    private static String pinned(MavenProject module, String artifact) {
        Stream<Plugin> managed =
                Stream.ofNullable(module.getPluginManagement()).flatMap(all -> all.getPlugins().stream());
        return Stream.concat(module.getBuildPlugins().stream(), managed)
                .filter(plugin -> plugin.getArtifactId().equals(artifact) && plugin.getVersion() != null)
                .filter(plugin -> Optional.ofNullable(plugin.getLocation("version"))
                        .map(InputLocation::getSource)
                        .filter(source -> !String.valueOf(source.getModelId()).contains("lifecycle-bindings"))
                        .isPresent())
                .map(Plugin::getVersion)
                .findFirst()
                .orElse("");
    }

    private static boolean isJunit(String group) {
        return group.equals("junit") || group.startsWith("org.junit.");
    }
}
