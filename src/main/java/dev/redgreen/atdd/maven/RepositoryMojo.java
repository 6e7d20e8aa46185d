package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.Glob;
import dev.redgreen.atdd.history.GitRepository;
import dev.redgreen.atdd.history.RangeQuery;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals that read history share: the repository, the range, and how its commits are read. */
abstract class RepositoryMojo extends GeneratedTestsMojo {
    /** Any git directory: a work tree, a bare repository, or one with no Maven build. The default is the one around the project. */
    @Parameter(property = "atdd.repository")
    @Nullable
    String repository;

    /**
     * The last commit to leave out, or ROOT for all history. The default is found: a pull request's target, the commit
     * before a push, the remote's default branch, a local main or master, or the commit that added this plugin.
     */
    @Parameter(property = "atdd.base")
    @Nullable
    String base;

    /** The last commit to judge. The default is HEAD. */
    @Parameter(property = "atdd.head")
    @Nullable
    String head;

    /**
     * The branches that changes are merged into, besides the remote's default. The default is main, master, develop and
     * all below release.
     */
    @Parameter(property = "atdd.integrationBranches")
    @Nullable
    List<String> integrationBranches;

    /** Globs, from the repository's root, of files that are tests wherever the project model puts them. */
    @Parameter(property = "atdd.testGlobs")
    @Nullable
    List<String> testGlobs;

    /** Globs, from the repository's root, of files that are production code wherever the project model puts them. */
    @Parameter(property = "atdd.productionGlobs")
    @Nullable
    List<String> productionGlobs;

    /** Names of the team's own methods that check something, where their code is not in the repository. */
    @Parameter(property = "atdd.assertionMethods")
    @Nullable
    List<String> assertionMethods;

    /** A regular expression for the subjects that declare a red, in place of the built-in ones. */
    @Parameter(property = "atdd.redPattern")
    @Nullable
    String redPattern;

    /** A regular expression for the subjects that declare a green, in place of the built-in ones. */
    @Parameter(property = "atdd.greenPattern")
    @Nullable
    String greenPattern;

    /** A regular expression for the subjects that declare a refactor, in place of the built-in ones. */
    @Parameter(property = "atdd.refactorPattern")
    @Nullable
    String refactorPattern;

    /** A regular expression for the subjects that declare a scaffold, in place of the built-in ones. */
    @Parameter(property = "atdd.scaffoldPattern")
    @Nullable
    String scaffoldPattern;

    /** The most tests that one red may add, where the rule red-too-large is on. */
    @Parameter(property = "atdd.maxRedTests", defaultValue = "" + AuditSettings.DEFAULT_MAX_RED_TESTS)
    int maxRedTests;

    /** How many commits are read at once. The default, 0, is one for each processor. It has no effect on the result. */
    @Parameter(property = "atdd.threads", defaultValue = "0")
    int threads;

    /** Whether the value that the project's files give a setting is to be used. */
    boolean obeys(String setting) {
        return true;
    }

    /** The directory at or below the repository, for {@link GitRepository#open} or {@link GitRepository#find}. */
    final Path repositoryDirectory() {
        return repositoryDirectory(this::obeys);
    }

    final Path repositoryDirectory(Predicate<String> obeyed) {
        Optional<String> argument = commandLine("repository");
        Optional<String> named = value("repository", repository, obeyed);
        // An argument means the same directory in every module.
        Path from = named.equals(argument) ? Path.of(session.getExecutionRootDirectory()) : baseDirectory();
        return named.map(path -> from.resolve(path).toAbsolutePath().normalize())
                .orElse(baseDirectory());
    }

    final RangeQuery rangeQuery(GitRepository git) {
        return rangeQuery(git, this::obeys);
    }

    final RangeQuery rangeQuery(GitRepository git, Predicate<String> obeyed) {
        List<String> branches = value("integrationBranches", String.join(",", listed(integrationBranches)), obeyed)
                .map(names -> listed(List.of(names.split(","))))
                .orElse(RangeQuery.INTEGRATION_BRANCHES);
        return new RangeQuery(
                value("base", base, obeyed).orElse(null),
                value("head", head, obeyed).orElse("HEAD"),
                branches,
                modules(git).poms(),
                System.getenv());
    }

    final AuditSettings auditSettings(GitRepository git) {

        return new AuditSettings(
                policy(),
                layout(modules(git)),
                style().derivesTests(),
                listed(assertionMethods),
                labels(),
                maxRedTests,
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** The directory of the top-level POM from the repository's root: empty, or with no slash at its end. */
    final String projectPath(GitRepository git) {
        Modules modules = modules(git);
        return modules.relative(
                        modules.top().map(Modules::directory).orElseGet(() -> repositoryDirectory(setting -> true)))
                .orElse("");
    }

    /**
     * Where the reports on the whole build go, with the same answer in every module: the top-level project's directory.
     * An aggregator that is no parent is built last, so in a build that cleans, the first module to ask takes its place.
     */
    final Path reportDirectory() {
        Path root = Stream.iterate(baseDirectory(), Objects::nonNull, Path::getParent)
                .filter(directory -> Files.exists(directory.resolve(".git")))
                .findFirst()
                .orElse(baseDirectory().getRoot());
        MavenProject top = Modules.in(root, session).top().orElse(project);
        boolean cleanedLater = given(outputDirectory).isEmpty()
                && session.getGoals().stream().anyMatch(goal -> goal.contains("clean"))
                && session.getProjects().contains(top)
                && Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
                        .noneMatch(top::equals);
        return BuildData.shared(session, "atdd.reports " + root, outputDirectoryOf(cleanedLater ? project : top));
    }

    /** Whether this goal has run on a repository in this build. An aggregator that is bound to a phase runs in every module. */
    final AtomicBoolean started(GitRepository git) {
        return BuildData.shared(session, getClass().getName() + " " + git.gitDirectory(), new AtomicBoolean());
    }

    /** What this build's audit found, once it has run, so that trace need not read those commits again. */
    final AtomicReference<@Nullable AuditResult> latestAudit() {
        return BuildData.shared(session, AuditResult.class, new AtomicReference<>());
    }

    /** A setting's value as an argument of this very run, and not as one that the files in {@code .mvn} add. */
    final Optional<String> commandLine(String setting) {
        return CommandLine.argument(session, "atdd." + setting);
    }

    private Optional<String> value(String setting, @Nullable String configured, Predicate<String> obeyed) {
        Optional<String> value = given(configured);
        Optional<String> argument = commandLine(setting);
        return value.equals(argument) || obeyed.test(setting) ? value : argument;
    }

    final Modules modules(GitRepository git) {
        return Modules.in(git.workTree().orElse(git.gitDirectory()), session);
    }

    /** Spec directories count at any depth, since each module may have its own. */
    private Layout layout(Modules modules) {
        SpecLocations locations = specLocations();
        Stream<String> specPlaces = locations.roots().stream()
                .flatMap(root -> root.startsWith("..")
                        ? modules.relative(baseDirectory().resolve(root)).stream()
                        : Stream.of(root.isEmpty() ? "**" : "**/" + root));
        return new Layout(
                Glob.all(listed(testGlobs)),
                Glob.all(listed(productionGlobs)),
                modules.testRoots(),
                modules.productionRoots(),
                Glob.all(specPlaces.toList()),
                locations.excludes().stream()
                        .map(exclude -> Glob.of("**/" + exclude))
                        .toList());
    }

    private Labels labels() {
        Map<ClaimedPhase, String> patterns = new EnumMap<>(ClaimedPhase.class);
        patterns.put(ClaimedPhase.RED, Objects.toString(redPattern, ""));
        patterns.put(ClaimedPhase.GREEN, Objects.toString(greenPattern, ""));
        patterns.put(ClaimedPhase.REFACTOR, Objects.toString(refactorPattern, ""));
        patterns.put(ClaimedPhase.SCAFFOLD, Objects.toString(scaffoldPattern, ""));
        // An empty pattern would be found in every subject.
        patterns.values().removeIf(String::isBlank);
        return Labels.withPatterns(patterns);
    }
}
