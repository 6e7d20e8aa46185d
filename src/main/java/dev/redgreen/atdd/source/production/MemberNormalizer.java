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
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a member's syntax tree into its {@link NormalizedMember}. */
final class MemberNormalizer {
    private static final Set<String> NARROW_TYPES = Set.of("long", "double", "float", "short", "byte", "char");

    private final LocalNames scope;
    private final ExpressionNormalizer expressions;
    private final RuntimeAnnotations annotations;

    private MemberNormalizer(Member member) {
        this.scope = new LocalNames(member);
        this.expressions = new ExpressionNormalizer(scope, this::normalize);
        this.annotations = new RuntimeAnnotations(member.file(), this::normalize);
    }

    static Optional<NormalizedMember> of(Member member) {
        return member.parse().map(declaration -> new MemberNormalizer(member).normalized(declaration));
    }

    private NormalizedMember normalized(BodyDeclaration<?> declaration) {
        List<CodeNode> modifiers = new ArrayList<>(annotations.of(declaration.getAnnotations()));
        Stream.of("synchronized", "volatile", "transient")
                .filter(scope.member()::has)
                .forEach(modifier -> modifiers.add(CodeNode.leaf(Op.OTHER, modifier)));
        List<CodeNode> parameters = new ArrayList<>();
        if (declaration instanceof NodeWithParameters<?> callable) {
            for (Parameter parameter : callable.getParameters()) {
                parameters.add(scope.parameter(parameter.getNameAsString()));
                modifiers.addAll(annotations.of(parameter.getAnnotations()));
            }
        }
        return new NormalizedMember(parameters, CodeNode.block(modifiers), body(declaration));
    }

    private CodeNode body(BodyDeclaration<?> declaration) {
        if (declaration instanceof MethodDeclaration method) {
            return method.getBody().map(this::block).orElse(CodeNode.NOTHING);
        }
        if (declaration instanceof NodeWithBlockStmt<?> constructor) {
            return block(constructor.getBody());
        }
        if (declaration instanceof FieldDeclaration field) {
            List<CodeNode> values = field.getVariables().stream()
                    .map(variable -> optional(variable.getInitializer()))
                    .toList();
            return values.size() == 1 ? values.get(0) : CodeNode.of(Op.OTHER, "fields", values);
        }
        if (declaration instanceof EnumConstantDeclaration constant) {
            CodeNode made = CodeNode.of(Op.NEW, "", all(constant.getArguments()));
            return constant.getClassBody().isEmpty()
                    ? made
                    : CodeNode.of(Op.LAMBDA, "class", made, CodeNode.block(all(constant.getClassBody())));
        }
        if (declaration instanceof AnnotationMemberDeclaration element) {
            return optional(element.getDefaultValue());
        }
        return declaration instanceof InitializerDeclaration initializer
                ? block(initializer.getBody())
                : CodeNode.NOTHING;
    }

    private CodeNode normalize(Node node) {
        if (node instanceof SwitchExpr choice) {
            return scope.nested(() -> Switches.of(choice, this::normalize));
        }
        if (node instanceof Statement statement) {
            return statement(statement);
        }
        if (node instanceof LambdaExpr lambda) {
            return scope.nested(() -> lambda(lambda));
        }
        if (node instanceof VariableDeclarationExpr variables) {
            return CodeNode.block(
                    variables.getVariables().stream().map(this::declaration).toList());
        }
        if (node instanceof Expression expression) {
            return expressions.of(expression).orElseGet(() -> asWritten(node));
        }
        if (node instanceof Parameter parameter) {
            return CodeNode.of(
                    Op.OTHER, "parameter", normalize(parameter.getType()), scope.local(parameter.getNameAsString()));
        }
        if (node instanceof CatchClause clause) {
            return scope.nested(
                    () -> CodeNode.of(Op.OTHER, "catch", normalize(clause.getParameter()), block(clause.getBody())));
        }
        if (node instanceof MethodDeclaration method) {
            return scope.nested(() -> CodeNode.of(
                    Op.OTHER,
                    method.getNameAsString(),
                    CodeNode.block(all(method.getParameters())),
                    optional(method.getBody())));
        }
        return name(node).map(name -> CodeNode.leaf(Op.NAME, name)).orElseGet(() -> asWritten(node));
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

    private CodeNode asWritten(Node node) {
        List<CodeNode> parts = node.getChildNodes().stream()
                .filter(child -> !(child instanceof Modifier))
                .map(this::normalize)
                .toList();
        return CodeNode.of(Op.OTHER, node.getClass().getSimpleName(), parts);
    }

    private CodeNode statement(Statement statement) {
        return switch (statement.getClass().getSimpleName()) {
            case "BlockStmt", "EmptyStmt" -> block(statement);
            case "ExpressionStmt" -> withoutLogging(statement.asExpressionStmt().getExpression());
            case "IfStmt" -> branch(statement.asIfStmt());
            case "ReturnStmt" ->
                CodeNode.of(Op.RETURN, "", optional(statement.asReturnStmt().getExpression()));
            case "ThrowStmt" ->
                CodeNode.of(Op.THROW, "", normalize(statement.asThrowStmt().getExpression()));
            case "ExplicitConstructorInvocationStmt" -> delegation(statement.asExplicitConstructorInvocationStmt());
            case "SwitchStmt" -> scope.nested(() -> Switches.of(statement.asSwitchStmt(), this::normalize));
            case "TryStmt" -> scope.nested(() -> tryStatement(statement.asTryStmt()));
            default ->
                statement instanceof NodeWithBody<?> loop
                        ? scope.nested(() -> loop(statement, loop.getBody()))
                        : asWritten(statement);
        };
    }

    /** One flat list, so that braces make no difference. */
    private CodeNode block(Statement statement) {
        List<Statement> statements = statement instanceof BlockStmt block
                ? block.getStatements()
                : statement.isEmptyStmt() ? List.of() : List.of(statement);
        return scope.nested(() -> CodeNode.block(CodeNode.flat(all(statements))));
    }

    private CodeNode withoutLogging(Expression expression) {
        return LogsAndMessages.isLogging(expression) ? CodeNode.block(List.of()) : normalize(expression);
    }

    private CodeNode branch(IfStmt branch) {
        CodeNode node = CodeNode.of(
                Op.IF,
                "",
                normalize(branch.getCondition()),
                block(branch.getThenStmt()),
                branch.getElseStmt().map(this::block).orElse(CodeNode.block(List.of())));
        boolean doesNothing = node.part(1).parts().isEmpty()
                && node.part(2).parts().isEmpty()
                && (LogsAndMessages.isLogging(branch.getCondition()) || Simplifier.isPure(node.part(0)));
        return doesNothing ? CodeNode.block(List.of()) : node;
    }

    private CodeNode loop(Statement loop, Statement body) {
        CodeNode header;
        if (loop instanceof ForStmt counted) {
            header = CodeNode.of(
                    Op.OTHER,
                    "",
                    CodeNode.block(all(counted.getInitialization())),
                    optional(counted.getCompare()),
                    CodeNode.block(all(counted.getUpdate())));
        } else if (loop instanceof ForEachStmt each) {
            header = CodeNode.of(
                    Op.OTHER,
                    "",
                    normalize(each.getIterable()),
                    scope.local(each.getVariableDeclarator().getNameAsString()));
        } else {
            header = normalize(
                    loop.isDoStmt()
                            ? loop.asDoStmt().getCondition()
                            : loop.asWhileStmt().getCondition());
        }
        return CodeNode.of(Op.LOOP, loop.getClass().getSimpleName(), header, block(body));
    }

    private CodeNode tryStatement(TryStmt statement) {
        List<CodeNode> resources = CodeNode.flat(all(statement.getResources()));
        return CodeNode.of(
                Op.OTHER,
                "try",
                CodeNode.of(Op.OTHER, "resources", resources),
                block(statement.getTryBlock()),
                CodeNode.of(Op.OTHER, "catches", all(statement.getCatchClauses())),
                optional(statement.getFinallyBlock()));
    }

    private CodeNode delegation(ExplicitConstructorInvocationStmt call) {
        Member owner = scope.member().owner();
        String type = Stream.ofNullable(owner)
                .flatMap(own -> own.supertypes().stream())
                .filter(LogsAndMessages::isFailure)
                .findFirst()
                .orElse(scope.member().typeName());
        List<CodeNode> arguments = expressions.arguments(type, call.getArguments());
        if (!call.isThis() && arguments.isEmpty()) {
            return CodeNode.block(List.of());
        }
        return CodeNode.of(Op.NEW, call.isThis() ? scope.member().typeName() : "super", arguments);
    }

    private CodeNode declaration(VariableDeclarator variable) {
        CodeNode value = optional(variable.getInitializer());
        // Declaring a local as long or double converts its value. Any other type is the compiler's business.
        String type = variable.getType().isPrimitiveType() ? variable.getType().asString() : "";
        return CodeNode.of(
                Op.DECLARE, NARROW_TYPES.contains(type) ? type : "", scope.local(variable.getNameAsString()), value);
    }

    private CodeNode lambda(LambdaExpr lambda) {
        List<CodeNode> parts = new ArrayList<>();
        lambda.getParameters().forEach(parameter -> parts.add(scope.local(parameter.getNameAsString())));
        CodeNode body = block(lambda.getBody());
        CodeNode only = body.parts().size() == 1 ? body.part(0) : body;
        parts.add(only.is(Op.RETURN) ? only.part(0) : only);
        return CodeNode.of(Op.LAMBDA, "", parts);
    }

    private List<CodeNode> all(List<? extends Node> nodes) {
        return nodes.stream().map(this::normalize).toList();
    }

    private CodeNode optional(Optional<? extends Node> node) {
        return node.map(this::normalize).orElse(CodeNode.NOTHING);
    }
}
