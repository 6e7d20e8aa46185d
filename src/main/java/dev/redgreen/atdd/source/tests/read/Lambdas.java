package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes closures of lambdas, method references and the methods of anonymous classes. One that is never run checks nothing. */
final class Lambdas {
    private static final int DEEPEST = 12;

    private final Interpreter in;
    private int depth;

    Lambdas(Interpreter in) {
        this.in = in;
    }

    Term of(LambdaExpr lambda, Frame frame) {
        return closure(lambda.getParameters(), frame, inner -> {
            if (lambda.getBody() instanceof ExpressionStmt body) {
                inner.returns(in.statements.perform(body.getExpression(), inner));
            } else {
                in.statements.execute(lambda.getBody(), inner);
            }
        });
    }

    Optional<Term> of(BodyDeclaration<?> member, Frame frame) {
        if (member instanceof InitializerDeclaration initializer) {
            return Optional.of(closure(List.of(), frame, inner -> in.statements.execute(initializer.getBody(), inner)));
        }
        return member.toMethodDeclaration()
                .flatMap(method -> method.getBody()
                        .map(body ->
                                closure(method.getParameters(), frame, inner -> in.statements.execute(body, inner))));
    }

    Term of(MethodReferenceExpr reference, Frame frame) {
        Expression scope =
                reference.getScope() instanceof TypeExpr type ? asExpression(type.getType()) : reference.getScope();
        String name = reference.getIdentifier();
        Optional<String> owner = in.names.typeName(scope, frame);
        return Term.closure(given -> {
            // With no types at hand, a reference is taken to use one argument.
            boolean bare = scope.isThisExpr()
                    && in.codebase.visible(frame.member(), name, Member.Kind.METHOD).stream()
                            .allMatch(helper -> helper.parameterTypes().isEmpty());
            List<Term> arguments = given.subList(0, bare ? 0 : Math.min(1, given.size()));
            Run.Mark start = in.run.mark();
            Term result;
            if (name.equals("new")) {
                result = Idioms.created(owner.orElse(""), arguments);
            } else if (owner.isPresent()
                    && !arguments.isEmpty()
                    && !in.calls.isStaticHelper(owner.get(), name, frame)) {
                result = Idioms.method(arguments.get(0), name, List.of());
            } else {
                result = in.calls.value(scope, name, arguments, frame);
            }
            in.run.evaluated(result, start);
            if (!in.calls.isAssertionResult(result)) {
                in.run.step(result);
            }
            return result;
        });
    }

    private Term closure(List<Parameter> parameters, Frame frame, Consumer<Frame> body) {
        return Term.closure(arguments -> {
            if (depth >= DEEPEST) {
                return Term.symbol("recursion");
            }
            Frame inner = frame.forLambda();
            for (int i = 0; i < parameters.size(); i++) {
                inner.declare(
                        parameters.get(i).getNameAsString(),
                        i < arguments.size()
                                ? arguments.get(i)
                                : Term.injected(
                                        "argument" + i, parameters.get(i).getNameAsString()),
                        in.run.guards().size());
            }
            Run.Mark start = in.run.mark();
            depth++;
            body.accept(inner);
            depth--;
            if (in.run.flow() != Flow.FAIL) {
                in.run.flow(Flow.NEXT);
                in.run.leave(start.guards());
                in.run.place(start.place());
            }
            return inner.result();
        });
    }

    /** The parser takes the {@code cart} of {@code cart::total} for a type. */
    private static Expression asExpression(Type type) {
        if (type instanceof ClassOrInterfaceType named && named.getScope().isPresent()) {
            return new FieldAccessExpr(asExpression(named.getScope().get()), named.getNameAsString());
        }
        return new NameExpr(NameResolver.simple(type));
    }
}
