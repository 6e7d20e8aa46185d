package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the names in one member mean while it is turned into a term. */
final class LocalNames {
    private final Deque<Map<String, CodeTerm>> blocks = new ArrayDeque<>();
    private final Member member;
    private int locals;

    LocalNames(Member member) {
        this.member = member;
        blocks.push(new HashMap<>());
    }

    Member member() {
        return member;
    }

    CodeTerm parameter(String name) {
        return bind(name, CodeTerm.leaf(Op.PARAMETER, name));
    }

    CodeTerm local(String name) {
        return bind(name, CodeTerm.leaf(Op.LOCAL, Integer.toString(locals++)));
    }

    CodeTerm nested(Supplier<CodeTerm> body) {
        blocks.push(new HashMap<>());
        CodeTerm term = body.get();
        blocks.pop();
        return term;
    }

    CodeTerm meaningOf(String name) {
        for (Map<String, CodeTerm> block : blocks) {
            CodeTerm variable = block.get(name);
            if (variable != null) {
                return variable;
            }
        }
        CodeTerm owner = importedFrom(name);
        return owner.is(Op.NOTHING) ? CodeTerm.leaf(Op.NAME, name) : CodeTerm.of(Op.SELECT, name, owner);
    }

    /** The type that a static import takes a name from, so that {@code max} and {@code Math.max} are one. */
    CodeTerm importedFrom(String name) {
        for (Import declaration : member.file().imports()) {
            if (declaration.isStatic() && declaration.simpleName().equals(name)) {
                String type = declaration.qualifier();
                return CodeTerm.leaf(Op.NAME, type.substring(type.lastIndexOf('.') + 1));
            }
        }
        return CodeTerm.NOTHING;
    }

    /** Whether a qualifier says nothing new: {@code this}, the member's own type, or one imported on demand. */
    boolean isImplied(CodeTerm qualifier) {
        return qualifier.is(Op.OTHER, "ThisExpr")
                || qualifier.is(Op.NAME, member.typeName())
                || (qualifier.is(Op.NAME) && isImportedOnDemand(qualifier.label()));
    }

    private boolean isImportedOnDemand(String type) {
        for (Import declaration : member.file().imports()) {
            if (declaration.isStatic() && declaration.name().endsWith("." + type + ".*")) {
                return true;
            }
        }
        return false;
    }

    private CodeTerm bind(String name, CodeTerm variable) {
        blocks.getFirst().put(name, variable);
        return variable;
    }
}
