package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.Marker;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A module's specs and hand-written test sources, read once for a plan. */
public final class Workspace {
    private static final Pattern MARKED_PATH = Pattern.compile("\\bpath=\\S+");

    private final TestLayout layout;
    private final ProjectSpecs specs;
    private final List<SourceFile> files = new ArrayList<>();
    private final Map<String, List<SourceFile>> byName = new HashMap<>();
    private final Map<String, Map<String, SpecItem>> selected = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> held = new HashSet<>();
    private final Set<SourceFile> unreadable = new HashSet<>();
    private final Map<String, ClassNames> classNames = new HashMap<>();
    private final JavaNames names;

    public Workspace(TestLayout layout, ProjectSpecs specs) throws IOException {
        this.layout = layout;
        this.specs = specs;
        this.names = new JavaNames(layout.encoding());
        for (Path file : FileTree.below(layout.testRoots())) {
            if (file.toString().endsWith(".java")) {
                files.add(SourceFile.of(file, layout.relative(file), Files.readAllBytes(file), layout.encoding()));
            }
        }
        files.forEach(file ->
                byName.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(file));
        specs.files().forEach(file -> read.add(file.path()));
        held.addAll(specs.unreadable());
        for (Spec spec : specs.selected()) {
            selected.put(spec.path(), spec.items().stream().collect(Collectors.toMap(SpecItem::id, item -> item)));
        }
    }

    public TestLayout layout() {
        return layout;
    }

    ProjectSpecs project() {
        return specs;
    }

    public JavaNames names() {
        return names;
    }

    /** The class names that are still free in a package. */
    public ClassNames classNames(String packageName) {
        return classNames.computeIfAbsent(packageName, name -> new ClassNames(files, name));
    }

    public List<SourceFile> filesNamed(String className) {
        return byName.getOrDefault(className, List.of());
    }

    /** The specs to generate for, whole: what the tag expression leaves out still has a claim on its tests. */
    public List<Spec> specs() {
        return specs.all().stream().filter(spec -> !held.contains(spec.path())).toList();
    }

    /** The item as the tag expression leaves it, with fewer rows perhaps, if it is selected. */
    public Optional<SpecItem> selected(Spec spec, SpecItem item) {
        return Optional.ofNullable(selected.getOrDefault(spec.path(), Map.of()).get(item.id()));
    }

    /** Whether the tests for this path are to be left alone: its spec is broken, or is there but was not asked for. */
    public boolean isOffLimits(String specPath) {
        return held.contains(specPath) || (!read.contains(specPath) && exists(specPath));
    }

    /** Whether no scenario is to be found at this path any more. */
    public boolean isGone(String specPath) {
        return !read.contains(specPath) && !isOffLimits(specPath);
    }

    /** Whether a spec is a feature file in the test resources, where a team's own Cucumber suite finds it. */
    public boolean isTestResource(Spec spec) {
        return spec.format() == Format.GHERKIN
                && specs.locations().featureRoots().stream()
                        .anyMatch(root -> spec.path().startsWith(root + "/"));
    }

    boolean isReadable(SourceFile file) {
        return !unreadable.contains(file);
    }

    /**
     * The files that hold any of these words and can be read. Each of the others is an error, and takes the specs that
     * its markers name out of the run, since their tests may be in it.
     */
    public List<SourceFile> readable(Plan plan, String... words) {
        List<SourceFile> found = new ArrayList<>();
        for (SourceFile file : files) {
            if (Arrays.stream(words).anyMatch(file.text()::contains)) {
                Optional<String> obstacle = obstacle(file);
                if (obstacle.isPresent()) {
                    plan.error(obstacle.get());
                    hold(file);
                } else {
                    found.add(file);
                }
            }
        }
        return found;
    }

    /** The error for a file that is not valid Java. */
    public static String syntaxMessage(JavaFile file) {
        String where = file.syntaxError()
                .map(error -> ":" + error.line() + " is not valid Java: " + error.message())
                .orElse(" is not valid Java");
        return file.path() + where.replaceFirst("\\.?$", ".") + " The file was left as it is. Mend it and run again.";
    }

    private static Optional<String> obstacle(SourceFile file) {
        if (!file.java().isWellFormed()) {
            return Optional.of(syntaxMessage(file.java()));
        }
        return Marker.isFromNewerRelease(file.java())
                ? Optional.of(file.path() + " has markers from a newer release of atdd-maven-plugin."
                        + " The file was left as it is. Use that release.")
                : Optional.empty();
    }

    private void hold(SourceFile file) {
        unreadable.add(file);
        MARKED_PATH
                .matcher(file.text())
                .results()
                .forEach(word -> held.add(Marker.decode(word.group().substring("path=".length()))));
    }

    private boolean exists(String specPath) {
        try {
            return !specPath.isEmpty()
                    && Files.isRegularFile(layout.directory().resolve(specPath))
                    && !isOtherCase(specPath);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Where file names ignore case, a spec that was renamed to another case still seems to be there. */
    private boolean isOtherCase(String specPath) {
        return read.stream().anyMatch(specPath::equalsIgnoreCase);
    }
}
