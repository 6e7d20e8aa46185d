package dev.redgreen.atdd.replay.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.finding.Glob;
import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.CodeGeneration;
import dev.redgreen.atdd.replay.build.BuildStep.Compilation;
import dev.redgreen.atdd.replay.build.BuildStep.ResourceCopy;
import dev.redgreen.atdd.replay.build.Recording;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What Maven did on one set of files, and which other sets it would do the same on. */
final class RecordedBuild {
    private static final Pattern PROSE = Pattern.compile(".*\\.(md|feature)|(.*/)?\\.atdd/.*");
    private static final long LARGEST_TEXT = 1 << 20;

    private final String id;
    private final Export original;
    private final String root;
    private final boolean precompiled;
    private final List<BuildStep> steps;
    private final Map<String, Tree.Edit> written = new HashMap<>();

    /** Written files that name the checkout, as a filtered {@code ${basedir}} does. Latin-1 keeps their bytes. */
    private final Map<String, String> namingRoot = new HashMap<>();

    /**
     * A build that Maven has just ended.
     *
     * @param root of the checkout in which it ran
     * @param precompiled whether the recording holds the compiled classes too, so that it fits these files alone
     */
    RecordedBuild(Export original, Path root, Recording recording, boolean precompiled) throws IOException {
        this.precompiled = precompiled;
        this.id = recording.folder().toString();
        this.original = original;
        this.root = root.toString();
        this.steps = recording.read();
        for (Path file : new Checkout(recording.files(), "").filesIn(List.of(""))) {
            String path = recording.files().relativize(file).toString().replace(File.separatorChar, '/');
            written.put(path, new Tree.Copied(file));
            String text = Files.size(file) > LARGEST_TEXT ? "" : Files.readString(file, ISO_8859_1);
            if (text.contains(asLatin1(this.root))) {
                namingRoot.put(path, text);
            }
        }
    }

    String id() {
        return id;
    }

    /** Those that the warm engine must repeat. */
    List<Compilation> compilations() {
        return precompiled ? List.of() : steps(Compilation.class);
    }

    <T extends BuildStep> List<T> steps(Class<T> kind) {
        return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** An option, path or property of a step, for another checkout. */
    String moved(String text, Checkout checkout) {
        return text.replace(root, checkout.root().toString());
    }

    List<String> moved(List<String> texts, Checkout checkout) {
        return texts.stream().map(text -> moved(text, checkout)).toList();
    }

    /** The first file of the export that only Maven knows what to do with. */
    Optional<String> fileForMaven(Export export) throws IOException {
        for (String path : export.differences(original)) {
            if (isGeneratorInput(path) || needsFiltering(path, export) || isFirstSource(path)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    /** The export with its resources copied and its code generated, ready for javac. */
    Export prepared(Export export, Checkout checkout) {
        Map<String, Tree.Edit> edits = new HashMap<>(written);
        String newRoot = asLatin1(checkout.root().toString());
        namingRoot.forEach((path, text) ->
                edits.put(path, new Tree.Rewritten(text.replace(asLatin1(root), newRoot), ISO_8859_1)));
        Map<String, String> copies = new HashMap<>();
        for (String path : export.differences(original)) {
            for (ResourceCopy copy : copiesOf(path)) {
                String output = copy.output() + path.substring(copy.folder().length());
                edits.remove(output);
                if (export.paths().contains(path)) {
                    copies.put(output, path);
                }
            }
        }
        return export.with(edits, copies);
    }

    /** Where a build has a generator, so may be any file that is no source, resource or spec. */
    private boolean isGeneratorInput(String path) {
        List<CodeGeneration> generators = steps(CodeGeneration.class);
        boolean named = generators.stream()
                .flatMap(generator -> generator.inputs().stream())
                .anyMatch(input -> (path + "/").startsWith(input + "/"));
        boolean known = PROSE.matcher(path).matches()
                || !copiesOf(path).isEmpty()
                || !compilationsOf(path).isEmpty();
        return named || written.containsKey(path) || (!known && !generators.isEmpty());
    }

    private boolean needsFiltering(String path, Export export) throws IOException {
        if (!export.paths().contains(path)) {
            return false;
        }
        for (ResourceCopy copy : copiesOf(path)) {
            String text = copy.placeholders().isEmpty() ? "" : export.text(path);
            if (export.isLink(path) || copy.placeholders().stream().anyMatch(text::contains)) {
                return true;
            }
        }
        return false;
    }

    /** Maven has shown no options for a folder in which it found nothing to compile. */
    private boolean isFirstSource(String path) {
        return compilationsOf(path).stream().anyMatch(step -> step.options().isEmpty());
    }

    private List<Compilation> compilationsOf(String path) {
        return steps(Compilation.class).stream()
                .filter(step ->
                        path.endsWith(".java") && step.sources().stream().anyMatch(path::startsWith))
                .toList();
    }

    private List<ResourceCopy> copiesOf(String path) {
        return steps(ResourceCopy.class).stream()
                .filter(copy -> path.startsWith(copy.folder()))
                .filter(copy -> {
                    String name = path.substring(copy.folder().length());
                    return (copy.includes().isEmpty() || Glob.anyMatches(Glob.all(copy.includes()), name))
                            && !Glob.anyMatches(Glob.all(copy.excludes()), name);
                })
                .toList();
    }

    private static String asLatin1(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
