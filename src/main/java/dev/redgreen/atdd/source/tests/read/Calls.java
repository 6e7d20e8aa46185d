package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.library.Call;
import dev.redgreen.atdd.source.tests.library.Dialect;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out a call: a helper of the tests is run, an assertion goes to its library, and all else stays a term. */
final class Calls {
    private static final int DEEPEST = 8;
    private static final Set<String> CONTAINERS =
            Words.of("ArrayList LinkedList HashSet LinkedHashSet TreeSet HashMap LinkedHashMap TreeMap");

    private final Interpreter in;
    private final Set<Member> running = new HashSet<>();
    private final Set<Term> assertionResults = Collections.newSetFromMap(new IdentityHashMap<>());

    Calls(Interpreter in) {
        this.in = in;
    }

    /** Whether a value came from an assertion, and so is no step of the test. */
    boolean isAssertionResult(Term value) {
        return assertionResults.contains(value);
    }

    boolean isStaticHelper(String owner, String name, Frame frame) {
        return name.startsWith("assert")
                || helpersOf(owner, name, frame).stream().anyMatch(helper -> helper.has("static"));
    }

    Term value(MethodCallExpr call, Frame frame) {
        Expression scope = call.getScope().orElse(null);
        String name = call.getNameAsString();
        Callee callee = callee(scope, name, frame);
        return apply(callee, in.expressions.values(call.getArguments(), frame), frame);
    }

    /** The same for a method reference, whose arguments are at hand. */
    Term value(Expression scope, String name, List<Term> arguments, Frame frame) {
        return apply(callee(scope, name, frame), arguments, frame);
    }

    /** What is known of a call before its arguments are worked out. */
    private sealed interface Callee {}

    /** @param written the owner as the call spells it, or nothing */
    private record Static(String owner, String written, String name, List<Member> helpers) implements Callee {}

    private record OfObject(Expression scope, Term receiver, String name) implements Callee {}

    private Term apply(Callee callee, List<Term> arguments, Frame frame) {
        if (callee instanceof OfObject call) {
            return collect(call.scope(), call.receiver(), call.name(), arguments, frame)
                    ? Term.NOTHING
                    : withReceiver(call.receiver(), call.name(), arguments, frame);
        }
        return withoutReceiver((Static) callee, arguments, frame);
    }

    private Callee callee(@Nullable Expression scope, String name, Frame frame) {
        if (scope == null || scope.isThisExpr() || scope.isSuperExpr()) {
            List<Member> helpers = in.codebase.visible(frame.member(), name, Member.Kind.METHOD);
            return new Static(in.codebase.importer(frame.member().file(), name), "", name, helpers);
        }
        Optional<String> owner = in.names.typeName(scope, frame);
        if (owner.isPresent()) {
            return new Static(owner.get(), owner.get(), name, helpersOf(owner.get(), name, frame));
        }
        return new OfObject(scope, in.expressions.value(scope, frame), name);
    }

    /** Runs a method of the tests, and gives what it returns. */
    Term invoke(Member helper, List<Term> arguments, int depth) {
        Frame frame = new Frame(helper, depth);
        BodyDeclaration<?> declaration = in.visit(helper);
        Run.Mark start = in.run.mark();
        running.add(helper);
        execute(declaration, arguments, frame);
        running.remove(helper);
        if (in.run.flow() == Flow.FAIL && frame.exits() > 0) {
            in.run.failedSince(start, Claim.completes(Term.function("", helper.name(), arguments)));
        }
        // A helper that may have returned lets the test go on, however its last line ends.
        in.run.flow(frame.exits() > 0 || in.run.flow() == Flow.RETURN ? Flow.NEXT : in.run.flow());
        in.run.leave(start.guards());
        in.run.place(start.place());
        return frame.result();
    }

    void execute(BodyDeclaration<?> declaration, List<Term> arguments, Frame frame) {
        if (declaration instanceof CallableDeclaration<?> callable) {
            bind(callable.getParameters(), arguments, frame);
        }
        for (Node child : declaration.getChildNodes()) {
            if (child instanceof BlockStmt body) {
                in.statements.execute(body, frame);
            }
        }
    }

    private void bind(List<Parameter> parameters, List<Term> arguments, Frame frame) {
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Term value = i < arguments.size()
                    ? arguments.get(i)
                    : in.names.unknown(NameResolver.simple(parameter.getType()), parameter.getNameAsString());
            boolean array = arguments.size() == i + 1 && !value.isLiteral() && value.is(Term.Kind.LIST);
            if (parameter.isVarArgs() && !array && i <= arguments.size() && frame.depth() > 0) {
                value = Term.list(arguments.subList(i, arguments.size()));
            }
            frame.declare(parameter.getNameAsString(), value, in.run.guards().size());
        }
    }

    private List<Member> helpersOf(String owner, String name, Frame frame) {
        return in.codebase.membersOf(frame.member().file(), owner, name, Member.Kind.METHOD);
    }

    private Term withoutReceiver(Static call, List<Term> arguments, Frame frame) {
        if (call.owner().equals("System") && call.name().equals("exit")) {
            in.run.flow(Flow.RETURN);
        }
        Dialect dialect = Dialect.of(frame.member().file().imports(), call.written(), call.name());
        return helper(call.helpers(), arguments, frame)
                .or(() -> assertion(null, call.owner(), call.name(), arguments, dialect))
                .orElseGet(() -> in.run.activity.note(
                        Idioms.function(call.owner(), call.name(), in.context.withoutClosures(arguments))));
    }

    private Term withReceiver(Term receiver, String name, List<Term> arguments, Frame frame) {
        Term first = Term.at(arguments, 0);
        if (receiver.is(Term.Kind.CLOSURE)) {
            return markAsAssertionResult(receiver.apply(arguments.toArray(Term[]::new)));
        }
        if (name.equals("assertAll") && arguments.isEmpty()) {
            in.run.checksMade.report(receiver);
            return Term.NOTHING;
        }
        if (name.equals("forEach") && first.is(Term.Kind.CLOSURE)) {
            in.loops.each(StreamCalls.source(receiver), new EmptyStmt(), frame, first::apply);
            return Term.NOTHING;
        }
        if (name.equals("ifPresent") && first.is(Term.Kind.CLOSURE)) {
            in.statements.branch(receiver.call("isPresent"), () -> first.apply(receiver.call("get")), () -> {});
            return Term.NOTHING;
        }
        if (name.equals("get") && arguments.size() == 1) {
            return in.expressions.element(receiver, in.context.withoutClosures(first));
        }
        Dialect dialect = receiver.is(Term.Kind.NEW, "SoftAssert") ? Dialect.TESTNG : Dialect.JUPITER;
        return helper(checkingMethods(receiver, name, frame), arguments, frame)
                .or(() -> assertion(receiver, "", name, arguments, dialect))
                .or(() -> new StreamCalls(in.context).read(receiver, name, first))
                .orElseGet(() ->
                        in.run.activity.note(Idioms.method(receiver, name, in.context.withoutClosures(arguments))));
    }

    /** Of an object that the tests define, such as a page or a driver, only the methods that check something are run. */
    private List<Member> checkingMethods(Term receiver, String name, Frame frame) {
        if ((!receiver.is(Term.Kind.NEW) && !receiver.is(Term.Kind.SYMBOL)) || in.assertions.isOpen(receiver)) {
            return List.of();
        }
        return helpersOf(receiver.name(), name, frame).stream()
                .filter(in.codebase.parsedMembers()::mayCheck)
                .toList();
    }

    private Optional<Term> helper(List<Member> candidates, List<Term> arguments, Frame frame) {
        if (frame.depth() >= DEEPEST) {
            return Optional.empty();
        }
        return Overloads.choose(candidates, running, arguments)
                .map(chosen -> invoke(chosen, arguments, frame.depth() + 1));
    }

    private Optional<Term> assertion(
            @Nullable Term receiver, String owner, String name, List<Term> arguments, Dialect dialect) {
        List<Guard> outside = in.run.guards();
        boolean soft = receiver != null && receiver.is(Term.Kind.NEW, "SoftAssert");
        if (receiver != null && soft) {
            in.run.guard(List.of(new Guard(Guard.Kind.SWALLOW, receiver)));
        }
        Optional<Term> result = in.assertions.read(new Call(receiver, owner, name, arguments, dialect));
        if (soft) {
            in.run.leave(outside);
        }
        return result.map(this::markAsAssertionResult);
    }

    private Term markAsAssertionResult(Term value) {
        assertionResults.add(value);
        return value;
    }

    /** A collection that is filled element by element becomes one value, like a list that is written out. */
    private boolean collect(Expression scope, Term receiver, String name, List<Term> arguments, Frame frame) {
        boolean adds = (name.equals("add") && arguments.size() == 1) || (name.equals("put") && arguments.size() == 2);
        boolean container = receiver.is(Term.Kind.NEW)
                && CONTAINERS.contains(receiver.name())
                && (receiver.parts().isEmpty() || receiver.part(0).is(Term.Kind.LIST));
        if (!adds || !container) {
            return false;
        }
        boolean statement = scope.getParentNode()
                .flatMap(Node::getParentNode)
                .filter(parent -> parent instanceof ExpressionStmt
                        && parent.getParentNode()
                                .filter(BlockStmt.class::isInstance)
                                .isPresent())
                .isPresent();
        Optional<Frame.Variable> variable =
                statement && !in.context.isInCallback() ? in.names.variable(scope, frame) : Optional.empty();
        variable.ifPresent(holder -> {
            List<Term> elements = new ArrayList<>(receiver.part(0).parts());
            elements.add(
                    arguments.size() == 1
                            ? in.context.withoutClosures(arguments.get(0))
                            : Term.list(in.context.withoutClosures(arguments)));
            holder.assign(Term.of(Term.Kind.NEW, receiver.name(), List.of(Term.list(elements))), in.run.guards());
        });
        return variable.isPresent();
    }
}
