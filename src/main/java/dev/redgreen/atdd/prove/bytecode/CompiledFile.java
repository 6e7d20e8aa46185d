package dev.redgreen.atdd.prove.bytecode;

import dev.redgreen.atdd.source.logic.FileLogic;
import dev.redgreen.atdd.source.logic.Operation;
import java.io.IOException;
import java.nio.file.Files;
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
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes that one source file compiled to. */
public final class CompiledFile {
    final List<CompiledClass> classes;
    final List<Path> classPath;

    private final Map<Integer, List<Instruction>> byLine;

    private CompiledFile(List<CompiledClass> classes, List<Path> classPath) {
        this.classes = classes;
        this.classPath = classPath;
        this.byLine = classes.stream()
                .flatMap(CompiledClass::inSourceOrder)
                .collect(Collectors.groupingBy(instruction -> instruction.line));
    }

    /** Reads those classes in the folder of a package that come from the named source files, by the name of each. */
    public static Map<String, CompiledFile> read(Path folder, Set<String> sourceNames, List<Path> classPath)
            throws IOException {
        Map<String, List<CompiledClass>> classes = new HashMap<>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                byte[] bytes = Files.readAllBytes(file);
                ClassNode outline = new ClassNode();
                new ClassReader(bytes).accept(outline, ClassReader.SKIP_CODE);
                if (outline.sourceFile != null && sourceNames.contains(outline.sourceFile)) {
                    classes.computeIfAbsent(outline.sourceFile, unused -> new ArrayList<>())
                            .add(new CompiledClass(bytes));
                }
            }
        }
        Map<String, CompiledFile> compiled = new HashMap<>();
        classes.forEach((name, own) -> compiled.put(name, new CompiledFile(own, classPath)));
        return compiled;
    }

    /** False where it was compiled without them, so that nothing can be said of any line. */
    public boolean hasLineNumbers() {
        return byLine.keySet().stream().anyMatch(line -> line > 0);
    }

    /** What the author wrote on a line. It is known once the tests have been measured. */
    public List<Instruction> on(int line) {
        return allOn(line).stream().filter(instruction -> instruction.written).toList();
    }

    /** The tests that ran anything in these lines, both included. */
    public Set<TestInModule> testsOf(int firstLine, int lastLine) {
        return byLine.entrySet().stream()
                .filter(line -> firstLine <= line.getKey() && line.getKey() <= lastLine)
                .flatMap(line -> line.getValue().stream())
                .flatMap(instruction -> instruction.tests.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * The nth instruction of its kind on a line comes from the nth such operation, if there are as many of each.
     *
     * @param copies how often the compiler wrote it, which is more than once in a {@code finally}
     */
    public Optional<Operation> operationOf(FileLogic logic, Instruction at, int copies) {
        String name = at.name();
        List<Instruction> alike = allOn(at.line).stream()
                .filter(other -> Objects.equals(other.name(), name))
                .toList();
        List<Operation> written = logic.operations().stream()
                .filter(operation ->
                        operation.spans(at.line) && operation.instruction().equals(name))
                .toList();
        if (written.size() * copies > alike.size() && "return".equals(name)) {
            // A statement that spans lines encloses the lambdas in it, and returns on its first line.
            written = written.stream()
                    .filter(operation -> operation.firstLine() == at.line)
                    .toList();
        }
        return at.written && alike.contains(at) && written.size() * copies == alike.size()
                ? Optional.of(written.get(alike.indexOf(at) % written.size()))
                : Optional.empty();
    }

    private List<Instruction> allOn(int line) {
        return byLine.getOrDefault(line, List.of());
    }
}
