package dev.redgreen.atdd.prove.bytecode;

import dev.redgreen.atdd.source.logic.Stretch;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.bytecode.analysis.ClassTree;

/** One method, broken in one way that can be written as source. */
public final class Mutant {
    /**
     * What was done, for a reader.
     *
     * @param phrase as in "with `>` for `>=`"
     */
    public record Change(int line, String phrase, String before, String after) {
        static Change of(int line, String phrase, Stretch code, String replacement) {
            return new Change(line, phrase, code.linesWith(code.text()), code.linesWith(replacement));
        }
    }

    private final Instruction at;
    private final Change change;
    private final Supplier<MethodNode> brokenMethod;

    Mutant(Instruction at, Change change, Supplier<MethodNode> brokenMethod) {
        this.at = at;
        this.change = change;
        this.brokenMethod = brokenMethod;
    }

    /** The class files with all these mutants in them, by path. No two may be in one method. */
    public static Map<String, byte[]> classesWith(Collection<Mutant> mutants) {
        Map<CompiledClass, ClassNode> copies = new HashMap<>();
        for (Mutant mutant : mutants) {
            CompiledClass owner = mutant.at.owner;
            copies.computeIfAbsent(
                            owner,
                            original -> ClassTree.fromBytes(original.bytes).rawNode())
                    .methods
                    .set(owner.tree.rawNode().methods.indexOf(mutant.at.method), mutant.brokenMethod.get());
        }
        return copies.entrySet().stream()
                .collect(Collectors.toMap(copy -> copy.getKey().path(), copy -> CompiledClass.write(copy.getValue())));
    }

    public Change change() {
        return change;
    }

    /** The same for the same mutant of the same class file. */
    public String id() {
        return String.join(" ", methodId(), String.valueOf(at.method.instructions.indexOf(at.node)), change.phrase());
    }

    public String methodId() {
        return at.owner.path() + " " + at.method.name + at.method.desc;
    }

    /** The tests that run what it breaks. */
    public Set<TestInModule> tests() {
        return at.tests();
    }

    /** The tests that enter its method, and so might come to run what it breaks. */
    public Set<TestInModule> testsOfItsMethod() {
        return at.owner
                .from(at.method.instructions.getFirst())
                .flatMap(instruction -> instruction.tests.stream())
                .collect(Collectors.toSet());
    }
}
