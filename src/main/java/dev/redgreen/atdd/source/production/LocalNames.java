package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the names in one member mean while it is turned into a node. */
final class LocalNames {
    private final Deque<Map<String, CodeNode>> blocks = new ArrayDeque<>();
    private final Member member;
    private int locals;

    LocalNames(Member member) {
        this.member = member;
        blocks.push(new HashMap<>());
    }

    Member member() {
        return member;
    }

    CodeNode parameter(String name) {
        return bind(name, CodeNode.leaf(Op.PARAMETER, name));
    }

    CodeNode local(String name) {
        return bind(name, CodeNode.leaf(Op.LOCAL, Integer.toString(locals++)));
    }

    CodeNode nested(Supplier<CodeNode> body) {
        blocks.push(new HashMap<>());
        CodeNode node = body.get();
        blocks.pop();
        return node;
    }

    CodeNode meaningOf(String name) {
        for (Map<String, CodeNode> block : blocks) {
            CodeNode variable = block.get(name);
            if (variable != null) {
                return variable;
            }
        }
        CodeNode owner = importedFrom(name);
        return owner.is(Op.NOTHING) ? CodeNode.leaf(Op.NAME, name) : CodeNode.of(Op.SELECT, name, owner);
    }

    /** The type that a static import takes a name from, so that {@code max} and {@code Math.max} are one. */
    CodeNode importedFrom(String name) {
        for (Import declaration : member.file().imports()) {
            if (declaration.isStatic() && declaration.simpleName().equals(name)) {
                String type = declaration.qualifier();
                return CodeNode.leaf(Op.NAME, type.substring(type.lastIndexOf('.') + 1));
            }
        }
        return CodeNode.NOTHING;
    }

    /** Whether a qualifier says nothing new: {@code this}, the member's own type, or one imported on demand. */
    boolean isImplied(CodeNode qualifier) {
        return qualifier.is(Op.OTHER, "ThisExpr")
                || qualifier.is(Op.NAME, member.typeName())
                || (qualifier.is(Op.NAME) && isImportedOnDemand(qualifier.label()));
    }

    private boolean isImportedOnDemand(String type) {
        return member.file().imports().stream()
                .anyMatch(declaration ->
                        declaration.isStatic() && declaration.name().endsWith("." + type + ".*"));
    }

    private CodeNode bind(String name, CodeNode variable) {
        blocks.getFirst().put(name, variable);
        return variable;
    }
}
