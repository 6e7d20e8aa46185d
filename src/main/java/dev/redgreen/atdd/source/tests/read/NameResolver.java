package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.read.Frame.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for: a local, a field of the tests, a constant from elsewhere, or a type. */
final class NameResolver {
    private static final Pattern PACKAGE = Pattern.compile("(javax?|jakarta|org|com)(\\.[a-z]\\w*)+");

    private final Interpreter in;
    private final Map<Member, Variable> fields = new LinkedHashMap<>();
    private final Map<String, Integer> unknowns = new HashMap<>();

    NameResolver(Interpreter in) {
        this.in = in;
    }

    static String simple(Type type) {
        if (type instanceof ArrayType array) {
            return simple(array.getComponentType()) + "[]";
        }
        if (type instanceof PrimitiveType primitive) {
            // The parser spells these in the default locale, and in Turkish "INT" does not become "int".
            return primitive.getType().name().toLowerCase(Locale.ROOT);
        }

        return type instanceof ClassOrInterfaceType named ? named.getNameAsString() : type.asString();
    }

    /** An injected field or parameter. It is known by its type, so that renaming it changes nothing. */
    Term unknown(String description, String name) {
        int count = unknowns.merge(description, 1, Integer::sum);
        return Term.injected(count == 1 ? description : description + "#" + count, name);
    }

    /** What the run has left in the fields that it gave a value. */
    Stream<Term> assigned() {
        return fields.entrySet().stream()
                .filter(field -> field.getValue().wasAssigned())
                .map(field -> Term.operator(
                        "=",
                        Term.symbol(field.getKey().name()),
                        field.getValue().value()));
    }

    Term value(String name, Frame frame) {
        Variable variable = find(name, frame);
        if (variable != null) {
            return variable.value();
        }
        JavaFile file = frame.member().file();
        return Character.isUpperCase(name.charAt(0))
                ? constant(file, in.codebase.importer(file, name), name)
                : Term.symbol(name);
    }

    Term value(FieldAccessExpr access, Frame frame) {
        Optional<Variable> variable = variable(access, frame);
        if (variable.isPresent()) {
            return variable.get().value();
        }
        Optional<String> owner = typeName(access.getScope(), frame);
        return owner.isPresent()
                ? constant(frame.member().file(), owner.get(), access.getNameAsString())
                : Idioms.method(in.expressions.value(access.getScope(), frame), access.getNameAsString(), List.of());
    }

    Optional<Variable> variable(Expression expression, Frame frame) {
        if (expression instanceof NameExpr name) {
            return Optional.ofNullable(find(name.getNameAsString(), frame));
        }
        if (!(expression instanceof FieldAccessExpr access)) {
            return Optional.empty();
        }
        String name = access.getNameAsString();
        List<Member> found = access.getScope().isThisExpr()
                ? in.codebase.visible(frame.member(), name, Member.Kind.FIELD)
                : typeName(access.getScope(), frame)
                        .map(owner -> in.codebase.membersOf(frame.member().file(), owner, name, Member.Kind.FIELD))
                        .orElse(List.of());
        return found.stream().findFirst().map(first -> field(first, frame));
    }

    /** The simple name of the type that an expression names, going by Java's conventions for case. */
    Optional<String> typeName(Expression expression, Frame frame) {
        if (expression instanceof NameExpr bare) {
            String name = bare.getNameAsString();
            if (!Character.isUpperCase(name.charAt(0))) {
                return Optional.empty();
            }
            boolean imported =
                    !in.codebase.importer(frame.member().file(), name).isEmpty() && !hasLowerCase(name);
            return !imported && find(name, frame) == null ? Optional.of(name) : Optional.empty();
        }
        return expression
                .toFieldAccessExpr()
                .filter(access -> hasLowerCase(access.getNameAsString())
                        || PACKAGE.matcher(access.getScope().toString()).matches())
                .map(FieldAccessExpr::getNameAsString)
                .filter(name -> Character.isUpperCase(name.charAt(0)));
    }

    private static boolean hasLowerCase(String name) {
        return !name.equals(name.toUpperCase(Locale.ROOT));
    }

    private Term constant(JavaFile file, String owner, String name) {
        Codebase codebase = in.codebase;
        return Idioms.constant(owner, name, () -> codebase.constant(file, owner, name));
    }

    private @Nullable Variable find(String name, Frame frame) {
        Variable local = frame.local(name);
        if (local != null) {
            return local;
        }
        List<Member> found = in.codebase.visible(frame.member(), name, Member.Kind.FIELD);
        return found.isEmpty() ? null : field(found.get(0), frame);
    }

    Variable field(Member field, Frame from) {
        Variable known = fields.get(field);
        if (known != null) {
            return known;
        }
        fields.put(field, new Variable(Term.symbol(field.name()), 0));
        Term value = in.visit(field)
                .toFieldDeclaration()
                .map(declaration -> initial(field, declaration.getVariable(0), from))
                .orElse(Term.symbol(field.name()));
        Variable variable = new Variable(value, 0);
        if (value.isLiteral()
                && !field.has("final")
                && in.codebase.parsedMembers().isReassigned(field)) {
            variable.vary();
        }
        fields.put(field, variable);
        return variable;
    }

    private Term initial(Member field, VariableDeclarator declarator, Frame from) {
        boolean reportsItself =
                !field.annotations().isEmpty() && simple(declarator.getType()).contains("Soft");
        return declarator
                .getInitializer()
                .filter(initial -> !reportsItself)
                .map(initial -> in.expressions.value(initial, new Frame(field, from.depth() + 1)))
                .orElseGet(() -> unknown(
                        (field.annotations().contains("Mock") ? "mock " : "") + simple(declarator.getType()),
                        field.name()));
    }
}
