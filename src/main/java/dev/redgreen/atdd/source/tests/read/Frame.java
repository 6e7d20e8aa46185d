package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a method or lambda. Java lets no local hide another, so one map serves all its blocks. */
final class Frame {
    private final Member member;
    private final Map<String, Variable> locals;
    private final int depth;
    private @Nullable Term result;
    private int exits;

    /** A local or a field, and how many conditions were in force when it was declared. */
    static final class Variable {
        private final int guards;
        private Term value;
        private boolean assigned;

        Variable(Term value, int guards) {
            this.value = value;
            this.guards = guards;
        }

        Term value() {
            return value;
        }

        /** Under a condition that its declaration was not under, it may as well keep its old value. */
        void assign(Term next, List<Guard> inForce) {
            Term condition = Term.TRUE;
            for (int i = guards; i < inForce.size(); i++) {
                if (inForce.get(i).kind() != Guard.Kind.SKIP) {
                    condition = Operators.binary("&&", condition, inForce.get(i).condition());
                }
            }
            boolean unset = value.equals(Term.NOTHING) || (value.equals(Term.NULL) && !next.isLiteral());
            value = unset ? next : Operators.choice(condition, next, value);
            assigned = true;
        }

        boolean wasAssigned() {
            return assigned;
        }

        /** A flag that a loop flips for certain elements says whether there is such an element. All else stays unknown. */
        void endLoop(Term collection) {
            Term wasFalse = Term.operator("varying", Term.FALSE);
            Term wasTrue = Term.operator("varying", Term.TRUE);
            Term condition = value.part(0);
            if (value.equals(Term.operator("?:", condition, Term.TRUE, wasFalse))) {
                value = Elements.any(collection, each -> condition);
            } else if (value.equals(Term.operator("?:", condition, Term.FALSE, wasTrue))) {
                value = Operators.not(Elements.any(collection, each -> condition));
            } else {
                vary();
            }
        }

        /** A loop or a callback changes it at times that are not known. */
        void vary() {
            value = value.isOperator("varying") || value.equals(Term.NOTHING) ? value : Term.operator("varying", value);
        }
    }

    /** @param depth how many calls lie between the test and this one */
    Frame(Member member, int depth) {
        this(member, new HashMap<>(), depth);
    }

    private Frame(Member member, Map<String, Variable> locals, int depth) {
        this.member = member;
        this.locals = locals;
        this.depth = depth;
    }

    Frame forLambda() {
        return new Frame(member, new HashMap<>(locals), depth);
    }

    Member member() {
        return member;
    }

    int depth() {
        return depth;
    }

    @Nullable
    Variable local(String name) {
        return locals.get(name);
    }

    void declare(String name, Term value, int guards) {
        locals.put(name, new Variable(value, guards));
    }

    void returns(Term value) {
        result = result == null || result.equals(value) ? value : Term.operator("either", result, value);
    }

    void exit() {
        exits++;
    }

    /** How many {@code return} statements the run has come to, under whatever conditions. */
    int exits() {
        return exits;
    }

    Term result() {
        return result == null ? Term.NOTHING : result;
    }

    Origin origin(Node node) {
        Range range = node.getRange().orElse(null);
        return range == null
                ? Origin.of(member)
                : new Origin(member, range.begin.line, range.begin.column, range.end.line, range.end.column);
    }
}
