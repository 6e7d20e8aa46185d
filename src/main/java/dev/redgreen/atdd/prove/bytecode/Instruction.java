package dev.redgreen.atdd.prove.bytecode;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** One instruction of a compiled method, and what the tests did with it. */
public final class Instruction {
    private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "%");
    private static final List<String> BIT_OPERATORS = List.of("<<", ">>", ">>>", "&", "|", "^");

    final CompiledClass owner;
    final MethodNode method;
    final AbstractInsnNode node;
    final int line;
    final Set<TestInModule> tests = new LinkedHashSet<>();

    /** False for what JaCoCo knows to be the compiler's or Lombok's. */
    boolean written;

    int waysTaken;

    Instruction(CompiledClass owner, MethodNode method, AbstractInsnNode node, int line) {
        this.owner = owner;
        this.method = method;
        this.node = node;
        this.line = line;
    }

    public Set<TestInModule> tests() {
        return Collections.unmodifiableSet(tests);
    }

    public boolean ran() {
        return !tests.isEmpty();
    }

    public boolean isJump() {
        return node instanceof JumpInsnNode && node.getOpcode() != Opcodes.GOTO;
    }

    public boolean isReturn() {
        return node.getOpcode() >= Opcodes.IRETURN && node.getOpcode() <= Opcodes.RETURN;
    }

    public boolean wentBothWays() {
        return waysTaken > 1;
    }

    public boolean isSwitch() {
        return node instanceof LookupSwitchInsnNode || node instanceof TableSwitchInsnNode;
    }

    /** Whether it starts a lambda that never ran, or can jump to code on its own line that never did. */
    public boolean leadsToUnrunCode() {
        if (!ran()) {
            return isInLambda()
                    && owner.from(method.instructions.getFirst()).findFirst().orElseThrow() == this;
        }
        return arms().flatMap(start -> owner.from(start).limit(1))
                .anyMatch(arm -> arm.written && !arm.ran() && arm.line == line && !arm.isBooleanOrThrow());
    }

    private Stream<AbstractInsnNode> arms() {
        if (node instanceof LookupSwitchInsnNode choice) {
            return Stream.concat(choice.labels.stream(), Stream.of(choice.dflt));
        } else if (node instanceof TableSwitchInsnNode choice) {
            return Stream.concat(choice.labels.stream(), Stream.of(choice.dflt));
        }
        return node instanceof JumpInsnNode jump && isJump() ? Stream.of(jump.getNext(), jump.label) : Stream.empty();
    }

    boolean isInLambda() {
        return method.name.startsWith("lambda$");
    }

    /** As {@code Operation.instruction} has it, or null where no operation compiles to it. */
    @Nullable
    String name() {
        int opcode = node.getOpcode();
        if (node instanceof MethodInsnNode call) {
            return call.name + "()";
        } else if (node instanceof FieldInsnNode field && (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC)) {
            return field.name + "=";
        } else if (node instanceof IincInsnNode step) {
            return step.incr < 0 ? "-" : "+";
        } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM) {
            return OPERATORS.get((opcode - Opcodes.IADD) / 4);
        } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
            return BIT_OPERATORS.get((opcode - Opcodes.ISHL) / 2);
        }
        return isJump() ? "jump" : isReturn() && (opcode != Opcodes.RETURN || isInLambda()) ? "return" : null;
    }

    /** The constant that a comparison gives is no arm of it, and an arm that only throws is a guard. */
    private boolean isBooleanOrThrow() {
        return node.getOpcode() == Opcodes.ICONST_0
                || node.getOpcode() == Opcodes.ICONST_1
                || owner.from(node)
                        .takeWhile(next -> !(next.node instanceof JumpInsnNode) && !next.isReturn())
                        .anyMatch(next -> next.node.getOpcode() == Opcodes.ATHROW);
    }
}
