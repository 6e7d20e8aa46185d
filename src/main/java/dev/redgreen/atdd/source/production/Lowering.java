package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBlockStmt;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import com.github.javaparser.ast.nodeTypes.NodeWithParameters;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a member's syntax tree into its {@link Form}. */
final class Lowering {
    private static final Set<String> NARROW_TYPES = Set.of("long", "double", "float", "short", "byte", "char");

    private final LocalNames scope;
    private final ExpressionLowering expressions;
    private final Annotations annotations;

    private Lowering(Member member) {
        this.scope = new LocalNames(member);
        this.expressions = new ExpressionLowering(scope, this::lower);
        this.annotations = new Annotations(member.file(), this::lower);
    }

    static Optional<Form> of(Member member) {
        return member.parse().map(declaration -> new Lowering(member).form(declaration));
    }

    private Form form(BodyDeclaration<?> declaration) {
        List<CodeTerm> traits = new ArrayList<>(annotations.of(declaration.getAnnotations()));
        Stream.of("synchronized", "volatile", "transient")
                .filter(scope.member()::has)
                .forEach(modifier -> traits.add(CodeTerm.leaf(Op.OTHER, modifier)));
        List<CodeTerm> parameters = new ArrayList<>();
        if (declaration instanceof NodeWithParameters<?> callable) {
            for (Parameter parameter : callable.getParameters()) {
                parameters.add(scope.parameter(parameter.getNameAsString()));
                traits.addAll(annotations.of(parameter.getAnnotations()));
            }
        }
        return new Form(parameters, CodeTerm.block(traits), body(declaration));
    }

    private CodeTerm body(BodyDeclaration<?> declaration) {
        if (declaration instanceof MethodDeclaration method) {
            return method.getBody().map(this::block).orElse(CodeTerm.NOTHING);
        }
        if (declaration instanceof NodeWithBlockStmt<?> constructor) {
            return block(constructor.getBody());
        }
        if (declaration instanceof FieldDeclaration field) {
            List<CodeTerm> values = field.getVariables().stream()
                    .map(variable -> optional(variable.getInitializer()))
                    .toList();
            return values.size() == 1 ? values.get(0) : CodeTerm.of(Op.OTHER, "fields", values);
        }
        if (declaration instanceof EnumConstantDeclaration constant) {
            CodeTerm made = CodeTerm.of(Op.NEW, "", all(constant.getArguments()));
            return constant.getClassBody().isEmpty()
                    ? made
                    : CodeTerm.of(Op.LAMBDA, "class", made, CodeTerm.block(all(constant.getClassBody())));
        }
        if (declaration instanceof AnnotationMemberDeclaration element) {
            return optional(element.getDefaultValue());
        }
        return declaration instanceof InitializerDeclaration initializer
                ? block(initializer.getBody())
                : CodeTerm.NOTHING;
    }

    private CodeTerm lower(Node node) {
        if (node instanceof SwitchExpr choice) {
            return scope.nested(() -> Switches.of(choice, this::lower));
        }
        if (node instanceof Statement statement) {
            return statement(statement);
        }
        if (node instanceof LambdaExpr lambda) {
            return scope.nested(() -> lambda(lambda));
        }
        if (node instanceof VariableDeclarationExpr variables) {
            return CodeTerm.block(
                    variables.getVariables().stream().map(this::declaration).toList());
        }
        if (node instanceof Expression expression) {
            Optional<CodeTerm> term = expressions.of(expression);
            return term.isPresent() ? term.get() : asWritten(node);
        }
        if (node instanceof Parameter parameter) {
            return CodeTerm.of(
                    Op.OTHER, "parameter", lower(parameter.getType()), scope.local(parameter.getNameAsString()));
        }
        if (node instanceof CatchClause clause) {
            return scope.nested(
                    () -> CodeTerm.of(Op.OTHER, "catch", lower(clause.getParameter()), block(clause.getBody())));
        }
        if (node instanceof MethodDeclaration method) {
            return scope.nested(() -> CodeTerm.of(
                    Op.OTHER,
                    method.getNameAsString(),
                    CodeTerm.block(all(method.getParameters())),
                    optional(method.getBody())));
        }
        return name(node).map(name -> CodeTerm.leaf(Op.NAME, name)).orElseGet(() -> asWritten(node));
    }

    private static Optional<String> name(Node node) {
        if (node instanceof ClassOrInterfaceType type) {
            return Optional.of(type.getNameAsString());
        }
        if (node instanceof NodeWithIdentifier<?> name) {
            return Optional.of(name.getIdentifier());
        }
        return node instanceof PrimitiveType type ? Optional.of(type.asString()) : Optional.empty();
    }

    private CodeTerm asWritten(Node node) {
        List<CodeTerm> parts = node.getChildNodes().stream()
                .filter(child -> !(child instanceof Modifier))
                .map(this::lower)
                .toList();
        return CodeTerm.of(Op.OTHER, node.getClass().getSimpleName(), parts);
    }

    private CodeTerm statement(Statement statement) {
        return switch (statement.getClass().getSimpleName()) {
            case "BlockStmt", "EmptyStmt" -> block(statement);
            case "ExpressionStmt" -> effect(statement.asExpressionStmt().getExpression());
            case "IfStmt" -> branch(statement.asIfStmt());
            case "ReturnStmt" ->
                CodeTerm.of(Op.RETURN, "", optional(statement.asReturnStmt().getExpression()));
            case "ThrowStmt" ->
                CodeTerm.of(Op.THROW, "", lower(statement.asThrowStmt().getExpression()));
            case "ExplicitConstructorInvocationStmt" -> delegation(statement.asExplicitConstructorInvocationStmt());
            case "SwitchStmt" -> scope.nested(() -> Switches.of(statement.asSwitchStmt(), this::lower));
            case "TryStmt" -> scope.nested(() -> attempt(statement.asTryStmt()));
            default ->
                statement instanceof NodeWithBody<?> loop
                        ? scope.nested(() -> loop(statement, loop.getBody()))
                        : asWritten(statement);
        };
    }

    /** One flat list, so that braces make no difference. */
    private CodeTerm block(Statement statement) {
        List<Statement> statements = statement instanceof BlockStmt block
                ? block.getStatements()
                : statement.isEmptyStmt() ? List.of() : List.of(statement);
        return scope.nested(() -> CodeTerm.block(CodeTerm.flat(all(statements))));
    }

    private CodeTerm effect(Expression expression) {
        return Wording.isLogging(expression) ? CodeTerm.block(List.of()) : lower(expression);
    }

    private CodeTerm branch(IfStmt branch) {
        CodeTerm term = CodeTerm.of(
                Op.IF,
                "",
                lower(branch.getCondition()),
                block(branch.getThenStmt()),
                branch.getElseStmt().map(this::block).orElse(CodeTerm.block(List.of())));
        boolean idle = term.part(1).parts().isEmpty()
                && term.part(2).parts().isEmpty()
                && (Wording.isLogging(branch.getCondition()) || Reduction.isPure(term.part(0)));
        return idle ? CodeTerm.block(List.of()) : term;
    }

    private CodeTerm loop(Statement loop, Statement body) {
        CodeTerm header;
        if (loop instanceof ForStmt counted) {
            header = CodeTerm.of(
                    Op.OTHER,
                    "",
                    CodeTerm.block(all(counted.getInitialization())),
                    optional(counted.getCompare()),
                    CodeTerm.block(all(counted.getUpdate())));
        } else if (loop instanceof ForEachStmt each) {
            header = CodeTerm.of(
                    Op.OTHER,
                    "",
                    lower(each.getIterable()),
                    scope.local(each.getVariableDeclarator().getNameAsString()));
        } else {
            header = lower(
                    loop.isDoStmt()
                            ? loop.asDoStmt().getCondition()
                            : loop.asWhileStmt().getCondition());
        }
        return CodeTerm.of(Op.LOOP, loop.getClass().getSimpleName(), header, block(body));
    }

    private CodeTerm attempt(TryStmt attempt) {
        List<CodeTerm> resources = CodeTerm.flat(all(attempt.getResources()));
        return CodeTerm.of(
                Op.OTHER,
                "try",
                CodeTerm.of(Op.OTHER, "resources", resources),
                block(attempt.getTryBlock()),
                CodeTerm.of(Op.OTHER, "catches", all(attempt.getCatchClauses())),
                optional(attempt.getFinallyBlock()));
    }

    private CodeTerm delegation(ExplicitConstructorInvocationStmt call) {
        Member owner = scope.member().owner();
        String type = Stream.ofNullable(owner)
                .flatMap(own -> own.supertypes().stream())
                .filter(Wording::isFailure)
                .findFirst()
                .orElse(scope.member().typeName());
        List<CodeTerm> arguments = expressions.arguments(type, call.getArguments());
        if (!call.isThis() && arguments.isEmpty()) {
            return CodeTerm.block(List.of());
        }
        return CodeTerm.of(Op.NEW, call.isThis() ? scope.member().typeName() : "super", arguments);
    }

    private CodeTerm declaration(VariableDeclarator variable) {
        CodeTerm value = optional(variable.getInitializer());
        // Declaring a local as long or double converts its value. Any other type is the compiler's business.
        String type = variable.getType().isPrimitiveType() ? variable.getType().asString() : "";
        return CodeTerm.of(
                Op.DECLARE, NARROW_TYPES.contains(type) ? type : "", scope.local(variable.getNameAsString()), value);
    }

    private CodeTerm lambda(LambdaExpr lambda) {
        List<CodeTerm> parts = new ArrayList<>();
        lambda.getParameters().forEach(parameter -> parts.add(scope.local(parameter.getNameAsString())));
        CodeTerm body = block(lambda.getBody());
        CodeTerm only = body.parts().size() == 1 ? body.part(0) : body;
        parts.add(only.is(Op.RETURN) ? only.part(0) : only);
        return CodeTerm.of(Op.LAMBDA, "", parts);
    }

    private List<CodeTerm> all(List<? extends Node> nodes) {
        List<CodeTerm> terms = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            terms.add(lower(nodes.get(i)));
        }
        return terms;
    }

    private CodeTerm optional(Optional<? extends Node> node) {
        return node.isPresent() ? lower(node.get()) : CodeTerm.NOTHING;
    }
}
