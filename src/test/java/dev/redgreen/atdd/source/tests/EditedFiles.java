package dev.redgreen.atdd.source.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import dev.redgreen.atdd.source.tests.read.Codebase;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Some files before and after one commit, and what the reader makes of the change. */
final class EditedFiles {
    static final String TEST = "src/test/java/shop/CartTest.java";
    static final String JUPITER = "import static org.junit.jupiter.api.Assertions.*;";

    private final Map<String, String> before = new TreeMap<>();
    private final Map<String, String> after = new TreeMap<>();
    private ProductionEdits edits = ProductionEdits.NONE;
    private List<String> assertionMethods = List.of();

    /** One test, whose statements change. */
    static EditedFiles ofBody(String before, String after) {
        return ofMembers("@Test void totals() {\n" + before + "\n}", "@Test void totals() {\n" + after + "\n}");
    }

    /** One class, whose members change. */
    static EditedFiles ofMembers(String before, String after) {
        return new EditedFiles()
                .file(TEST, testClass("CartTest", JUPITER, before), testClass("CartTest", JUPITER, after));
    }

    static String testClass(String name, String imports, String members) {
        return "package shop;\n" + imports + "\nclass " + name + " {\n" + members + "\n}\n";
    }

    /** An empty text stands for no file. */
    EditedFiles file(String path, String old, String now) {
        if (!old.isEmpty()) {
            before.put(path, old);
        }
        if (!now.isEmpty()) {
            after.put(path, now);
        }
        return this;
    }

    EditedFiles unchanged(String path, String text) {
        return file(path, text, text);
    }

    EditedFiles following(ProductionEdits production) {
        edits = production;
        return this;
    }

    EditedFiles asserting(String method) {
        assertionMethods = List.of(method);
        return this;
    }

    TestChanges read() {
        Snapshot old = new Texts(before);
        Snapshot now = new Texts(after);
        List<FileChange> changes = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .map(path -> new FileChange(
                        old.file(path).orElse(null), now.file(path).orElse(null)))
                .toList();
        Revision revision =
                new Revision(new Commit("c", List.of("p"), "t", "ann@example.com", "Change"), old, now, changes);
        return new TestChangeReader(assertionMethods)
                .read(revision, Layout.conventional(List.of()), new JavaFiles(), edits);
    }

    /** What each test of the class requires after the change. */
    List<Requirements> requirements() {
        TestReader reader = new TestReader(
                new Codebase(new Texts(after), Layout.conventional(List.of()), new JavaFiles()), Set.of());
        return TestMethods.in(JavaFile.scan(TEST, after.get(TEST))).stream()
                .map(reader::test)
                .toList();
    }

    List<ProblemKind> problems() {
        return read().problems().stream().map(TestProblem::kind).toList();
    }

    /** The problems that count outside a cycle too. */
    List<ProblemKind> losses() {
        return problems().stream()
                .filter(kind -> kind != ProblemKind.SET_UP_CHANGED && kind != ProblemKind.INPUT_CHANGED)
                .toList();
    }

    private record Texts(Map<String, String> texts) implements Snapshot {
        @Override
        public Optional<FileVersion> file(String path) {
            return Optional.ofNullable(texts.get(path)).map(text -> new FileVersion(path, text));
        }

        @Override
        public List<FileVersion> files() {
            return texts.keySet().stream().flatMap(path -> file(path).stream()).toList();
        }

        @Override
        public List<FileVersion> filesNamed(String name) {
            return files().stream().filter(file -> file.name().equals(name)).toList();
        }

        @Override
        public Optional<byte[]> bytes(FileVersion file) {
            return text(file).map(text -> text.getBytes(UTF_8));
        }

        @Override
        public Optional<String> text(FileVersion file) {
            return Optional.of(file.id());
        }
    }
}
