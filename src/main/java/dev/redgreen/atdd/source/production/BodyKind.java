package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.regex.Pattern;

/** How much a member's body does, from least to most. All but {@link #LOGIC} count as scaffold. */
public enum BodyKind {
    /** A type, a field or an abstract method. */
    DECLARATION,
    /** A body that only throws, and so can make no test pass. */
    THROWS,
    /** An empty body, a default result, an accessor or a plain constructor. */
    PLAIN,
    LOGIC;

    private static final Pattern DEFAULT_LITERAL =
            Pattern.compile("null|false|\"|-?0*\\.?0*[ldf]?|-1(?:\\.0*)?[ldf]?|'\\\\0|'\\\\u0000");
    private static final Pattern EMPTY_FACTORY = Pattern.compile("of|empty\\w*|asList|completedFuture");
    private static final Pattern RESPONSE = Pattern.compile("ResponseEntity|ServerResponse|Response|Mono");
    private static final Pattern DEFENSIVE =
            Pattern.compile("requireNonNull|checkNotNull|copyOf|unmodifiable\\w+|clone|ofNullable");

    static BodyKind of(Member member, NormalizedMember normalized) {
        CodeNode body = normalized.body();
        if (!body.is(Op.BLOCK)) {
            return body.contains(node -> (node.is(Op.LAMBDA) && !isStubbedLambda(node)) || node.is(Op.CHOICE))
                    ? LOGIC
                    : DECLARATION;
        }
        if (body.parts().size() == 1 && body.last().is(Op.THROW)) {
            return THROWS;
        }
        boolean constructs = member.kind() == Member.Kind.CONSTRUCTOR;
        boolean plain = body.parts().stream().allMatch(statement -> isPlainStatement(statement, constructs));
        return plain
                        || (body.parts().size() == 1
                                && (isBoilerplate(member.name(), body.last()) || isFactory(member, body.last())))
                ? PLAIN
                : LOGIC;
    }

    /** A builder's last step, or a {@code main} that only hands its arguments to a framework. */
    private static boolean isBoilerplate(String method, CodeNode statement) {
        return switch (method) {
            case "build" ->
                statement.is(Op.RETURN)
                        && statement.part(0).is(Op.NEW)
                        && statement.part(0).parts().stream()
                                .allMatch(part -> part.is(Op.NAME) || part.is(Op.OTHER, "ThisExpr"));
            case "main" ->
                statement.is(Op.CALL) && statement.label().matches("run|launch") && isType(statement.part(0));
            default -> false;
        };
    }

    /** A named constructor of the method's own type, or a method that only makes an exception. */
    private static boolean isFactory(Member method, CodeNode statement) {
        CodeNode made = statement.is(Op.RETURN) ? statement.part(0) : CodeNode.NOTHING;
        boolean ownType = method.has("static") && made.label().equals(method.typeName());
        return made.is(Op.NEW)
                && (ownType || LogsAndMessages.isFailure(made.label()))
                && made.parts().stream().allMatch(part -> part.is(Op.LITERAL) ? isDefault(part) : isSimple(part));
    }

    /** A lambda, an anonymous class or an enum constant's body in which nothing is written yet. */
    private static boolean isStubbedLambda(CodeNode lambda) {
        return lambda.label().isEmpty()
                ? isStub(lambda.last())
                : lambda.last().parts().stream()
                        .allMatch(method -> !method.parts().isEmpty() && isStub(method.last()));
    }

    /** Whether some code does nothing, only throws, or only gives a default. */
    static boolean isStub(CodeNode code) {
        if (code.is(Op.BLOCK) || code.is(Op.RETURN) || code.is(Op.OTHER, "YieldStmt")) {
            return code.parts().stream().allMatch(BodyKind::isStub);
        }
        return code.is(Op.THROW) || code.is(Op.OTHER, "BreakStmt") || isDefault(code);
    }

    private static boolean isType(CodeNode receiver) {
        return receiver.is(Op.NAME) && Character.isUpperCase(receiver.label().charAt(0));
    }

    /** Whether a method only says that it is not written yet, or only returns a default. */
    static boolean isPlaceholder(NormalizedMember normalized, Member method) {
        CodeNode body = normalized.body();
        return body.parts().size() == 1
                && (body.last().is(Op.THROW)
                        ? MethodText.isUnimplemented(method)
                        : body.last().is(Op.RETURN) && isDefault(body.last().part(0)));
    }

    /** Whether it stores a parameter in a field, or gives a field its first value in a constructor. */
    static boolean isPlainAssignment(CodeNode statement, boolean constructs) {
        if (!statement.is(Op.ASSIGN) || !statement.part(0).is(Op.NAME)) {
            return false;
        }
        CodeNode value = unguarded(statement.part(1));
        return value.is(Op.PARAMETER) || (constructs && isSimple(value));
    }

    private static boolean isPlainStatement(CodeNode statement, boolean constructs) {
        if (statement.is(Op.RETURN)) {
            CodeNode value = unguarded(statement.part(0));
            boolean field =
                    value.is(Op.NAME) && !Character.isUpperCase(value.label().charAt(0));
            boolean factory = value.is(Op.NEW)
                    && value.parts().stream().allMatch(part -> part.is(Op.PARAMETER) || isDefault(part));
            return field || factory || isDefault(value) || value.is(Op.OTHER, "ThisExpr");
        }
        return isPlainAssignment(statement, constructs) || (constructs && statement.is(Op.NEW) && isSimple(statement));
    }

    static boolean isSimple(CodeNode value) {
        return switch (value.op()) {
            case PARAMETER, LITERAL, NAME, SELECT -> true;
            case NEW -> value.parts().stream().allMatch(BodyKind::isSimple);
            case CALL -> isDefault(value) || (value.arguments().isEmpty() && isType(value.part(0)));
            default -> isDefault(value);
        };
    }

    /** Whether a value is null, zero, false or empty. */
    static boolean isDefault(CodeNode value) {
        return isEmptyResponse(value)
                || switch (value.op()) {
                    case NOTHING -> true;
                    case LITERAL -> DEFAULT_LITERAL.matcher(value.label()).matches();
                    case NAME, SELECT -> value.label().matches("ZERO|EMPTY\\w*|FALSE");
                    case CALL ->
                        (EMPTY_FACTORY.matcher(value.label()).matches()
                                        || value.label().equals("valueOf"))
                                && value.arguments().stream().allMatch(BodyKind::isDefault);
                    case NEW -> value.parts().stream().allMatch(BodyKind::isDefault);
                    case OTHER ->
                        value.label().startsWith("Array")
                                && !value.contains(node -> node.is(Op.LITERAL)
                                        ? !isDefault(node)
                                        : !node.is(Op.OTHER) && !node.is(Op.NAME));
                    default -> false;
                };
    }

    /** An HTTP response with a status and no content, such as {@code ResponseEntity.ok(List.of())}. */
    private static boolean isEmptyResponse(CodeNode value) {
        boolean response = value.is(Op.NEW, "ResponseEntity")
                || (value.is(Op.CALL)
                        && (RESPONSE.matcher(value.part(0).label()).matches() || isEmptyResponse(value.part(0))));
        return response
                && value.arguments().stream()
                        .allMatch(argument -> isDefault(argument)
                                || (argument.is(Op.LITERAL) && value.label().equals("status"))
                                || (argument.is(Op.SELECT)
                                        && argument.part(0).label().endsWith("Status")));
    }

    /** The value inside a null check or a defensive copy. */
    private static CodeNode unguarded(CodeNode value) {
        if (value.is(Op.CALL) && DEFENSIVE.matcher(value.label()).matches()) {
            return unguarded(
                    value.arguments().isEmpty()
                            ? value.part(0)
                            : value.arguments().get(0));
        }
        boolean copy =
                value.is(Op.NEW) && value.parts().size() == 1 && value.label().matches("\\w+(?:List|Set|Map|Deque)");
        return copy ? value.part(0) : value;
    }
}
