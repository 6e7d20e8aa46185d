package dev.redgreen.atdd.prove.bytecode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.bytecode.analysis.ClassTree;

/**
 * A class file, measured instruction by instruction. JaCoCo reports by line, and misses a line that an exception
 * leaves. So it is given a copy of the class in which each instruction has a line of its own.
 */
final class CompiledClass {
    private static final String PROBES = "dev/redgreen/atdd/prove/probe/Probes";

    final byte[] bytes;
    final ClassTree tree;

    private final Map<AbstractInsnNode, Instruction> instructions = new LinkedHashMap<>();
    private byte[] renumbered = {};
    private long id;
    private int probeCount;

    CompiledClass(byte[] bytes) {
        this.bytes = bytes;
        this.tree = ClassTree.fromBytes(bytes);
        for (MethodNode method : tree.rawNode().methods) {
            int line = 0;
            for (AbstractInsnNode node : method.instructions) {
                if (node instanceof LineNumberNode number) {
                    line = number.line;
                } else if (node.getOpcode() >= 0) {
                    instructions.put(node, new Instruction(this, method, node, line));
                }
            }
        }
    }

    String path() {
        return tree.rawNode().name + ".class";
    }

    /** JaCoCo's id for it, once it is instrumented. */
    long id() {
        return id;
    }

    /** The instructions from a node to the end of its method. */
    Stream<Instruction> from(AbstractInsnNode start) {
        return Stream.iterate(start, Objects::nonNull, AbstractInsnNode::getNext)
                .flatMap(node -> Stream.ofNullable(instructions.get(node)));
    }

    /** All instructions, with those of a lambda where it is written. That is the order of the source. */
    Stream<Instruction> inSourceOrder() {
        return tree.rawNode().methods.stream()
                .filter(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .flatMap(this::withLambdas)
                .distinct();
    }

    byte[] instrumented() throws IOException {
        ClassNode copy = ClassTree.fromBytes(bytes).rawNode();
        for (MethodNode method : copy.methods) {
            AbstractInsnNode[] nodes = method.instructions.toArray();
            for (int index = 0; index < nodes.length; index++) {
                if (nodes[index] instanceof LineNumberNode) {
                    method.instructions.remove(nodes[index]);
                } else if (nodes[index].getOpcode() >= 0) {
                    LabelNode label = new LabelNode();
                    method.instructions.insertBefore(nodes[index], label);
                    method.instructions.insert(label, new LineNumberNode(index + 1, label));
                }
            }
        }
        renumbered = write(copy);
        return new Instrumenter(this::fetchProbes).instrument(renumbered, path());
    }

    /** Takes the probes that each test set. */
    void credit(Map<TestInModule, BitSet> probesByTest) throws IOException {
        Map<BitSet, List<TestInModule>> alike = new LinkedHashMap<>();
        BitSet all = new BitSet();
        probesByTest.forEach((test, probes) -> {
            alike.computeIfAbsent(probes, unused -> new ArrayList<>()).add(test);
            all.or(probes);
        });
        analyse(all).forEach((instruction, seen) -> {
            instruction.written = true;
            instruction.waysTaken = seen.getBranchCounter().getCoveredCount();
        });
        for (Map.Entry<BitSet, List<TestInModule>> group : alike.entrySet()) {
            analyse(group.getKey()).forEach((instruction, seen) -> {
                if (seen.getInstructionCounter().getCoveredCount() > 0) {
                    instruction.tests.addAll(group.getValue());
                }
            });
        }
    }

    static byte[] write(ClassNode node) {
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }

    private Stream<Instruction> withLambdas(MethodNode method) {
        return from(method.instructions.getFirst())
                .flatMap(instruction -> instruction.node instanceof InvokeDynamicInsnNode made
                        ? Stream.concat(Stream.of(instruction), lambdaOf(made).flatMap(this::withLambdas))
                        : Stream.of(instruction));
    }

    private Stream<MethodNode> lambdaOf(InvokeDynamicInsnNode made) {
        return Stream.of(made.bsmArgs)
                .flatMap(argument ->
                        argument instanceof Handle body && body.getName().startsWith("lambda$")
                                ? tree.rawNode().methods.stream().filter(method -> method.name.equals(body.getName()))
                                : Stream.empty());
    }

    private int fetchProbes(long classId, String className, int count, MethodVisitor code) {
        id = classId;
        probeCount = count;
        code.visitLdcInsn(classId);
        code.visitLdcInsn(count);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, PROBES, "of", "(JI)[Z", false);
        return 3; // The slots of the stack that this takes.
    }

    private Map<Instruction, ILine> analyse(BitSet probes) throws IOException {
        ExecutionData data = new ExecutionData(id, tree.rawNode().name, probeCount);
        probes.stream().forEach(probe -> data.getProbes()[probe] = true);
        ExecutionDataStore store = new ExecutionDataStore();
        store.put(data);
        List<IMethodCoverage> methods = new ArrayList<>();
        new Analyzer(store, type -> methods.addAll(type.getMethods())).analyzeClass(renumbered, path());
        Map<String, InsnList> code = new HashMap<>();
        tree.rawNode().methods.forEach(method -> code.put(method.name + method.desc, method.instructions));
        Map<Instruction, ILine> seen = new HashMap<>();
        for (IMethodCoverage method : methods) {
            InsnList nodes = Objects.requireNonNull(code.get(method.getName() + method.getDesc()));
            for (int line = method.getFirstLine(); line <= method.getLastLine(); line++) {
                if (method.getLine(line).getStatus() != ICounter.EMPTY) {
                    seen.put(instructions.get(nodes.get(line - 1)), method.getLine(line));
                }
            }
        }
        return seen;
    }
}
