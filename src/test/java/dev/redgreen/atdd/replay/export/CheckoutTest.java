package dev.redgreen.atdd.replay.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.history.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckoutTest {
    @TempDir
    Path directory;

    private TestRepository repo;
    private Checkout checkout;

    @BeforeEach
    void start() {
        repo = TestRepository.in(directory.resolve("repo")).write("pom.xml", "<project/>");
        checkout = new Checkout(directory.resolve("scratch/tree"), "");
    }

    @Test
    void holdsEachExportAndNothingThatARunLeftOrChanged() throws IOException {
        String first = repo.write("a/kept", "1")
                .write("a/edited", "1")
                .write("b/gone", "1")
                .commit("first");
        String second =
                repo.delete("b/gone").delete("b").write("b", "now a file").commit("second");
        hold(Tree.of(first));
        Files.writeString(checkout.root().resolve("a/edited"), "2");
        Files.delete(checkout.root().resolve("pom.xml"));
        Files.createDirectories(checkout.root().resolve("target/classes"));

        hold(Tree.of(second));

        assertThat(contents()).containsExactly("a/edited=1", "a/kept=1", "b=now a file", "pom.xml=<project/>");
        assertThat(checkout.root().resolve("target")).doesNotExist();
    }

    @Test
    void leavesOutCommittedBuildOutputButNotAPackageOfThatName() throws IOException {
        hold(Tree.of(repo.write("target/Old.class", "x")
                .write("src/target/Aim.java", "y")
                .commit("all")));

        assertThat(contents()).containsExactly("pom.xml=<project/>", "src/target/Aim.java=y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../escaped", "a/../../escaped", "/escaped", "a\\..\\..\\escaped", ".GIT/config"})
    void refusesAPathThatWouldLeaveIt(String path) {
        Tree tree = Tree.of(repo.commit("first")).with(Map.of(path, new Tree.Rewritten("x", UTF_8)));

        assertThatThrownBy(() -> hold(tree)).hasMessage("The path " + path + " is not safe to write.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsScriptsExecutableAndOnlyTheLinksThatStayInside() throws IOException {
        repo.write("run.sh", "true").directory().resolve("run.sh").toFile().setExecutable(true);
        Map<String, String> links =
                Map.of("inside", "run.sh", "here", ".", "chained", "here/..", "out", directory.toString());
        for (Map.Entry<String, String> link : links.entrySet()) {
            Files.createSymbolicLink(repo.directory().resolve(link.getKey()), Path.of(link.getValue()));
        }

        hold(Tree.of(repo.commit("links")));

        assertThat(checkout.root().toFile().list()).containsOnly("pom.xml", "run.sh", "inside", "here");
        assertThat(checkout.root().resolve("inside")).isSymbolicLink().isExecutable();
    }

    @Test
    void keepsTheOutputFolderOfASampleProjectThatTestsRead() throws IOException {
        hold(Tree.of(repo.write("src/test/resources/sample/pom.xml", "")
                .write("src/test/resources/sample/target/report.txt", "x")
                .commit("all")));

        assertThat(contents()).contains("src/test/resources/sample/target/report.txt=x");
    }

    @Test
    void writesFilesAsGitChecksThemOut() throws IOException {
        repo.write(
                        ".gitattributes",
                        "*.csv text eol=crlf\n*.dat text=auto eol=crlf\n*.txt working-tree-encoding=UTF-16LE\n")
                .write("kept/.gitattributes", "raw.csv binary\nunix.csv eol=lf\n")
                .write("deep/prices.csv", "1\r\n2\r\n")
                .write("kept/raw.csv", "1\n")
                .write("kept/unix.csv", "1\n")
                .write("image.dat", "1\n\0")
                .write("wide.txt", "a\0\n\0");

        hold(Tree.of(repo.commit("all")));

        assertThat(contents())
                .contains(
                        "deep/prices.csv=1\r\n2\r\n",
                        "kept/raw.csv=1\n",
                        "kept/unix.csv=1\n",
                        "image.dat=1\n\0",
                        "wide.txt=a\0\n\0");
    }

    private void hold(Tree tree) throws IOException {
        checkout.hold(new Export(repo.history(), tree));
    }

    private List<String> contents() throws IOException {
        List<String> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(checkout.root())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                contents.add(
                        checkout.root().relativize(file).toString().replace('\\', '/') + "=" + Files.readString(file));
            }
        }
        return contents;
    }
}
