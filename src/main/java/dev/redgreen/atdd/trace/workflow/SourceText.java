package dev.redgreen.atdd.trace.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.generate.plan.FileTree;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java file's text, which is all that most rules need of most files.
 *
 * @param path from the module's directory
 */
record SourceText(String path, String text) {
    private static final Pattern ACCEPTANCE =
            Pattern.compile("(?:^|/)acceptance/|(?:Acceptance(?:Test|IT)s?|Steps|AT)\\.java$");

    static List<SourceText> under(List<Path> roots, Path module) {
        try {
            List<SourceText> sources = new ArrayList<>();
            for (Path file : FileTree.below(roots)) {
                if (file.toString().endsWith(".java")) {
                    sources.add(new SourceText(
                            WorkflowFiles.relative(module, file), new String(Files.readAllBytes(file), UTF_8)));
                }
            }
            return sources;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JavaFile scan() {
        return JavaFile.scan(path, text);
    }

    /** Whether it holds acceptance tests or their steps, by its package, its name or its tag. */
    boolean isAcceptance() {
        return ACCEPTANCE.matcher(path).find() || text.contains("@Tag(\"acceptance\")");
    }

    Stream<DeclaredTest> unitTests() {
        return isAcceptance() ? Stream.empty() : DeclaredTest.in(scan()).stream();
    }
}
