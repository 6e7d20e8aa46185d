package dev.redgreen.atdd.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.report.AuditReports;
import dev.redgreen.atdd.report.Console;
import dev.redgreen.atdd.report.ConsoleReport;
import dev.redgreen.atdd.report.GitHubActions;
import dev.redgreen.atdd.report.Page;
import dev.redgreen.atdd.report.PlainText;
import dev.redgreen.atdd.report.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals share: skipping, the policy, the report directory, and how a run ends. */
abstract class AtddMojo extends AbstractMojo {
    private static final String RULE_PROPERTY = "atdd.rule.";

    /** Set by replay on the builds that it starts. */
    private static final String REPLAYING_PROPERTY = "atdd.replaying";

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** Skips the goal. */
    @Parameter(property = "atdd.skip", defaultValue = "false")
    boolean skip;

    /** The least level that fails the build: error, warning or never. */
    @Parameter(property = "atdd.failOn", defaultValue = "error")
    String failOn;

    /** The level of every rule: standard, strict, or combined for teams that commit test and code together. */
    @Parameter(property = "atdd.preset", defaultValue = "standard")
    String preset;

    /** Levels for single rules, by id: error, warning, note or off. The property for one is atdd.rule. and its id. */
    @Parameter
    @Nullable
    Map<String, String> rules;

    /** Which waivers count: any, file or none. The default is any, and file in the strict preset. */
    @Parameter(property = "atdd.waivers")
    @Nullable
    String waivers;

    /** Where the reports go. The default is target/atdd. */
    @Parameter(property = "atdd.outputDirectory")
    @Nullable
    String outputDirectory;

    /** Does the goal's work. A {@link CannotRunException} becomes a build error with its message. */
    abstract void run() throws IOException, MojoFailureException;

    /** Whether to do nothing at all. */
    boolean skipped() {
        return skip;
    }

    /** Whether replay started this build. */
    boolean insideReplay() {
        return Boolean.parseBoolean(session.getUserProperties().getProperty(REPLAYING_PROPERTY));
    }

    /** Whether the tests of a replayed commit need this goal. Any other would judge that commit a second time. */
    boolean runsInsideReplay() {
        return false;
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            if (insideReplay() && !runsInsideReplay()) {
                getLog().info("Skipped, as " + REPLAYING_PROPERTY + " says that this build is part of a replay.");
                return;
            }
            if (skipped()) {
                getLog().info("Skipped, as atdd.skip is set.");
                return;
            }
            // A mistyped setting is reported before any work is done.
            policy();
            failOn();
            waiverMode();
            run();
        } catch (CannotRunException e) {
            getLog().debug(e);
            throw new MojoExecutionException(PlainText.lines(String.valueOf(e.getMessage())));
        } catch (InvalidPathException e) {
            getLog().debug(e);
            throw new MojoExecutionException("This system cannot name the file " + PlainText.line(e.getInput())
                    + ". Rename it, or run Maven in a UTF-8 locale, as with LC_ALL=C.UTF-8.");
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException(
                    "A file could not be read or written: " + PlainText.line(String.valueOf(e.getMessage()))
                            + ". Check that it exists, its permissions, and the free space on its disk.",
                    e);
        }
    }

    final boolean hasPom() {
        return project.getFile() != null;
    }

    /** The module's directory, or the one that Maven was started in where there is no POM. */
    final Path baseDirectory() {
        return (hasPom() ? project.getBasedir().toPath() : Path.of(session.getExecutionRootDirectory()))
                .toAbsolutePath()
                .normalize();
    }

    /** Where the reports on this module go. */
    final Path outputDirectory() {
        return outputDirectoryOf(project);
    }

    final Path outputDirectoryOf(MavenProject module) {
        if (module.getFile() == null) {
            return baseDirectory().resolve(given(outputDirectory).orElse("target/atdd"));
        }
        return given(outputDirectory)
                .map(module.getBasedir().toPath()::resolve)
                .orElse(Path.of(module.getBuild().getDirectory(), "atdd"));
    }

    FailOn failOn() {
        return Choices.parse(FailOn.class, "atdd.failOn", failOn);
    }

    /** The preset, overridden by POM properties, then by the {@code rules} element, then by the command line. */
    final Policy policy() {
        Map<String, String> levels = new LinkedHashMap<>(ruleLevels(project.getProperties()));
        if (rules != null) {
            levels.putAll(rules);
        }
        levels.putAll(ruleLevels(session.getSystemProperties()));
        levels.putAll(ruleLevels(session.getUserProperties()));
        Policy policy = Policy.of(preset());
        for (Map.Entry<String, String> entry : levels.entrySet()) {
            Rule rule = Rule.parse(entry.getKey());
            policy = policy.with(
                    rule, Choices.parse(Level.class, "level for " + rule.id(), Objects.toString(entry.getValue(), "")));
        }
        return policy;
    }

    final WaiverMode waiverMode() {
        return given(waivers)
                .map(mode -> Choices.parse(WaiverMode.class, "atdd.waivers", mode))
                .orElseGet(() -> WaiverMode.defaultIn(preset()));
    }

    /** Gives findings about this module's files their levels, and applies the waiver file to them. */
    final List<Finding> judge(List<Finding> findings) throws IOException {
        return Waivers.onDisk(baseDirectory(), waiverMode()).excuse(policy().grade(findings));
    }

    /** As {@link #judge}, with those defects of the waiver file that no goal of this build has reported yet. */
    final List<Finding> judgeWithWaiverFile(List<Finding> findings) throws IOException {
        Waivers onDisk = Waivers.onDisk(baseDirectory(), waiverMode());
        Set<String> reported = BuildData.shared(session, "atdd.waiver defects", ConcurrentHashMap.<String>newKeySet());
        List<Finding> graded = new ArrayList<>();
        for (Finding defect : policy().grade(onDisk.defects())) {
            Path file = baseDirectory()
                    .resolve(Objects.requireNonNull(defect.path()))
                    .normalize();
            if (reported.add(file + ":" + defect.line() + ":" + defect.message())) {
                graded.add(defect);
            }
        }
        graded.addAll(policy().grade(findings));
        return onDisk.excuse(graded);
    }

    final Console console() {
        return new MavenConsole(getLog());
    }

    /**
     * Ends the run with its findings, what it looked at, and its verdict. Write the reports first.
     *
     * @param findings already graded by {@link #policy()}
     * @param summary lines that say what the run looked at
     */
    final void conclude(List<Finding> findings, List<String> summary) throws MojoFailureException {
        Verdict verdict = new ConsoleReport(console()).conclude(findings, summary, failOn());
        if (!verdict.passed() && !insideReplay()) {
            String broken = findings.stream()
                    .filter(failOn()::fails)
                    .map(finding -> finding.rule().id())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new MojoFailureException(
                    PlainText.count(verdict.failing(), "finding") + (verdict.failing() == 1 ? " fails" : " fail")
                            + " the build: " + broken + ". See above for the cure.");
        }
    }

    /** The writer of an audit's reports. Hand the lines that it returns to {@link #conclude}. */
    final AuditReports auditReports(Path directory) {
        return new AuditReports(page(directory), failOn(), gitHub());
    }

    /** The page that all goals of this build add to. */
    final Page page(Path directory) {
        String name = hasPom()
                ? session.getTopLevelProject().getName()
                : String.valueOf(baseDirectory().getFileName());
        return new Page(directory, name, BuildData.shared(session, "atdd.page " + directory, new TreeMap<>()));
    }

    /** Annotations go past Maven's log, whose prefix would hide them from the runner. */
    final GitHubActions gitHub() {
        return new GitHubActions(
                System.getenv(), line -> System.out.writeBytes((line + "\n").getBytes(UTF_8)), console());
    }

    /** The entries of a list parameter. Maven gives an empty element as null. */
    static List<String> listed(@Nullable List<String> values) {
        return Stream.ofNullable(values)
                .flatMap(List::stream)
                .flatMap(value -> given(value).stream())
                .toList();
    }

    /** A parameter's value, unless it is blank, as an unset variable of a CI job leaves it. */
    static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty());
    }

    private Preset preset() {
        return Choices.parse(Preset.class, "atdd.preset", preset);
    }

    private static Map<String, String> ruleLevels(Properties properties) {
        Map<String, String> levels = new TreeMap<>();
        for (String name : properties.stringPropertyNames()) {
            if (name.startsWith(RULE_PROPERTY)) {
                levels.put(name.substring(RULE_PROPERTY.length()), properties.getProperty(name));
            }
        }
        return levels;
    }
}
