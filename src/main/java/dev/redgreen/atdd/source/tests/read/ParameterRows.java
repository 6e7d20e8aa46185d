package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The argument lists that a parameterized test runs with, from each kind of source. */
final class ParameterRows {
    private final Interpreter in;
    private final Frame frame;
    private final MethodDeclaration test;

    ParameterRows(Interpreter in, Member member, MethodDeclaration test) {
        this.in = in;
        this.frame = new Frame(member, 1);
        this.test = test;
    }

    /** One row with no arguments where the test has no source. */
    List<List<Term>> read() {
        List<List<Term>> rows =
                test.getAnnotations().stream().flatMap(this::rows).toList();
        return rows.isEmpty()
                ? List.of(test.getParameters().stream().map(this::supplied).toList())
                : rows;
    }

    /** The annotation's attribute, or an empty list. */
    List<Term> attribute(AnnotationExpr annotation, String name) {
        Stream<Expression> given = annotation instanceof NormalAnnotationExpr named
                ? named.getPairs().stream()
                        .filter(pair -> pair.getNameAsString().equals(name))
                        .map(MemberValuePair::getValue)
                : annotation
                        .toSingleMemberAnnotationExpr()
                        .filter(single -> name.equals("value"))
                        .map(SingleMemberAnnotationExpr::getMemberValue)
                        .stream();
        return given.map(value -> in.expressions.value(value, frame))
                .flatMap(value -> value.is(Term.Kind.LIST) ? value.parts().stream() : Stream.of(value))
                .toList();
    }

    private Stream<List<Term>> rows(AnnotationExpr source) {
        return switch (source.getName().getIdentifier()) {
            case "ValueSource" ->
                source.toNormalAnnotationExpr().stream()
                        .flatMap(named -> named.getPairs().stream())
                        .flatMap(pair -> attribute(source, pair.getNameAsString()).stream())
                        .map(List::of);
            case "NullSource" -> Stream.of(List.of(Term.NULL));
            case "EmptySource" -> Stream.of(List.of(Term.text("")));
            case "NullAndEmptySource" -> Stream.of(List.of(Term.NULL), List.of(Term.text("")));
            case "CsvSource" -> csv(source);
            case "CsvFileSource", "ArgumentsSource" -> Stream.of(unknownRow(Term.symbol("rows from elsewhere")));
            case "EnumSource" -> constants(source);
            case "MethodSource", "FieldSource" -> {
                List<Term> names = attribute(source, "value");
                yield (names.isEmpty() ? List.of(Term.text(test.getNameAsString())) : names)
                        .stream().flatMap(name -> provided(name.name()));
            }
            case "Test" -> attribute(source, "dataProvider").stream().flatMap(name -> provided(provider(name.name())));
            default -> Stream.empty();
        };
    }

    /** A parameter that the framework supplies. For a jqwik property, its constraints are the input. */
    private Term supplied(Parameter parameter) {
        Term value = in.names.unknown(NameResolver.simple(parameter.getType()), parameter.getNameAsString());
        Stream<Term> constraints =
                parameter.getAnnotations().stream().map(constraint -> Term.text(constraint.toString()));
        return parameter.isAnnotationPresent("ForAll")
                ? Term.function(
                        "",
                        "forAll",
                        Stream.concat(Stream.of(value), constraints).toList())
                : value;
    }

    private Stream<List<Term>> constants(AnnotationExpr source) {
        List<Term> names = attribute(source, "names");
        List<Term> mode = attribute(source, "mode");
        if (!names.isEmpty() && mode.stream().allMatch(only -> only.name().equals("INCLUDE"))) {
            return names.stream().map(name -> List.of(Term.constant("", name.name(), () -> Term.NOTHING)));
        }
        in.run.guard(
                names.stream().map(name -> new Guard(Guard.Kind.BRANCH, name)).toList());
        return Stream.of(
                unknownRow(Term.list(attribute(source, "value")).part(0).call("values")));
    }

    private String provider(String name) {
        return in.codebase.lineage(Objects.requireNonNullElse(frame.member().owner(), frame.member())).stream()
                .flatMap(type -> type.children().stream())
                .filter(member -> member.annotations().contains("DataProvider"))
                .filter(member -> AnnotationTokens.on(member).stream()
                        .anyMatch(annotation -> annotation.values("name").contains(name)))
                .map(Member::name)
                .findFirst()
                .orElse(name);
    }

    private Stream<List<Term>> provided(String reference) {
        String name = reference.substring(reference.indexOf('#') + 1).replaceAll("\\(.*", "");
        String owner =
                reference.substring(0, Math.max(0, reference.indexOf('#'))).replaceAll(".*[.$]", "");
        Function<Member.Kind, Stream<Member>> find = kind -> owner.isEmpty()
                ? in.codebase.visible(frame.member(), name, kind).stream()
                : in.codebase.membersOf(frame.member().file(), owner, name, kind).stream();
        Term source = find.apply(Member.Kind.METHOD)
                .filter(factory -> factory.parameterTypes().isEmpty())
                .findFirst()
                .map(factory -> in.calls.invoke(factory, List.of(), 1))
                .or(() -> find.apply(Member.Kind.FIELD)
                        .findFirst()
                        .map(field -> in.names.field(field, frame).value()))
                .orElse(Term.symbol(name));
        return in.loops
                .elements(source)
                .map(rows -> rows.stream().map(this::row))
                .orElseGet(() -> Stream.of(unknownRow(source)));
    }

    private List<Term> row(Term written) {
        if (written.is(Term.Kind.FUNCTION, "argumentSet")) {
            return written.parts().stream().skip(1).toList();
        }
        List<Term> cells = written.is(Term.Kind.FUNCTION, Idioms.ROW)
                        || (written.is(Term.Kind.LIST) && (test.getParameters().size() > 1 || written.arity() == 1))
                ? written.parts()
                : List.of(written);
        return cells.stream()
                .map(cell -> cell.is(Term.Kind.FUNCTION, "named") || cell.is(Term.Kind.FUNCTION, "Named.of")
                        ? cell.part(1)
                        : cell)
                .toList();
    }

    private List<Term> unknownRow(Term source) {
        Term row = Term.operator(Operators.EACH, source);
        int width = test.getParameters().size();
        return width == 1
                ? List.of(row)
                : IntStream.range(0, width)
                        .mapToObj(i -> row.call("get", Term.number(i)))
                        .toList();
    }

    private Stream<List<Term>> csv(AnnotationExpr source) {
        String delimiter = Stream.of("delimiter", "delimiterString")
                .flatMap(name -> attribute(source, name).stream())
                .map(Term::name)
                .findFirst()
                .orElse(",");
        Stream<String> block = attribute(source, "textBlock").stream()
                .flatMap(text -> text.name().lines())
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"));
        List<Term> nulls = attribute(source, "nullValues");
        return Stream.concat(attribute(source, "value").stream().map(Term::name), block)
                .skip(attribute(source, "useHeadersInDisplayName").contains(Term.TRUE) ? 1 : 0)
                .map(line -> cells(line, delimiter, nulls));
    }

    private List<Term> cells(String line, String delimiter, List<Term> nulls) {
        Matcher cell = Pattern.compile(
                        "\\G\\s*?(?:'((?:[^']++|'')*+)'\\s*?|(.*?))(" + Pattern.quote(delimiter) + "|\\z)",
                        Pattern.DOTALL)
                .matcher(line);
        List<Term> cells = new ArrayList<>();
        for (boolean more = true; more && cell.find(); more = !cell.group(3).isEmpty()) {
            String plain = cell.group(1) == null ? cell.group(2).strip() : "";
            boolean quoted =
                    cell.group(1) != null || (plain.length() > 1 && plain.startsWith("'") && plain.endsWith("'"));
            String text = cell.group(1) != null
                    ? cell.group(1).replace("''", "'")
                    : quoted ? plain.substring(1, plain.length() - 1) : plain;
            cells.add(
                    (text.isEmpty() && !quoted) || nulls.contains(Term.text(text))
                            ? Term.NULL
                            : converted(text, cells.size()));
        }
        return cells;
    }

    private Term converted(String text, int column) {
        String type = column < test.getParameters().size()
                ? NameResolver.simple(test.getParameter(column).getType())
                : "String";
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "string", "char", "character", "charsequence", "object" -> Term.text(text);
            case "boolean" -> Term.truth(Boolean.parseBoolean(text));
            case "int", "integer", "long", "short", "byte", "double", "float" -> Literals.number(text);
            default ->
                text.matches("[A-Z][A-Z0-9_]*")
                        ? Term.constant(type, text, () -> Term.NOTHING)
                        : Idioms.created(type, List.of(Term.text(text)));
        };
    }
}
