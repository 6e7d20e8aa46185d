package dev.redgreen.atdd.source.production;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.Name;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the annotations that act at run time into nodes, whatever order they and their elements stand in. */
record RuntimeAnnotations(JavaFile file, Function<Node, CodeNode> normalize) {
    /** Annotations for readers, checkers and boilerplate generators. Any other may make a framework act. */
    private static final Pattern INERT = Pattern.compile(
            "Override|Deprecated|Suppress\\w+|SafeVarargs|FunctionalInterface|Serial|Generated|Documented"
                    + "|Null\\w*|Non[Nn]ull|CheckForNull|CheckReturnValue|CanIgnoreReturnValue|Contract|VisibleForTesting|Beta|Immutable|(?:Not)?ThreadSafe|GuardedBy|InlineMe"
                    + "|Slf4j|Log\\w{0,3}|Getter|Setter|Data|ToString|(?:Super)?Builder|\\w+ArgsConstructor|With|Singular|Jacksonized|UtilityClass|FieldDefaults"
                    + "|Operation|(?:Array)?Schema|Api\\w*|Tag|Hidden|SecurityRequirements?");

    /** Spring's shorthands for a {@code @RequestMapping} with one method. */
    private static final Pattern MAPPING = Pattern.compile("(?:Request|(Get|Post|Put|Patch|Delete))Mapping");

    List<CodeNode> of(List<AnnotationExpr> annotations) {
        return annotations.stream()
                .filter(this::acts)
                .map(this::annotation)
                .sorted(Comparator.comparing(CodeNode::toString))
                .toList();
    }

    private CodeNode annotation(AnnotationExpr annotation) {
        String name = annotation.getName().getIdentifier();
        Map<String, CodeNode> elements = new TreeMap<>();
        annotation.ifSingleMemberAnnotationExpr(single -> elements.put("value", value(single.getMemberValue())));
        annotation.ifNormalAnnotationExpr(normal ->
                normal.getPairs().forEach(pair -> elements.put(pair.getNameAsString(), value(pair.getValue()))));
        // The message of a constraint is error text.
        elements.remove("message");
        Matcher mapping = MAPPING.matcher(name);
        if (mapping.matches()) {
            Optional.ofNullable(elements.remove("path")).ifPresent(path -> elements.put("value", path));
            elements.computeIfPresent(
                    "method", (key, method) -> method.is(Op.SELECT) ? CodeNode.leaf(Op.NAME, method.label()) : method);
            if (mapping.group(1) != null) {
                elements.put("method", CodeNode.leaf(Op.NAME, mapping.group(1).toUpperCase(Locale.ROOT)));
            }
        }
        List<CodeNode> parts =
                new ArrayList<>(List.of(CodeNode.leaf(Op.NAME, mapping.matches() ? "RequestMapping" : name)));
        elements.forEach((key, value) -> parts.add(CodeNode.of(Op.OTHER, key, value)));
        return CodeNode.of(Op.OTHER, "@", parts);
    }

    /** Braces around one value say nothing. */
    private CodeNode value(Expression value) {
        return normalize.apply(
                value instanceof ArrayInitializerExpr array && array.getValues().size() == 1
                        ? array.getValues().get(0)
                        : value);
    }

    private boolean acts(AnnotationExpr annotation) {
        String name = annotation.getName().getIdentifier();
        String outer =
                annotation.getName().getQualifier().map(Name::getIdentifier).orElse("");
        return switch (name) {
            // Bean Validation enforces its @NotNull, and the checkers' annotation of that name only informs.
            case "NotNull" ->
                outer.equals("constraints")
                        || file.imports().stream()
                                .anyMatch(declaration -> declaration.name().contains(".validation."));
            // Spring's takes an expression, and Lombok's none.
            case "Value" -> !annotation.isMarkerAnnotationExpr();
            default -> !INERT.matcher(name).matches() && !INERT.matcher(outer).matches();
        };
    }

    /** How many null checks Lombok writes for a field or for a member's parameters. */
    static int generatedChecks(Member member) {
        if (!member.text().contains("NonNull")) {
            return 0;
        }
        List<String> words = member.tokens().stream().map(Token::text).toList();
        List<String> imports =
                member.file().imports().stream().map(Import::name).toList();
        boolean lomboks = words.contains("lombok")
                || imports.stream()
                        .filter(name -> name.endsWith(".NonNull"))
                        .findFirst()
                        .map("lombok.NonNull"::equals)
                        .orElse(imports.contains("lombok.*"));
        int onTheResult = member.isCallable() ? Collections.frequency(member.annotations(), "NonNull") : 0;
        return lomboks ? Collections.frequency(words, "NonNull") - onTheResult : 0;
    }
}
