package dev.redgreen.atdd.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.FileTree;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.Request;
import dev.redgreen.atdd.generate.plan.Style;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A module in a temporary directory, with specs and tests on disk as the goal meets them. */
final class SampleModule {
    static final String TESTS = "src/test/java/shop/acceptance/";
    static final String DERIVED = "target/generated-test-sources/atdd/shop/acceptance/";

    private final Path directory;
    private Style style = Style.STUBS;
    private Charset encoding = UTF_8;
    private String tags = "";
    private List<String> specs = List.of();

    SampleModule(Path directory) {
        this.directory = directory;
    }

    SampleModule style(Style style) {
        this.style = style;
        return this;
    }

    SampleModule encoding(Charset encoding) {
        this.encoding = encoding;
        return this;
    }

    SampleModule tags(String tags) {
        this.tags = tags;
        return this;
    }

    SampleModule only(String... specs) {
        this.specs = List.of(specs);
        return this;
    }

    Path path(String path) {
        return directory.resolve(path);
    }

    SampleModule write(String path, String text) throws IOException {
        Files.createDirectories(path(path).getParent());
        Files.writeString(path(path), text);
        return this;
    }

    String read(String path) throws IOException {
        return Files.readString(path(path));
    }

    /** Replaces the first occurrence of some text, which must be there. */
    SampleModule edit(String path, String text, String replacement) throws IOException {
        assertThat(read(path)).contains(text);
        return write(path, read(path).replaceFirst(Pattern.quote(text), Matcher.quoteReplacement(replacement)));
    }

    /** Puts code in place of the first fail call that is left. */
    SampleModule bind(String path, String code) throws IOException {
        Matcher call = Pattern.compile("fail\\(\".*not yet bound.*\"\\);").matcher(read(path));
        assertThat(call.find()).as("an unbound test in %s", path).isTrue();
        return write(path, call.replaceFirst(Matcher.quoteReplacement(code)));
    }

    SampleModule move(String from, String to) throws IOException {
        write(to, read(from));
        Files.delete(path(from));
        return this;
    }

    /** The paths of the files below a directory, from it. */
    List<String> files(String below) throws IOException {
        return FileTree.below(List.of(path(below))).stream()
                .map(file -> path(below).relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
    }

    Generation generate() throws IOException {
        return generate(Request.USUAL);
    }

    Generation accept(String... ids) throws IOException {
        return generate(new Request(List.of(ids), false, false, ""));
    }

    Generation generate(Request request) throws IOException {
        return Generator.generate(readSpecs(), layout(), request);
    }

    Inventory inventory() throws IOException {
        return Generator.inventory(readSpecs(), layout());
    }

    /** Each scenario's id and how far it is bound, as in {@code adds-tea BOUND}. */
    List<String> bindings() throws IOException {
        return inventory().tests().stream()
                .map(test -> test.item().id() + " " + test.binding())
                .toList();
    }

    /** Compiles the tests and runs them. Gives each one's display name and outcome, in alphabetical order. */
    List<String> run() throws IOException {
        return CompiledTests.of(
                List.of(path("src/test/java"), layout().derivedRoot()), path("target/classes"), encoding);
    }

    SpecLocations locations() {
        return SpecLocations.of(specs, List.of(), style == Style.CUCUMBER ? List.of("src/test/resources") : List.of());
    }

    TestLayout layout() {
        return new TestLayout(
                directory,
                style,
                "shop.acceptance",
                List.of(path("src/test/java")),
                path("target/generated-test-sources/atdd"),
                encoding);
    }

    ProjectSpecs readSpecs() throws IOException {
        return ProjectSpecs.read(directory, locations(), tags);
    }
}
