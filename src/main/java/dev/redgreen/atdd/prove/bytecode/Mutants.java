package dev.redgreen.atdd.prove.bytecode;

import dev.redgreen.atdd.prove.bytecode.Mutant.Change;
import dev.redgreen.atdd.source.logic.FileLogic;
import dev.redgreen.atdd.source.logic.FileLogic.Routine;
import dev.redgreen.atdd.source.logic.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.mutationtest.build.CompoundMutationInterceptor;
import org.pitest.mutationtest.build.InterceptorParameters;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.build.MutationInterceptorFactory;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** Asks PIT for the mutants of a file, and keeps those that can be shown as source. */
public final class Mutants {
    private static final List<String> MUTATORS = List.of(
            "CONDITIONALS_BOUNDARY",
            "REMOVE_CONDITIONALS",
            "MATH",
            "INCREMENTS",
            "RETURNS",
            "VOID_METHOD_CALLS",
            "NON_VOID_METHOD_CALLS",
            "EXPERIMENTAL_MEMBER_VARIABLE");

    /** The packages of PIT's filters that drop what the compiler wrote, what changes nothing, and endless loops. */
    private static final String FILTERS =
            ".*\\.(javafeatures|logging|timeout|equivalent|lombok|defensive|staticinitializers)";

    private record Shown(Mutant mutant, Operation operation, boolean boundary) {}

    private final CompiledFile file;
    private final ClassByteArraySource source = this::classBytes;
    private final GregorMutater mutater = new GregorMutater(source, method -> true, Mutator.fromStrings(MUTATORS));

    private Mutants(CompiledFile file) {
        this.file = file;
    }

    /** The mutants of the operations that have these uses, line by line, and the gravest of each line first. */
    public static List<Mutant> of(FileLogic logic, CompiledFile file, Set<Operation.Use> uses) {
        Mutants mutants = new Mutants(file);
        List<Shown> shown = file.classes.stream()
                .flatMap(type -> mutants.filtered(type).stream()
                        .flatMap(details -> mutants.shown(logic, type, details).stream()))
                .filter(one -> uses.contains(one.operation().use()))
                .toList();
        return shown.stream()
                .filter(one -> shown.stream().noneMatch(other -> makesNeedless(other.operation(), one.operation())))
                .sorted(Comparator.<Shown>comparingInt(
                                one -> one.mutant().change().line())
                        .thenComparing(Shown::boundary)
                        .thenComparingInt(one -> one.operation().operator().from())
                        .thenComparing(one -> one.mutant().id()))
                .map(Shown::mutant)
                .toList();
    }

    /**
     * A method with its body gone, since PIT's mutants of a result leave the work that led to it. One that returns a
     * number or a boolean gets two, so that a test which expects 0 or false catches one of them.
     */
    public static List<Mutant> emptied(CompiledFile file, Routine routine) {
        return Stream.iterate(routine.firstLine(), routine::spans, line -> line + 1)
                .flatMap(line -> file.on(line).stream())
                .filter(first -> first.method.name.equals(routine.simpleName()) && first.ran())
                .limit(1)
                .flatMap(first -> (first.method.desc.matches(".*\\)[ZBCSIJFD]") ? Stream.of(0, 1) : Stream.of(0))
                        .map(result -> new Mutant(
                                first,
                                new Change(first.line, "emptied, with " + result, "", ""),
                                () -> empty(first.method, result))))
                .toList();
    }

    /** A test that notices a change within a result would notice the loss of all of it. */
    private static boolean makesNeedless(Operation inner, Operation result) {
        return result.kind() == Operation.Kind.RETURN
                && inner.kind() != Operation.Kind.RETURN
                && result.code().holds(inner.code());
    }

    private Optional<Shown> shown(FileLogic logic, CompiledClass type, MutationDetails details) {
        MethodNode method =
                type.tree.method(details.getId().getLocation()).orElseThrow().rawNode();
        Instruction at = type.from(method.instructions.get(details.getInstructionIndex()))
                .findFirst()
                .orElseThrow();
        return file.operationOf(logic, at, details.getId().getIndexes().size())
                .flatMap(operation -> MutantWording.of(details, operation, at.line)
                        .map(change -> new Shown(
                                new Mutant(at, change, () -> broken(details)),
                                operation,
                                details.getMutator().contains("Boundary"))));
    }

    private static MethodNode empty(MethodNode method, int value) {
        MethodNode empty = new MethodNode(
                method.access, method.name, method.desc, method.signature, method.exceptions.toArray(String[]::new));
        method.accept(empty);
        empty.instructions.clear();
        empty.tryCatchBlocks.clear();
        empty.localVariables = new ArrayList<>();
        empty.visibleLocalVariableAnnotations = null;
        empty.invisibleLocalVariableAnnotations = null;
        Type result = Type.getReturnType(method.desc);
        switch (result.getSort()) {
            case Type.VOID -> {}
            case Type.LONG -> empty.visitInsn(Opcodes.LCONST_0 + value);
            case Type.FLOAT -> empty.visitInsn(Opcodes.FCONST_0 + value);
            case Type.DOUBLE -> empty.visitInsn(Opcodes.DCONST_0 + value);
            case Type.ARRAY, Type.OBJECT -> empty.visitInsn(Opcodes.ACONST_NULL);
            default -> empty.visitInsn(Opcodes.ICONST_0 + value);
        }
        empty.visitInsn(result.getOpcode(Opcodes.IRETURN));
        return empty;
    }

    private Collection<MutationDetails> filtered(CompiledClass type) {
        InterceptorParameters parameters =
                new InterceptorParameters(null, new ReportOptions(), null, source, null, null, null);
        MutationInterceptor filters = new CompoundMutationInterceptor(
                ServiceLoader.load(MutationInterceptorFactory.class, Mutants.class.getClassLoader()).stream()
                        .filter(provider -> provider.type().getPackageName().matches(FILTERS))
                        .map(provider -> provider.get().createInterceptor(parameters))
                        .toList());
        filters.begin(type.tree);
        return filters.intercept(mutater.findMutations(type.tree.name()), mutater);
    }

    private MethodNode broken(MutationDetails details) {
        return ClassTree.fromBytes(mutater.getMutation(details.getId()).getBytes())
                .method(details.getId().getLocation())
                .orElseThrow()
                .rawNode();
    }

    /** PIT reads the supertypes of what a method handles in order to write its stack frames. */
    private Optional<byte[]> classBytes(String name) {
        String path = name.replace('.', '/') + ".class";
        return file.classes.stream()
                .filter(type -> type.path().equals(path))
                .map(type -> type.bytes)
                .findFirst()
                .or(() -> {
                    URL[] classPath = file.classPath.stream().map(Mutants::url).toArray(URL[]::new);
                    try (URLClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
                            InputStream bytes = loader.getResourceAsStream(path)) {
                        return bytes == null ? Optional.empty() : Optional.of(bytes.readAllBytes());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private static URL url(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
