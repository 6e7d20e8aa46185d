package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.maven.recorder.GoalRun.Unrepeatable;
import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.CodeGeneration;
import dev.redgreen.atdd.replay.build.BuildStep.ResourceCopy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Keeps the files that a goal writes before the tests, and notes what they may have been made from. */
final class FileWatch implements GoalRun.Watch {
    /** Plugins whose output can follow from Java code that no parameter names. */
    private static final Pattern READS_CODE = Pattern.compile("(exec|apt)-maven-plugin|maven-processor-plugin");

    private final GoalRun goal;
    private final boolean copiesResources;
    private final Path watched;
    private final Map<Path, FileTime> before;

    FileWatch(GoalRun goal) throws ReflectiveOperationException, IOException {
        this.goal = goal;
        this.copiesResources = goal.plugin().equals("maven-resources-plugin");
        this.watched = goal.resolve(copiesResources ? Reflection.call(goal.mojo(), "getOutputDirectory") : "");
        this.before = filesIn(watched);
    }

    static Map<Path, FileTime> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Map.of();
        }
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    @Override
    public List<BuildStep> finish() throws ReflectiveOperationException, IOException {
        Map<Path, FileTime> written = new HashMap<>(filesIn(watched));
        written.entrySet().removeAll(before.entrySet());
        for (Path file : written.keySet()) {
            Path copy = goal.recording().files().resolve(goal.relative(file));
            if (!copiesResources && (Files.exists(copy) || followsFromCode(file))) {
                throw new Unrepeatable("runs " + goal.plugin() + " on what it builds");
            }
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        if (copiesResources) {
            return resources();
        }
        Xpp3Dom parameters = goal.event().getExecution().getConfiguration();
        return List.of(new CodeGeneration(written.isEmpty() ? List.of() : inputs(values(parameters))));
    }

    private boolean followsFromCode(Path file) {
        String name = file.getFileName().toString();
        return name.endsWith(".class")
                || READS_CODE.matcher(goal.plugin()).matches()
                || goal.event().getExecution().getLifecyclePhase().matches(".*(compile|classes)")
                || goal.event().getSession().getProjects().stream()
                        .anyMatch(module -> name.startsWith(module.getArtifactId()) && name.matches(".*\\.[jw]ar"));
    }

    private List<BuildStep> resources() throws ReflectiveOperationException {
        Object mojo = goal.mojo();
        Stream<String> usual = Reflection.isTrue(mojo, "useDefaultDelimiters") ? Stream.of("${", "@") : Stream.empty();
        List<String> placeholders = Stream.concat(usual, Reflection.texts(mojo, "delimiters").stream())
                .map(delimiter -> delimiter.replaceFirst("\\*.*", ""))
                .toList();
        List<BuildStep> steps = new ArrayList<>();
        for (Object element : (List<?>) Reflection.call(mojo, "getResources")) {
            Resource resource = (Resource) element;
            steps.add(new ResourceCopy(
                    goal.folder(resource.getDirectory()),
                    goal.folder(watched.resolve(Objects.toString(resource.getTargetPath(), ""))),
                    List.copyOf(resource.getIncludes()),
                    List.copyOf(resource.getExcludes()),
                    resource.isFiltering() ? placeholders : List.of()));
        }
        List<String> filters = inputs(Stream.concat(
                Reflection.texts(mojo, "filters").stream(), goal.project().getBuild().getFilters().stream()));
        if (!filters.isEmpty()) {
            steps.add(new CodeGeneration(filters));
        }
        return Reflection.isTrue(mojo, "skip") ? List.of() : steps;
    }

    /** Those that name a file or folder. A bare {@code src/main/java} is a layout for the output, and no input. */
    private List<String> inputs(Stream<String> values) {
        return values.filter(value -> !value.equals("src/main/java"))
                .map(value -> new File(value).isAbsolute()
                        ? new File(value)
                        : new File(goal.project().getBasedir(), value))
                .filter(File::exists)
                .map(file -> file.toPath().normalize())
                .filter(path ->
                        path.startsWith(goal.root()) && !goal.resolve("").startsWith(path))
                .map(goal::relative)
                .distinct()
                .toList();
    }

    private Stream<String> values(Xpp3Dom element) {
        List<String> own = evaluated(element.getValue());
        return Stream.concat(
                (own.isEmpty() ? evaluated(element.getAttribute("default-value")) : own).stream(),
                Stream.of(element.getChildren()).flatMap(this::values));
    }

    private List<String> evaluated(@Nullable String expression) {
        try {
            return Reflection.texts(new PluginParameterExpressionEvaluator(
                            goal.event().getSession(), goal.event().getExecution())
                    .evaluate(expression));
        } catch (ExpressionEvaluationException e) {
            throw new IllegalStateException(e);
        }
    }
}
